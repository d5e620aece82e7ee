/* laws.h: what follows from laws, by bounded rewriting. It errs towards "no", and it ignores
   types: a mistake costs a conjecture, and never makes a theorem. */
#ifndef ALIKE_CONJECTURE_LAWS_H
#define ALIKE_CONJECTURE_LAWS_H

#include "conjecture/premises.h"

/* A law at the total scope serves only that scope. */
typedef struct Law {
    const Premises *premises;
    const Expression *left;
    const Expression *right;
    bool total;
} Law;

/* Laws, as rules that rewrite in either direction. */
typedef struct Theory Theory;

Theory *theory_new(const Signature *signature);
void theory_add(Theory *theory, const Law *law);

/* The steps taken since the last call. */
uint64_t theory_take_steps(Theory *theory);

/* True if one rule, applied at the root, makes the left side of `goal` smaller. The right side is
   ignored. Commutativity and its like apply just where they sort the arguments. */
bool theory_simplifies(Theory *theory, const Law *goal);

/* The same, but the result must have fewer symbols. */
bool theory_shortens(Theory *theory, const Law *goal);

/* True if a short search gives the left side of `goal` fewer symbols than its right side has. */
bool theory_shortens_by_search(Theory *theory, const Law *goal);

/* True if a very short search makes the left side of `goal` smaller, or at the total scope gives it
   fewer symbols. The right side is ignored. */
bool theory_reduces(Theory *theory, const Law *goal);

/* True if a short search makes the left side of `goal` smaller, or joins it with the right side.
   What it finds becomes a rule, so that the next instance needs no search. */
bool theory_explains(Theory *theory, const Law *goal);

/* True if a longer search joins the two sides of `goal`. */
bool theory_entails(Theory *theory, const Law *goal);

/* True if `goal` is an instance of `law`, or if its left side is that of `law` over other
   variables, and the law makes it smaller. */
bool law_covers(const Law *law, const Law *goal);

#endif
