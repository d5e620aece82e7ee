/* resolve.h: from HLL syntax to core terms without types, remembering where each node came from. */
#ifndef ALIKE_FRONT_HLL_RESOLVE_H
#define ALIKE_FRONT_HLL_RESOLVE_H

#include "front/hll/scope.h"

typedef struct HllFree {
    Variable *variable;
    Span span; /* Of its first occurrence. */
    bool applied;
} HllFree;

/* A function that has been mentioned, and whose body is yet to be resolved. */
typedef struct HllPending {
    const HllEntity *entity;
    const HllPacked *value;
} HllPending;

typedef struct HllResolver {
    HllScope *scope;
    Diagnostics *diagnostics;
    bool open; /* Whether an undefined name is a free variable, or else an error. */
    VECTOR(HllFree *) free;
    VECTOR(HllPending) pending;
    /* Leave out the origins, and so let all uses of a name share one node. */
    bool terse;
    Map origins; /* From core terms to syntax. */

    Map free_by_name;
    Map locals;
    unsigned depth;
} HllResolver;

/* After a diagnostic, bottom stands in for the faulty part. */
const Term *hll_resolve(HllResolver *resolver, const HllNode *node);

/* Makes a function pending, unless it has been before. */
void hll_demand(HllResolver *resolver, HllEntity *entity);

#endif
