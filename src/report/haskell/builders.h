/* builders.h: laws that hold only for the values that a client can build.

   An abstract type may keep an invariant. So the vocabulary gets a function from the recipes of the
   type (claims/recipes.h) to its values, and a law that needs the invariant is about `build r`. */
#ifndef ALIKE_REPORT_HASKELL_BUILDERS_H
#define ALIKE_REPORT_HASKELL_BUILDERS_H

#include "report/haskell/imports.h"
#include "report/haskell/lexicon.h"

typedef struct Builder Builder;

/* Adds the builder of `type`, which has no variables, unless its recipes are too involved. */
void builder_add(Lexicon *lexicon, const Ty *type);

/* Declares the builder and its recipes, and those that they hold, but for any in `declared`. False
   if they need a name that cannot be imported. */
bool builder_declare(const Builder *builder, Imports *imports, Map *declared, Text *out);

#endif
