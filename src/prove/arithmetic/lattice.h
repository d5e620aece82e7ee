/* lattice.h: the integer solutions of linear equations, by Euclid's algorithm.

   Branch and bound is slow to hit a solution of 97x + 101y = 1. A change of unknowns that maps
   integers to integers one to one makes that x' = 1, and leaves y' free. */
#ifndef ALIKE_PROVE_ARITHMETIC_LATTICE_H
#define ALIKE_PROVE_ARITHMETIC_LATTICE_H

#include "base/budget.h"
#include "kernel/arithmetic.h"

/* The old value of an atom is its new one plus `excess`, which does not mention it. */
typedef struct Shear {
    size_t atom;
    Polynomial excess;
} Shear;

typedef struct Lattice {
    System system; /* Each of its equations has one unknown, and no atom is a division. */
    VECTOR(Shear) shears;
} Lattice;

/* False if `system` has no equation, or is not linear with literal divisors, or if the budget ran
   out. */
bool lattice_of(const System *system, Lattice *lattice, Budget *budget);

/* Turns a solution of the lattice's system into one of the original. */
void lattice_restore(const Lattice *lattice, mpz_srcptr *values);

#endif
