/* normalise.h: proof by supercompiling both sides to one program (Klyuchnikov and Romanenko,
   "Proving the Equivalence of Higher-Order Terms by Means of Supercompilation", section 4.4). */
#ifndef ALIKE_PROVE_NORMALISE_H
#define ALIKE_PROVE_NORMALISE_H

#include "base/budget.h"
#include "kernel/kernel.h"

/* A proof of `sequent`, or null if the residuals differ or the budget runs out. It uses neither
   the premises nor the totality of variables. */
const Theorem *prove_by_normalising(Kernel *kernel, const Sequent *sequent, Budget *budget);

/* The same where the right side may be what `supercompile` makes of the left: that is done again.
 */
const Theorem *prove_as_residual(Kernel *kernel, const Sequent *sequent, Budget *budget);

#endif
