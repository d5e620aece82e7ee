/* integer.h: unbounded integers for the front ends that have them, as a library in core HLL.

   eval/number.h gives the type. Every function forces the sign of each argument, and maps fully
   defined arguments to a fully defined result or to bottom. So where all inputs are flat, all
   results are, and proofs need not wade through deep forcing. To print a literal, or a result of
   evaluation, use number_show. */
#ifndef ALIKE_FRONT_INTEGER_INTEGER_H
#define ALIKE_FRONT_INTEGER_INTEGER_H

#include "eval/number.h"

typedef struct Integers Integers;

/* `boolean` has two constructors without fields: false, then true. Functions are made on demand. */
Integers *integers_new(const DataType *boolean);

const Type *integers_type(const Integers *integers);

/* The typed function that carries `primitive`. */
const Function *integers_function(Integers *integers, Primitive primitive);

/* That function applied to one or two arguments; `right` is null if it takes one. Adding or
   subtracting the literal 1 becomes the successor or the predecessor, which are easier to reason
   about. */
const Term *integers_apply(Integers *integers, Primitive primitive, const Term *left,
                           const Term *right);

/* Int -> Int: the identity on fully defined integers, and bottom on the others. Around a variable
   at the lazy scope, it keeps a proof from having to cover partial magnitudes. */
const Function *integers_flatten(Integers *integers);

/* A literal, of a size that is linear in its digits. `digits` are valid in `base`, after an
   optional minus sign. */
const Term *integers_literal(Integers *integers, const char *digits, int base);
const Term *integers_small(Integers *integers, long number);

#endif
