/* descent.h: termination on finite arguments, by the kernel's size-change test. An argument counts
   as smaller if it is a proper part of a pattern. */
#ifndef ALIKE_FRONT_CURRY_DESCENT_H
#define ALIKE_FRONT_CURRY_DESCENT_H

#include "front/curry/core.h"

/* True only if every endless chain of calls within `group` would shrink some argument for ever.
   A call of an operation that `replaced` maps to another is a call of that one. */
bool group_descends(const Operations *group, const Map *replaced);

#endif
