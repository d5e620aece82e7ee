/* property.h: reads a QuickCheck property as a question. */
#ifndef ALIKE_FRONT_HASKELL_CLAIMS_PROPERTY_H
#define ALIKE_FRONT_HASKELL_CLAIMS_PROPERTY_H

#include "front/haskell/claims/claims.h"

typedef struct Property {
    const char *text;
    const Fault *fault; /* If so, there is no question. */
    const Question *question;
} Property;

bool is_property(const Entity *entity);

/* The question is made of the typed tree, so it needs no checking, and it has the type variables of
   the definition. */
Property property_read(const HaskellModule *module, Definition *definition);

#endif
