/* print.h: terms and programs as HLL, in the brace syntax that alike and HOSC read back.

   The printer makes names valid and distinct: no binder captures, and no two variables or
   definitions that one Printer has met look alike. */
#ifndef ALIKE_TERM_PRINT_H
#define ALIKE_TERM_PRINT_H

#include "term/program.h"
#include "term/sequent.h"

typedef struct Printer Printer;

Printer *printer_new(void);

/* A printer that renames only binders, for variables, functions and constructors whose names are
   all distinct and have no parentheses, as in a certificate. What it prints may not read back. */
Printer *printer_new_verbatim(void);

/* The name under which this printer shows a free variable. The first to ask keeps its own. */
const char *printer_variable_name(Printer *printer, const Variable *variable);

/* The same for a function, under a name like `hint`. */
const char *printer_function_name(Printer *printer, const Function *function, const Symbol *hint);

/* On one line. */
void print_term(Printer *printer, Text *out, const Term *term);

/* "p1 = q1, p2 = q2 => left = right", on one line. */
void print_sequent(Printer *printer, Text *out, const Sequent *sequent);

/* The same, with ":: type" after each equation for which `typed` is set, the goal being last. */
void print_typed_sequent(Printer *printer, Text *out, const Sequent *sequent, const bool *typed);

/* A whole file, laid out: data declarations, then the goal unless it is null, then functions. */
void print_program(Printer *printer, Text *out, const Program *program, const Term *goal);

/* The same, each with a printer of its own. */
const char *term_show(const Term *term);
const char *sequent_show(const Sequent *sequent);

#endif
