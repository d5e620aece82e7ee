/* infer.h: the inference behind check.h, for one group of top-level bindings. */
#ifndef ALIKE_FRONT_HASKELL_INFER_H
#define ALIKE_FRONT_HASKELL_INFER_H

#include "front/haskell/tree.h"

typedef struct HsChecker {
    HsWorld *world;
    HsTrouble trouble;
    bool other_container; /* The error is that a list and another container were mixed up. */
    bool other_testable;  /* Or Bool and another type that QuickCheck can test. */
    unsigned level;
    VECTOR(struct HsDemand) demands;
} HsChecker;

/* Types resolved bindings that depend on each other, and marks the type variables that they need.
   All else that they mention has been through this. */
void hs_infer(HsChecker *checker, const HsBindings *group);

/* True if the monomorphism restriction applies to the definition. */
bool hs_is_restricted(const HsBinding *binding);

#endif
