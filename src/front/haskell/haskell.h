/* haskell.h: the front end for Haskell modules.

   package/ finds how a module is built, and front/surface reads, renames and types it. derive/
   writes the derived instances, specialise/ turns typed trees into core terms, claims/ makes
   sequents of those, and print/ shows them in Haskell again. library/ holds the built-in modules.

   A module's program holds the functions of the user's modules, but for properties and for what
   is not supported. One that is overloaded is there at Int. With Settings.claims_only it holds
   none. */
#ifndef ALIKE_FRONT_HASKELL_HASKELL_H
#define ALIKE_FRONT_HASKELL_HASKELL_H

#include "front/language.h"

extern const Language haskell_language;

/* True if a .hs file is a Haskell module, and false if it is HLL, as HOSC's files are. */
bool haskell_recognises(const Source *source);

#endif
