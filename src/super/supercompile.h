/* supercompile.h: the supercompiler, after HOSC 1.5 (Klyuchnikov, Keldysh preprint 62, 2010).
   A program to keep is driven by need, and one to compare is driven by name. */
#ifndef ALIKE_SUPER_SUPERCOMPILE_H
#define ALIKE_SUPER_SUPERCOMPILE_H

#include "base/budget.h"
#include "super/residualize.h"

/* A budget with which any term is done in a fraction of a second. */
enum {
    SUPERCOMPILE_STEPS = 2000000
};

/* A well-typed program that means the same as `term`, whose variables have types, with its process
   graph. It does no more work, but for MOST_OVERHEAD (overhead.h). Never null: what the budget
   does not cover is left as it is, in a graph that is not complete. */
const Residual *supercompile(const Term *term, Budget *budget);

/* The residual of `term` in the form that suits comparison by residual_equal, or null if the
   budget runs out first. */
const Residual *supercompile_to_compare(const Term *term, Budget *budget);

#endif
