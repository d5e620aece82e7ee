/* doubt.h: the types that the monomorphism restriction leaves open, and that code which we could
   not type may settle. No default is sure for those. */
#ifndef ALIKE_FRONT_SURFACE_TYPES_DOUBT_H
#define ALIKE_FRONT_SURFACE_TYPES_DOUBT_H

#include "front/surface/types/solve.h"

/* Taints each definition that has such a type, or owns one of `pending` that is about one. Requires
   that all bodies of the module have been typed that can be. */
void doubt_defaults(Unit *unit, Wanteds pending);

#endif
