/* annotate.h: the types of lifted and derived rules. They come from term/infer.h, which is given a
   term for each rule that has its type, though not its meaning. */
#ifndef ALIKE_FRONT_CURRY_ANNOTATE_H
#define ALIKE_FRONT_CURRY_ANNOTATE_H

#include "base/diagnostic.h"
#include "front/curry/core.h"

/* Fills in the `type` of the roots and of whatever they need that has none yet, and the `types` of
   their rules. False after a diagnostic. */
bool curry_annotate(const Operations *roots, Diagnostics *diagnostics);

#endif
