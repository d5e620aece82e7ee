/* substitute.h: capture-free substitution, for bound and for free variables, and matching.

   Every function here accepts terms with loose indices, and shifts them as they pass binders. */
#ifndef ALIKE_TERM_SUBSTITUTE_H
#define ALIKE_TERM_SUBSTITUTE_H

#include "term/term.h"

typedef struct Binding {
    const Variable *variable;
    const Term *value;
} Binding;

/* Simultaneous. Variables that it does not bind stay as they are. */
typedef VECTOR(Binding) Substitution;

/* The value of `variable`, or null. */
const Term *substitution_find(const Substitution *substitution, const Variable *variable);

/* Adds `by` to every loose index. A negative `by` requires that none of them is below -by. */
const Term *term_shift(const Term *term, int by);

/* Removes `count` binders from around `body`; values[0] stands in for the outermost one. */
const Term *term_instantiate(const Term *body, size_t count, const Term *const *values);

/* The inverse: makes `term` a body for `count` new binders, variables[0] being the outermost. */
const Term *term_abstract(const Term *term, size_t count, const Variable *const *variables);

/* \variables -> term */
const Term *term_lambdas(size_t count, const Variable *const *variables, const Term *term);

const Term *term_substitute(const Term *term, const Substitution *substitution);

/* Replaces every occurrence of `old`, which has no loose index, outermost first. */
const Term *term_replace(const Term *term, const Term *old, const Term *replacement);

/* Extends `found` so that it maps `pattern` to `term`. Every free variable of the pattern gets
   bound, and one at the head of an application may stand for a partial application. Types are
   not compared. On failure `found` is as it was. */
bool term_match(const Term *pattern, const Term *term, Substitution *found);

#endif
