/* theory.h: the laws of theory.laws, and the models in which statements about its opaque types and
   uninterpreted functions can be run. */
#ifndef ALIKE_TESTS_SOUNDNESS_THEORY_H
#define ALIKE_TESTS_SOUNDNESS_THEORY_H

#include "base/random.h"
#include "term/claim.h"

/* Each has all the axioms as its assumptions, at the lazy scope. */
const Claims *theory_laws(void);

/* A law, a mutant of one, or a new claim about integers. It has some of the axioms at either scope,
   and now and then an assumption that is false. */
const Claim *theory_claim(Random *random);

size_t theory_models(void);

/* `sequent` in model number `model`: itself if that changes nothing, and null if it is ill typed
   there. What the model defines is known by name, so `sequent` may come from a certificate. */
const Sequent *theory_interpret(const Sequent *sequent, size_t model);

/* True for a function that is not total, whatever it promises. */
bool theory_breaks_promise(const Function *function);

#endif
