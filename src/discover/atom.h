/* atom.h: closed terms as the symbols of a vocabulary. */
#ifndef ALIKE_DISCOVER_ATOM_H
#define ALIKE_DISCOVER_ATOM_H

#include "term/term.h"

/* The function that `term` is, or that it only passes its arguments to; or null. */
const Function *atom_function(const Term *term);

/* The same for a constructor or an integer literal. */
const Constructor *atom_constructor(const Term *term);

/* A new function, for a term that is neither. */
const Function *atom_define(const Symbol *name, const Term *term, const Type *type);

#endif
