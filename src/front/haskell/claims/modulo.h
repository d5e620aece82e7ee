/* modulo.h: equations that need hold only up to the == that the user has written. */
#ifndef ALIKE_FRONT_HASKELL_CLAIMS_MODULO_H
#define ALIKE_FRONT_HASKELL_CLAIMS_MODULO_H

#include "front/haskell/claims/claims.h"

/* As haskell_claim, for a checked rule with no premises whose sides must be the same value, or else
   equal by ==. Functions, also under a newtype that has no ==, are compared by their results. */
const Claim *claim_modulo_equality(HaskellModule *module, const Question *rule, Claim heading);

#endif
