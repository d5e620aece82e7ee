/* relations.h: the comparisons of which a Boolean claim is made, for its counterexample. */
#ifndef ALIKE_FRONT_HASKELL_CLAIMS_RELATIONS_H
#define ALIKE_FRONT_HASKELL_CLAIMS_RELATIONS_H

#include "front/language.h"

/* The hook of the language. */
Relations haskell_relations(const Module *module, const Claim *claim);

#endif
