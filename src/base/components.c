#include "base/components.h"

#include "base/guard.h"

#include <assert.h>

typedef struct Walk {
    const Indices *successors;
    size_t *order; /* When each vertex was reached, from 1; SIZE_MAX once it is placed. */
    size_t reached;
    Indices open;
    Components found;
} Walk;

/* Returns the earliest open vertex that `vertex` reaches. */
static size_t visit(Walk *walk, size_t vertex)
{
    guard_stack();
    if (walk->order[vertex] != 0)
        return walk->order[vertex];
    size_t earliest = walk->order[vertex] = ++walk->reached;
    VECTOR_PUSH(&walk->open, vertex);
    for (size_t i = 0; i < walk->successors[vertex].count; i++) {
        size_t reached = visit(walk, walk->successors[vertex].items[i]);
        if (reached < earliest)
            earliest = reached;
    }
    if (earliest < walk->order[vertex])
        return earliest;
    while (walk->order[vertex] != SIZE_MAX) {
        size_t member = VECTOR_POP(&walk->open);
        walk->order[member] = SIZE_MAX;
        walk->found.of[member] = walk->found.count;
    }
    walk->found.count++;
    return SIZE_MAX;
}

Components components_find(const Indices *successors, size_t vertices)
{
    Walk walk = {.successors = successors, .order = NEW_ARRAY(size_t, vertices)};
    walk.found.of = NEW_ARRAY(size_t, vertices);
    for (size_t vertex = 0; vertex < vertices; vertex++)
        visit(&walk, vertex);
    assert(walk.open.count == 0);
    walk.found.members = NEW_ARRAY(Indices, walk.found.count);
    for (size_t vertex = 0; vertex < vertices; vertex++)
        VECTOR_PUSH(&walk.found.members[walk.found.of[vertex]], vertex);
    return walk.found;
}
