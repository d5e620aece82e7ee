/* print.h: the terms of subgoals, proofs and counterexamples, in Curry's syntax and under the
   file's own names. */
#ifndef ALIKE_FRONT_CURRY_PRINT_H
#define ALIKE_FRONT_CURRY_PRINT_H

#include "front/curry/encoder.h"
#include "term/print.h"

/* True for a function that runs a program or a claim, and so has no form in Curry. */
bool curry_is_runtime(const Encoder *encoder, const Function *function);

/* False for one that needs a definition beside it: a local or hidden operation, or the prover's. */
bool curry_can_write(const Encoder *encoder, const Function *function);

/* `printer` names the variables, and the functions that are not the file's. */
const char *curry_print_term(const Encoder *encoder, Printer *printer, const Term *term);

/* The same, in parentheses if it has an operator at its root. */
const char *curry_print_operand(const Encoder *encoder, Printer *printer, const Term *term);

/* As in a law, where a comparison stands for itself. */
const char *curry_print_equation(const Encoder *encoder, Printer *printer, Equation equation);
const char *curry_print_sequent(const Encoder *encoder, Printer *printer, const Sequent *sequent);

/* The one rule of a function that has a body. */
const char *curry_print_definition(const Encoder *encoder, Printer *printer,
                                   const Function *function);

#endif
