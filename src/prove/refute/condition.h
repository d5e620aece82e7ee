/* condition.h: the path condition of a symbolic execution (King, 1976).

   It is a list of comparisons between terms over unknown integers, each with its outcome, together
   with values for the unknowns under which they all hold. */
#ifndef ALIKE_PROVE_REFUTE_CONDITION_H
#define ALIKE_PROVE_REFUTE_CONDITION_H

#include "base/budget.h"
#include "term/integer.h"

typedef struct PathCondition PathCondition;

/* It charges its work to `budget`, and gives each call of the solver at most `effort` steps. */
PathCondition *condition_new(Budget *budget, uint64_t effort);

/* A variable that no comparison mentions yet. */
const Term *condition_unknown(PathCondition *condition);

/* Adds that `comparison` has the outcome `truth`, and changes values to suit. False, with nothing
   changed, if no values were found. */
bool condition_assume(PathCondition *condition, const Term *comparison, bool truth);

/* The present value of a term of literals, unknowns and primitives; 0 or 1 for a comparison. Null
   if it divides by zero. */
mpz_srcptr condition_value(const PathCondition *condition, const Term *term);

/* Brings each unknown in turn as near to 0 as the earlier ones allow, within `budget`. */
void condition_minimise(PathCondition *condition, Budget *budget);

typedef struct Checkpoint {
    size_t unknowns;
    size_t facts;
} Checkpoint;

/* Restoring drops the unknowns and comparisons that were added since. */
Checkpoint condition_save(const PathCondition *condition);
void condition_restore(PathCondition *condition, Checkpoint checkpoint);

#endif
