/* read.h: from types as they are written to those of ty.h. */
#ifndef ALIKE_FRONT_SURFACE_TYPES_READ_H
#define ALIKE_FRONT_SURFACE_TYPES_READ_H

#include "front/surface/rename/world.h"
#include "front/surface/types/ty.h"

/* The type variables that can be named, innermost first. Null is the empty scope. */
typedef struct TypeScope {
    const Symbol *name;
    const Ty *type;
    const struct TypeScope *outer;
} TypeScope;

const TypeScope *type_scope_add(const TypeScope *scope, const Symbol *name, const Ty *type);
const TypeScope *type_scope_of(const TypeScope *scope, TyVars variables);

/* What to make of a variable that is not in scope. */
typedef enum Unbound {
    UNBOUND_IS_ERROR,
    UNBOUND_IS_QUANTIFIED,
    UNBOUND_IS_UNKNOWN, /* And so is a wildcard. */
} Unbound;

/* After a fault, what is read is still a type, but means nothing. */
typedef struct TypeReader {
    Unit *unit;
    const TypeScope *scope;
    Unbound unbound;
    unsigned level;           /* Of new unknowns. */
    const TypeScope *implied; /* The variables that were not in scope. */
    TyVars quantified;        /* The same, in order, under UNBOUND_IS_QUANTIFIED. */
    const Fault *fault;
} TypeReader;

const Ty *read_type(TypeReader *reader, const SynType *syntax);

/* A type, quantified over its variables that are not in scope. */
const Ty *read_scheme(TypeReader *reader, const SynType *syntax);

/* Tuples of constraints are taken apart. */
Tys read_context(TypeReader *reader, SynTypes syntax);

/* New variables, which it brings into scope. */
TyVars read_binders(TypeReader *reader, SynBinders binders);

/* `scope`, with the variables of `scheme` that ScopedTypeVariables lets a body name. */
const TypeScope *read_scoped_variables(const Unit *unit, const TypeScope *scope,
                                       const SynType *syntax, const Ty *scheme);

#endif
