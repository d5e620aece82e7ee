/* twins.h: which modules and types of two versions of a program go by the same name, and which of
   those types are the same. The two versions are in one World, and share only its library. */
#ifndef ALIKE_FRONT_HASKELL_DIFF_TWINS_H
#define ALIKE_FRONT_HASKELL_DIFF_TWINS_H

#include "front/surface/rename/world.h"
#include "front/surface/types/ty.h"

/* Start with a zeroed one. */
typedef struct Twins {
    Units older; /* All the user's modules of each version. */
    Units newer;
    Map units;     /* Both ways. */
    Map namesakes; /* Types and classes, both ways. */
    /* After twins_identify, the data types and newtypes that are the same, with all that they
       mention: from the old to the new, and back. */
    Map forwards;
    Map backwards;
    Map seen;        /* The modules whose types have been looked at, as a set. */
    Map differences; /* By new type. */
} Twins;

/* Adds a file of each version, and what they import. Either may be null. */
void twins_add(Twins *twins, Unit *older, Unit *newer);

/* Call it after the last twins_add. A type that has moved is paired if its name is not ambiguous.
 */
void twins_pair(Twins *twins);

/* The module of the other version, or null. */
Unit *twins_unit(const Twins *twins, const Unit *unit);

/* Identifies the types that a module of the new version can reach. Call it before any of them is
   erased. */
void twins_identify(Twins *twins, Unit *newer);

/* `type`, with each type and class as the other version has it. */
const Ty *twins_translate(const Twins *twins, const Ty *type);

/* Why something of the old type and something of the new one cannot be equated, or null. Then
   `variables` leads from those that the old type quantifies to the new one's. */
const char *twins_compare_types(Twins *twins, const Ty *older, const Ty *newer, Map *variables);

#endif
