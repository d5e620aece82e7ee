/* evaluate.h: normalisation by evaluation, on a lazy Krivine machine that goes under lambdas.
   It finds a normal form whenever there is one, and shares work between the copies
   of an argument. Terms are pure, with no loose index and no recursive definition. */
#ifndef ALIKE_FRONT_LAMBDA_EVALUATE_H
#define ALIKE_FRONT_LAMBDA_EVALUATE_H

#include "base/budget.h"
#include "term/term.h"

/* The beta normal form. If the budget runs out, a term on the way to it, in which a bottom stands
   for each part that is left out. */
const Term *lambda_normalise(const Term *term, Budget *budget);

/* The top `depth` levels of the Böhm tree. A bottom stands for each part that lies deeper, or that
   shows no head variable within `patience` steps. */
const Term *lambda_approximate(const Term *term, size_t depth, uint64_t patience, Budget *budget);

#endif
