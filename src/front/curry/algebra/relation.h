/* relation.h: the laws of relation algebra, as rules that rewrite point-free terms.

   They hold in the strict semantics of section 3 of the paper. Inversion moves inward, union moves
   outward, and wiring cancels. What stands under `curry` is left as it is. */
#ifndef ALIKE_FRONT_CURRY_ALGEBRA_RELATION_H
#define ALIKE_FRONT_CURRY_ALGEBRA_RELATION_H

#include "base/budget.h"
#include "front/curry/algebra/circuit.h"
#include "front/curry/facts.h"
#include "front/curry/lower/load.h"

/* What a law asks of its variable `r`. */
typedef enum Proviso {
    PROVISO_NONE,
    PROVISO_TOTAL,
    PROVISO_UNIVALENT,
    PROVISO_CONSTRUCTOR,
    PROVISO_CLASH, /* `r` and `s` are different constructors. */
} Proviso;

typedef struct Law {
    const char *name;
    const Circuit *left;
    const Circuit *right;
    Proviso proviso;
} Law;

typedef struct Algebra {
    VECTOR(Law) laws;
    Facts *facts; /* It knows which operations are total and univalent. */
} Algebra;

typedef struct Rewrite {
    const Law *law;
    const Circuit *result; /* The whole term, after the step. */
} Rewrite;

typedef VECTOR(Rewrite) Rewrites;

const Algebra *algebra_new(const CurryFile *file, Facts *facts);

/* The normal form, or the term that it had come to when the budget ran out. Each step is added to
   `steps`, unless that is null. */
const Circuit *algebra_normalise(const Algebra *algebra, const Circuit *circuit, Rewrites *steps,
                                 Budget *budget);

/* True if the two are the same but for the order and repetition of alternatives. */
bool algebra_same(const Circuit *a, const Circuit *b);

/* As in "first projection: (R ∥ S) ∘ π₁ = π₁ ∘ R, as S is total". */
const char *law_show(const Law *law);

/* True for a law that changes neither what is evaluated nor what is shared. */
bool law_holds_lazily(const Law *law);

#endif
