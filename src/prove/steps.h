/* steps.h: the proof steps that every method builds. */
#ifndef ALIKE_PROVE_STEPS_H
#define ALIKE_PROVE_STEPS_H

#include "kernel/kernel.h"

Proof *step_new(Rule rule);

/* Applies both sides of `goal`, which must be functions, to a new variable. */
Proof *step_applying(const Kernel *kernel, const Sequent *goal);

/* Splits `term`, which must have the data type `type`. The fields are total where they may be. */
Proof *step_splitting_at(Kernel *kernel, const Term *term, const Type *type);

#endif
