/* never.h: "this constructor occurs nowhere in that value", as an ordinary sequent. */
#ifndef ALIKE_TERM_NEVER_H
#define ALIKE_TERM_NEVER_H

#include "term/sequent.h"

/* The sequent `probe term = undefined`, where the generated probe yields `Found` if it meets
   `constructor`. Besides the variables of `term`, which have types, it may have a variable `path`
   that says where in the value to look, and variables for the arguments of functions on the way.
   A value whose type is a variable counts as having no parts.

   Null, with the cause in `objection`, if a value of that type could not hold the constructor,
   or has parts of endlessly many types. */
const Sequent *never_sequent(const Term *term, const Constructor *constructor,
                             const char **objection);

#endif
