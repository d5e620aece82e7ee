/* condition.h: Cabal's conditions, as they come out for GHC 9.0.2 on x86-64 Linux. */
#ifndef ALIKE_FRONT_HASKELL_PACKAGE_CONDITION_H
#define ALIKE_FRONT_HASKELL_PACKAGE_CONDITION_H

#include "base/map.h"
#include "front/haskell/package/fields.h"

/* The flags of a package. A zeroed one has none. */
typedef struct Flags {
    Map values;
} Flags;

/* The case of a name does not matter. */
void flags_set(Flags *flags, const char *name, bool value);

/* Replaces each `if`, with its `elif` and `else`, by the fields of the branch that is taken. Other
   sections are left as they are. A condition that is wrong is an error, and false. */
Fields conditions_resolve(Fields fields, const Flags *flags, Diagnostics *diagnostics);

#endif
