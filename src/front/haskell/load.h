/* load.h: from a file to a Module: in its package, strictly if that works, and else leniently. */
#ifndef ALIKE_FRONT_HASKELL_LOAD_H
#define ALIKE_FRONT_HASKELL_LOAD_H

#include "front/language.h"
#include "front/surface/rename/world.h"

/* A new world, with the built-in library. */
World *haskell_world(const Settings *settings, bool is_lax);

/* The `load` of the Language. */
const Module *haskell_load(const Source *source, const Settings *settings,
                           Diagnostics *diagnostics);

/* Turns what a strict reading found, which has an error, into what to say of a lenient one that
   succeeded. */
void haskell_forgive(Diagnostics *strict, const Diagnostics *lax);

#endif
