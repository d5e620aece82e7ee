/* bounds.h: the limits that keep counts and indices from wrapping round.

   Reduction can build a term of any width, and binders of any depth, from a small input. So each
   number is checked where it is stored in a narrow field, and not only where a file is read. */
#ifndef ALIKE_TERM_BOUNDS_H
#define ALIKE_TERM_BOUNDS_H

#include "base/guard.h"

enum {
    KID_BITS = 24,
    /* Of a term; also the fields of a constructor, and the constructors of a data type. */
    MOST_KIDS = (1 << KID_BITS) - 1,
    /* A de Bruijn index, a depth of binders, an arity or a type variable. It fits an int, and the
       sum of two fits an unsigned. */
    GREATEST_INDEX = 1 << 30,
};

/* `number`, if it is at most `limit`. Otherwise the work is abandoned, as when memory runs out. */
static inline unsigned bounded(uint64_t number, unsigned limit)
{
    if (number > limit)
        guard_trip(GUARD_OUT_OF_MEMORY);
    return (unsigned)number;
}

#endif
