/* unify.h: unknown types and their unification, with levels for let-polymorphism (Rémy, 1992). */
#ifndef ALIKE_TERM_UNIFY_H
#define ALIKE_TERM_UNIFY_H

#include "term/type.h"

typedef struct Unknown {
    const Type *solution;
    unsigned level; /* The depth of the outermost let whose value can see it. */
} Unknown;

/* Types can double at each definition, so unification gives up on any with more nodes than this. */
enum {
    TYPE_SIZE_LIMIT = 1000000
};

const Type *type_unknown(unsigned level);

/* `type`, with solved unknowns at its root followed. */
const Type *type_resolve(const Type *type);

/* Makes two types equal by solving unknowns; type variables are rigid. False on a clash or an
   infinite type, after which the unknowns may be partly solved. */
bool type_unify(const Type *a, const Type *b);

/* False if `type`, with its unknowns solved, is past TYPE_SIZE_LIMIT. Such a type may be neither
   generalised nor refreshed. */
bool type_fits(const Type *type);

/* `count` new unknowns. */
const Type **type_unknowns(unsigned count, unsigned level);

/* `scheme` with a new unknown for each of its variables. */
const Type *type_instantiate(const Type *scheme, unsigned level);

/* `type` without unknowns. Each unsolved one is solved as variable number (*next)++. */
const Type *type_generalize(const Type *type, unsigned *next);

/* The same, numbering from past the variables that `type` has, and leaving the unknowns unsolved.
 */
const Type *type_scheme(const Type *type);

/* `type` with a new unknown at `level` for each unsolved one that is deeper than `above`. */
const Type *type_refresh(const Type *type, unsigned above, unsigned level);

#endif
