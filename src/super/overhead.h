/* overhead.h: a bound on the reductions that a residual makes beyond those of its source.

   A graph that was driven by need repeats no work. All that its residual adds is a call wherever
   it enters a new function, and each such call has to be paid for by a reduction that driving has
   saved on the way there: the ticks of Moran and Sands's improvement theory. */
#ifndef ALIKE_SUPER_OVERHEAD_H
#define ALIKE_SUPER_OVERHEAD_H

#include "super/residualize.h"

enum {
    MOST_OVERHEAD = 2 /* Reductions, in a whole run of the goal. */
};

/* True if the calls are paid for, but for MOST_OVERHEAD. The cost of a lemma is not known. */
bool overhead_is_bounded(const Residual *residual);

#endif
