/* direct.h: back from continuation-passing style, so that a compiled result reads as Scheme. */
#ifndef ALIKE_FRONT_SCHEME_DIRECT_H
#define ALIKE_FRONT_SCHEME_DIRECT_H

#include "front/calculus/operator.h"

/* A term whose pure transform (cps.h) converts to `form`, the beta normal form of such a transform.
   A bottom stands for each part that is left out of `form`. */
const Term *direct_style(const Operators *operators, bool by_name, const Term *form);

#endif
