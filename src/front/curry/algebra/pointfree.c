#include "front/curry/algebra/pointfree.h"

#include "base/guard.h"
#include "front/curry/algebra/interface.h"

typedef struct Translator {
    PointFree *result;
    Diagnostics *diagnostics;
    Map started;  /* The operations that are translated, or are being. */
    Map examined; /* Those of which it has been asked whether they force their argument. */
    Map forcing;  /* Those that do. */
    bool failed;
} Translator;

/* The translation of one side of a rule. */
typedef struct Side {
    Translator *translator;
    bool is_pattern;
    Map inline_unknowns; /* Extra variables that occur once, and so need no wire. */
} Side;

/* exp(e) and int(e). */
typedef struct Piece {
    const Circuit *circuit;
    const Interface *input;
} Piece;

static const Circuit *circuit_of(Translator *translator, const Operation *operation);

void circuit_collect_boxes(const Circuit *circuit, Circuits *boxes)
{
    guard_stack();
    for (; circuit; circuit = circuit->right) {
        if (circuit->left)
            circuit_collect_boxes(circuit->left, boxes);
        if (!circuit->left || circuit->kind == CIRCUIT_FUNCTION)
            VECTOR_PUSH(boxes, circuit);
    }
}

const Circuit *pointfree_read(const Operation *operation)
{
    const Circuit *all = NULL;
    for (size_t i = operation->rules.count; i-- > 0;) {
        const Circuit *circuit = circuit_read(operation->rules.items[i]->body);
        if (!circuit)
            return NULL;
        all = all ? circuit_node(CIRCUIT_CHOICE, circuit, all) : circuit;
    }
    return all;
}

/* True if every box of a point-free constant takes one argument, given that the `excluded`
   constants do not. */
static bool stays_written(const Operation *operation, const Map *excluded)
{
    bool candidate = operation->arity == 0 && operation->type->kind == TYPE_FUNCTION;
    const Circuit *circuit = candidate ? pointfree_read(operation) : NULL;
    Circuits boxes = {0};
    circuit_collect_boxes(circuit, &boxes);
    for (size_t i = 0; i < boxes.count; i++)
        if (boxes.items[i]->kind == CIRCUIT_VARIABLE
            || (boxes.items[i]->kind == CIRCUIT_OPERATION
                && map_get(excluded, boxes.items[i]->symbol)))
            return false;
    return circuit != NULL;
}

Map pointfree_written(const Operations *roots)
{
    Operations all = operations_reachable(roots);
    Map excluded = {0};
    for (bool changed = true; changed;) {
        changed = false;
        for (size_t i = 0; i < all.count; i++)
            if (all.items[i]->arity == 0 && !map_get(&excluded, all.items[i])
                && !stays_written(all.items[i], &excluded))
                changed |= map_add(&excluded, all.items[i]);
    }
    Map written = {0};
    for (size_t i = 0; i < all.count; i++)
        if (all.items[i]->arity == 0 && !map_get(&excluded, all.items[i]))
            map_add(&written, all.items[i]);
    return written;
}

/* True if the patterns are distinct variables, so that there is nothing to match. */
static bool matches_all(const Cores *patterns)
{
    for (size_t i = 0; i < patterns->count; i++)
        if (patterns->items[i]->kind != CORE_VARIABLE)
            return false;
    return cores_variables(patterns).count == patterns->count;
}

static bool forces(Translator *translator, const Circuit *circuit);

static bool operation_forces(Translator *translator, const Operation *operation)
{
    bool by_patterns = true;
    for (size_t i = 0; i < operation->rules.count; i++) {
        const Cores *patterns = &operation->rules.items[i]->patterns;
        by_patterns &= patterns->count == 1 ? patterns->items[0]->kind == CORE_CONSTRUCTOR
                                            : !matches_all(patterns);
    }
    if (!by_patterns && map_add(&translator->examined, operation)) {
        const Circuit *circuit = circuit_of(translator, operation);
        if (circuit && forces(translator, circuit))
            map_add(&translator->forcing, operation);
    }
    return by_patterns || map_get(&translator->forcing, operation);
}

/* True if `circuit` needs its argument whenever its result is needed. */
static bool forces(Translator *translator, const Circuit *circuit)
{
    guard_stack();
    switch (circuit->kind) {
    case CIRCUIT_WIRING:
        return wiring_info(circuit->wiring)->forces;
    case CIRCUIT_CONSTRUCTOR:
        return ((const Constructor *)circuit->symbol)->arity != 1;
    case CIRCUIT_OPERATION:
        return operation_forces(translator, circuit->symbol);
    case CIRCUIT_PARALLEL:
        return true;
    case CIRCUIT_SEQUENCE:
    case CIRCUIT_CHOICE:
        return forces(translator, circuit->left) && forces(translator, circuit->right);
    case CIRCUIT_VARIABLE:
    case CIRCUIT_FUNCTION:
    case CIRCUIT_INVERT:
    case CIRCUIT_CURRY:
        return false;
    }
    UNREACHABLE();
}

static Piece expression(Side *side, const Core *core, const Circuit *next);

static const Circuit *identity(void)
{
    return circuit_wiring(WIRING_ID);
}

/* Two pieces side by side. Two that take () share one, as in example (35). A pair that a pattern
   must match is kept even where it only passes wires on. */
static Piece pair_up(Piece left, Piece right, bool keep)
{
    const Circuit *both = keep ? circuit_node(CIRCUIT_PARALLEL, left.circuit, right.circuit)
                               : circuit_beside(left.circuit, right.circuit);
    if (interface_is_unit(left.input) && interface_is_unit(right.input))
        return (Piece){circuit_then(circuit_wiring(WIRING_FORK), both), left.input};
    return (Piece){both, interface_pair(left.input, right.input)};
}

static Piece followed(Piece piece, const Circuit *next)
{
    return (Piece){circuit_then(piece.circuit, next), piece.input};
}

static Piece arguments(Side *side, size_t count, const Core *const *items, bool keep,
                       const Circuit *next)
{
    if (count == 0)
        return (Piece){next, interface_unit()};
    if (count == 1)
        return expression(side, items[0], next);
    Piece all = expression(side, items[0], identity());
    for (size_t i = 1; i < count; i++)
        all = pair_up(all, expression(side, items[i], identity()), keep);
    return followed(all, next);
}

static bool is_written(const Side *side, const Core *core)
{
    return core->kind == CORE_CALL
           && map_get(&side->translator->result->written, core->as.operation);
}

static const Circuit *box_for(const Core *core)
{
    return core->kind == CORE_CALL ? circuit_box(core->as.operation)
                                   : circuit_leaf(CIRCUIT_CONSTRUCTOR, core->as.constructor);
}

/* A partial application is the curried function, applied to one argument after the other. */
static Piece partial(Side *side, const Core *core)
{
    Piece piece = {circuit_node(CIRCUIT_FUNCTION, box_for(core), NULL), interface_unit()};
    for (size_t i = 1; i < core->count + core_missing(core); i++)
        piece.circuit = circuit_node(CIRCUIT_CURRY, piece.circuit, NULL);
    for (size_t i = 0; i < core->count; i++)
        piece = followed(pair_up(piece, expression(side, core->arguments[i], identity()), false),
                         circuit_wiring(WIRING_APPLY));
    return piece;
}

/* The whole of `core`, fed from `input`. */
static const Circuit *feed(Side *side, const Interface *input, const Core *core, bool forcing)
{
    guard_stack();
    if (core->kind == CORE_CHOICE)
        return circuit_node(CIRCUIT_CHOICE, feed(side, input, core->arguments[0], forcing),
                            feed(side, input, core->arguments[1], forcing));
    Piece piece = expression(side, core, identity());
    return circuit_then(interface_adapt(input, piece.input, forcing),
                        forcing ? interface_force_fork(piece.input, piece.circuit) : piece.circuit);
}

static Piece choice(Side *side, const Core *core)
{
    Variables all = core_variables(core);
    Variables wired = {0};
    for (size_t i = 0; i < all.count; i++)
        if (!map_get(&side->inline_unknowns, all.items[i]))
            VECTOR_PUSH(&wired, all.items[i]);
    const Interface *input = interface_of(&wired);
    return (Piece){feed(side, input, core, false), input};
}

/* Pairs need no box, and nor does () unless a pattern must match it. */
static Piece construction(Side *side, const Core *core, const Circuit *next)
{
    bool tuple = core->kind == CORE_CONSTRUCTOR && data_is_tuple(core->as.constructor->data);
    bool boxless = tuple && (core->count == 2 || (core->count == 0 && !side->is_pattern));
    return arguments(side, core->count, core->arguments, boxless && side->is_pattern,
                     boxless ? next : circuit_then(box_for(core), next));
}

/* exp(core) * next. Passing `next` down keeps long chains linear. */
static Piece expression(Side *side, const Core *core, const Circuit *next)
{
    guard_stack();
    switch (core->kind) {
    case CORE_VARIABLE:
        if (map_get(&side->inline_unknowns, core->as.variable))
            return (Piece){circuit_then(circuit_wiring(WIRING_UNKNOWN), next), interface_unit()};
        return (Piece){next, interface_variable(core->as.variable)};
    case CORE_CONSTRUCTOR:
    case CORE_CALL:
        if (core_missing(core) > 0 || is_written(side, core))
            return followed(partial(side, core), next);
        return construction(side, core, next);
    case CORE_APPLY:
        if (is_written(side, core->arguments[0]))
            return expression(side, core->arguments[1],
                              circuit_then(box_for(core->arguments[0]), next));
        return arguments(side, 2, core->arguments, false,
                         circuit_then(circuit_wiring(WIRING_APPLY), next));
    case CORE_CHOICE:
        return followed(choice(side, core), next);
    }
    UNREACHABLE();
}

/* addfree and exp: from the interface of the patterns to the result. */
static const Circuit *right_side(Translator *translator, const CoreRule *rule,
                                 const Interface *input, bool forcing)
{
    Side side = {.translator = translator};
    Variables extra = rule_extra_variables(rule);
    const Circuit *sources = identity();
    for (size_t i = 0; i < extra.count; i++) {
        if (core_occurrences(rule->body, extra.items[i]) == 1) {
            map_add(&side.inline_unknowns, extra.items[i]);
            continue;
        }
        const Circuit *source =
            circuit_then(circuit_wiring(WIRING_UNIT), circuit_wiring(WIRING_UNKNOWN));
        sources = circuit_then(
            sources, circuit_then(circuit_wiring(WIRING_FORK), circuit_beside(source, identity())));
        input = interface_pair(interface_variable(extra.items[i]), input);
    }
    return circuit_then(sources, feed(&side, input, rule->body, forcing));
}

/* The same, made to need its argument, which is no variable, whenever its result is needed. */
static const Circuit *forcing_right_side(Translator *translator, const CoreRule *rule,
                                         const Interface *input)
{
    const Circuit *circuit = interface_force_fork(input, right_side(translator, rule, input, true));
    if (forces(translator, circuit))
        return circuit;
    const Circuit *both = circuit_node(CIRCUIT_PARALLEL, right_side(translator, rule, input, false),
                                       circuit_wiring(WIRING_UNIT));
    const Circuit *fork = interface_force_fork(input, circuit_wiring(WIRING_FORK));
    return circuit_then(circuit_then(fork, both), circuit_wiring(WIRING_UP));
}

/* The patterns as a function from an interface that has each variable once. */
static Piece left_side(Translator *translator, const CoreRule *rule)
{
    Side side = {.translator = translator, .is_pattern = true};
    Piece piece = arguments(&side, rule->patterns.count, rule->patterns.items, true, identity());
    Variables variables = cores_variables(&rule->patterns);
    for (size_t i = 0; i < variables.count; i++) {
        if (interface_occurrences(piece.input, variables.items[i]) > 1) {
            const Interface *distinct = interface_of(&variables);
            return (Piece){
                circuit_then(interface_adapt(distinct, piece.input, false), piece.circuit),
                distinct};
        }
    }
    return piece;
}

/* True if the one pattern is () or a pair of variables, which is an interface already. */
static bool is_flat_tuple(const Cores *patterns)
{
    const Core *only = patterns->count == 1 ? patterns->items[0] : NULL;
    return only && only->kind == CORE_CONSTRUCTOR && data_is_tuple(only->as.constructor->data)
           && only->count <= 2
           && matches_all(&(Cores){(const Core **)only->arguments, only->count, 0});
}

static const Circuit *translate_rule(Translator *translator, const CoreRule *rule)
{
    Piece left = left_side(translator, rule);
    if (matches_all(&rule->patterns))
        return right_side(translator, rule, left.input, false);
    if (is_flat_tuple(&rule->patterns))
        return forcing_right_side(translator, rule, left.input);
    if (left.input->variable) {
        const Circuit *right = right_side(translator, rule, left.input, false);
        if (forces(translator, right))
            return circuit_then(circuit_node(CIRCUIT_INVERT, left.circuit, NULL), right);
        /* Forcing the match would evaluate the variable, so it gets a () beside it to force. */
        left = (Piece){circuit_then(circuit_wiring(WIRING_UP), left.circuit),
                       interface_pair(left.input, interface_unit())};
    }
    return circuit_then(circuit_node(CIRCUIT_INVERT, left.circuit, NULL),
                        forcing_right_side(translator, rule, left.input));
}

static void refuse_references(Translator *translator, const Operation *operation,
                              const CoreRule *rule)
{
    for (size_t i = 0; !translator->failed && i < rule->patterns.count; i++) {
        if (rule_refers(operation, rule, i)) {
            diagnose_error(
                translator->diagnostics, rule->span,
                "this rule has no point-free form, since its function pattern depends on "
                "the value of '%s'; write it with 'invert'",
                rule->patterns.items[i]->as.variable->name->text);
            translator->failed = true;
        }
    }
}

/* Null while the operation is being translated. */
static const Circuit *circuit_of(Translator *translator, const Operation *operation)
{
    if (!map_add(&translator->started, operation))
        return map_get(&translator->result->circuits, operation);
    const Circuit *all = NULL;
    if (map_get(&translator->result->written, operation))
        all = pointfree_read(operation);
    for (size_t i = all ? 0 : operation->rules.count; i-- > 0;) {
        refuse_references(translator, operation, operation->rules.items[i]);
        const Circuit *circuit = translate_rule(translator, operation->rules.items[i]);
        all = all ? circuit_node(CIRCUIT_CHOICE, circuit, all) : circuit;
    }
    all = all ? all : circuit_wiring(WIRING_FAILED);
    map_put(&translator->result->circuits, operation, all);
    return all;
}

const PointFree *pointfree_translate(const Operations *roots, Diagnostics *diagnostics)
{
    PointFree *result = NEW(PointFree);
    result->written = pointfree_written(roots);
    Translator translator = {.result = result, .diagnostics = diagnostics};
    Map listed = {0};
    for (size_t i = 0; i < roots->count; i++)
        map_add(&listed, roots->items[i]);
    for (size_t i = 0, next = 0; i < roots->count; i++) {
        if (circuit_box(roots->items[i])->kind == CIRCUIT_OPERATION)
            VECTOR_PUSH(&result->operations, roots->items[i]);
        for (; next < result->operations.count; next++) {
            Circuits boxes = {0};
            circuit_collect_boxes(circuit_of(&translator, result->operations.items[next]), &boxes);
            for (size_t j = 0; j < boxes.count; j++)
                if (boxes.items[j]->kind == CIRCUIT_OPERATION
                    && map_add(&listed, boxes.items[j]->symbol))
                    VECTOR_PUSH(&result->operations, boxes.items[j]->symbol);
        }
    }
    return translator.failed ? NULL : result;
}
