/* renderings.h: a verdict from the renderings of one claim: itself, and its fallbacks. */
#ifndef ALIKE_PROVE_RENDERINGS_H
#define ALIKE_PROVE_RENDERINGS_H

#include "prove/decide.h"
#include "prove/laws.h"

struct Decider {
    DecideOptions options;
    Laws laws;
    Map wrapping;             /* For caller_may_wrap. */
    uint64_t steps;           /* For the present claim. */
    const char *out_of_steps; /* The reason that says so. */
};

/* Leaves aside the claim's generators and its other instances. `known` is as for decide_knowing. */
Verdict decide_renderings(Decider *decider, const Claim *claim, Predecessors predecessors,
                          const Theorem *known, Budget budget);

#endif
