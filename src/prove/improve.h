/* improve.h: higher-level supercompilation (Klyuchnikov and Romanenko, section 5.2).

   Where the whistle blows, a configuration is replaced by an equal one that folds. A true lemma
   can still spoil a fold, so the result stands only if the kernel proves it equal to its source.
   Nor need a lemma save work, so the result also has to keep up with its source on random inputs.
 */
#ifndef ALIKE_PROVE_IMPROVE_H
#define ALIKE_PROVE_IMPROVE_H

#include "kernel/kernel.h"
#include "super/supercompile.h"
#include "term/claim.h"

typedef struct Improvement {
    const Residual *residual; /* Never null. */
    const Theorem *theorem; /* term = residual->goal, or null if the kernel did not accept that. */
} Improvement;

/* Level 1: the residual of super/supercompile.h, and the kernel's word on it. */
Improvement improve_plainly(const Term *term, Budget *budget);

/* Supercompiles `term`, whose variables have types, with lemmas from `library` and from search.
   A claim of the library is proved before it is used, and only at the lazy scope. The result
   always has its theorem. */
Improvement improve(const Term *term, const Claims *library, Budget *budget);

#endif
