/* solver.h: constraints over the integers. It finds a solution, or a deduction for the kernel that
   there is none.

   Equations are used as rewrite rules, the simplex method solves what is left over the rationals,
   and its solution shows which cases to tell apart: as in branch and bound, and in the incremental
   linearisation of products. It is not complete, even for linear constraints. */
#ifndef ALIKE_PROVE_ARITHMETIC_SOLVER_H
#define ALIKE_PROVE_ARITHMETIC_SOLVER_H

#include "prove/arithmetic/simplex.h"

typedef struct Solution {
    Feasibility feasibility;
    const Deduction *deduction; /* If infeasible. It may be null even then. */
    bool *used;                 /* If infeasible: by constraint, whether the deduction needs it. */
    mpz_srcptr *values;         /* If feasible: by atom. They satisfy every constraint. */
} Solution;

/* Leaves `system` as it is. */
Solution solver_solve(const System *system, Budget *budget);

/* The same for those who want only deductions. It sets aside the constraints that are easy to meet,
   and so never says that a system is feasible. */
Solution solver_refute(const System *system, Budget *budget);

#endif
