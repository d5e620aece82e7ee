/* accept.h: whether a theorem proves a claim. Nothing is reported as proved without this check.

   The kernel vouches for whatever statement a proof has, under whatever promises its functions
   carry. Both are chosen by a search or a stored file, and neither of those is trusted. */
#ifndef ALIKE_PROVE_ACCEPT_H
#define ALIKE_PROVE_ACCEPT_H

#include "kernel/kernel.h"
#include "term/claim.h"

/* Null if `theorem` restates the sequent of `claim`, or claim_applied, at the lazy scope or at a
   total one that is not vacuous, and assumes only what the claim's source promises. Otherwise, why
   it is no proof. */
const char *accept_objection(const Claim *claim, const Theorem *theorem);

/* A function that `theorem` assumes to be total, and that is neither reached by the sequent of
   `claim` nor defined in its program; or null. A lemma that has one is of no use to the claim. */
const Function *accept_foreign_promise(const Claim *claim, const Theorem *theorem);

#endif
