/* arithmetic.h: the steps of a proof that rest on the solver for integers. */
#ifndef ALIKE_PROVE_SEARCH_ARITHMETIC_H
#define ALIKE_PROVE_SEARCH_ARITHMETIC_H

#include "kernel/arithmetic.h"
#include "prove/search/goal.h"

/* True for a comparison with its answer, or an equation of integers. */
bool is_arithmetic(const Equation *equation);

/* A step, still without a place, that replaces `old` by `replacement` under the constraints of
   `premises`; or null if the solver cannot justify it. */
Proof *step_calculating(Prover *prover, const System *premises, const Term *old,
                        const Term *replacement);

/* The same for a step that replaces a sum or a product by its normal form. Null if it is normal. */
Proof *step_normalizing(Prover *prover, const Term *term);

/* Closes a goal whose premises no integers satisfy. */
bool close_by_absurd_premises(const Goal *goal);

/* Closes an equation of integers that follows from the premises. */
bool close_by_calculating(const Goal *goal);

/* Restates a premise about integers as an equation that is of more use: `x = 3` for `x + 1 == 4`
   being True. True if it did. */
bool solve_premise(Goal *goal, size_t index);

/* Restates a goal about defined integers in a simpler way: `a = b` for `a + 1 == b + 1` being True.
   True if it did. */
bool restate_arithmetic(Goal *goal);

/* An integer that may be bottom, and that arithmetic waits to know that of; or null. `test` is a
   term that is about to be split, or null. */
const Term *undefined_operand(const Goal *goal, const Term *test);

#endif
