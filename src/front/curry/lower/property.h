/* property.h: what CurryCheck would test in a file, as statements.

   A property is an operation whose result is a Prop. It is unfolded until a combinator of Test.Prop
   is at its head. The contracts f'spec and f'post are properties of f, under f'pre. */
#ifndef ALIKE_FRONT_CURRY_LOWER_PROPERTY_H
#define ALIKE_FRONT_CURRY_LOWER_PROPERTY_H

#include "front/curry/lower/load.h"

/* Adds a statement for each, which is unsupported if it is not understood. Requires a file with the
   standard Prelude. */
void properties_read(CurryFile *file);

#endif
