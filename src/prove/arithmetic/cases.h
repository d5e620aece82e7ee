/* cases.h: the solver's record of its work, from which the part that was needed becomes a
   deduction. Private to this folder. */
#ifndef ALIKE_PROVE_ARITHMETIC_CASES_H
#define ALIKE_PROVE_ARITHMETIC_CASES_H

#include "prove/arithmetic/simplex.h"

/* Where a constraint came from. */
typedef struct Origin {
    Summands summands; /* None if it was given, or holds in a case. */
    uint64_t splits;   /* A bit for the depth of each split that it depends on. */
} Origin;

/* Every constraint derived so far, on any branch. */
typedef struct Ledger {
    System system;
    VECTOR(Origin) origins;
    Budget *budget;
} Ledger;

/* A refutation: an absurd constraint, or a split with a refutation for each case. */
typedef struct Cases {
    uint64_t splits;
    size_t absurd;
    const Deduction *split; /* Null at a leaf. */
    struct {
        size_t first; /* The constraints of the case, up to `end`. */
        size_t end;
        const struct Cases *rest;
    } cases[3];
} Cases;

Ledger ledger_new(const System *system, Budget *budget);

static inline Constraint ledger_constraint(const Ledger *ledger, size_t number)
{
    return ledger->system.constraints.items[number];
}

/* Derives a constraint, and returns its number. */
size_t ledger_sum(Ledger *ledger, Summands summands);

/* Renumbers what `cases` needs, after the `given` constraints, and marks which of those it uses. */
const Deduction *ledger_deduction(const Ledger *ledger, const Cases *cases, size_t given,
                                  bool *used);

/* equations.c: rewrites the constraints in `active` by the equations among them, and drops those
   that have become trivial. */
void rewrite_by_equations(Ledger *ledger, Indices *active);

#endif
