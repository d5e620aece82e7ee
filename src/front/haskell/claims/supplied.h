/* supplied.h: finds the properties whose arguments come from a generator elsewhere in their module,
   as in `forAll sortedLists prop_insert`. */
#ifndef ALIKE_FRONT_HASKELL_CLAIMS_SUPPLIED_H
#define ALIKE_FRONT_HASKELL_CLAIMS_SUPPLIED_H

#include "front/surface/rename/world.h"

/* The set of the symbols that the module mentions under `forAll` or one of its kin. */
Map supplied_names(const Unit *unit);

#endif
