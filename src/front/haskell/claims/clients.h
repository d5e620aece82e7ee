/* clients.h: a claim, over just the values that a client of the user's code can build. */
#ifndef ALIKE_FRONT_HASKELL_CLAIMS_CLIENTS_H
#define ALIKE_FRONT_HASKELL_CLAIMS_CLIENTS_H

#include "front/haskell/claims/faithful.h"

/* Sets the abstract variables of the claim of a reading. If its sides are functions of an abstract
   type, it gets a doubt. */
void clients_qualify(const Posed *posed, Claim *claim);

/* For a reading without open types, whose renderings are `general`: adds those that can be refuted
   by what public functions build, and by what written generators make. Their fallbacks are not
   set. */
void clients_render(const Posed *posed, Renderings general, Renderings *renderings);

#endif
