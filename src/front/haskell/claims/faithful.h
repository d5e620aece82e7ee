/* faithful.h: where the core has values or equalities that Haskell has not, and what that costs. */
#ifndef ALIKE_FRONT_HASKELL_CLAIMS_FAITHFUL_H
#define ALIKE_FRONT_HASKELL_CLAIMS_FAITHFUL_H

#include "front/haskell/claims/claims.h"
#include "front/haskell/claims/overload.h"

/* One reading of a checked question, which has no fault. */
typedef struct Posed {
    const HaskellModule *module;
    const Question *question;
    const ClaimReading *reading;
    bool is_property;
} Posed;

typedef VECTOR(Claim) Renderings;

/* Why no sequent says what the reading says, or null. */
const Fault *faithful_fault(const Posed *posed);

/* True if the sequent can reach `undefined`, a missing branch or a division. */
bool faithful_can_crash(const Sequent *sequent);

/* Adds to the trusted steps of `claim` each way in which a proof may say less than it seems to, if
   its code has that reliance. */
void faithful_qualify(const Posed *posed, const Reliance *reliance, Claim *claim);

/* If code of that reliance can catch a crash, leaves `claim` only the counterexamples that do not
   rest on one. False if those cannot be told. */
bool faithful_heed_catches(const Reliance *reliance, Claim *claim);

/* Adds `claim` as one rendering or several, none of which has a counterexample that Haskell has
   not. Their fallbacks are not set. */
void faithful_render(const Posed *posed, Claim claim, Renderings *renderings);

#endif
