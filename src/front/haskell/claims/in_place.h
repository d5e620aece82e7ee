/* in_place.h: the properties that a test suite has in place, as claims. */
#ifndef ALIKE_FRONT_HASKELL_CLAIMS_IN_PLACE_H
#define ALIKE_FRONT_HASKELL_CLAIMS_IN_PLACE_H

#include "front/haskell/claims/claims.h"

/* With `all_tests`, adds them after the other claims of `module`, whose verdicts then stay as they
   are. Without it, only counts them. Requires `checked_files`. */
void haskell_add_tests(Module *module, const Settings *settings);

#endif
