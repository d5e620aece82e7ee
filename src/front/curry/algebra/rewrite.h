/* rewrite.h: a file's own text, with derived rules in place of those that have function patterns.
 */
#ifndef ALIKE_FRONT_CURRY_ALGEBRA_REWRITE_H
#define ALIKE_FRONT_CURRY_ALGEBRA_REWRITE_H

#include "front/curry/encoder.h"

/* Rewrites the rules of `operations`, which are the file's. A rule that has to stay gets a warning.
   With `trace`, the steps of each derivation stand before its result, as comments. */
const char *rewrite_file(Encoder *encoder, const Operations *operations, bool trace,
                         Diagnostics *diagnostics);

#endif
