/* arithmetic.h: what the premises of a goal say about integers, and the check of a deduction that
   they contradict each other. The search for deductions builds on the same functions.

   Every atom stands for some integer: its value if it has one. A division by zero stands for 0,
   and its remainder for the dividend. docs/soundness.md has the argument. */
#ifndef ALIKE_KERNEL_ARITHMETIC_H
#define ALIKE_KERNEL_ARITHMETIC_H

#include "kernel/kernel.h"
#include "kernel/polynomial.h"

typedef enum Sign {
    SIGN_ZERO,
    SIGN_NOT_NEGATIVE,
    SIGN_NOT_ZERO,
} Sign;

/* A polynomial has this sign. Its coefficients have no common factor that could be cancelled. */
typedef struct Constraint {
    Sign sign;
    Polynomial polynomial;
} Constraint;

/* Constraint 0 is `1 >= 0`, and constraint i + 1 is what premise i says, or else `0 = 0`. */
typedef struct System {
    Kernel *kernel;
    Atoms atoms;
    Terms defined; /* Terms that a premise could not hold without. */
    VECTOR(Constraint) constraints;
} System;

System system_of(Kernel *kernel, const Equations *premises);

/* True if `term`, an integer or a comparison, is not bottom wherever the premises hold. */
bool system_defines(const System *system, const Term *term);

/* Adds the constraint that `old` and `replacement` differ. They are integers, or a comparison and a
   truth value. False if one could be bottom where the other is not. */
bool system_deny(System *system, const Term *old, const Term *replacement);

/* How many cases `step` has. */
size_t deduction_cases(const Deduction *step);

/* Adds what holds in case number `branch` of `step`. False if the step does not apply. */
bool system_extend(System *system, const Deduction *step, size_t branch);

bool constraint_is_absurd(Constraint constraint);

/* True if every case of `deduction` ends in an absurd constraint. It may be null. */
bool system_refuted(System *system, const Deduction *deduction);

#endif
