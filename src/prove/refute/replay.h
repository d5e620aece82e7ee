/* replay.h: the check of a counterexample, from the terms that the user will see. Searching may err
   in any way; a "refuted" rests on this, on the evaluator, on loop.h and on the kernel's test of
   totality. */
#ifndef ALIKE_PROVE_REFUTE_REPLAY_H
#define ALIKE_PROVE_REFUTE_REPLAY_H

#include "prove/refute.h"
#include "prove/refute/problem.h"

/* The counterexample that `witness` is, or null if that cannot be shown. Each evaluation may take
   `patience` steps. They are charged to the budget, but not cut short by it. */
const Counterexample *replay(const Problem *problem, const Witness *witness, uint64_t patience,
                             Budget *budget);

#endif
