/* operands.h: the comparisons that a claim such as `always (a == b && c < d)` needs to be true, so
   that a counterexample can show their operands. */
#ifndef ALIKE_FRONT_CURRY_ENCODE_OPERANDS_H
#define ALIKE_FRONT_CURRY_ENCODE_OPERANDS_H

#include "front/curry/encoder.h"
#include "front/language.h"

/* Null if the conclusion is no such test of the standard Prelude, or may choose. `inputs` is as in
   witness.h. */
const Relations *operands_of(Encoder *encoder, const Statement *statement, const Map *inputs);

#endif
