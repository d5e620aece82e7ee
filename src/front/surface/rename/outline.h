/* outline.h: finds the declarations of a module of the library without parsing it, so that a
   program pays only for those that it uses.

   It relies on the house form. A declaration starts in column 0, and its other lines are indented.
   Comments start with --. A value has a signature directly before its equations, and a fixity
   declaration or the head of an instance takes one line. The signatures of a class's methods are
   indented by two spaces. */
#ifndef ALIKE_FRONT_SURFACE_RENAME_OUTLINE_H
#define ALIKE_FRONT_SURFACE_RENAME_OUTLINE_H

#include "front/surface/rename/scope.h"

/* Adds one file to the outline of `unit`. Returns the span of its header and imports. */
Span outline_add(Unit *unit, const Source *source);

/* These parse and declare what may define a name, or what may be an instance of a class whose last
   argument has the constructor `head`; of any, if that is null. */
void outline_read_name(Unit *unit, NameKind kind, const Symbol *name);
void outline_read_instances(Unit *unit, const Symbol *class_name, const Symbol *head);

/* Reads all the rest, and fills in the public lists of the unit, once. */
void outline_read_all(Unit *unit);

#endif
