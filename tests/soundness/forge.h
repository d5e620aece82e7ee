/* forge.h: a reckless prover. It applies rules at random, and closes a goal by any statement that
   fits, with no thought for progress. What it builds is mostly wrong. */
#ifndef ALIKE_TESTS_SOUNDNESS_FORGE_H
#define ALIKE_TESTS_SOUNDNESS_FORGE_H

#include "base/random.h"
#include "kernel/kernel.h"

typedef VECTOR(const Theorem *) Lemmas;

/* A finished tree for `goal`, each of whose rules applies; or null. */
const Proof *forge(Random *random, const Sequent *goal, const Lemmas *lemmas);

/* The same for a proof that `function` is total, by some measure and perhaps under a premise. Its
   parameters must be integers. */
const Proof *forge_termination(Random *random, const Function *function, const Lemmas *lemmas);

/* A new kernel that relies on those of `lemmas` that are about termination, as the forger does. It
   is for the total fragment if they are in that. */
Kernel *forge_kernel(const Lemmas *lemmas);

#endif
