/* polarity.h: where functions occur in a type, and what they can be applied to. */
#ifndef ALIKE_TERM_POLARITY_H
#define ALIKE_TERM_POLARITY_H

#include "term/type.h"

/* True if a value of `type` may be a function or contain one. A type variable counts as data. */
bool type_holds_function(const Type *type);

/* True if `data` may recur through the argument of a function, as in `data U = MkU (U -> Bool)`.
   Only by taking such a value apart can a well-typed term loop with no recursive definition
   (Mendler, 1991). In doubt the answer is true. */
bool data_is_negative(const DataType *data);

/* False if the fields of `data` reach both `data` itself and what may be a function. The kernel
   draws its line here, where it is plain that no term can loop through the type. */
bool data_is_tame(const DataType *data);

#endif
