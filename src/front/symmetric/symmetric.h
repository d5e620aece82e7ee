/* symmetric.h: the symmetric lambda calculus and classical combinatory logic as languages. */
#ifndef ALIKE_FRONT_SYMMETRIC_SYMMETRIC_H
#define ALIKE_FRONT_SYMMETRIC_SYMMETRIC_H

#include "front/language.h"

extern const Language symmetric_language;
extern const Language ccl_language;

#endif
