/* sequent.h: equations under premises, the statements that are proved and refuted. */
#ifndef ALIKE_TERM_SEQUENT_H
#define ALIKE_TERM_SEQUENT_H

#include "term/substitute.h"

typedef struct Equation {
    const Term *left;
    const Term *right;
    const Type *type;
} Equation;

typedef VECTOR(Equation) Equations;

/* The goal holds wherever the premises do, for all types and all values of the free variables.
   Every variable has a type, and says itself whether it is total. */
typedef struct Sequent {
    Equations premises;
    Equation goal;
} Sequent;

typedef VECTOR(const Sequent *) Sequents;

/* The terms of a sequent are numbered: the goal's two sides, then those of each premise. */
enum {
    SIDE_LEFT,
    SIDE_RIGHT,
    SIDE_FIRST_PREMISE,
};

const Sequent *sequent_new(Equations premises, Equation goal);

static inline size_t sequent_sides(const Sequent *sequent)
{
    return SIDE_FIRST_PREMISE + 2 * sequent->premises.count;
}

/* The equation that has term number `side`. */
const Equation *sequent_equation(const Sequent *sequent, size_t side);
const Term *sequent_side(const Sequent *sequent, size_t side);
const Sequent *sequent_with_side(const Sequent *sequent, size_t side, const Term *term);
const Sequent *sequent_with_premise(const Sequent *sequent, Equation premise);
const Sequent *sequent_without_premise(const Sequent *sequent, size_t premise);

/* The free variables, in order of first occurrence, reading the premises first. */
Variables sequent_variables(const Sequent *sequent);

/* One more than the greatest type variable in the types of its equations and variables. */
unsigned sequent_type_variables(const Sequent *sequent);

/* True if some variable is total. */
bool sequent_is_total(const Sequent *sequent);

/* The call t of an invariant `p t = True` without premises; or null. */
const Term *sequent_invariant_subject(const Sequent *sequent);

bool sequent_contains(const Sequent *sequent, const Term *part);
bool sequent_mentions(const Sequent *sequent, const Variable *variable);
size_t sequent_size(const Sequent *sequent);
bool sequent_equal(const Sequent *a, const Sequent *b);

/* True if `statement` is `claim` but for the identity and the scope of its variables. */
bool sequent_restates(const Sequent *statement, const Sequent *claim);

const Sequent *sequent_substitute(const Sequent *sequent, const Substitution *substitution);
const Sequent *sequent_replace(const Sequent *sequent, const Term *old, const Term *replacement);

/* The same statement over new variables, all total or all not. The pairs are added to
   `renaming` unless it is null. */
const Sequent *sequent_with_scope(const Sequent *sequent, bool total, Substitution *renaming);

/* With a goal of function type applied to new variables, all total or all not, until it has a data
   type or a variable one. With any other goal it is `sequent` itself. */
const Sequent *sequent_applied(const Sequent *sequent, bool total);

/* The most general typing of `sequent`, whose own types are ignored and may be null: a copy over
   new variables with the same names and totality, or null if it is ill typed. The pairs are added
   to `renaming` unless it is null. */
const Sequent *sequent_infer(const Sequent *sequent, Substitution *renaming);

#endif
