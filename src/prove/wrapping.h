/* wrapping.h: which revisions are worth a search for an overflow.

   If two versions differ at the real widths only in calling changed functions, they can differ by
   wrapping round only where one of those does. So those are searched, once for all their callers.
 */
#ifndef ALIKE_PROVE_WRAPPING_H
#define ALIKE_PROVE_WRAPPING_H

#include "prove/laws.h"

/* False if `claim` is such a caller, and no overflow is found in its callees among `predecessors`.
   `known` starts empty, and remembers the answers. The steps are charged to no claim. */
bool caller_may_wrap(Map *known, const Claim *claim, Predecessors predecessors, double deadline);

#endif
