/* recipes.h: the terms that a client can write, as the values of a core type.

   The recipes of a type have a constructor for each of its makers, and a function turns a recipe
   into the value that it builds. So the refuter searches among such terms and shrinks them as it
   does any data, and the printer shows a recipe as the term that it is. */
#ifndef ALIKE_FRONT_HASKELL_CLAIMS_RECIPES_H
#define ALIKE_FRONT_HASKELL_CLAIMS_RECIPES_H

#include "front/haskell/claims/makers.h"
#include "term/width.h"

typedef struct Recipes {
    const Type *type; /* It may have no values. */
    const Range *range;
    /* By Widths: the function from a recipe to its value. Null if a value is its own recipe. */
    const Term *build[WIDTHS_EXACT + 1];
} Recipes;

/* For a type without variables, whose core type is `core`. With `is_safe`, no maker that can crash
   has a part in them. Null if the type is too involved. */
const Recipes *recipes_of(const HaskellModule *module, const Ty *type, const Type *core,
                          bool is_safe);

/* The maker that a constructor of recipes stands for, or null for any other constructor. */
const Maker *recipe_maker(const HaskellModule *module, const Constructor *constructor);

#endif
