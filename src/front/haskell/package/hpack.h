/* hpack.h: a package.yaml, as the fields of the .cabal file that hpack would write for it. */
#ifndef ALIKE_FRONT_HASKELL_PACKAGE_HPACK_H
#define ALIKE_FRONT_HASKELL_PACKAGE_HPACK_H

#include "front/haskell/package/fields.h"

/* It has only the fields that description.h reads, and no list of modules that hpack would infer.
 */
Fields hpack_parse(const Source *source, Diagnostics *diagnostics);

#endif
