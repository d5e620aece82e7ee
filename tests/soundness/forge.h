/* forge.h: a reckless prover. It applies rules at random, and closes a goal by any statement that
   fits, with no thought for progress. What it builds is mostly wrong. */
#ifndef ALIKE_TESTS_SOUNDNESS_FORGE_H
#define ALIKE_TESTS_SOUNDNESS_FORGE_H

#include "base/random.h"
#include "kernel/kernel.h"

typedef VECTOR(const Theorem *) Lemmas;

/* A finished tree for `goal`, each of whose rules applies; or null. */
const Proof *forge(Random *random, const Sequent *goal, const Lemmas *lemmas);

#endif
