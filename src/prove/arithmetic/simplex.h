/* simplex.h: linear constraints over the rationals. Each monomial counts as an unknown. */
#ifndef ALIKE_PROVE_ARITHMETIC_SIMPLEX_H
#define ALIKE_PROVE_ARITHMETIC_SIMPLEX_H

#include "base/budget.h"
#include "base/components.h"
#include "kernel/arithmetic.h"

/* A value, as a fraction in lowest terms. */
typedef struct Coordinate {
    Monomial unknown;
    mpz_srcptr numerator;
    mpz_srcptr denominator;
} Coordinate;

typedef VECTOR(Coordinate) Point;

typedef enum Feasibility {
    FEASIBILITY_UNKNOWN,
    FEASIBILITY_FEASIBLE,
    FEASIBILITY_INFEASIBLE,
} Feasibility;

/* Solves the equations and inequalities among `chosen`, which are numbers of constraints. Sets
   `*point` to a solution, or `*farkas` to summands that add up to a negative constant. */
Feasibility simplex_solve(const System *system, const Indices *chosen, Budget *budget, Point *point,
                          Summands *farkas);

/* The coordinate for a monomial, or null. */
const Coordinate *point_find(const Point *point, const Monomial *unknown);

#endif
