/* hll.h: the front end for HLL, as HOSC's files and the paper write it, with claims and imports.

   A module's program holds what the file and the files that it imports define, and the prelude's
   data types if it imports that. Terms point to the prelude's functions without their being in
   the program. */
#ifndef ALIKE_FRONT_HLL_HLL_H
#define ALIKE_FRONT_HLL_HLL_H

#include "front/language.h"

/* The greatest N in a first line "-- alike library N". A file of a later version is refused. */
enum {
    HLL_LIBRARY_VERSION = 2
};

extern const Language hll_language;

/* A new copy of the built-in prelude. A function enters its program once a term mentions it. */
const Module *hll_prelude(void);

/* The same, with every function in its program. */
const Module *hll_whole_prelude(void);

/* For text that is part of alike or of its tests, where an error is a bug: these show it and
   abort. The text is in the clean form of source.h. */
const Module *hll_module(const char *label, const char *text);
const Query *hll_term(const Module *module, const char *text);
const Claim *hll_claim(const Module *module, const char *text);

#endif
