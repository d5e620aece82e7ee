/* widths.h: a claim as it reads when Int and its kin have their real widths. */
#ifndef ALIKE_FRONT_HASKELL_CLAIMS_WIDTHS_H
#define ALIKE_FRONT_HASKELL_CLAIMS_WIDTHS_H

#include "front/haskell/claims/claims.h"
#include "front/haskell/claims/overload.h"

/* The sequent of a question that has been specialised without a fault. */
const Sequent *specialised_sequent(const Specialised *specialised);

/* Null if no bounded integer has a part in the reading. */
const Bounded *widths_of_reading(const HaskellModule *module, const Question *question,
                                 const ClaimReading *reading);

/* The widths in the values of a type, or null if they cannot be told. */
const Range *widths_range(const HaskellModule *module, const Ty *type);

/* True if the code can compute at a bounded type that is not as wide as Int, or has no sign. */
bool widths_go_beyond_int(const Reliance *reliance);

#endif
