/* formula.h: type inference for the symmetric lambda calculus and CCL, whose types are classical
   formulas with an involutive negation (Nour, 2005, definitions 1, 3 and 8). */
#ifndef ALIKE_FRONT_SYMMETRIC_FORMULA_H
#define ALIKE_FRONT_SYMMETRIC_FORMULA_H

#include "front/calculus/calculus.h"

/* An unknown or a conjunction, perhaps negated: a ∨ b is the negation of a⊥ ∧ b⊥. So negation is a
   flip of the sign, and unification needs no case for it. With no node, the formula is ⊥. */
typedef struct Formula {
    struct FormulaNode *node;
    bool negated;
} Formula;

/* The types of free variables, shared by all the terms that are typed in it. Start with all zero
   but the scope and the diagnostics. */
typedef struct Judgement {
    const Scope *scope;
    Diagnostics *diagnostics;
    Variables free; /* In order of first occurrence. */
    Map assumptions;
    VECTOR(Formula) locals;
    size_t unknowns; /* How many have been made. */
    size_t exposed;  /* No later one is in the solution of an earlier one. */
} Judgement;

/* Finds the principal type. False after a diagnostic. */
bool judgement_infer(Judgement *judgement, LocatedTerm subject, Formula *type);

/* Makes two types equal, or reports that `what` has the first where the second is needed. */
bool judgement_require(Judgement *judgement, Formula actual, Formula expected, Span span,
                       const char *what);

/* "x : a, y : a⊥ |- ⊥", or the type alone if no variable is free. */
const char *judgement_show(const Judgement *judgement, Formula type);

#endif
