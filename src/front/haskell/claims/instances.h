/* instances.h: the laws of the instances that a module writes out, as claims. */
#ifndef ALIKE_FRONT_HASKELL_CLAIMS_INSTANCES_H
#define ALIKE_FRONT_HASKELL_CLAIMS_INSTANCES_H

#include "front/haskell/claims/claims.h"

/* Adds them for the root, in the order of the file: for each instance the laws of its class, and
   then that each written method agrees with its default. An instance that cannot be read has one
   claim, which is unsupported. */
void haskell_add_instance_laws(HaskellModule *module, Claims *claims);

#endif
