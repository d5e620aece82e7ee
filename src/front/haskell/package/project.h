/* project.h: what a cabal.project says: which packages are built together, and with what flags. */
#ifndef ALIKE_FRONT_HASKELL_PACKAGE_PROJECT_H
#define ALIKE_FRONT_HASKELL_PACKAGE_PROJECT_H

#include "front/haskell/package/condition.h"
#include "front/haskell/package/path.h"

typedef struct Project {
    Paths folders; /* Of its packages. */
    Fields fields;
} Project;

/* Null after an error. */
const Project *project_read(const char *path, Diagnostics *diagnostics);

/* Sets the flags that the project chooses for a package. */
void project_set_flags(const Project *project, const char *package, Flags *flags);

#endif
