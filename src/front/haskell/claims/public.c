#include "front/haskell/claims/public.h"

#include <string.h>

static bool is_public(const Unit *unit)
{
    const Component *component = unit->component;
    if (!component || !component->is_library)
        return true;
    return component_exposes(component, unit->name);
}

static void add_new(Units *units, Map *seen, Units more)
{
    for (size_t at = 0; at < more.count; at++)
        if (map_add(seen, more.items[at]))
            VECTOR_PUSH(units, more.items[at]);
}

/* The modules that the root reaches, and those that may export again what `home` keeps hidden. */
static Units units_around(const HaskellModule *module, const Unit *home)
{
    if (is_public(home))
        return unit_reached(module->root);
    Map *memory = specialiser_memory(module->specialiser);
    Units *units = map_get(memory, home->component);
    if (units)
        return *units;
    map_put(memory, home->component, units = NEW(Units));
    Map seen = {0};
    add_new(units, &seen, unit_reached(module->root));
    World *world = home->world;
    Diagnostics *diagnostics = world->diagnostics;
    world->diagnostics = NEW(Diagnostics); /* Their faults are not the root's. */
    for (size_t at = 0; at < home->component->exposed_names.count; at++) {
        Unit *unit =
            world_load_named(world, home->component->exposed_names.items[at], home->component);
        if (unit)
            add_new(units, &seen, unit_reached(unit));
    }
    world->diagnostics = diagnostics;
    return *units;
}

static bool is_exported_by(Units units, const Entity *value)
{
    for (size_t at = 0; at < units.count; at++)
        if (is_public(units.items[at])
            && unit_export(units.items[at], NAME_OF_VALUE, value->name) == value)
            return true;
    return false;
}

bool public_exports(const HaskellModule *module, const Entity *value)
{
    Unit *home = value->home;
    if (!home || home->is_library)
        return true;
    if (unit_export(home, NAME_OF_VALUE, value->name) != value)
        return false;
    return is_public(home) || is_exported_by(units_around(module, home), value);
}

Definitions public_variables(const HaskellModule *module, const TyCon *type)
{
    Definitions variables = {0};
    Units units = units_around(module, type->entity.home);
    for (size_t at = 0; at < units.count; at++) {
        const Unit *unit = units.items[at];
        for (size_t next = 0; !unit->fault && next < unit->definitions.count; next++) {
            Definition *variable = unit->definitions.items[next];
            if (!strchr(variable->entity.name->text, ' ')
                && public_exports(module, &variable->entity))
                VECTOR_PUSH(&variables, variable);
        }
    }
    return variables;
}
