/* named.h: building terms with named binders, for translations that move terms under new ones.
   Abstracting each variable as its lambda is built would take quadratic time. */
#ifndef ALIKE_FRONT_CALCULUS_NAMED_H
#define ALIKE_FRONT_CALCULUS_NAMED_H

#include "base/map.h"
#include "term/term.h"

/* A zeroed one is ready. */
typedef struct Named {
    Map binders;
    Map levels;
} Named;

/* A new variable without a type, as a term. */
const Term *named_variable(const char *name);

/* A lambda whose body still has `variable` free. It must reach named_close as this very node. */
const Term *named_lambda(Named *named, const Term *variable, const Term *body);

/* `term` with an index for each variable of a named lambda. */
const Term *named_close(Named *named, const Term *term);

#endif
