/* derive.h: the removal of function patterns, by the derivation in section 3 of the paper.

   A rule `f p = e` is the relation pᵀ ∘ e. Inversion is pushed into p by replacing an operation
   with the union of its rules, and what then looks like an earlier relation is folded into a call
   of it. Between steps a relation is kept as a rule, which is a normal form for its wiring. */
#ifndef ALIKE_FRONT_CURRY_ALGEBRA_DERIVE_H
#define ALIKE_FRONT_CURRY_ALGEBRA_DERIVE_H

#include "front/curry/encode/compile.h"
#include "front/curry/show.h"

typedef struct DerivationStep {
    const char *law;
    const Operation *operation;
    const CoreRule *before;
    CoreRules after;
} DerivationStep;

typedef struct Derivation {
    const char *blocker; /* Why there is no result, or null. */
    CoreRules rules;     /* They are not typed, and nor are the new operations that they call. */
    VECTOR(DerivationStep) steps;
} Derivation;

/* Rules without function patterns that can stand for `rule` of the typed `operation`. Under the
   lazy semantics they finish matching before they give any part of a result. */
Derivation derive_rule(CurryProgram *program, const Operation *operation, const CoreRule *rule,
                       Semantics semantics);

/* As in "fold: last (x : app xs [y]) = y  becomes  last (_ : rest) = last rest". */
const char *derivation_show_step(const Notation *notation, const DerivationStep *step);

#endif
