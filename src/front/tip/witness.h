/* witness.h: terms for the existential quantifiers of a goal, found by enumeration and testing. */
#ifndef ALIKE_FRONT_TIP_WITNESS_H
#define ALIKE_FRONT_TIP_WITNESS_H

#include "front/tip/theory.h"
#include "term/claim.h"

/* `claim` has the unspecified constants `unknowns` for those quantifiers. Puts renderings in front
   of it that have total terms in their place, and that passed the tests. Those can only be proved.
 */
void tip_offer_witnesses(TipTheory *theory, const Functions *unknowns, Claim *claim);

#endif
