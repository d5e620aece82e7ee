#include "front/curry/algebra/demand.h"

#include "base/guard.h"
#include "front/curry/algebra/pointfree.h"
#include "front/curry/tree.h"

/* How much of a value is certain to be evaluated. Null is nothing. */
typedef struct Demand {
    bool everything;           /* The demand of what never gives a result. */
    const struct Demand *left; /* Beyond the root, for a pair. */
    const struct Demand *right;
} Demand;

/* A constant, and what it demands of its argument when its result is needed. */
typedef struct Summary {
    const Circuit *circuit; /* Null if it is not point-free. */
    const Demand *demand;
} Summary;

/* Summaries are cut off here, so that there are finitely many. */
enum {
    SUMMARY_DEPTH = 3
};

static const Demand root = {0};
static const Demand everything = {true, &everything, &everything};

static const Demand *pair(const Demand *left, const Demand *right)
{
    return COPY_ARRAY(Demand, &((Demand){false, left, right}), 1);
}

static const Demand *both(const Demand *a, const Demand *b)
{
    guard_stack();
    if (!a || (b && b->everything))
        return b;
    return !b || a->everything ? a : pair(both(a->left, b->left), both(a->right, b->right));
}

static const Demand *common(const Demand *a, const Demand *b, size_t depth)
{
    if (!a || !b || depth == 0)
        return NULL;
    if (a->everything && b->everything)
        return a;
    return pair(common(a->left, b->left, depth - 1), common(a->right, b->right, depth - 1));
}

static bool same(const Demand *a, const Demand *b)
{
    return a == b
           || (a && b && !a->everything && !b->everything && same(a->left, b->left)
               && same(a->right, b->right));
}

static const Demand *of_shape(const char **shape)
{
    char mark = *(*shape)++;
    if (mark != ',')
        return mark == '.' ? &root : NULL;
    const Demand *left = of_shape(shape);
    return pair(left, of_shape(shape));
}

/* The constructors that every result of `circuit` has, which its inverse must match. */
static const Demand *built_by(const Circuit *circuit)
{
    guard_stack();
    const char *shape = wiring_info(circuit->wiring)->output;
    if (circuit->kind == CIRCUIT_WIRING)
        return shape ? of_shape(&shape) : NULL;
    if (circuit->kind == CIRCUIT_SEQUENCE)
        return built_by(circuit->right);
    if (circuit->kind == CIRCUIT_PARALLEL)
        return pair(built_by(circuit->left), built_by(circuit->right));
    if (circuit->kind != CIRCUIT_OPERATION)
        return circuit->kind == CIRCUIT_CONSTRUCTOR ? &root : NULL;
    const Operation *operation = circuit->symbol;
    for (size_t i = 0; i < operation->rules.count; i++)
        if (operation->arity == 0 || operation->rules.items[i]->body->kind != CORE_CONSTRUCTOR)
            return NULL;
    return &root;
}

static const Demand *of_operation(const Map *known, const Operation *operation)
{
    if (operation->arity == 0)
        return ((const Summary *)map_get(known, operation))->demand;
    return definitional_tree(operation).root->kind == DISPATCH_CASE ? &root : NULL;
}

/* The demand on the argument of `circuit`, given that on its result. */
static const Demand *backwards(const Map *known, const Circuit *circuit, const Demand *result)
{
    guard_stack();
    const char *shape = wiring_info(circuit->wiring)->input;
    if (!result || circuit_is(circuit, WIRING_ID))
        return result;
    switch (circuit->kind) {
    case CIRCUIT_WIRING:
        if (circuit->wiring == WIRING_FORK)
            return both(result->left, result->right);
        if (!shape)
            return wiring_info(circuit->wiring)->forces ? &root : NULL;
        return of_shape(&shape);
    case CIRCUIT_OPERATION:
        return of_operation(known, circuit->symbol);
    case CIRCUIT_CONSTRUCTOR:
        return ((const Constructor *)circuit->symbol)->arity == 1 ? NULL : &root;
    case CIRCUIT_INVERT:
        return built_by(circuit->left);
    case CIRCUIT_SEQUENCE:
        return backwards(known, circuit->left, backwards(known, circuit->right, result));
    case CIRCUIT_PARALLEL:
        return pair(backwards(known, circuit->left, result->left),
                    backwards(known, circuit->right, result->right));
    case CIRCUIT_CHOICE:
        return common(backwards(known, circuit->left, result),
                      backwards(known, circuit->right, result), SUMMARY_DEPTH);
    case CIRCUIT_VARIABLE:
    case CIRCUIT_FUNCTION:
    case CIRCUIT_CURRY:
        return NULL;
    }
    UNREACHABLE();
}

typedef VECTOR(Summary *) Summaries;

static void add_summary(Map *known, const Operation *operation, Summaries *added)
{
    if (operation->arity > 0 || map_get(known, operation))
        return;
    Summary *summary = NEW(Summary);
    summary->circuit = operation->type && operation->type->kind == TYPE_FUNCTION
                           ? pointfree_read(operation)
                           : NULL;
    summary->demand = summary->circuit ? &everything : NULL;
    map_put(known, operation, summary);
    if (summary->circuit)
        VECTOR_PUSH(added, summary);
}

/* A result has a finite derivation, so the greatest fixed point is sound. */
bool demands_argument(Map *known, const Operation *operation)
{
    Summaries added = {0};
    add_summary(known, operation, &added);
    for (size_t i = 0; i < added.count; i++) {
        Circuits boxes = {0};
        circuit_collect_boxes(added.items[i]->circuit, &boxes);
        for (size_t j = 0; j < boxes.count; j++)
            if (boxes.items[j]->kind == CIRCUIT_OPERATION)
                add_summary(known, boxes.items[j]->symbol, &added);
    }
    for (bool changed = true; changed;) {
        changed = false;
        for (size_t i = added.count; i-- > 0;) {
            Summary *summary = added.items[i];
            const Demand *less =
                common(summary->demand, backwards(known, summary->circuit, &root), SUMMARY_DEPTH);
            changed |= !same(less, summary->demand);
            summary->demand = less;
        }
    }
    return operation->arity == 0 && of_operation(known, operation);
}
