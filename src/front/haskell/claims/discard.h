/* discard.h: QuickCheck's `discard`, where it is the result of a test. */
#ifndef ALIKE_FRONT_HASKELL_CLAIMS_DISCARD_H
#define ALIKE_FRONT_HASKELL_CLAIMS_DISCARD_H

#include "front/surface/rename/tree.h"

/* The typed body of a property, with a test that passes for each `discard` in tail position. It is
   `tree` itself if there is none, and else a copy. */
Tree *discards_passed(Tree *tree);

#endif
