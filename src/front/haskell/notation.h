/* notation.h: terms and types in Haskell's syntax, under the user's names. */
#ifndef ALIKE_FRONT_HASKELL_NOTATION_H
#define ALIKE_FRONT_HASKELL_NOTATION_H

#include "front/haskell/world.h"
#include "front/language.h"

/* The hooks of the language. Given a type that a claim or a query has, the two that take a type
   put back the newtypes that the core has lost. */
void hs_print_term(const Module *module, Printer *printer, Text *out, const Term *term);
void hs_print_value(const Module *module, Printer *printer, Text *out, const Term *value,
                    const Type *type);
void hs_print_type(const Module *module, Text *out, const Type *type);

/* A module that GHC accepts, whose `goal` takes the free variables as parameters. */
void hs_print_program(const Module *module, Text *out, const Program *program, const Term *goal);

/* Surface types, with one naming of their variables and unknowns. */
const char **hs_show_surface(const HsWorld *world, size_t count, const Type *const *types);

/* The same, and the first has a context that says which variables are needed. */
const char **hs_show_constrained(const HsWorld *world, size_t count, const Type *const *types);

/* A core type as the field of a constructor. `names` has the names of data types that differ. */
void hs_write_field(const HsWorld *world, const Map *names, Text *out, const Type *type);

/* An operator in parentheses, or any other name as it is. */
const char *hs_prefix_form(const Symbol *name);

#endif
