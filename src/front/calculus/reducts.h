/* reducts.h: the reduction graph of a term, with alpha-equal terms as one node. */
#ifndef ALIKE_FRONT_CALCULUS_REDUCTS_H
#define ALIKE_FRONT_CALCULUS_REDUCTS_H

#include "base/map.h"
#include "front/calculus/rewrite.h"

typedef struct Reduct Reduct;

typedef struct Arrow {
    const char *rule;
    const Reduct *to;
} Arrow;

struct Reduct {
    size_t number;
    const Term *term;
    bool explored; /* All its arrows are known. */
    VECTOR(Arrow) arrows;
    Reduct *next_with_hash;
};

/* A zeroed graph is empty. */
typedef struct Reducts {
    VECTOR(Reduct *) nodes; /* In order of discovery. */
    Map by_hash;
} Reducts;

/* The node of `term`, which is added if there is none. */
Reduct *reducts_add(Reducts *graph, const Term *term);

/* Adds the arrows out of `node`, and their targets. False if the budget ran out. */
bool reducts_expand(Reducts *graph, const Reducer *reducer, Reduct *node, Budget *budget);

/* The graph from `term`, breadth first, with at most `limit` nodes explored. */
Reducts reducts_explore(const Reducer *reducer, const Term *term, size_t limit, Budget *budget);

static inline bool reduct_is_normal(const Reduct *node)
{
    return node->explored && node->arrows.count == 0;
}

/* reduce --all, for one term. */
Completion reducts_answer(const Reducer *reducer, const Request *request, const Term *term);

#endif
