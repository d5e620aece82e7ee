/* diagram.h: the paper's diagrams of boxes and wires, for Graphviz. */
#ifndef ALIKE_FRONT_CURRY_ALGEBRA_DIAGRAM_H
#define ALIKE_FRONT_CURRY_ALGEBRA_DIAGRAM_H

#include "front/curry/algebra/pointfree.h"

/* One graph, with a frame for each rule. Values flow from
   left to right. A dot copies or unifies, a bar discards or guesses, and a shaded box runs
   backwards. */
const char *diagram_draw(const PointFree *translation);

#endif
