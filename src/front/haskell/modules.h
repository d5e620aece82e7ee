/* modules.h: loads a module with all that it imports, and declares what each defines. */
#ifndef ALIKE_FRONT_HASKELL_MODULES_H
#define ALIKE_FRONT_HASKELL_MODULES_H

#include "front/haskell/scope.h"

/* A world whose root is the module in `source`. Nothing in it is checked yet. Null after a
   diagnostic. */
HsWorld *hs_load_world(const Source *source, Diagnostics *diagnostics);

/* The same modules once more, as widths.h describes. It reports nothing. Null if that fails. */
HsWorld *hs_load_exact_world(const HsWorld *plain);

/* QuickCheck's === or ==>, which a claim may use without importing them; for any other name, null.
 */
HsEntity *hs_connective(HsWorld *world, const HsNode *name);

#endif
