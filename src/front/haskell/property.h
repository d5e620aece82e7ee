/* property.h: reads a QuickCheck property as a claim. */
#ifndef ALIKE_FRONT_HASKELL_PROPERTY_H
#define ALIKE_FRONT_HASKELL_PROPERTY_H

#include "front/haskell/world.h"

typedef struct HsProperty {
    const char *text;
    const HsTrouble *obstacle; /* If so, there is no claim. */
    const HsNode *claim;
    const HsNode *signature; /* That the claim has, as a function of its variables; or null. */
} HsProperty;

bool hs_is_property(const HsBinding *binding);

/* For a binding that has been checked. */
HsProperty hs_read_property(const HsBinding *binding);

/* If `data` is one of QuickCheck's modifiers, such as Positive: the test that its values pass. */
const HsEntity *hs_invariant(const HsData *data);

#endif
