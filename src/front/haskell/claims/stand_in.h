/* stand_in.h: lets the prover test its guesses about an opaque type that is only compared. */
#ifndef ALIKE_FRONT_HASKELL_CLAIMS_STAND_IN_H
#define ALIKE_FRONT_HASKELL_CLAIMS_STAND_IN_H

#include "front/haskell/specialise/specialise.h"

/* Has Integer stand in for each such type that the sides reach, and its methods for theirs. True if
   no uninterpreted function is left without a stand-in. */
bool stand_in_for_comparisons(Specialiser *specialiser, const Specialised *abstract);

#endif
