/* counting.h: induction over an integer, upwards and downwards from a base point.

   The base is where the goal or a fact says something of its own, and need not be the bound that
   the premises give: `e >= 1024` is weakened to `e >= 0` if that is where the axioms start. */
#ifndef ALIKE_PROVE_AXIOMS_COUNTING_H
#define ALIKE_PROVE_AXIOMS_COUNTING_H

#include "prove/search/prover.h"

/* A proof of `sequent` by such inductions and by instances (instances.h) of the lemmas of `prover`,
   or null. It gives up at once unless a call has an integer argument. */
const Theorem *prove_by_counting(const Prover *prover, const Sequent *sequent, Budget *budget);

#endif
