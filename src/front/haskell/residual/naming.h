/* naming.h: what new code in a module must call an entity or a type. */
#ifndef ALIKE_FRONT_HASKELL_RESIDUAL_NAMING_H
#define ALIKE_FRONT_HASKELL_RESIDUAL_NAMING_H

#include "front/surface/rename/world.h"
#include "front/surface/types/ty.h"
#include "term/names.h"

/* Set `root`, and leave the rest zero. */
typedef struct Naming {
    Unit *root;
    Symbols imports;     /* The modules that must be imported, qualified, for the names so far. */
    Symbols used;        /* Those names, without their qualifiers. */
    Names variables;     /* Of types. An opaque type is one too. */
    const char *failure; /* The first reason why the code cannot be printed, or null. */
} Naming;

void naming_fail(Naming *naming, const char *format, ...) PRINTF_LIKE(2, 3);

/* With a qualifier if it needs one, and without brackets. Fails if no module exports it. */
const char *naming_entity(Naming *naming, const Entity *entity);

/* A type that has no forall but an outermost one, of which the context is shown. */
const char *naming_type(Naming *naming, const Ty *type);

/* The lines that import `imports`, each after `margin`. */
void naming_print_imports(const Naming *naming, Text *out, const char *margin);

#endif
