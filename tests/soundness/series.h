/* series.h: a seeded run of attempts to get a false claim proved.

   SOUNDNESS_COUNT and SOUNDNESS_SEED in the environment replace a test's own count and seed.
   Attempt number i depends on the seed plus i alone, so one can be repeated by itself. */
#ifndef ALIKE_TESTS_SOUNDNESS_SERIES_H
#define ALIKE_TESTS_SOUNDNESS_SERIES_H

#include "base/random.h"
#include "front/language.h"
#include "kernel/kernel.h"

typedef struct Series {
    size_t count;
    uint64_t seed;
    size_t attempts;
    Random random; /* For the present attempt. */
    size_t proved_lazy;
    size_t proved_total;
    size_t seen_false; /* Of those not proved: how many the oracle falsifies at a glance. */
    /* What the accepted proofs use. */
    size_t calculated;
    size_t named;
    size_t descended;
    size_t terminations;
    size_t assumptions;
} Series;

Series series_new(size_t count);

/* Starts the next attempt. False after the last. */
bool series_next(Series *series);

/* Counts an attempt on `claim`, and fails the test if `theorem`, which may be null, is false
   in a model (theory.h) of its assumptions and promises. */
void series_judge(Series *series, const Sequent *claim, const Theorem *theorem);

/* Prints the counts. Fails the test unless some attempts were proved and some were false. */
void series_finish(const Series *series, const char *subject);

/* Prints what the proofs use. Fails the test unless that is arithmetic, measures and assumptions.
 */
void series_finish_arithmetic(const Series *series);

/* A file of the source tree, in the language that its name says. */
const Module *series_module(const char *path);

/* The true laws that the tests start from. */
#define SERIES_LAWS "tests/soundness/laws.hll"

#endif
