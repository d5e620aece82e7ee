/* callers.h: revisions whose two versions differ only in calling changed functions.

   Such a caller needs no search. Its predecessors say that those functions are equal, and
   congruence.h puts their theorems together. */
#ifndef ALIKE_PROVE_CALLERS_H
#define ALIKE_PROVE_CALLERS_H

#include "prove/laws.h"

/* Proves the claim of `portfolio`, if it is a caller and `rounds` prove its callees. Those are not
   charged to `budget`. */
void caller_settle_within(Laws *laws, Predecessors predecessors, Portfolio *portfolio,
                          unsigned rounds, Budget *budget);

/* The same, with as many rounds as suit the portfolio's progress and its budget. */
void caller_settle(Laws *laws, Predecessors predecessors, Portfolio *portfolio, Budget *budget);

/* True if `theorem`, which may be null, is one that those gave for `claim`. */
bool caller_is_settled_by(const Laws *laws, const Claim *claim, const Theorem *theorem);

/* The nearest rendering of a predecessor whose sides call `left` and `right`; or one with no law.
   `sequent_of` gives null for a rendering that will not do. */
Candidate callee_find(Predecessors before, const Function *left, const Function *right,
                      const Sequent *(*sequent_of)(const Claim *rendering));

#endif
