/* splits.h: what keeps a simplified goal from reducing further, and so what to split on. */
#ifndef ALIKE_PROVE_SEARCH_SPLITS_H
#define ALIKE_PROVE_SEARCH_SPLITS_H

#include "prove/search/goal.h"

typedef struct Splits {
    /* A condition inside a definition, or an unknown function's answer. It has few cases, and
       nothing is lost by splitting on it. Null if there is none. */
    const Term *condition;
    Terms guards;    /* Comparisons that recursive calls make before they take any data apart. */
    Terms tests;     /* Other stuck terms whose constructors have no fields. */
    Terms records;   /* Those that have fields, but that nothing examines recursively. */
    Terms variables; /* The most promising first. */
    Terms results;   /* Stuck terms of recursive types that no variable explains. */
} Splits;

Splits splits_of(const Goal *goal);

/* A test whose answer a premise dictates, or null. With `may_be_data`, it may also be a variable
   whose case one dictates, as `length xs = Z` does that of `xs`. */
const Term *forced_term(const Goal *goal, bool may_be_data);

/* The end of the chain of blockers that starts at `term`. */
const Term *last_blocker(const Goal *goal, const Term *term);

/* True if `term` waits for a call that simplification did not dare to unfold. */
bool awaits_unfolding(const Goal *goal, const Term *term);

/* The step that unfolds the call for which a side waits. */
Proof *step_unfolding(const Goal *goal, size_t side);

/* The step that splits on `term`, or null if its type is no data type. */
Proof *step_splitting(const Goal *goal, const Term *term);

/* True for a variable whose type has no recursion, so that splitting it is no induction. */
bool is_finite_choice(const Term *term);

#endif
