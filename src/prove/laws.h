/* laws.h: other claims as lemmas, proved on demand.

   What a law costs and whether it is proved within so many rounds depend on the law alone, so a
   claim gets the same lemmas at the same price whatever this process has done before. */
#ifndef ALIKE_PROVE_LAWS_H
#define ALIKE_PROVE_LAWS_H

#include "prove/portfolio.h"

/* The laws of a library, and what is known of them and of any other. */
typedef struct Laws {
    Claims library;
    Map studies; /* By claim. */
    Map callers; /* The same, for callers.h. */
} Laws;

/* The claims that come before another: so many of the library, then so many of its own file. */
typedef struct Predecessors {
    size_t library_count;
    const Claim *const *earlier;
    size_t earlier_count;
} Predecessors;

typedef struct Candidate {
    const Claim *law;
    Predecessors predecessors;
} Candidate;

typedef VECTOR(Candidate) Candidates;

/* Null unless so many rounds prove it. */
const Theorem *laws_prove(Laws *laws, Candidate candidate, unsigned rounds, double deadline);

/* From now on `law` counts as proved by `theorem`, in no rounds. */
void laws_learn(Laws *laws, const Claim *law, const Theorem *theorem);

/* Offers `portfolio` those predecessors that bear on its claim, and that fewer rounds prove than it
   has had. */
void laws_supply(Laws *laws, Predecessors predecessors, Portfolio *portfolio, Budget *budget);

#endif
