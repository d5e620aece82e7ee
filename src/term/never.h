/* never.h: "this constructor occurs nowhere in that value", as an ordinary claim. */
#ifndef ALIKE_TERM_NEVER_H
#define ALIKE_TERM_NEVER_H

#include "term/claim.h"

/* A copy of `heading`, which gives the name, text and place, that states `probe term = undefined`.
   The generated probe yields `Found` if it meets `constructor`. Besides the variables of `term`,
   which have types, the sequent may have a variable `path` that says where in the value to look,
   and variables for the arguments of functions on the way.

   The claim is about all types, so a part whose type is a variable may hold the constructor. If an
   input can supply such a part, there are two renderings. The first, for proofs only, counts any
   such part as a find. Its fallback, for counterexamples only, is the instance at the
   constructor's own type.

   Null, with the cause in `objection`, if a value of that type could not hold the constructor,
   or has parts of endlessly many types. */
const Claim *never_claim(const Claim *heading, const Term *term, const Constructor *constructor,
                         const char **objection);

#endif
