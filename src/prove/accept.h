/* accept.h: whether a theorem proves a claim. Nothing is reported as proved without this check.

   The kernel vouches for whatever statement a proof has, under whatever promises its functions
   carry. Both are chosen by a search or a stored file, and neither of those is trusted. */
#ifndef ALIKE_PROVE_ACCEPT_H
#define ALIKE_PROVE_ACCEPT_H

#include "kernel/kernel.h"
#include "term/claim.h"

/* The statement of `theorem`, with each variable marked total that ranges over total values only.
 */
const Sequent *theorem_meaning(const Theorem *theorem);

/* True if a proof at the total scope may use `assumption` only in the total fragment. */
static inline bool needs_fragment(const Assumption *assumption)
{
    return assumption->follows_scope && !sequent_is_total(assumption->statement);
}

/* True if `theorem` rests on a law that `claim` is given only for the total scope, in a way that
   needs the law for partial values too. It then says nothing about that scope. */
bool accept_overreaches(const Claim *claim, const Theorem *theorem);

/* Null if `theorem` restates the sequent of `claim`, or claim_applied, at the lazy scope or at a
   total one that is not vacuous, and assumes only what the claim's source promises. Otherwise, why
   it is no proof. */
const char *accept_objection(const Claim *claim, const Theorem *theorem);

/* Null unless `theorem` makes an assumption that `claim` lacks, or takes a function for total that
   the claim neither reaches nor defines in its program. Such a lemma is of no use to the claim. */
const char *accept_unfounded(const Claim *claim, const Theorem *theorem);

/* The assumption of `claim` that is `statement` but for the names of its variables, or null. */
const Assumption *claim_assumption(const Claim *claim, const Sequent *statement);

#endif
