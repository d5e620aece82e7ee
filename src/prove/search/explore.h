/* explore.h: finds lemmas about a claim's own functions, bottom up, as HipSpec does (Claessen,
   Johansson, Rosén and Smallbone, 2013). It supplies those that no generalisation of a subgoal
   suggests, such as the meaning of an accumulator. */
#ifndef ALIKE_PROVE_SEARCH_EXPLORE_H
#define ALIKE_PROVE_SEARCH_EXPLORE_H

#include "prove/search/prover.h"

typedef struct Explorer Explorer;

Explorer *explorer_new(Prover *prover, const Sequent *claim);

/* Explores further, trying the claim again as lemmas come in. Null when the budget has run out or
   there is nothing more to try; a later call carries on. */
const Theorem *explorer_prove(Explorer *explorer, Budget *budget);

#endif
