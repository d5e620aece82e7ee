/* generated.h: a verdict on a claim that may be meant only of what some generators make. */
#ifndef ALIKE_PROVE_GENERATED_H
#define ALIKE_PROVE_GENERATED_H

#include "prove/renderings.h"

/* As decide_renderings, but a counterexample counts only if the claim's generators can make it. */
Verdict decide_generated(Decider *decider, const Claim *claim, Predecessors predecessors,
                         const Theorem *known, Budget budget);

#endif
