/* description.h: what a .cabal file or a package.yaml says about reading its modules. */
#ifndef ALIKE_FRONT_HASKELL_PACKAGE_DESCRIPTION_H
#define ALIKE_FRONT_HASKELL_PACKAGE_DESCRIPTION_H

#include "front/haskell/package/project.h"

/* A library, a test suite, an executable or a benchmark, with its common stanzas and its
   conditionals worked in. */
typedef struct Stanza {
    const char *name; /* Empty for the main library. */
    bool is_library;
    Paths folders;      /* At least one. */
    Phrases options;    /* As GHC would get them: -X, -D, -U and -F. */
    Paths includes;     /* For #include. */
    Symbols needs;      /* "package", or "package:library". */
    Symbols exposed;    /* Of a library. If it is empty, all that are not hidden. */
    Symbols hidden;     /* Its other modules. */
    const char *main;   /* A path from one of the folders, or null. */
    const Field *mixin; /* It renames what is imported; or null. */
} Stanza;

typedef struct Description {
    const char *name;
    const char *version;
    VECTOR(const Stanza *) stanzas;
} Description;

/* `project` may be null. Null after an error, of which `diagnostics` must have none yet. */
const Description *description_read(const char *path, const Project *project,
                                    Diagnostics *diagnostics);

#endif
