/* demand.h: strictness analysis for constants that are written point-free.

   `(f * g) x` is `g (f x)`, so the paper's `member = ... ? invert cons * snd * member` calls itself
   for ever without once looking at its argument, and fails in each of those branches only later.
   Its values are right, but its search would not end. Evaluating the argument first ends it, and
   changes no value if every result needs the argument anyway. */
#ifndef ALIKE_FRONT_CURRY_ALGEBRA_DEMAND_H
#define ALIKE_FRONT_CURRY_ALGEBRA_DEMAND_H

#include "front/curry/core.h"

/* True only if `operation` is such a constant, and needs its argument for each of its results.
   `known` starts out empty, and keeps what is found. */
bool demands_argument(Map *known, const Operation *operation);

#endif
