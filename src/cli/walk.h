/* walk.h: the files that some operands stand for. */
#ifndef ALIKE_CLI_WALK_H
#define ALIKE_CLI_WALK_H

#include "cli/options.h"

/* Each file once, in order, with folders replaced by the `wanted` files below them that are not
   hidden or in a build folder. What cannot be read stays in the list, for its reader to report. */
Strings walk_paths(const Strings *operands, bool (*wanted)(const char *path));

#endif
