/* witness.h: a claim as a question for the refuter: is there a value that only one side has?

   Both sides are compiled as for evaluation, so this is exact for every program. */
#ifndef ALIKE_FRONT_CURRY_ENCODE_WITNESS_H
#define ALIKE_FRONT_CURRY_ENCODE_WITNESS_H

#include "front/curry/encoder.h"
#include "term/sequent.h"

/* The type of the inputs that stand for values of a Curry type without variables, or null if there
   is none. A function is a finite table of arguments and results. */
const Type *witness_type(Encoder *encoder, const Type *type);

/* An equation that is false exactly where one side has `sought` among its values
   and the other side has not. `inputs` maps the variables of the sides to typed HLL variables. */
Equation witness_equation(Encoder *encoder, Sides sides, const Variable *sought,
                          const Variables *variables, const Map *inputs);

/* An equation that holds if sides without variables have the same finitely many values. */
Equation witness_closed_equation(Encoder *encoder, Sides sides);

/* An input or an answer of such an equation in Curry's syntax, or null if `term` is neither. */
const char *witness_show(const Encoder *encoder, const Term *term);

/* `type` with a function type for each table. */
const Type *witness_source_type(const Encoder *encoder, const Type *type);

#endif
