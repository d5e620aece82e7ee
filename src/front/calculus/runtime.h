/* runtime.h: the HLL library that compiled terms of a calculus run on.

   A library defines a type Value, a function `free :: Index -> Value`, and

       data Index = First | Next Index | Twice Index;

   for 0, n + 1 and 2n. Free variables become constants that are numbered in binary, so that a
   compiled term is closed. */
#ifndef ALIKE_FRONT_CALCULUS_RUNTIME_H
#define ALIKE_FRONT_CALCULUS_RUNTIME_H

#include "front/language.h"

/* Start with all zero but the text, which is loaded on first use. */
typedef struct Runtime {
    const char *text;
    const Program *program;
    Terms leaves; /* The variable or function of the calculus that each index stands for. */
    Map constants;
} Runtime;

/* A function or a constructor of the library, applied to those arguments that are not null. */
const Term *runtime_call(Runtime *runtime, const char *name, const Term *first, const Term *second);

const Type *runtime_type(Runtime *runtime, const char *name);

/* A new global of type Value. */
const Term *runtime_define(Runtime *runtime, const Symbol *name, const Term *body);

/* The constant that stands for a free variable or a function of the calculus. */
const Term *runtime_constant(Runtime *runtime, const Term *leaf);

/* True if `term` is the library's constructor of this name. */
bool runtime_is(Runtime *runtime, const Term *term, const char *constructor);

/* True if `term` has a value of the library's type of this name at its root, or nothing. */
bool runtime_is_result(Runtime *runtime, const Term *term, const char *type);

/* The number that an Index is, or SIZE_MAX if it is not all there. */
size_t runtime_index(Runtime *runtime, const Term *index);

/* What a constant with this index stands for, or a bottom if the index is not all there. */
const Term *runtime_leaf(Runtime *runtime, const Term *index);

/* The same for the variable of a binder at level `index`, seen from under `depth` binders. */
const Term *runtime_bound(Runtime *runtime, const Term *index, size_t depth);

/* `left = right`, at the library's type of this name. */
const Sequent *runtime_sequent(Runtime *runtime, const Term *left, const Term *right,
                               const char *type);

/* The value of a compiled term, to the depth that the request asks for. Sets `completion` to say
   whether evaluation finished. */
const Term *runtime_evaluate(const Request *request, const Term *term, Completion *completion);

/* The value of a closed compiled term, or null if it is too large or too far off to show. */
const Term *runtime_short_value(const Term *term);

#endif
