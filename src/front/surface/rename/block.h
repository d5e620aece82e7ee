/* block.h: the variables that a list of declarations defines, at the top of a module or locally. */
#ifndef ALIKE_FRONT_SURFACE_RENAME_BLOCK_H
#define ALIKE_FRONT_SURFACE_RENAME_BLOCK_H

#include "front/surface/rename/scope.h"

/* A pattern binding with a bang. */
typedef struct StrictBinding {
    Definition *whole;
    const SynExpr *pattern; /* Null if it is just a variable. */
} StrictBinding;

typedef struct Block {
    Unit *unit;
    Definitions definitions; /* In the order written, and with no bodies yet. */
    Definitions free;        /* The logic variables of Curry. */
    Map by_name;
    VECTOR(StrictBinding) strict;
    const Fault *fault; /* The first. Each is also given to the definition that it is about. */
} Block;

/* Reads the equations, pattern bindings, signatures and unread values, and passes over the rest. */
Block block_read(Unit *unit, SynDecls declarations);

/* The fixities that the declarations give, by name, added to `fixities`. */
void block_add_fixities(SynDecls declarations, Map *fixities);

/* An error for the first fixity whose name `defined` lacks, or null. */
const Fault *block_check_fixities(Unit *unit, SynDecls declarations, size_t count,
                                  const Map *defined);

/* Reports a second definition of the name of `first`, which can no longer be used. */
const Fault *block_duplicate(Entity *first, Span second);

#endif
