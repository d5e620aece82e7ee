/* never.h: proofs that a term never yields a result, such as those that term/never.h asks for. */
#ifndef ALIKE_PROVE_NEVER_H
#define ALIKE_PROVE_NEVER_H

#include "base/budget.h"
#include "kernel/kernel.h"

/* A proof of `sequent`, found by supercompiling one side under ever finer generalisations until
   no result is left in it; or null. If a larger budget might have helped, this one is exhausted.
   Returns at once unless the other side is `undefined`. */
const Theorem *prove_undefined(Kernel *kernel, const Sequent *sequent, Budget *budget);

#endif
