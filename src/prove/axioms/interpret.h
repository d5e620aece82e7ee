/* interpret.h: a claim about functions that axioms give, as one about defined functions.

   Testing, unfolding and the choice of inductions all need definitions. Where axioms amount to one
   by cases that terminates, the kernel checks that it equals the uninterpreted function.
   So a proof about it carries over, and rests on those axioms and on nothing else. */
#ifndef ALIKE_PROVE_AXIOMS_INTERPRET_H
#define ALIKE_PROVE_AXIOMS_INTERPRET_H

#include "kernel/kernel.h"
#include "prove/refute.h"
#include "term/claim.h"

/* Each of `axioms` that is well typed, as a theorem that assumes it. */
Theorems axioms_assume(Kernel *kernel, const Assumptions *axioms);

typedef struct Interpretation Interpretation;

/* Defines what it can. A function that its axioms leave open somewhere stays unspecified there. */
Interpretation *interpretation_new(const Assumptions *axioms, Budget *budget);

/* `sequent` with each call on total terms made one of the definition. */
const Sequent *interpretation_apply(Interpretation *interpretation, const Sequent *sequent);

/* The axioms as theorems about the definitions, without those that these make evident. It has
 * `kernel` rely on the proofs that the definitions terminate. */
Theorems interpretation_lemmas(Interpretation *interpretation, Kernel *kernel, Budget *budget);

/* A proof of `sequent` from one of its interpretation, or null. */
const Theorem *interpretation_undo(Interpretation *interpretation, const Theorem *theorem,
                                   const Sequent *sequent);

/* True if every axiom is proved of the definitions with no assumption, and these stand in for their
   functions throughout the sequents so far. Only then does a counterexample to one carry over. */
bool interpretation_is_model(Interpretation *interpretation, Budget *budget);

#endif
