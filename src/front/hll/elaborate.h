/* elaborate.h: from HLL syntax to typed core terms.

   A function is elaborated when it is first mentioned, so a run pays only for the part of the
   prelude that it uses. Each function here returns false or null after a diagnostic. */
#ifndef ALIKE_FRONT_HLL_ELABORATE_H
#define ALIKE_FRONT_HLL_ELABORATE_H

#include "front/hll/scope.h"
#include "front/language.h"

/* Elaborates all the definitions of `file`, which has been declared in `scope`. */
bool hll_elaborate_definitions(HllScope *scope, const HllFile *file, Diagnostics *diagnostics);

/* In these, a name that is not defined is a free variable. */
const Query *hll_elaborate_query(HllScope *scope, const HllNode *term, Diagnostics *diagnostics);
const Claim *hll_elaborate_claim(HllScope *scope, const HllClaim *claim, Diagnostics *diagnostics);

#endif
