#include "super/drive.h"

#include "base/guard.h"

/* By need, a step is a search through the term, and a run is given up once those weigh too much. */
enum {
    SEARCHING_PER_STEP = 4,
    LARGEST_GROWTH = 20000,
};

static bool has_step(const Term *head, bool framed)
{
    switch (head->kind) {
    case TERM_FUNCTION:
        return head->as.function->body != NULL;
    case TERM_LET:
        return true;
    case TERM_BOTTOM:
    case TERM_CONSTRUCTOR:
    case TERM_LAMBDA:
        return framed;
    case TERM_VARIABLE:
    case TERM_BOUND:
    case TERM_APPLY:
    case TERM_CASE:
        return false;
    }
    UNREACHABLE();
}

Redex redex_of(const Term *term)
{
    Redex redex = {.head = term};
    while (redex.head->kind == TERM_APPLY || redex.head->kind == TERM_CASE) {
        if (redex.head->kind == TERM_CASE)
            redex.inspection = redex.head;
        redex.head = redex.head->kids[0];
    }
    if (redex.head->kind == TERM_FUNCTION && redex.head->as.function->primitive)
        redex.reducible = term_reduce(term, 1) != NULL;
    else
        redex.reducible = has_step(redex.head, redex.head != term);
    return redex;
}

void reduction_start(Reduction *reduction, const Term *term)
{
    reduction->focus.frames.count = 0;
    reduction->steps = 0;
    reduction->origin = NULL;
    reduction->derivation = (Derivation){.term = term};
    focus_enter(&reduction->focus, term);
}

static bool step_by_need(Reduction *reduction)
{
    if (!need_step(reduction->need, &reduction->derivation))
        return false;
    reduction->focus.frames.count = 0;
    focus_enter(&reduction->focus, reduction->derivation.term);
    return true;
}

bool reduction_step(Reduction *reduction)
{
    const Term *head = reduction->focus.head;
    if (!(reduction->need ? step_by_need(reduction) : focus_step(&reduction->focus)))
        return false;
    if (head->kind == TERM_FUNCTION && !head->as.function->primitive)
        reduction->origin = head->as.function->name;
    else if (head->kind == TERM_LET && head->as.name != NULL)
        reduction->origin = head->as.name;
    reduction->steps++;
    return true;
}

static bool finish_by_need(Reduction *reduction, size_t fuel)
{
    const Budget *budget = reduction->need->budget;
    uint64_t limit = budget->spent + SEARCHING_PER_STEP * (uint64_t)fuel;
    uint64_t largest = (uint64_t)reduction->derivation.term->size + LARGEST_GROWTH;
    while (reduction_step(reduction))
        if (reduction->steps > fuel || budget->spent > limit
            || reduction->derivation.term->size > largest)
            return false;
    return true;
}

bool reduction_finish(Reduction *reduction, size_t fuel)
{
    if (reduction->need != NULL)
        return finish_by_need(reduction, fuel);
    while (reduction_step(reduction)) {
        /* Single steps would walk down to an operand again and again. */
        const Term *head = reduction->focus.head;
        if (head->kind == TERM_FUNCTION && head->as.function->primitive && reduction->steps <= fuel)
            reduction->steps += focus_run(&reduction->focus, fuel + 1 - reduction->steps);
        if (reduction->steps > fuel)
            return false;
    }
    return true;
}

void drive_derive(Node *node, const Derivation *derivation)
{
    node->kind = NODE_REDUCE;
    node->as.reduce.strides = derivation->strides;
    node->as.reduce.saved = derivation->saved;
    node->as.reduce.steps = 0;
    for (size_t i = 0; i < derivation->strides.count; i++)
        node->as.reduce.steps += derivation->strides.items[i].steps;
    node->next = node_new(derivation->term, node->origin);
}

void drive_reduce(Node *node, Path path, const Reduction *reduction, const Term *result)
{
    Derivation whole = {.term = node->term};
    if (reduction->need == NULL) {
        whole.term = term_put(node->term, &path, result);
        VECTOR_PUSH(&whole.strides, (Stride){path, reduction->steps});
    } else if (path.count == 0) {
        whole = reduction->derivation;
    } else {
        const Contractions *contractions = &reduction->derivation.contractions;
        for (size_t i = 0; i < contractions->count; i++)
            need_contract(reduction->need, &whole, contractions->items[i]);
    }
    drive_derive(node, &whole);
    if (path.count == 0 && reduction->origin != NULL)
        node->next->origin = reduction->origin;
}

void drive_split_copies(Node *node, Need *need)
{
    const Term *inspection = redex_of(node->term).inspection;
    for (size_t i = 0; i < node->edges.count; i++) {
        const Edge *edge = &node->edges.items[i];
        Binding binding = {edge->variable, edge->value};
        const Term *redex = term_substitute(inspection, &(Substitution){&binding, 1, 1});
        Derivation derivation = {.term = edge->node->term};
        need_contract(need, &derivation, (Contraction){redex, 1, false});
        if (derivation.strides.count > 0)
            drive_derive(edge->node, &derivation);
    }
}

static void reserve_edges(Node *node, size_t count)
{
    if (count > 0)
        node->edges = (Edges){NEW_ARRAY(Edge, count), 0, count};
}

static void decompose_kids(Node *node, NodeKind kind, unsigned first)
{
    const Term *term = node->term;
    node->kind = kind;
    reserve_edges(node, term->count - first);
    for (unsigned i = first; i < term->count; i++)
        VECTOR_PUSH(&node->edges, (Edge){.node = node_new(term->kids[i], node->origin)});
}

static void decompose_lambda(Node *node)
{
    const Symbol *name = node->term->as.name;
    const Variable *parameter = variable_new(name ? name : symbol_of("x"), NULL, false);
    const Term *body = term_instantiate(node->term->kids[0], 1, &parameter->term);
    node->kind = NODE_LAMBDA;
    reserve_edges(node, 1);
    VECTOR_PUSH(&node->edges, (Edge){node_new(body, node->origin), parameter, NULL});
}

static const Term *fresh_pattern(const Patterns *patterns, unsigned index)
{
    const Constructor *constructor = patterns->data->constructors.items[index];
    const Term **fields = constructor->arity ? NEW_ARRAY(const Term *, constructor->arity) : NULL;
    for (unsigned i = 0; i < constructor->arity; i++)
        fields[i] = variable_new(patterns_name(patterns, index, i), NULL, false)->term;
    return term_constructor(constructor, fields);
}

static void add_case(Node *node, const Term *term, const Term *pattern)
{
    Binding binding = {node->as.split.subject, pattern};
    term = term_substitute(term, &(Substitution){&binding, 1, 1});
    VECTOR_PUSH(&node->edges, (Edge){node_new(term, node->origin), binding.variable, pattern});
}

static void start_split(Node *node, const Term *inspection, bool demanded)
{
    node->kind = NODE_SPLIT;
    node->as.split.subject = inspection->kids[0]->as.variable;
    node->as.split.patterns = inspection->as.patterns;
    node->as.split.demanded = demanded;
    reserve_edges(node, inspection->count - (size_t)demanded);
}

/* Each edge enters its branch at once. So no edge pays for the other branches, and no
   generalisation can turn an edge back into its split, which would fold without progress. */
static void split(Node *node)
{
    Frame few[16];
    Focus focus = {.frames = {few, 0, COUNT_OF(few)}};
    focus_enter(&focus, node->term);
    const Term *inspection = VECTOR_POP(&focus.frames).term;
    start_split(node, inspection, true);
    for (unsigned i = 1; i < inspection->count; i++) {
        const Term *pattern = fresh_pattern(inspection->as.patterns, i - 1);
        const Term *branch = term_instantiate(inspection->kids[i], pattern->count, pattern->kids);
        add_case(node, focus_plug(&focus, branch, 0, focus.frames.count), pattern);
    }
}

/* A scrutinee such as `p x` gets a name first, so that every copy of it learns the outcome. */
static void decompose_case(Node *node, const Term *inspection)
{
    const Term *scrutinee = inspection->kids[0];
    if (scrutinee->kind == TERM_VARIABLE) {
        split(node);
        return;
    }
    Generalization named = generalize_part(node->term, scrutinee);
    drive_generalize(node, &named);
    split(node->next);
}

void drive_decompose(Node *node, Redex redex)
{
    if (redex.inspection != NULL)
        decompose_case(node, redex.inspection);
    else if (redex.head->kind == TERM_CONSTRUCTOR)
        decompose_kids(node, NODE_CONSTRUCTOR, 0);
    else if (redex.head->kind == TERM_LAMBDA)
        decompose_lambda(node);
    else if (redex.head->kind == TERM_BOTTOM)
        node->kind = NODE_BOTTOM;
    else if (node->term->kind == TERM_APPLY)
        decompose_kids(node, NODE_APPLY, 1);
    else
        node->kind = NODE_VARIABLE;
}

void drive_speculate(Node *node, const Term *inspection)
{
    start_split(node, inspection, false);
    for (unsigned i = 1; i < inspection->count; i++)
        add_case(node, node->term, fresh_pattern(inspection->as.patterns, i - 1));
    add_case(node, node->term, term_bottom());
}

static void bind_values(Node *node, const Substitution *values)
{
    reserve_edges(node, values->count);
    for (size_t i = 0; i < values->count; i++)
        VECTOR_PUSH(&node->edges, (Edge){NULL, values->items[i].variable, values->items[i].value});
}

void drive_generalize(Node *node, const Generalization *generalization)
{
    node->kind = NODE_GENERALIZE;
    node->next = node_new(generalization->term, node->origin);
    bind_values(node, &generalization->values);
}

void drive_fold(Node *node, const Node *target, const Substitution *values, bool loops)
{
    node->kind = NODE_FOLD;
    node->as.fold.target = target;
    node->as.fold.loops = loops;
    bind_values(node, values);
}

void drive_values(Node *node)
{
    if (node->kind != NODE_GENERALIZE && node->kind != NODE_FOLD)
        return;
    for (size_t i = 0; i < node->edges.count; i++) {
        Edge *edge = &node->edges.items[i];
        if (edge->value->kind != TERM_VARIABLE)
            edge->node = node_new(edge->value, node->origin);
    }
}

void drive_reopen(Node *node)
{
    *node = (Node){.kind = NODE_OPEN, .term = node->term, .origin = node->origin};
}
