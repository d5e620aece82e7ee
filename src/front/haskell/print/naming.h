/* naming.h: what a subgoal or a proof calls a function, so that no two look alike. */
#ifndef ALIKE_FRONT_HASKELL_PRINT_NAMING_H
#define ALIKE_FRONT_HASKELL_PRINT_NAMING_H

#include "front/haskell/print/writer.h"

/* True if Haskell has a name for `function`, though the module may have to import it. */
bool naming_is_public(const HaskellModule *module, const Function *function);

/* That name, qualified as the module needs it, and with "Old." for the old version in a diff. Any
   other function gets a name of the writer's printer. */
Head naming_head(Writer *writer, const Function *function);

/* The same with its type arguments, as in "pure @m". */
const char *naming_with_types(Writer *writer, const Function *function);

/* Has the writer show the type arguments of those that only an erased type tells apart. */
void naming_tell_apart(Writer *writer, Functions functions);

/* The word for what Base calls `name`; null if the module means something else by that. */
const Term *naming_base_word(const Writer *writer, const char *name);

#endif
