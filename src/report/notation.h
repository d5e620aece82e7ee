/* notation.h: core terms and types in the syntax of the user's language. */
#ifndef ALIKE_REPORT_NOTATION_H
#define ALIKE_REPORT_NOTATION_H

#include "front/language.h"

/* Variables that one Notation has shown never look alike. */
typedef struct Notation {
    const Module *module; /* Null for HLL. */
    Printer *printer;
} Notation;

Notation notation_new(const Module *module);

/* For the terms that engines pass through. A language that is compiled has no syntax for those, so
   they show as HLL. */
Notation notation_for_steps(const Module *module);

const char *notation_variable(const Notation *notation, const Variable *variable);
const char *notation_term(const Notation *notation, const Term *term);
const char *notation_type(const Notation *notation, const Type *type);

/* A value of a known type, or of an unknown one if `type` is null. */
const char *notation_value(const Notation *notation, const Term *value, const Type *type);

/* Like notation_term, but what lies deep in a large term shows as an ellipsis. */
const char *notation_sketch(const Notation *notation, const Term *term);

/* The terms of equations are sketched. */
const char *notation_equation(const Notation *notation, const Equation *equation);

/* "p1 = q1, p2 = q2 => left = right" */
const char *notation_sequent(const Notation *notation, const Sequent *sequent);

#endif
