/* decode.h: normal forms as constructors again. */
#ifndef ALIKE_FRONT_LAMBDA_DECODE_H
#define ALIKE_FRONT_LAMBDA_DECODE_H

#include "front/lambda/encode.h"

/* `term` with the functions of constructors in place of what they encode, at its root and in their
   fields. A part whose type no constructor around it tells is decoded only if it fits exactly one
   of the types that the encoder has met. Returns `term` itself if nothing is decoded. */
const Term *decode_term(Encoder *encoder, const Term *term);

#endif
