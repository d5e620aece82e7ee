/* attempt.h: one try at proving a conjecture, with the laws so far as lemmas. */
#ifndef ALIKE_DISCOVER_ATTEMPT_H
#define ALIKE_DISCOVER_ATTEMPT_H

#include "prove/decide.h"

typedef struct Attempt {
    const Claim *claim; /* It is tried at the scope that it expects, and no other. */
    Claims laws;
    Theorems theorems; /* Those of the laws. */
    uint64_t steps;
} Attempt;

typedef VECTOR(Attempt) Attempts;

/* A theorem that states the claim, or null. Only steps decide which, unless it takes more than
   `seconds`. A proof that takes totality on promise does not count, since a library could not
   repeat it. */
const Theorem *attempt_run(const Attempt *attempt, bool normalise_only, double seconds);

#endif
