/* library.h: the two preludes, and the modules that come with the standard one. */
#ifndef ALIKE_FRONT_CURRY_LOWER_LIBRARY_H
#define ALIKE_FRONT_CURRY_LOWER_LIBRARY_H

#include "front/curry/lower/lower.h"

#define PROPERTY_MODULE "Test.Prop"

/* Makes the world, whose Base is the prelude of the program as it suits `file`, and returns the
   operations of that. They get their types when something first needs them. */
Operations curry_library_open(Lowered *lowered, const SynFile *file);

/* Lowers a module of the library, unless that has been done. False if there is no such module. */
bool curry_library_import(Lowered *lowered, const Symbol *name);

#endif
