/* derive.h: the functions that SMT-LIB takes for granted: selectors, equality, order and division.
 */
#ifndef ALIKE_FRONT_TIP_DERIVE_H
#define ALIKE_FRONT_TIP_DERIVE_H

#include "front/tip/translate.h"

/* The body of such a function. Where SMT-LIB leaves the result open, it calls an unspecified one.
   Equality at an opaque sort has none: axioms.h says what is known of it. */
const Term *tip_derive(TipTranslator *translator, const TipInstance *instance);

#endif
