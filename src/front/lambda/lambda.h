/* lambda.h: the untyped lambda calculus as a language. */
#ifndef ALIKE_FRONT_LAMBDA_LAMBDA_H
#define ALIKE_FRONT_LAMBDA_LAMBDA_H

#include "front/language.h"

/* Its translate hook also takes a module of any other language, for --to lam. */
extern const Language lambda_language;

#endif
