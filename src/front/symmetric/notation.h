/* notation.h: terms of the symmetric lambda calculus and of CCL as text. */
#ifndef ALIKE_FRONT_SYMMETRIC_NOTATION_H
#define ALIKE_FRONT_SYMMETRIC_NOTATION_H

#include "term/term.h"

const char *symmetric_show(const Term *term);

/* S K K is shown as I. */
const char *ccl_show(const Term *term);

#endif
