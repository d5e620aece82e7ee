/* witness.h: terms for the existential quantifiers of a claim, found by enumeration and testing. */
#ifndef ALIKE_PROVE_WITNESS_WITNESS_H
#define ALIKE_PROVE_WITNESS_WITNESS_H

#include "base/budget.h"
#include "term/claim.h"

/* Renderings of an existential `claim` that have total terms for its unknowns, and that passed the
   tests. They can only be proved. Their last fallback is `claim`, and with none that is the result.
 */
const Claim *claim_with_witnesses(const Claim *claim, Budget *budget);

#endif
