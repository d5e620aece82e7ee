/* attempt.h: one try at proving a conjecture, with the laws so far as lemmas. */
#ifndef ALIKE_DISCOVER_ATTEMPT_H
#define ALIKE_DISCOVER_ATTEMPT_H

#include "prove/decide.h"

/* A search by induction that goes on from one attempt at a claim to the next. Claims do not share
   one, since a proof could then rest on a lemma that `alike check` would not think of. */
typedef struct Induction Induction;

Induction *induction_new(void);

typedef struct Attempt {
    const Claim *claim; /* It is tried at the scope that it expects, and no other. */
    Claims laws;
    Theorems theorems; /* Those of the laws. */
    uint64_t steps;
    /* If null, it starts afresh with every method. Otherwise it carries this on, and so must run
       in the caller's own process. */
    Induction *induction;
} Attempt;

typedef VECTOR(Attempt) Attempts;

/* A theorem that states the claim, or null. Only steps decide which, unless it takes more than
   `seconds`. A proof that takes totality on promise does not count, since a library could not
   repeat it. */
const Theorem *attempt_run(const Attempt *attempt, bool normalise_only, double seconds);

#endif
