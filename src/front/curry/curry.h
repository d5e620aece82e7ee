/* curry.h: the front end for Curry. docs/curry.md describes the language and its commands. */
#ifndef ALIKE_FRONT_CURRY_CURRY_H
#define ALIKE_FRONT_CURRY_CURRY_H

#include "front/language.h"

extern const Language curry_language;

#endif
