/* infer.h: Hindley-Milner inference for core terms. */
#ifndef ALIKE_TERM_INFER_H
#define ALIKE_TERM_INFER_H

#include "base/map.h"
#include "term/term.h"
#include "term/unify.h"

/* `term` has type `actual` where `expected` is needed. Both may hold unknowns, and both are
   null if the fault is that the term's type is larger than TYPE_SIZE_LIMIT. */
typedef struct TypeError {
    const Term *term;
    const Type *expected;
    const Type *actual;
} TypeError;

/* A zeroed Inference is ready. Terms checked with the same one share the types of their
   untyped variables. */
typedef struct Inference {
    Map assumed; /* The unknown that stands for each untyped variable or function met. */
    VECTOR(struct Local) locals;
    unsigned level;
    TypeError error; /* Set when a check fails. */
} Inference;

/* True if `term` can have type `expected`, whose unknowns this solves. False for a term with a
   loose index. */
bool infer_check(Inference *inference, const Term *term, const Type *expected);

/* The type of a variable: its own, or else the unknown that stands for it. */
const Type *infer_variable(Inference *inference, const Variable *variable);

/* The principal type of `term`, whose variables have types, or null if it has none. What stays
   open becomes type variables numbered from `first_free`. */
const Type *infer_type(const Term *term, unsigned first_free);

/* The same, numbering from past the type variables of the term's own variables. */
const Type *infer_type_in_context(const Term *term);

/* Types the functions that lack a type, by dependency groups, and checks the others against
   theirs. Whatever else they mention has a type already. */
bool infer_functions(Function *const *functions, size_t count, TypeError *error);

/* Says what went wrong, in HLL's notation for types. */
const char *type_error_message(const TypeError *error);

#endif
