/* pointfree.h: from rules to point-free terms (figures 2 to 7 of the paper).

   The result has the values of its source under the lazy semantics too. For that, a rule must match
   whenever its result is needed, even if the result uses no variable of the patterns, and it must
   evaluate no variable that the source would not. */
#ifndef ALIKE_FRONT_CURRY_ALGEBRA_POINTFREE_H
#define ALIKE_FRONT_CURRY_ALGEBRA_POINTFREE_H

#include "base/diagnostic.h"
#include "front/curry/algebra/circuit.h"

typedef struct PointFree {
    Operations operations; /* The roots, and every operation that their terms have a box for. */
    Map circuits;          /* By operation. */
    Map written;           /* The constants that are written point-free, and stay as they are. */
} PointFree;

/* Requires typed operations. Null after a diagnostic. */
const PointFree *pointfree_translate(const Operations *roots, Diagnostics *diagnostics);

/* The constants among the roots, and what those need, that are written point-free. */
Map pointfree_written(const Operations *roots);

/* The alternatives of such a constant, as one term. */
const Circuit *pointfree_read(const Operation *operation);

/* Adds the leaves of `circuit` and its boxes of kind CIRCUIT_FUNCTION, from left to right. */
void circuit_collect_boxes(const Circuit *circuit, Circuits *boxes);

#endif
