/* invariant.h: which values of its core type are values of a surface type. */
#ifndef ALIKE_FRONT_HASKELL_SPECIALISE_INVARIANT_H
#define ALIKE_FRONT_HASKELL_SPECIALISE_INVARIANT_H

#include "front/haskell/specialise/job.h"

/* The test of specialise_invariant, as an auxiliary of `root`; or null if all values pass. */
const Function *invariant_function(Frame *root, const Ty *type);

#endif
