/* shrink.h: making a counterexample smaller. */
#ifndef ALIKE_PROVE_REFUTE_SHRINK_H
#define ALIKE_PROVE_REFUTE_SHRINK_H

#include "eval/domain.h"

/* Replaces parts of the inputs, in place, by least values, by their own parts and by smaller
   numbers, for as long as `still_fails(context)` says so of the inputs as they then stand, or until
   the budget runs out. The inputs share no part but least values. */
void shrink(Domains *domains, const Sketch **inputs, size_t count,
            bool (*still_fails)(void *context), void *context, const Budget *budget);

#endif
