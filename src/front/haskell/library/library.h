/* library.h: the Haskell modules that are built in. */
#ifndef ALIKE_FRONT_HASKELL_LIBRARY_LIBRARY_H
#define ALIKE_FRONT_HASKELL_LIBRARY_LIBRARY_H

#include "front/surface/rename/world.h"

/* Made from the files of this folder by scripts/embed-library. */
extern const LibraryFile haskell_library[];

#endif
