/* scheme.h: Idealized Scheme as a language. */
#ifndef ALIKE_FRONT_SCHEME_SCHEME_H
#define ALIKE_FRONT_SCHEME_SCHEME_H

#include "front/language.h"

extern const Language scheme_language;

#endif
