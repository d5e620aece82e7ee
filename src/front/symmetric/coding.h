/* coding.h: the translations between the symmetric lambda calculus and CCL (Nour, 2005, definitions
   14 and 26), on typed terms without definitions. Both keep the type. */
#ifndef ALIKE_FRONT_SYMMETRIC_CODING_H
#define ALIKE_FRONT_SYMMETRIC_CODING_H

#include "front/calculus/operator.h"

/* φ, by bracket abstraction. Each nested lambda can triple the size; the result is null if it would
   pass TERM_SIZE_LIMIT. */
const Term *coding_to_ccl(const Operators *operators, const Term *term);

/* ψ */
const Term *coding_to_symmetric(const Operators *operators, const Term *term);

#endif
