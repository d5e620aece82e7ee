#include "super/residualize.h"

#include "base/guard.h"
#include "super/generalize.h"
#include "super/usage.h"
#include "term/infer.h"
#include "term/program.h"

/* Code that several places need is copied, to save a call, unless it is this much larger. */
enum {
    COPIED_SIZE = 24
};

typedef struct Writer {
    const Usage *usage;
    Sharing sharing;
    size_t copied_size;
    Piece *pieces;
    VECTOR(Function *) functions;
    Map numbers;               /* From a name to how many functions were named after it. */
    const Function **borrowed; /* By node id: finished functions to call in place of new ones. */
} Writer;

static const Term *piece_of(Writer *writer, const Node *node);

static const Symbol *function_name(Writer *writer, const Node *node)
{
    const Symbol *origin = writer->usage[node->id].origin;
    if (origin == NULL)
        origin = node->origin ? node->origin : symbol_of("f");
    size_t length = origin->length;
    while (length > 1 && origin->text[length - 1] >= '0' && origin->text[length - 1] <= '9')
        length--;
    const Symbol *stem = symbol_intern(origin->text, length);
    unsigned *number = map_get(&writer->numbers, stem);
    if (number == NULL) {
        number = NEW_ATOMIC_ARRAY(unsigned, 1);
        map_put(&writer->numbers, stem, number);
    }
    return symbol_of(text_format("%s%u", stem->text, ++*number));
}

static const Term *call_of(const Piece *piece)
{
    Terms arguments = {0};
    for (size_t i = 0; i < piece->parameters.count; i++)
        VECTOR_PUSH(&arguments, piece->parameters.items[i]->term);
    return term_apply(piece->function->term, arguments.count, arguments.items);
}

static Function *declare_function(Writer *writer, const Node *node)
{
    Function *function = function_new(function_name(writer, node));
    function->auxiliary = true;
    VECTOR_PUSH(&writer->functions, function);
    writer->pieces[node->id].function = function;
    return function;
}

static void define_function(Function *function, const Piece *piece, const Term *body)
{
    function->body = term_lambdas(piece->parameters.count, piece->parameters.items, body);
}

/* How often evaluating `term` may need `variable`, counted up to two. */
static unsigned count_uses(const Term *term, const Variable *variable)
{
    guard_stack();
    if ((term->variables & variable_bit(variable)) == 0)
        return 0;
    if (term->kind == TERM_VARIABLE)
        return term->as.variable == variable;
    unsigned uses = 0;
    for (unsigned i = 0; i < term->count && uses < 2; i++)
        uses += count_uses(term->kids[i], variable);
    return term->kind == TERM_LAMBDA ? 2 * uses : uses;
}

static bool is_worth_sharing(const Term *value)
{
    return value->kind == TERM_LAMBDA ? value->size > COPIED_SIZE : value->count > 0;
}

/* `general` with the residuals of the node's values for their variables. */
static const Term *bind_values(Writer *writer, const Node *node, const Term *general)
{
    Substitution values = {0};
    Substitution lets = {0};
    for (size_t i = 0; i < node->edges.count; i++) {
        const Edge *edge = &node->edges.items[i];
        unsigned uses = count_uses(general, edge->variable);
        if (uses == 0)
            continue;
        const Term *value = edge->node ? piece_of(writer, edge->node) : edge->value;
        if (uses > 1 && is_worth_sharing(value) && writer->sharing == SHARING_KEPT) {
            const Variable *name = variable_new(edge->variable->name, NULL, false);
            VECTOR_PUSH(&lets, (Binding){name, value});
            value = name->term;
        }
        VECTOR_PUSH(&values, (Binding){edge->variable, value});
    }
    const Term *term = term_substitute(general, &values);
    for (size_t i = 0; i < lets.count; i++) {
        const Binding *let = &lets.items[i];
        term = term_let(let->variable->name, let->value, term_abstract(term, 1, &let->variable));
    }
    writer->pieces[node->id].lets = (unsigned)lets.count;
    return term;
}

static const Term *const *write_parts(Writer *writer, const Node *node)
{
    const Term **parts = NEW_ARRAY(const Term *, node->edges.count);
    for (size_t i = 0; i < node->edges.count; i++)
        parts[i] = piece_of(writer, node->edges.items[i].node);
    return parts;
}

static const Term *write_case(Writer *writer, const Node *node)
{
    const Term **branches = NEW_ARRAY(const Term *, node->edges.count);
    Variables fields = {0};
    for (size_t i = 0; i < node->edges.count; i++) {
        const Edge *edge = &node->edges.items[i];
        fields.count = 0;
        term_collect_variables(edge->value, &fields);
        branches[i] = term_abstract(piece_of(writer, edge->node), fields.count, fields.items);
    }
    return term_case(node->as.split.patterns, node->as.split.subject->term, branches);
}

/* A knot is tied again, so that its value is computed once. */
static const Term *write_leaf(Writer *writer, const Node *node)
{
    if (node->term->kind != TERM_LET)
        return node->term;
    writer->pieces[node->id].lets = 1;
    return term_with_kid(node->term, 1, term_bound(0));
}

static const Term *write_node(Writer *writer, const Node *node)
{
    const Term *term = node->term;
    switch (node->kind) {
    case NODE_OPEN:
    case NODE_BOTTOM:
        return term;
    case NODE_VARIABLE:
        return write_leaf(writer, node);
    case NODE_REDUCE:
    case NODE_LEMMA:
        return piece_of(writer, node->next);
    case NODE_CONSTRUCTOR:
        return term->count == 0 ? term : term_rebuild(term, write_parts(writer, node));
    case NODE_APPLY:
        return term_apply(term->kids[0], node->edges.count, write_parts(writer, node));
    case NODE_LAMBDA:
        return term_lambdas(1, &node->edges.items[0].variable,
                            piece_of(writer, node->edges.items[0].node));
    case NODE_SPLIT:
        return write_case(writer, node);
    case NODE_GENERALIZE:
        return bind_values(writer, node, piece_of(writer, node->next));
    case NODE_FOLD:
        return bind_values(writer, node, piece_of(writer, node->as.fold.target));
    }
    UNREACHABLE();
}

static void write_loop(Writer *writer, const Node *node)
{
    Piece *piece = &writer->pieces[node->id];
    Function *function = NULL;
    if (writer->borrowed != NULL)
        piece->function = writer->borrowed[node->id];
    else
        function = declare_function(writer, node);
    piece->term = call_of(piece);
    const Term *body = write_node(writer, node);
    if (function != NULL)
        define_function(function, piece, body);
}

static const Term *piece_of(Writer *writer, const Node *node)
{
    guard_stack();
    const Usage *usage = &writer->usage[node->id];
    Piece *piece = &writer->pieces[node->id];
    if (piece->term != NULL)
        return piece->term;
    piece->parameters = usage->used;
    if (usage->recursive) {
        write_loop(writer, node);
        return piece->term;
    }
    const Term *term = write_node(writer, node);
    /* A cycle may have come back here through a loop that encloses this node. */
    if (piece->term != NULL)
        return piece->term;
    if (usage->shared && writer->sharing == SHARING_KEPT
        && term->size > usage->used.count + writer->copied_size) {
        define_function(declare_function(writer, node), piece, term);
        term = call_of(piece);
    }
    piece->term = term;
    return term;
}

static Residual *write_program(Writer *writer, const Graph *graph)
{
    writer->usage = usage_of(graph);
    writer->pieces = NEW_ARRAY(Piece, graph->nodes.count);
    for (size_t id = 0; id < graph->nodes.count; id++) {
        Piece *piece = &writer->pieces[id];
        piece->shared = writer->usage[id].shared;
        piece->barren = !writer->usage[id].fruitful;
        if (piece->barren)
            piece->term = term_bottom();
    }
    Residual *residual = NEW(Residual);
    residual->goal = piece_of(writer, graph->nodes.items[0]);
    residual->graph = graph;
    residual->pieces = writer->pieces;
    return residual;
}

/* The functions that `goal` needs, in order of first mention. With `only_new`, those that still
   lack a type. */
static Functions functions_of(const Term *goal, bool only_new)
{
    Map seen = {0};
    Functions met = {0};
    Functions wanted = {0};
    term_collect_functions(goal, &seen, &met);
    for (size_t i = 0; i < met.count; i++) {
        const Function *function = met.items[i];
        if (function->body != NULL && (!only_new || function->type == NULL)) {
            VECTOR_PUSH(&wanted, function);
            term_collect_functions(function->body, &seen, &met);
        }
    }
    return wanted;
}

/* The variables of generalisations have had no name that means anything, until they have a type. */
static const Term *name_parameters(const Term *body, const Type *type)
{
    guard_stack();
    if (body->kind != TERM_LAMBDA || type->kind != TYPE_FUNCTION)
        return body;
    bool is_named = body->as.name != generalization_name();
    return term_lambda(is_named ? body->as.name : type_suggest_name(type->arguments[0]),
                       name_parameters(body->kids[0], type->arguments[1]));
}

static const Residual *write_typed(const Graph *graph, Writer writer)
{
    Residual *residual = write_program(&writer, graph);
    if (writer.functions.count == 0)
        return residual;
    residual->functions = functions_of(residual->goal, true);
    TypeError error;
    if (!infer_functions(writer.functions.items, writer.functions.count, &error))
        return NULL;
    for (size_t i = 0; i < writer.functions.count; i++) {
        Function *function = writer.functions.items[i];
        function->body = name_parameters(function->body, function->type);
    }
    return residual;
}

const Residual *residualize(const Graph *graph, Sharing sharing)
{
    return write_typed(graph, (Writer){.sharing = sharing, .copied_size = COPIED_SIZE});
}

const Residual *residualize_copying(const Graph *graph, size_t copied_size)
{
    return write_typed(graph, (Writer){.sharing = SHARING_KEPT, .copied_size = copied_size});
}

const Residual *residualize_unchanged(const Term *term)
{
    return residualize(graph_new(node_new(term, NULL)), SHARING_KEPT);
}

/* From each function of `from` to the one in the same place of `to`. */
static Map pair_functions(const Residual *from, const Residual *to)
{
    Map pairs = {0};
    for (size_t i = 0; i < from->functions.count; i++)
        map_put(&pairs, from->functions.items[i], to->functions.items[i]);
    return pairs;
}

static bool correspond(const Map *pairs, const Term *a, const Term *b)
{
    guard_stack();
    if (a->kind == TERM_FUNCTION && b->kind == TERM_FUNCTION) {
        const Function *partner = map_get(pairs, a->as.function);
        return b->as.function == (partner ? partner : a->as.function);
    }
    if (a->size != b->size || !term_same_root(a, b))
        return false;
    for (unsigned i = 0; i < a->count; i++)
        if (!correspond(pairs, a->kids[i], b->kids[i]))
            return false;
    return true;
}

bool residual_equal(const Residual *a, const Residual *b)
{
    if (a->functions.count != b->functions.count)
        return false;
    Map pairs = pair_functions(a, b);
    for (size_t i = 0; i < a->functions.count; i++)
        if (!correspond(&pairs, a->functions.items[i]->body, b->functions.items[i]->body))
            return false;
    return correspond(&pairs, a->goal, b->goal);
}

/* A term's own hash tells functions apart, which is too fine here. */
static uint64_t hash_shape(uint64_t hash, const Term *term)
{
    guard_stack();
    if (term->count == 0)
        return hash_mix(hash, term->kind == TERM_FUNCTION ? 0 : term->hash);
    hash = hash_mix(hash, term->kind);
    for (unsigned i = 0; i < term->count; i++)
        hash = hash_shape(hash, term->kids[i]);
    return hash;
}

uint64_t residual_hash(const Residual *residual)
{
    uint64_t hash = hash_shape(0, residual->goal);
    for (size_t i = 0; i < residual->functions.count; i++)
        hash = hash_shape(hash, residual->functions.items[i]->body);
    return hash;
}

size_t residual_size(const Residual *residual)
{
    Functions functions = functions_of(residual->goal, false);
    size_t size = residual->goal->size;
    for (size_t i = 0; i < functions.count; i++)
        size += functions.items[i]->body->size;
    return size;
}

size_t residual_outcomes(const Residual *residual)
{
    Map built = {0};
    for (size_t id = 0; id < residual->graph->nodes.count; id++) {
        const Node *node = residual->graph->nodes.items[id];
        if (node->kind == NODE_CONSTRUCTOR && residual->pieces[id].term != NULL)
            map_add(&built, node->term->as.constructor);
    }
    return built.count;
}

const Residual *residual_identify(const Residual *residual, const Residual *model)
{
    if (residual->functions.count == 0)
        return residual;
    size_t count = residual->graph->nodes.count;
    Map pairs = pair_functions(residual, model);
    Writer writer = {.sharing = SHARING_LOST, .borrowed = NEW_ARRAY(const Function *, count)};
    for (size_t id = 0; id < count; id++)
        if (residual->pieces[id].function != NULL)
            writer.borrowed[id] = map_get(&pairs, residual->pieces[id].function);
    Residual *copy = write_program(&writer, residual->graph);
    copy->functions = model->functions;
    return copy;
}
