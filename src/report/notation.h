/* notation.h: core terms and types in the syntax of the user's language. */
#ifndef ALIKE_REPORT_NOTATION_H
#define ALIKE_REPORT_NOTATION_H

#include "front/language.h"

/* Variables that one Notation has shown never look alike. */
typedef struct Notation {
    const Module *module; /* Null for HLL. */
    Printer *printer;
    struct Shown *shown; /* The functions that it has met. */
    bool retells;        /* It shows compiled terms as those of the source: see `print_step`. */
} Notation;

Notation notation_new(const Module *module);

/* For the terms that engines pass through. A language that is compiled has no syntax for those, so
   they show as HLL. */
Notation notation_for_steps(const Module *module);

/* The same, unless the language can retell them. A reader is then to see no step that only moves
   its run-time system along. */
Notation notation_for_proofs(const Module *module);

const char *notation_variable(const Notation *notation, const Variable *variable);
const char *notation_term(const Notation *notation, const Term *term);
const char *notation_type(const Notation *notation, const Type *type);

/* A value of a known type, or of an unknown one if `type` is null. */
const char *notation_value(const Notation *notation, const Term *value, const Type *type);

/* Like notation_term, but what lies deep in a large term shows as an ellipsis. */
const char *notation_sketch(const Notation *notation, const Term *term);

/* "p1 = q1, p2 = q2 => left = right", with its terms sketched. */
const char *notation_sequent(const Notation *notation, const Sequent *sequent);

/* The same in the language's own way, in which a test may stand for itself. */
const char *notation_goal(const Notation *notation, const Sequent *sequent);
const char *notation_equation(const Notation *notation, const Equation *equation);

/* The definitions of the helpers among the functions shown so far: those that the user cannot look
   up, such as a local function or a measure of the prover's. */
ScriptLines notation_definitions(const Notation *notation);

/* A claim that the user can state as it stands, and that says what `sequent` does; or null. Unless
   `with_helpers`, it defines nothing. Requires a notation that has shown nothing. */
const char *notation_claim(const Notation *notation, const Sequent *sequent, bool with_helpers);

#endif
