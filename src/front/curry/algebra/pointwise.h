/* pointwise.h: from a relation back to rules, the inverse of pointfree.h.

   The rules mean the same as the relation under the strict semantics. */
#ifndef ALIKE_FRONT_CURRY_ALGEBRA_POINTWISE_H
#define ALIKE_FRONT_CURRY_ALGEBRA_POINTWISE_H

#include "front/curry/algebra/circuit.h"
#include "front/curry/program.h"

/* Adds to `target`, which takes one argument, a rule for each alternative of a normal form. A box
   for a constant that `converted` maps to an operation becomes a call of that. False if the term
   has a function for a value, or a call that can run in neither direction. */
bool pointwise_rules(CurryProgram *program, const Circuit *normal, const Map *converted,
                     Operation *target);

#endif
