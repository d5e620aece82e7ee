/* pose.h: the claim that a definition of the old version equals one of the new.

   On the surface the two versions keep their own types, so that each finds its own instances. Twins
   that are the same are erased to one core type. */
#ifndef ALIKE_FRONT_HASKELL_DIFF_POSE_H
#define ALIKE_FRONT_HASKELL_DIFF_POSE_H

#include "front/haskell/claims/claims.h"
#include "front/haskell/diff/twins.h"

typedef struct Poser Poser;

/* One specialiser serves all the modules of both versions. */
Poser *poser_new(World *world, Twins *twins);

/* The state of a Module for a module of the new version. */
HaskellModule *poser_module(Poser *poser, Unit *newer);

/* A top-level definition; or a method at an instance, which need not write it. */
typedef struct Compared {
    Definition *definition;
    ClassInstance *instance; /* Declared; or null. */
} Compared;

/* Completes the heading of diff_heading, with its lemmas. If `is_spared`, and the two compile to
   the same code, the claim is unchanged. */
const Claim *poser_claim(Poser *poser, HaskellModule *module, Claim heading, Compared older,
                         Compared newer, bool is_spared);

#endif
