/* promises.h: the promises of totality that a proved claim rests on. */
#ifndef ALIKE_PROVE_PROMISES_H
#define ALIKE_PROVE_PROMISES_H

#include "kernel/kernel.h"

/* The theorem's assumptions, and each other promised function that its statement reaches and that
   the kernel cannot show to be total. In the core all loops are one value, which meets no premise.
   In a source that promises totality they are not, so even a proof that never asks whether a
   function is total needs the promise. */
Functions promises_behind(const Theorem *theorem);

#endif
