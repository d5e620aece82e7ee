/* generators.h: a property, over just the values that its generators make. */
#ifndef ALIKE_FRONT_HASKELL_CLAIMS_GENERATORS_H
#define ALIKE_FRONT_HASKELL_CLAIMS_GENERATORS_H

#include "front/haskell/claims/faithful.h"

/* True if argument number `at` of a property stands under forAll, or if an instance of Arbitrary
   that is not QuickCheck's has, or may have, a part in making it. */
bool generator_is_written(const Posed *posed, size_t at);

/* True if that holds of some argument. */
bool generators_matter(const Posed *posed);

/* The reading with Int for each type that it leaves open, since a generator needs an instance. */
ClaimReading generators_reading(const Posed *posed);

/* Turns the renderings of such a reading, which are about all values, into at most two: one that
   can be proved, from what the generators guarantee, and one that can be refuted, over the choices
   that they make. Their fallbacks are not set. If there is none, `fault` says why. */
Renderings generators_render(const Posed *posed, Renderings general, const Fault **fault);

#endif
