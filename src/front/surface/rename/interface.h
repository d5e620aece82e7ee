/* interface.h: a module from the outside: what it offers, and what it takes on trust. */
#ifndef ALIKE_FRONT_SURFACE_RENAME_INTERFACE_H
#define ALIKE_FRONT_SURFACE_RENAME_INTERFACE_H

#include "front/surface/rename/world.h"

/* The values that a user's module exports, its own first and in their order. Of a whole module that
   it exports again, they are here only if that is the user's too. */
Entities unit_exported_values(Unit *unit);

/* True for what stands for a name that we know only from a list of imports or exports. */
bool entity_is_presumed(const Entity *entity);

/* The modules that may define `name`, if we do not know what it means in `unit`. */
typedef struct Suppliers {
    Symbols foreign; /* Those of the library or of other packages, by name. */
    bool is_users;   /* One may be the user's own, which we could not read in full. */
} Suppliers;

Suppliers unit_suppliers(Unit *unit, SynName name);

/* The same for a name that it exports. */
Suppliers unit_export_suppliers(Unit *unit, const Symbol *name);

typedef VECTOR(const Source *) Sources;

/* The files of the user's that the module may import and that were not read: those that cannot be
   parsed, such as Happy's, and those of a branch that only a build can decide. With them are all
   that they seem to import in turn. One is null if it cannot be opened, or includes a header. */
Sources unit_unread_sources(const Unit *unit);

/* A module that defines nothing, and sees the instances of all of `units`. */
Unit *world_join(World *world, Units units);

#endif
