/* export.h: a core program as a .lam file. */
#ifndef ALIKE_FRONT_LAMBDA_EXPORT_H
#define ALIKE_FRONT_LAMBDA_EXPORT_H

#include "front/lambda/encode.h"

/* A file with all that `encoder` has made, and then `goals`, which are pure terms. Its data
   declarations stand for the constructors, and let results be decoded. */
const char *lambda_export(Encoder *encoder, const Terms *goals);

#endif
