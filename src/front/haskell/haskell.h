/* haskell.h: the front end for Haskell modules. world.h says how it is put together.

   A module's program holds the functions of the user's modules, but for properties and for what
   is not supported. One that is overloaded is there at Int. */
#ifndef ALIKE_FRONT_HASKELL_HASKELL_H
#define ALIKE_FRONT_HASKELL_HASKELL_H

#include "front/language.h"

extern const Language haskell_language;
extern const Language haskell_next_language;

/* True if a .hs file is a Haskell module, and false if it is HLL, as HOSC's files are. */
bool haskell_recognises(const Source *source);

#endif
