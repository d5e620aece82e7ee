/* build.h: grows the process graph of a term, depth first, under a strategy. */
#ifndef ALIKE_SUPER_BUILD_H
#define ALIKE_SUPER_BUILD_H

#include "base/budget.h"
#include "super/generalize.h"
#include "super/graph.h"

/* What to do in place of the usual generalisation: with a citation, rewrite the lower
   configuration by it; without, generalise the upper one in this way. */
typedef struct Advice {
    const Citation *citation;
    Path path;
    bool reversed;
    const Term *rewritten;
    Generalization generalization;
} Advice;

/* Asked when `upper` couples with its descendant `lower`. False to give no advice. */
typedef struct Advisor {
    bool (*advise)(void *context, const Term *upper, const Term *lower, Advice *advice);
    void *context;
} Advisor;

typedef enum Control {
    CONTROL_WHISTLE, /* Generalise only when an ancestor embeds (whistle.c). */
    CONTROL_WIDEN,   /* Keep data down to a depth, and forget the rest at once (widen.c). */
} Control;

typedef struct Strategy {
    Control control;
    unsigned depth; /* Of the data that CONTROL_WIDEN keeps. */
    bool by_need;   /* Copy no work (need.h, sharing.h). */
    bool share;     /* Fold to finished nodes too, not only to ancestors. */
    bool backwards; /* Explore the last edge of a node first. */
    bool hasty; /* CONTROL_WHISTLE blows whenever one case expression of the source comes round. */
    bool want_barren; /* Only a graph that yields no result is of use: give up on any other. */
    const Advisor *advisor; /* For CONTROL_WHISTLE, or null. */
} Strategy;

/* The graph of `term`, in which nodes stay open once the budget has run out. Null if the strategy
   gave up. */
const Graph *build_graph(const Term *term, const Strategy *strategy, Budget *budget);

#endif
