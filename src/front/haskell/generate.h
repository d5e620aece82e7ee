/* generate.h: from typed trees to core terms. */
#ifndef ALIKE_FRONT_HASKELL_GENERATE_H
#define ALIKE_FRONT_HASKELL_GENERATE_H

#include "front/haskell/instance.h"

/* The core function of a checked top-level binding, with Int for each type that it needs. */
const Function *hs_generate_binding(HsWorld *world, HsBinding *binding);

/* The value of a checked question under `choices`, as the body of a function that has no type. It
   may mention the comparisons of stand-ins. Its sides are the fields of one constructor. */
const Function *hs_generate_question(HsWorld *world, const HsBinding *question,
                                     const HsChoice *choices);

#endif
