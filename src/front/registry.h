/* registry.h: the languages, by name and by file. */
#ifndef ALIKE_FRONT_REGISTRY_H
#define ALIKE_FRONT_REGISTRY_H

#include "front/language.h"

/* The language with this name, or this extension without its dot, in any case; or null. */
const Language *registry_named(const char *name);

/* True if `path` ends in the extension of a language, in any case. */
bool registry_knows_extension(const char *path);

/* The language of a file, by its extension. With ".hs" or none, as for standard input, it is
   Haskell or HLL, as its text shows. Null for an extension that is not known. */
const Language *registry_detect(const Source *source);

/* "hll (.hll), haskell (.hs), ..." */
const char *registry_list(void);

#endif
