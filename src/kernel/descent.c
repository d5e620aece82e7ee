#include "kernel/descent.h"

#include "base/components.h"
#include "base/guard.h"
#include "base/map.h"
#include "term/substitute.h"

enum {
    SHARED_QUANTITIES = 3, /* How many of the leading ones are tried by themselves first. */
    MOST_COMPOSITIONS = 1 << 21,
};

Move *move_new(size_t from, size_t before, size_t to, size_t after)
{
    uint64_t arcs = (uint64_t)bounded(before, GREATEST_INDEX) * bounded(after, GREATEST_INDEX);
    Move *move = memory_alloc(sizeof(Move) + bounded(arcs, GREATEST_INDEX));
    /* is_new packs both ends into one word. */
    *move = (Move){bounded(from, GREATEST_INDEX), bounded(to, GREATEST_INDEX), before, after};
    return move;
}

static Arc arc_of(const Move *move, size_t before, size_t after)
{
    return before < move->before && after < move->after ? move->arcs[before * move->after + after]
                                                        : ARC_UNRELATED;
}

/* Records that `first` and then `second` lead from one quantity to another. */
static void join(uint8_t *known, uint8_t first, uint8_t second)
{
    uint8_t both = first > second ? first : second;
    if (first && second && both > *known)
        *known = both;
}

static const Move *compose(const Move *first, const Move *second)
{
    Move *both = move_new(first->from, first->before, second->to, second->after);
    for (size_t i = 0; i < first->before; i++)
        for (size_t j = 0; j < first->after; j++)
            for (size_t k = 0; first->arcs[i * first->after + j] && k < second->after; k++)
                join(&both->arcs[i * both->after + k], first->arcs[i * first->after + j],
                     second->arcs[j * second->after + k]);
    return both;
}

/* True if repeating `loop` shrinks something for ever: its arcs have a cycle that shrinks. */
static bool loop_descends(const Move *loop)
{
    size_t count = loop->before;
    uint8_t *reach = COPY_ARRAY(uint8_t, loop->arcs, count * count);
    for (size_t via = 0; via < count; via++)
        for (size_t i = 0; i < count; i++)
            for (size_t k = 0; reach[i * count + via] && k < count; k++)
                join(&reach[i * count + k], reach[i * count + via], reach[via * count + k]);
    for (size_t i = 0; i < count; i++)
        if (reach[i * count + i] == ARC_SHRINKS)
            return true;
    return false;
}

/* Files `path` under its ends, unless one there says no more than it does: whatever descends with
   that one descends with this one (Ben-Amram and Lee, 2007). */
static bool is_new(Map *by_ends, const Move *path)
{
    uint64_t ends = (uint64_t)path->from << 32 | path->to;
    Moves *known = map_get_number(by_ends, ends);
    if (!known)
        map_put_number(by_ends, ends, known = NEW(Moves));
    size_t size = path->before * path->after;
    for (size_t i = 0; i < known->count; i++) {
        size_t at = 0;
        while (at < size && known->items[i]->arcs[at] <= path->arcs[at])
            at++;
        if (at == size)
            return false;
    }
    VECTOR_PUSH(known, path);
    return true;
}

static bool closure_descends(const Moves *moves, size_t vertices)
{
    Map by_ends = {0};
    Moves paths = {0};
    Moves *leaving = NEW_ARRAY(Moves, vertices);
    for (size_t i = 0; i < moves->count; i++) {
        if (is_new(&by_ends, moves->items[i])) {
            VECTOR_PUSH(&paths, moves->items[i]);
            VECTOR_PUSH(&leaving[moves->items[i]->from], moves->items[i]);
        }
    }
    size_t compositions = 0;
    for (size_t i = 0; i < paths.count; i++) {
        const Move *path = paths.items[i];
        compositions += leaving[path->to].count;
        if (compositions > MOST_COMPOSITIONS || (path->from == path->to && !loop_descends(path)))
            return false;
        for (size_t j = 0; j < leaving[path->to].count; j++) {
            const Move *longer = compose(path, leaving[path->to].items[j]);
            if (is_new(&by_ends, longer))
                VECTOR_PUSH(&paths, longer);
        }
    }
    return true;
}

/* If no move lets one quantity grow, those that shrink it cannot recur and may be forgotten. This
   settles most large proofs without the closure. */
static bool component_descends(const Moves *moves, size_t vertices)
{
    for (size_t quantity = 0; quantity < SHARED_QUANTITIES; quantity++) {
        Moves keeping = {0};
        size_t seen = 0;
        for (; seen < moves->count && arc_of(moves->items[seen], quantity, quantity); seen++)
            if (arc_of(moves->items[seen], quantity, quantity) == ARC_KEEPS)
                VECTOR_PUSH(&keeping, moves->items[seen]);
        if (seen == moves->count && keeping.count < seen)
            return descent_holds(&keeping);
    }
    return closure_descends(moves, vertices);
}

bool descent_holds(const Moves *moves)
{
    guard_stack();
    size_t vertices = 0;
    for (size_t i = 0; i < moves->count; i++) {
        vertices = moves->items[i]->from < vertices ? vertices : moves->items[i]->from + 1;
        vertices = moves->items[i]->to < vertices ? vertices : moves->items[i]->to + 1;
    }
    Indices *successors = NEW_ARRAY(Indices, vertices);
    for (size_t i = 0; i < moves->count; i++)
        VECTOR_PUSH(&successors[moves->items[i]->from], moves->items[i]->to);

    Components components = components_find(successors, vertices);
    Moves *inside = NEW_ARRAY(Moves, components.count);
    for (size_t i = 0; i < moves->count; i++)
        if (components.of[moves->items[i]->from] == components.of[moves->items[i]->to])
            VECTOR_PUSH(&inside[components.of[moves->items[i]->from]], moves->items[i]);
    for (size_t i = 0; i < components.count; i++)
        if (inside[i].count > 0 && !component_descends(&inside[i], vertices))
            return false;
    return true;
}

const Revealed *reveal(const Revealed *earlier, const Variable *variable, const Term *value)
{
    return COPY_ARRAY(Revealed, (&(Revealed){variable, value, earlier}), 1);
}

const Term *revealed_value(const Revealed *revealed, const Term *term)
{
    if (!revealed)
        return term;
    guard_stack();
    return term_replace(revealed_value(revealed->earlier, term), revealed->variable->term,
                        revealed->value);
}

/* A size: so many constructors, plus the sizes of these variables, plus perhaps more. */
typedef struct Size {
    size_t constructors;
    Variables variables;
    bool inexact;
} Size;

static void add_size(const Revealed *revealed, const Term *term, Size *size)
{
    guard_stack();
    if (term->kind == TERM_CONSTRUCTOR) {
        size->constructors++;
        for (unsigned i = 0; i < term->count; i++)
            add_size(revealed, term->kids[i], size);
    } else if (term->kind == TERM_VARIABLE) {
        const Revealed *known = revealed;
        while (known && known->variable != term->as.variable)
            known = known->earlier;
        if (known)
            add_size(revealed, known->value, size);
        else
            VECTOR_PUSH(&size->variables, term->as.variable);
    } else if (term->kind != TERM_BOTTOM) {
        size->inexact = true;
    }
}

Arc descent_compare(const Revealed *revealed, const Variable *variable, const Term *term)
{
    const Variable *few[2][8];
    Size after = {.variables = {few[0], 0, COUNT_OF(few[0])}};
    Size before = {.variables = {few[1], 0, COUNT_OF(few[1])}};
    add_size(revealed, term, &after);
    if (after.inexact)
        return ARC_UNRELATED;
    add_size(revealed, variable->term, &before);
    for (size_t i = 0; i < after.variables.count; i++) {
        size_t at = variables_find(&before.variables, after.variables.items[i]);
        if (at == before.variables.count)
            return ARC_UNRELATED;
        before.variables.items[at] = NULL;
    }
    if (after.constructors > before.constructors)
        return ARC_UNRELATED;
    return after.constructors < before.constructors ? ARC_SHRINKS : ARC_KEEPS;
}
