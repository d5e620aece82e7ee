/* eliminate.h: takes inversion out of whole programs, under the strict semantics.

   A point-free term is normalised and read back as rules, and a function pattern is derived away.
   No kernel checks these steps, so they are kept as text for the verdict to list. */
#ifndef ALIKE_FRONT_CURRY_ALGEBRA_ELIMINATE_H
#define ALIKE_FRONT_CURRY_ALGEBRA_ELIMINATE_H

#include "front/curry/encoder.h"

/* `core`, a part of the typed `rule`, as a term that the laws hold of. Null if it is not
   point-free, or if it may guess or compare a function: a relation can do that, but a program
   fails. */
const Circuit *eliminate_read(Encoder *encoder, const CoreRule *rule, const Core *core);

/* A typed operation of one argument that does what a constant of function type does; or null. */
const Operation *eliminate_constant(Encoder *encoder, const Operation *constant);

/* Fills the encoder's rewritten view with a replacement for each operation that `root` needs and
   that can do without inversion. Returns the steps behind those replacements. */
Lines eliminate_inversion(Encoder *encoder, const Operation *root);

/* The normal form of `circuit`, or null if that takes too long. Adds a line for each step.
   Clears `lazily` if one of them may hold only under the strict semantics. */
const Circuit *eliminate_by_laws(Encoder *encoder, const Circuit *circuit, Lines *steps,
                                 bool *lazily);

#endif
