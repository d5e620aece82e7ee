/* path.h: folders, spelt as the user's own paths lead to them. The current one is "" or ".". */
#ifndef ALIKE_FRONT_HASKELL_PACKAGE_PATH_H
#define ALIKE_FRONT_HASKELL_PACKAGE_PATH_H

#include "base/symbol.h"

#include <stdbool.h>

typedef VECTOR(const char *) Paths;

/* `relative` taken from `folder`, with no "." or ".." that can be left out. */
const char *path_join(const char *folder, const char *relative);

/* The folder of a file. */
const char *path_folder(const char *path);

/* What `path` adds to `folder`, by their text alone: "" for the folder itself, and null if it does
   not start so. */
const char *path_below(const char *folder, const char *path);

/* The folders in a list such as "src:test". */
Paths path_split_list(const char *list);

/* The folder above; or null, at the top of the file system or of a repository. */
const char *path_above(const char *folder);

/* The one absolute name of a file or a folder, or null if there is none. */
const Symbol *path_identity(const char *path);

bool path_is_file(const char *path);

/* What a shell's pattern finds in `folder`, in the order of their bytes. */
Paths path_matches(const char *folder, const char *pattern);

#endif
