/* check.h: Hindley-Milner inference for tree.h, and what each type variable is needed for.

   There are no class constraints. A use of ==, of a comparison or of seq marks the variables of
   its type as needed, and the marks spread to callers. Whether an instance exists is a question
   for generate.h, which sees the actual types. */
#ifndef ALIKE_FRONT_HASKELL_CHECK_H
#define ALIKE_FRONT_HASKELL_CHECK_H

#include "front/haskell/resolve.h"

/* Resolves and types top-level bindings, and all that they depend on. One that cannot be typed,
   or that depends on such a one, gets an obstacle; errors are reported too. */
void hs_check_bindings(HsWorld *world, const HsBindings *bindings);

/* The same for a question. Errors are reported even in a module that would excuse them, if the
   question is open. */
void hs_check_question(HsWorld *world, HsQuestion *question);

#endif
