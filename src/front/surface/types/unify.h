/* unify.h: unification as inference needs it, with levels (Rémy, 1992).

   The level of an unknown is that of the outermost binding whose type may mention it. It can be
   solved only with rigid variables of that level or a lower one. */
#ifndef ALIKE_FRONT_SURFACE_TYPES_UNIFY_H
#define ALIKE_FRONT_SURFACE_TYPES_UNIFY_H

#include "front/surface/types/ty.h"

#include <limits.h>

/* The level of an unknown that no binding mentions yet. */
#define LEVEL_DEEPEST (UINT_MAX - 1)

typedef enum Mismatch {
    MISMATCH_NONE,
    MISMATCH_CLASH,
    MISMATCH_INFINITE,
    MISMATCH_ESCAPE,        /* A rigid variable would leave its scope. */
    MISMATCH_IMPREDICATIVE, /* An unknown would stand for a forall. */
    MISMATCH_TOO_LARGE,
} Mismatch;

Mismatch unify_at_levels(const Ty *a, const Ty *b);

/* A copy with a new unknown for each unknown, and if `wholly` also for each variable and opaque
   type. `copies` remembers them. To unify it asks what may be, and solves nothing of `type`. */
const Ty *unify_loosen(const Ty *type, bool wholly, Map *copies);

/* Adds the unsolved unknowns that are not in the set `seen` to both. */
void unify_collect_unknowns(const Ty *type, Map *seen, Tys *found);

bool unify_share_unknown(const Ty *a, const Ty *b);

#endif
