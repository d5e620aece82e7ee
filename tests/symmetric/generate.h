/* generate.h: random typed terms of the symmetric lambda calculus and of CCL, as text. They are
   built from their types, with no help from the inference that they are to test. */
#ifndef ALIKE_TESTS_SYMMETRIC_GENERATE_H
#define ALIKE_TESTS_SYMMETRIC_GENERATE_H

#include "base/random.h"

const char *random_symmetric(Random *random, unsigned depth);
const char *random_ccl(Random *random, unsigned depth);

#endif
