/* equations.h: the equations that define a function, one for each leaf of its case tree. */
#ifndef ALIKE_PROVE_SEARCH_EQUATIONS_H
#define ALIKE_PROVE_SEARCH_EQUATIONS_H

#include "prove/search/prover.h"

/* Each is a theorem, such as `p x = True => filter p (Cons x xs) = Cons x (filter p xs)`. A large
   function has only its first few. */
Facts defining_equations(Prover *prover, const Function *function);

/* A theorem as a fact. */
const Fact *fact_new(const Theorem *theorem);

#endif
