/* saturate.h: equational reasoning with no induction, by equality saturation.

   Lemmas, hypotheses and defining equations are used in both directions at once, so laws such as
   commutativity need no orientation. */
#ifndef ALIKE_PROVE_SEARCH_SATURATE_H
#define ALIKE_PROVE_SEARCH_SATURATE_H

#include "prove/search/goal.h"

/* True if the goal was closed before the graph grew by `room` nodes. */
bool saturate(const Goal *goal, size_t room);

#endif
