/* guarantee.h: what a proof may assume of the values that a generator makes. */
#ifndef ALIKE_FRONT_HASKELL_CLAIMS_GUARANTEE_H
#define ALIKE_FRONT_HASKELL_CLAIMS_GUARANTEE_H

#include "front/haskell/claims/claims.h"

/* Each value that the generator makes is `value`, for some total values of its new variables at
   which the conditions are True. Those variables have no types. A part that cannot be followed,
   such as a recursive generator, is a new variable, so it is taken to be finite and defined. */
typedef struct Guarantee {
    const Term *value;
    Terms conditions;
} Guarantee;

/* `generator` is a core term of the library's type Gen. A value that is a lone variable is called
   `name`. */
Guarantee guarantee_of(const HaskellModule *module, const Term *generator, const Symbol *name);

/* The core function for a polymorphic definition of the module that defines Gen. */
const Function *gen_function(const HaskellModule *module, const char *name);

#endif
