/* patterns.h: from the patterns of tree.h to those of common/match.h. */
#ifndef ALIKE_FRONT_HASKELL_SPECIALISE_PATTERNS_H
#define ALIKE_FRONT_HASKELL_SPECIALISE_PATTERNS_H

#include "front/common/match.h"
#include "front/haskell/specialise/job.h"

/* Binds the variables of the pattern in `frame`. */
const Pattern *specialise_pattern(Frame *frame, const Pat *pattern);

#endif
