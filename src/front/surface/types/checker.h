/* checker.h: inference for one top-level group. infer.c types trees and patterns, bind.c types
   groups of definitions, and check.c says what is typed when. */
#ifndef ALIKE_FRONT_SURFACE_TYPES_CHECKER_H
#define ALIKE_FRONT_SURFACE_TYPES_CHECKER_H

#include "front/surface/rename/resolve.h"
#include "front/surface/types/checking.h"

typedef struct Checker {
    Solver solver;
    unsigned level; /* See unify.h. What the restriction leaves open at the top has level 0. */
    const TypeScope *scope;
    Trees recursive_uses; /* Of definitions that are not generalised yet. */
    bool is_question;
    Tys sides;              /* The types of its equations. */
    const TypeScope *names; /* What the user calls the unknowns that will be quantified. */
} Checker;

/* Requires that the variables of `tree` that are local and free have types. */
void infer_tree(Checker *checker, Tree *tree, const Ty *expected);

/* Checks `tree` at a scheme, whose own variables stand as the rigid ones. */
void infer_at_scheme(Checker *checker, Tree *tree, const Ty *scheme, const TypeScope *scope);

/* Types the definitions of a let. */
void bind_local(Checker *checker, Definitions definitions);

/* Splits definitions into groups that are as small as their mentions of each other allow. A group
   comes after those that it mentions. */
typedef VECTOR(Definitions) DefinitionGroups;
DefinitionGroups bind_groups(Definitions definitions);

/* Infers and generalises the types of one such group, none of which has a signature. */
void bind_unsigned(Checker *checker, Definitions group);

/* Turns the unknowns into variables, and returns those. It takes the wanted constraints on them,
   from number `first` on, into `context`, and quantifies what else is deeper in those. */
TyVars bind_quantify(Checker *checker, Tys unknowns, size_t first, Tys *context);

/* The type of a definition that is not local, or null after a fault. */
const Ty *check_global(Checker *checker, Definition *definition);

/* The type with which the inference of a variable starts: an unknown, or in Curry its local
   signature with unknowns for the variables. That may stand for the types of the rule around it. */
const Ty *infer_first_guess(Checker *checker, const Definition *variable);

#endif
