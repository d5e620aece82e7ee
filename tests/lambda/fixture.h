/* fixture.h: what the tests of all the calculi share. Any error in their input fails the test. */
#ifndef ALIKE_TESTS_LAMBDA_FIXTURE_H
#define ALIKE_TESTS_LAMBDA_FIXTURE_H

#include "front/calculus/calculus.h"
#include "prove/decide.h"

/* A file with this text, under a strategy that may be null. */
CalculusFile *file_of(const Language *language, const char *text, const char *strategy);

/* The term, with its definitions written out. */
const Term *term_of(CalculusFile *file, const char *text);

/* The term as a subject with no place. */
LocatedTerm subject_of(const Term *term);

/* The one line that `alike eval` prints. */
const char *evaluation_of(const CalculusFile *file, const char *text);

/* The answer to `left = right`. */
Answer answer_to(const CalculusFile *file, const char *left, const char *right);

#endif
