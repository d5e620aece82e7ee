/* claims.h: rules, properties and terms, as sequents and queries. */
#ifndef ALIKE_FRONT_HASKELL_CLAIMS_H
#define ALIKE_FRONT_HASKELL_CLAIMS_H

#include "front/haskell/resolve.h"
#include "front/language.h"

/* The rules and the properties of the root module, whose bindings have been checked, in the order
   of the file. One that meets an obstacle is there too, as unsupported. */
Claims hs_module_claims(HsWorld *world);

/* These are over the root module, and a name that is not in scope is a variable. They return null
   after a diagnostic. */
const Claim *hs_open_claim(HsWorld *world, const HsClaim *claim);
const HsQuestion *hs_open_term(HsWorld *world, const HsNode *term);

/* The term of hs_open_term, with Int for each type that it needs. Null after a diagnostic. */
const Query *hs_query(HsWorld *world, const HsQuestion *question);

#endif
