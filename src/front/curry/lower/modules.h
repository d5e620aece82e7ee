/* modules.h: a file and the modules that it imports, from syntax to typed operations. */
#ifndef ALIKE_FRONT_CURRY_LOWER_MODULES_H
#define ALIKE_FRONT_CURRY_LOWER_MODULES_H

#include "front/curry/lower/lower.h"

/* Completes a program that has its prelude. Under the standard one, an operation that uses what we
   lack is only unsupported. False after a diagnostic. */
bool modules_load(Lowered *lowered, const SynFile *root, Diagnostics *diagnostics);

/* Reports the declarations that cannot stand in the `where` of a claim. */
void modules_check_where(SynDecls declarations, Diagnostics *diagnostics);

#endif
