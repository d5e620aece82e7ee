/* improve_guess.h: guesses at a configuration that equals a given one, and folds. */
#ifndef ALIKE_PROVE_IMPROVE_GUESS_H
#define ALIKE_PROVE_IMPROVE_GUESS_H

#include "super/generalize.h"
#include "term/sequent.h"

/* Generalisations of `upper` that might be the head of a loop: itself first, and then with its
   parameters as variables, so that they can accumulate. */
typedef VECTOR(Generalization) LoopHeads;

LoopHeads guess_loop_heads(const Term *upper);

/* Instances of `head` that might equal `lower`, likeliest first. Some may have no type. */
Terms guess_instances(const Term *head, const Term *lower);

/* Typed equations of which `left = right` is an instance, the most general first. */
Sequents guess_lemmas(const Term *left, const Term *right);

/* `left = right`, at its most general type and over new variables; or null if it has no type. */
const Sequent *equation_between(const Term *left, const Term *right);

#endif
