/* congruence.h: proofs that two terms are equal since they differ only in calling equal functions.

   Two functions are equal by a lemma, or because their bodies differ only in that way, recursive
   calls included. No lemma's function is unfolded, so the cost does not depend on what lies below.
 */
#ifndef ALIKE_PROVE_CONGRUENCE_H
#define ALIKE_PROVE_CONGRUENCE_H

#include "base/budget.h"
#include "kernel/kernel.h"

typedef struct Congruence Congruence;

/* True if a lemma is to say that the two are equal. */
typedef bool LemmaWanted(void *context, const Function *left, const Function *right);

/* Null if the sides differ in more than that. It asks once about each pair of functions that it
   meets, but for those that the sides themselves call. */
const Congruence *congruence_find(const Sequent *goal, LemmaWanted *is_wanted, void *context);

/* Takes the lemmas in the order in which they were wanted, each of the form `f x y = g x y`. Null
   if they do not serve. One with total variables serves only in the total fragment, where no
   function that leads to it may be recursive. */
const Theorem *prove_by_congruence(Kernel *kernel, const Congruence *congruence,
                                   const Sequent *goal, Theorems lemmas, Budget *budget);

#endif
