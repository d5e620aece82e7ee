/* print.h: the terms of subgoals, proofs and counterexamples, in Curry's syntax and under the
   file's own names. */
#ifndef ALIKE_FRONT_CURRY_PRINT_H
#define ALIKE_FRONT_CURRY_PRINT_H

#include "front/curry/encoder.h"
#include "term/print.h"

/* `printer` names the variables, and the functions that are not the file's. */
const char *curry_print_term(const Encoder *encoder, Printer *printer, const Term *term);

#endif
