/* sorts.h: core types that keep newtypes apart, so that discovery builds only well-typed terms.

   Each newtype is an opaque type, whose stand-in is the type of its field. */
#ifndef ALIKE_REPORT_HASKELL_SORTS_H
#define ALIKE_REPORT_HASKELL_SORTS_H

#include "front/haskell/claims/claims.h"

/* For a type without foralls. Null if a part of it has a higher kind. */
const Type *sort_of(const HaskellModule *module, const Ty *type);

/* The core type that a sort stands for. */
const Type *sort_erased(const Type *sort);

/* True for Int and Integer, which are one sort. */
bool sort_is_number(const HaskellModule *module, const Ty *type);

#endif
