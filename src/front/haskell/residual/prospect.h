/* prospect.h: whether supercompiling a definition can do more than GHC's inliner does. */
#ifndef ALIKE_FRONT_HASKELL_RESIDUAL_PROSPECT_H
#define ALIKE_FRONT_HASKELL_RESIDUAL_PROSPECT_H

#include "front/haskell/specialise/specialise.h"

/* False for a checked definition that is a constant and so is computed only once; that has a pragma
   for inlining, which rules may count on; or that returns an action of a monad transformer. */
bool prospect_is_open(const Definition *definition);

/* True if the function's own code joins two loops, hands a loop of the user's some data or a
   function that is known, or runs a loop in a monad transformer. */
bool prospect_is_good(const Specialiser *specialiser, const Function *function);

/* The size of a closed term, and of each function that it reaches. */
size_t prospect_size(const Term *term);

#endif
