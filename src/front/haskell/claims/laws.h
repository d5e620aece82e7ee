/* laws.h: the laws of the classes, as the library's module Laws states them. */
#ifndef ALIKE_FRONT_HASKELL_CLAIMS_LAWS_H
#define ALIKE_FRONT_HASKELL_CLAIMS_LAWS_H

#include "front/surface/rename/world.h"

typedef struct StatedLaw {
    const SynClaim *rule;
    const char *title; /* As in "left unit". */
    bool is_checked;   /* A written instance has to keep it. */
    bool is_assumed;   /* An instance that a claim leaves open is taken to keep it. */
    bool is_total;     /* But only for finite, defined values. */
} StatedLaw;

typedef VECTOR(StatedLaw) StatedLaws;

/* The module, read in full. */
Unit *laws_unit(World *world);

/* Those of the library's class of that name, in order; not those of its superclasses. */
StatedLaws laws_of_class(const TyCon *type_class);

#endif
