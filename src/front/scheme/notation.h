/* notation.h: terms of Idealized Scheme as text. */
#ifndef ALIKE_FRONT_SCHEME_NOTATION_H
#define ALIKE_FRONT_SCHEME_NOTATION_H

#include "term/term.h"

/* Every lambda and every application has one argument, so the text is Scheme too. */
const char *scheme_show(const Term *term);

/* True for a free variable whose name is a numeral. It is a constant of type int. */
bool scheme_is_numeral(const Term *term);

#endif
