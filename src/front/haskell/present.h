/* present.h: rewrites core terms, for printing, to what a Haskell programmer would have written. */
#ifndef ALIKE_FRONT_HASKELL_PRESENT_H
#define ALIKE_FRONT_HASKELL_PRESENT_H

#include "front/haskell/world.h"
#include "front/language.h"

/* A function without a body, which is printed as `text`: a literal, or a name from the Prelude. */
const Term *hs_word(const char *text);

/* If the root of `term` belongs to how integers and characters are represented, the same in terms
   of arithmetic; otherwise null. */
const Term *hs_present(const HsWorld *world, const Term *term);

/* A string literal if the elements are all literal characters, or else null. */
const char *hs_string_literal(const HsWorld *world, const Terms *elements);

/* `value` with the constructors of the newtypes that its surface type has. */
const Term *hs_with_newtypes(const HsWorld *world, const Term *value, const Type *type);

/* The functions that the goal reaches, short of those that are printed as arithmetic. */
Functions hs_defined_functions(const Term *goal);

#endif
