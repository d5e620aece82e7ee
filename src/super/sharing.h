/* sharing.h: keeps the steps of a process graph from copying work.

   The parts of a node are driven apart from each other. So a thunk (need.h) that would end up in
   two of them, or under a lambda, has to be evaluated or bound by a let before the step is taken.
 */
#ifndef ALIKE_SUPER_SHARING_H
#define ALIKE_SUPER_SHARING_H

#include "super/generalize.h"
#include "super/need.h"

/* A thunk whose work the step of `node` would repeat, or null. An open node and a leaf count as
   steps, which copy their terms into the residual. */
const Term *sharing_lost(const Node *node, Budget *budget);

/* Names every copy of `part`, which is less than `term`; or first a thunk inside it that the rest
   of the term shares. */
Generalization sharing_name(const Term *term, const Term *part, Budget *budget);

#endif
