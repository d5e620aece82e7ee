/* tip.h: the front end for TIP, the format of Tons of Inductive Problems (Claessen, Johansson,
   Rosén and Smallbone, 2015). docs/tip.md says how a problem becomes a claim. */
#ifndef ALIKE_FRONT_TIP_TIP_H
#define ALIKE_FRONT_TIP_TIP_H

#include "front/language.h"

extern const Language tip_language;

#endif
