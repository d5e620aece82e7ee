/* generalize.h: guesses at the lemma that a stuck goal is an instance of. Each guess is tested. */
#ifndef ALIKE_PROVE_SEARCH_GENERALIZE_H
#define ALIKE_PROVE_SEARCH_GENERALIZE_H

#include "prove/search/prover.h"

typedef struct Guess {
    const Sequent *general;  /* Its new variables have no types. */
    const Sequent *instance; /* The goal, with only the premises that `general` has. */
} Guess;

typedef VECTOR(Guess) Guesses;

/* Guesses that are more general than `sequent`, the boldest first. They come of replacing repeated
   subterms by variables, dropping premises, and telling occurrences apart. */
Guesses generalizations(Prover *prover, const Sequent *sequent);

/* The same guess, less each premise that it seems to hold without. */
Guess without_premises(Prover *prover, Guess guess);

/* A name that suits a variable which stands for `term`; and such a variable, which has no type. */
const Symbol *name_for(const Term *term);
const Term *variable_for(Prover *prover, const Term *term);

#endif
