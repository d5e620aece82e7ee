/* idioms.h: puts back what unfolding and desugaring took out of a subgoal: comparisons,
   connectives, seq, sections, ranges and list comprehensions. */
#ifndef ALIKE_FRONT_HASKELL_PRINT_IDIOMS_H
#define ALIKE_FRONT_HASKELL_PRINT_IDIOMS_H

#include "front/haskell/print/writer.h"

/* If the root of `term` is the code of such an idiom, a term that prints as that; otherwise null.
   The term must stand under the writer's binders. */
const Term *idiom_of(Writer *writer, const Term *term);

/* True if each call of `function` shows as an idiom. */
bool idiom_hides(const HaskellModule *module, const Function *function);

/* `not test` */
const Term *idiom_not(const Writer *writer, const Term *test);

#endif
