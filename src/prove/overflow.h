/* overflow.h: holds a verdict about unbounded integers against the real widths (term/width.h). */
#ifndef ALIKE_PROVE_OVERFLOW_H
#define ALIKE_PROVE_OVERFLOW_H

#include "prove/refute.h"
#include "term/claim.h"

/* Both take a claim that has a bounded sequent, and give a counterexample to that, which is in
   range and was replayed; or null. They charge their steps to the budget, and keep its deadline,
   but have limits of their own, so that the answer does not depend on what the proof left over. */

/* On the inputs of `found`, which refutes the unbounded sequent. */
const Counterexample *overflow_replay(const Claim *claim, const Counterexample *found,
                                      Budget *budget);

/* On total inputs whose integers are small or at the edges of the widths. It is a test, and may
   miss one. */
const Counterexample *overflow_search(const Claim *claim, Budget *budget);

#endif
