/* translate.h: the translations of a Curry file that are not into HLL. */
#ifndef ALIKE_FRONT_CURRY_ALGEBRA_TRANSLATE_H
#define ALIKE_FRONT_CURRY_ALGEBRA_TRANSLATE_H

#include "front/language.h"

/* The module's state is an Encoder. */
Completion curry_translate(const Request *request);

#endif
