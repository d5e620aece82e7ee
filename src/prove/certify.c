#include "prove/certify.h"

#include "base/guard.h"
#include "term/infer.h"

/* The statement about one node, and how the node's variables are called in it. */
typedef struct Lemma {
    Proof *proof;
    const Node *node;
    Substitution names;
} Lemma;

typedef struct Certifier {
    const Piece *pieces;
    Lemma **lemmas; /* By node id. */
    VECTOR(Lemma *) unproved;
    Substitution names; /* The typed variable of the proof for each variable of the graph. */
    bool failed;
} Certifier;

static void prove_node(Certifier *certifier, Proof *proof, const Node *node, const Type *type);

static Proof *add_child(Proof *proof)
{
    Proof *child = NEW(Proof);
    VECTOR_PUSH(&proof->children, child);
    return child;
}

Proof *proof_extend(Proof **end, Rule rule)
{
    Proof *step = *end;
    step->rule = rule;
    *end = add_child(step);
    return step;
}

static void reduce(Proof **end, size_t side, Path path, size_t steps)
{
    if (steps == 0)
        return;
    Proof *step = proof_extend(end, RULE_REDUCE);
    step->place = (Place){side, path};
    step->steps = steps;
}

static void reduce_head(Proof **end, size_t side, size_t steps)
{
    reduce(end, side, (Path){0}, steps);
}

static const Term *rename_term(const Certifier *certifier, const Term *term)
{
    return term_substitute(term, &certifier->names);
}

static const Variable *introduce(Certifier *certifier, const Variable *variable, const Type *type)
{
    const Variable *typed = variable_new(variable->name, type, false);
    VECTOR_PUSH(&certifier->names, (Binding){variable, typed->term});
    return typed;
}

static const Lemma *lemma_about(Certifier *certifier, const Node *node)
{
    if (certifier->lemmas[node->id] != NULL)
        return certifier->lemmas[node->id];
    Lemma *lemma = NEW(Lemma);
    Equation equation = {node->term, certifier->pieces[node->id].term, NULL};
    lemma->node = node;
    lemma->proof = NEW(Proof);
    lemma->proof->statement = sequent_infer(sequent_new((Equations){0}, equation), &lemma->names);
    if (lemma->proof->statement == NULL)
        certifier->failed = true;
    certifier->lemmas[node->id] = lemma;
    VECTOR_PUSH(&certifier->unproved, lemma);
    return lemma;
}

/* If the two sides differ in what `variable` stands for, proves those equal in a child. */
static void cite_residual(Certifier *certifier, Proof *proof, const Variable *variable,
                          const Node *value, const Type *type)
{
    const Term *residual = certifier->pieces[value->id].term;
    if (residual == NULL || term_equal(residual, value->term))
        return;
    VECTOR_PUSH(&proof->citation.right_values,
                (Binding){variable, rename_term(certifier, residual)});
    prove_node(certifier, add_child(proof), value, type);
}

/* The goal is the lemma about `general`, with the values of `edges` for their variables. */
static void prove_instance(Certifier *certifier, Proof *proof, const Node *general,
                           const Edges *edges)
{
    const Lemma *lemma = lemma_about(certifier, general);
    const Term *residual = certifier->pieces[general->id].term;
    proof->rule = RULE_INSTANCE;
    proof->citation.node = lemma->proof;
    for (size_t i = 0; i < lemma->names.count; i++) {
        const Variable *own = lemma->names.items[i].variable;
        const Variable *cited = lemma->names.items[i].value->as.variable;
        const Edge *edge = edges_find(edges, own);
        const Term *value = rename_term(certifier, edge ? edge->value : own->term);
        VECTOR_PUSH(&proof->citation.values, (Binding){cited, value});
        if (edge != NULL && edge->node != NULL && term_mentions(residual, own))
            cite_residual(certifier, proof, cited, edge->node, NULL);
    }
}

/* The type of the head of `call`, as it is used there; or null. `result` may be null. */
static const Type *type_of_head(const Term *call, const Type *result)
{
    const Term *head = call->kids[0];
    if (head->kind == TERM_VARIABLE)
        return head->as.variable->type;
    if (head->as.function->type->variables == 0)
        return head->as.function->type;
    Inference inference = {0};
    const Type *type = result ? result : type_unknown(0);
    for (unsigned i = call->count; i-- > 1;) {
        type = type_function(type_unknown(0), type);
        if (!infer_check(&inference, call->kids[i], type->arguments[0]))
            return NULL;
    }
    if (!infer_check(&inference, head, type) || !type_fits(type))
        return NULL;
    Variables variables = {0};
    term_collect_variables(call, &variables);
    unsigned next = result ? result->variables : 0;
    for (size_t i = 0; i < variables.count; i++)
        if (variables.items[i]->type && variables.items[i]->type->variables > next)
            next = variables.items[i]->type->variables;
    return type_generalize(type, &next);
}

/* The goal is an instance of `f x1 ... xn = f x1 ... xn`. */
static void prove_application(Certifier *certifier, Proof *proof, const Node *node,
                              const Type *result)
{
    const Term *head = rename_term(certifier, node->term->kids[0]);
    const Type *type = type_of_head(rename_term(certifier, node->term), result);
    if (type == NULL) {
        certifier->failed = true;
        return;
    }
    const Variable *function = variable_new(symbol_of("f"), type, false);
    Terms arguments = {0};
    proof->rule = RULE_INSTANCE;
    VECTOR_PUSH(&proof->citation.values, (Binding){function, head});
    for (size_t i = 0; i < node->edges.count; i++, type = type->arguments[1]) {
        const Node *value = node->edges.items[i].node;
        const Variable *argument = variable_new(symbol_of("x"), type->arguments[0], false);
        VECTOR_PUSH(&arguments, argument->term);
        VECTOR_PUSH(&proof->citation.values,
                    (Binding){argument, rename_term(certifier, value->term)});
        cite_residual(certifier, proof, argument, value, argument->type);
    }
    const Term *call = term_apply(function->term, arguments.count, arguments.items);
    Proof *reflexivity = NEW(Proof);
    reflexivity->rule = RULE_SAME;
    reflexivity->statement = sequent_new((Equations){0}, (Equation){call, call, type});
    proof->citation.node = reflexivity;
}

static void prove_constructor(Certifier *certifier, Proof *proof, const Node *node,
                              const Type *type)
{
    const Constructor *constructor = node->term->as.constructor;
    proof->rule = RULE_CONSTRUCTOR;
    for (unsigned i = 0; i < constructor->arity; i++)
        prove_node(certifier, add_child(proof), node->edges.items[i].node,
                   type ? type_of_field(constructor, i, type) : NULL);
}

static void prove_lambda(Certifier *certifier, Proof *proof, const Node *node, const Type *type)
{
    const Edge *edge = &node->edges.items[0];
    Proof *eta = proof_extend(&proof, RULE_ETA);
    VECTOR_PUSH(&eta->fresh, introduce(certifier, edge->variable, type->arguments[0]));
    reduce_head(&proof, SIDE_LEFT, 1);
    reduce_head(&proof, SIDE_RIGHT, 1);
    prove_node(certifier, proof, edge->node, type->arguments[1]);
}

static void prove_split(Certifier *certifier, Proof *proof, const Node *node, const Type *type)
{
    size_t left_steps = node->as.split.demanded ? 1 : 0;
    size_t right_steps = certifier->pieces[node->id].barren ? 0 : 1;
    size_t names = certifier->names.count;
    proof->rule = RULE_SPLIT;
    proof->term = rename_term(certifier, node->as.split.subject->term);
    proof->type = proof->term->as.variable->type;
    for (size_t i = 0; i < node->edges.count; i++) {
        const Term *pattern = node->edges.items[i].value;
        for (unsigned field = 0; field < pattern->count; field++)
            VECTOR_PUSH(&proof->fresh,
                        introduce(certifier, pattern->kids[field]->as.variable,
                                  type_of_field(pattern->as.constructor, field, proof->type)));
        Proof *branch = add_child(proof);
        reduce_head(&branch, SIDE_LEFT, left_steps);
        reduce_head(&branch, SIDE_RIGHT, right_steps);
        prove_node(certifier, branch, node->edges.items[i].node, type);
        certifier->names.count = names;
    }
    if (node->as.split.demanded) {
        Proof *undefined = add_child(proof);
        reduce_head(&undefined, SIDE_LEFT, 1);
        reduce_head(&undefined, SIDE_RIGHT, right_steps);
        undefined->rule = RULE_SAME;
    }
}

static void prove_rewrite(Certifier *certifier, Proof *proof, const Node *node, const Type *type)
{
    const Citation *citation = node->as.lemma.citation;
    Proof *step = proof_extend(&proof, RULE_REWRITE);
    step->place = (Place){SIDE_LEFT, node->as.lemma.path};
    step->reversed = node->as.lemma.reversed;
    step->citation.theorem = citation->theorem;
    for (size_t i = 0; i < citation->values.count; i++) {
        const Binding *binding = &citation->values.items[i];
        VECTOR_PUSH(&step->citation.values,
                    (Binding){binding->variable, rename_term(certifier, binding->value)});
    }
    prove_node(certifier, proof, node->next, type);
}

/* Proves the node's term equal to what its own step makes of the residuals below it. */
static void prove_step(Certifier *certifier, Proof *proof, const Node *node, const Type *type)
{
    switch (node->kind) {
    case NODE_OPEN:
    case NODE_VARIABLE:
    case NODE_BOTTOM:
        reduce_head(&proof, SIDE_RIGHT, certifier->pieces[node->id].lets);
        proof->rule = RULE_SAME;
        return;
    case NODE_REDUCE:
        for (size_t i = 0; i < node->as.reduce.strides.count; i++) {
            const Stride *stride = &node->as.reduce.strides.items[i];
            reduce(&proof, SIDE_LEFT, stride->path, stride->steps);
        }
        prove_node(certifier, proof, node->next, type);
        return;
    case NODE_LEMMA:
        prove_rewrite(certifier, proof, node, type);
        return;
    case NODE_CONSTRUCTOR:
        prove_constructor(certifier, proof, node, type);
        return;
    case NODE_APPLY:
        prove_application(certifier, proof, node, type);
        return;
    case NODE_LAMBDA:
        prove_lambda(certifier, proof, node, type);
        return;
    case NODE_SPLIT:
        prove_split(certifier, proof, node, type);
        return;
    case NODE_GENERALIZE:
    case NODE_FOLD:
        reduce_head(&proof, SIDE_RIGHT, certifier->pieces[node->id].lets);
        prove_instance(certifier, proof, node->next ? node->next : node->as.fold.target,
                       &node->edges);
        return;
    }
    UNREACHABLE();
}

/* `type` is that of the goal, or null where only inference would tell. A statement of its own
   gives a lambda the type that its parameter needs. */
static void prove_node(Certifier *certifier, Proof *proof, const Node *node, const Type *type)
{
    guard_stack();
    const Piece *piece = &certifier->pieces[node->id];
    size_t names = certifier->names.count;
    if (piece->term == node->term)
        proof->rule = RULE_SAME;
    else if (piece->shared || (node->kind == NODE_LAMBDA && type == NULL))
        prove_instance(certifier, proof, node, &(Edges){0});
    else
        prove_step(certifier, proof, node, type);
    certifier->names.count = names;
}

static void prove_lemma(Certifier *certifier, const Lemma *lemma)
{
    const Piece *piece = &certifier->pieces[lemma->node->id];
    Proof *proof = lemma->proof;
    certifier->names = lemma->names;
    VECTOR_DETACH(&certifier->names);
    if (piece->function != NULL)
        reduce_head(&proof, SIDE_RIGHT, piece->parameters.count > 0 ? 2 : 1);
    prove_step(certifier, proof, lemma->node, lemma->proof->statement->goal.type);
}

const Proof *certify_residual(const Residual *residual, const Type *type)
{
    const Nodes *nodes = &residual->graph->nodes;
    const Node *root = nodes->items[0];
    Certifier certifier = {.pieces = residual->pieces, .lemmas = NEW_ARRAY(Lemma *, nodes->count)};
    Proof *proof = NEW(Proof);
    proof->statement = sequent_new((Equations){0}, (Equation){root->term, residual->goal, type});
    prove_node(&certifier, proof, root, type);
    while (certifier.unproved.count > 0 && !certifier.failed)
        prove_lemma(&certifier, VECTOR_POP(&certifier.unproved));
    return certifier.failed ? NULL : proof;
}

bool certify_rewrite(Proof **end, size_t side, const Residual *residual, const Type *type,
                     const Substitution *renaming)
{
    const Proof *equality = certify_residual(residual, type);
    if (equality == NULL)
        return false;
    Variables variables = sequent_variables(equality->statement);
    Proof *step = proof_extend(end, RULE_REWRITE);
    step->place.side = side;
    step->citation.node = equality;
    for (size_t i = 0; i < renaming->count; i++) {
        const Variable *renamed = renaming->items[i].value->as.variable;
        if (variables_contain(&variables, renamed))
            VECTOR_PUSH(&step->citation.values,
                        (Binding){renamed, renaming->items[i].variable->term});
    }
    return true;
}
