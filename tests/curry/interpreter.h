/* interpreter.h: a direct interpreter for the core language, as an oracle for its compilation.

   It tries one rule after the other, depth first, on a graph that it undoes when it backtracks. */
#ifndef ALIKE_TESTS_CURRY_INTERPRETER_H
#define ALIKE_TESTS_CURRY_INTERPRETER_H

#include "front/curry/encoder.h"

/* The lines in order, each once, joined by " ? ". */
const char *set_of(Lines lines);

/* The set of values of a goal whose values have no variable, or null if it takes too long. */
const char *interpret(const CurryProgram *program, const Core *goal, Semantics semantics);

#endif
