/* faithful.h: where the core has values or equalities that Haskell has not, and what that costs. */
#ifndef ALIKE_FRONT_HASKELL_FAITHFUL_H
#define ALIKE_FRONT_HASKELL_FAITHFUL_H

#include "front/haskell/resolve.h"

/* The surface types of the variables of a checked question. */
Types hs_variable_types(const HsQuestion *question);

/* False if no integer has a part in the question, whose rendering is `sequent`. */
bool hs_involves_integers(const HsWorld *world, const HsQuestion *question, const Sequent *sequent);

/* Why no sequent says what the checked question says, or null. */
const HsTrouble *hs_unfaithful(const HsWorld *world, const HsQuestion *question);

/* Rules out the counterexamples to the question's `claim` that might be none in Haskell. */
void hs_distrust_counterexamples(const HsWorld *world, const HsQuestion *question, Claim *claim);

/* Adds to the trusted steps of `claim` each way in which a proof may say less than it seems to. */
void hs_qualify_proofs(const HsQuestion *question, Claim *claim);

/* Warns, once for each, of the instances of Arbitrary that may keep a test from some arguments. */
void hs_warn_of_generators(HsWorld *world, const HsQuestion *question);

#endif
