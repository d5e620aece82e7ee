/* public.h: what a client of the user's code can name.

   The public modules are those that a package's library exposes. Anywhere else each module is
   public, and its list of exports decides. */
#ifndef ALIKE_FRONT_HASKELL_CLAIMS_PUBLIC_H
#define ALIKE_FRONT_HASKELL_CLAIMS_PUBLIC_H

#include "front/haskell/claims/claims.h"

/* True if some public module exports the variable or the constructor, or it is the library's. This
   may read exposed modules that the root does not import. */
bool public_exports(const HaskellModule *module, const Entity *value);

/* The user's public top-level variables that may have to do with `type`: those of the modules that
   the root reaches, and of the exposed modules if `type` is not declared in one. */
Definitions public_variables(const HaskellModule *module, const TyCon *type);

#endif
