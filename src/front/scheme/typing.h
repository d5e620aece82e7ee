/* typing.h: simple types for Idealized Scheme (Griffin, 1990, section 3), which are propositions of
   classical logic. C takes ¬¬a to a, A takes ⊥ to a, and call/cc takes (a -> b) -> a to a. */
#ifndef ALIKE_FRONT_SCHEME_TYPING_H
#define ALIKE_FRONT_SCHEME_TYPING_H

#include "front/calculus/calculus.h"

/* Terms that are typed with the same one share the types of their free variables. */
typedef struct Typing {
    const Scope *scope;
    Diagnostics *diagnostics;
    const Type *falsity;
    const Type *integer;
    Variables free; /* In order of first occurrence, numerals included. */
    Map assumptions;
    Types locals;
} Typing;

Typing typing_new(const Scope *scope, Diagnostics *diagnostics);

/* The principal type, with unknowns (unify.h). Null after a diagnostic. */
const Type *typing_infer(Typing *typing, LocatedTerm subject);

/* The type of a free variable or a numeral. */
const Type *typing_assumption(Typing *typing, const Variable *variable);

/* Makes two types equal, or reports that `what` has the first where the second is needed. */
bool typing_require(Typing *typing, const Type *actual, const Type *expected, Span span,
                    const char *what);

#endif
