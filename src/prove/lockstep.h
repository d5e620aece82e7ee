/* lockstep.h: proofs that run the two sides together, as a bisimulation.

   Both sides are reduced until they show a constructor or need a variable, and a goal that is an
   instance of an earlier one is closed by it. Nothing is simplified or generalised, so the method
   does not care where recursion comes from: it suits interpreters and encodings, whose loops are
   hidden in data, and long closed computations. */
#ifndef ALIKE_PROVE_LOCKSTEP_H
#define ALIKE_PROVE_LOCKSTEP_H

#include "base/budget.h"
#include "kernel/kernel.h"

/* Null if the method fails, which it mostly does at once, or if the budget runs out. */
const Theorem *prove_in_lockstep(Kernel *kernel, const Sequent *sequent, Budget *budget);

#endif
