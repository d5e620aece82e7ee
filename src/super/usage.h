/* usage.h: which nodes of a process graph matter to its result, and which variables they use. */
#ifndef ALIKE_SUPER_USAGE_H
#define ALIKE_SUPER_USAGE_H

#include "super/graph.h"

typedef struct Usage {
    bool fruitful;        /* Some path from the node reaches a result. */
    bool shared;          /* A fold leads here. */
    bool recursive;       /* A fold that the result needs leads here from below. */
    bool reached;         /* Of a shared node: the result needs it. */
    const Symbol *origin; /* Of the first such fold: the function whose recursion this is. */
    /* Of a shared node: the variables that the result needs, in the order in which it first does.
       That order depends on the shape of the graph alone. */
    Variables used;
} Usage;

/* By node id. */
const Usage *usage_of(const Graph *graph);

#endif
