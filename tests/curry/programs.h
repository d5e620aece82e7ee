/* programs.h: Curry programs for tests: random ones, and ways to run them. */
#ifndef ALIKE_TESTS_CURRY_PROGRAMS_H
#define ALIKE_TESTS_CURRY_PROGRAMS_H

#include "base/random.h"
#include "front/curry/encoder.h"

/* A well-typed program whose searches all end. Its operations `goal0` and so on, up to
   RANDOM_GOALS, are constants whose values have no variable. */
enum {
    RANDOM_GOALS = 4
};
const char *random_program(Random *random);

/* These fail the test on a diagnostic. */
Encoder *load_text(const char *text);
const Goal *read_goal_text(const Encoder *encoder, const char *text);

/* The set of values that compilation into HLL gives, or null if that takes too long. */
const char *compiled_values(Encoder *encoder, const char *goal, Semantics semantics);

#endif
