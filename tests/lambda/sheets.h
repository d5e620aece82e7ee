/* sheets.h: what the tests of all the calculi share. Any error in their input fails the test. */
#ifndef ALIKE_TESTS_LAMBDA_SHEETS_H
#define ALIKE_TESTS_LAMBDA_SHEETS_H

#include "front/calculus/sheet.h"
#include "prove/decide.h"

/* A file with this text, under a strategy that may be null. */
Sheet *sheet_of(const Language *language, const char *text, const char *strategy);

/* The term, with its definitions written out. */
const Term *term_of(Sheet *sheet, const char *text);

/* The term as a subject with no place. */
Subject subject_of(const Term *term);

/* The one line that `alike eval` prints. */
const char *evaluation_of(const Sheet *sheet, const char *text);

/* The answer to `left = right`. */
Answer answer_to(const Sheet *sheet, const char *left, const char *right);

#endif
