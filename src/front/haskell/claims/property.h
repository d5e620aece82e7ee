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

/* A checked question whose goal is between functions, with those applied to further variables. */
const Question *question_applied(const Question *question);

/* A question over the first `count` arguments of a checked one, and at its types. */
const Question *question_with_sides(const Question *question, size_t count, Tree *sides);

/* The goal of a checked question. */
const TreeSides *question_goal(const Question *question);

#endif
