/* reach.h: whether one term reduces to another. */
#ifndef ALIKE_FRONT_CALCULUS_REACH_H
#define ALIKE_FRONT_CALCULUS_REACH_H

#include "front/calculus/rewrite.h"

/* reduce --to, for one term. Writes "yes" and a path of zero or more steps to a term that is
   alpha-equal to `target`; or "no", once it has seen every reduct; or else "unknown". */
Completion reach_answer(const Reducer *reducer, const Request *request, const Term *term,
                        const Term *target);

#endif
