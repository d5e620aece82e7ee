/* witness.h: a claim as a question for the refuter: is there a value that only one side has?

   Both sides are compiled as for evaluation, so this is exact for every program. Each `inputs` maps
   the variables of the statement to HLL variables, whose types are from input.h. */
#ifndef ALIKE_FRONT_CURRY_ENCODE_WITNESS_H
#define ALIKE_FRONT_CURRY_ENCODE_WITNESS_H

#include "front/curry/encoder.h"
#include "term/sequent.h"

/* The computation of a part of the statement. */
const Term *witness_computation(Encoder *encoder, const Statement *statement, const Core *part,
                                const Map *inputs);

/* An equation that is false exactly where one side has `sought` among its values
   and the other side has not. It leaves out the premises. */
Equation witness_equation(Encoder *encoder, const Statement *statement, const Variable *sought,
                          const Map *inputs);

/* An equation that holds if sides without variables have the same finitely many values. */
Equation witness_closed_equation(Encoder *encoder, Sides sides);

/* What running a statement finds under the standard Prelude, with its premises only if it is a
   property. For RELATION_REPLACES, `probe` is a variable of the type witness_probe_type, and says
   how much of each value to evaluate; else it is null. */
const Term *witness_finding(Encoder *encoder, const Statement *statement, const Variable *probe,
                            const Map *inputs);
const Type *witness_probe_type(Encoder *encoder);

/* An equation that is false only where the property fails, and whose sides then say how. */
Equation witness_failure(Encoder *encoder, const Term *finding);

/* An equation that is true only where the property holds. */
Equation witness_success(Encoder *encoder, const Term *finding);

#endif
