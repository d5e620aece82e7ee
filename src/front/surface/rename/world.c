/* A world, and the modules of its library. */
#include "front/surface/rename/outline.h"
#include "front/surface/syntax/parse.h"

#include <assert.h>
#include <string.h>

Unit *unit_new(World *world, const Symbol *name, bool is_library)
{
    Unit *unit = NEW(Unit);
    *unit = (Unit){.world = world, .name = name, .is_library = is_library, .scope = NEW(UnitScope)};
    return unit;
}

void unit_add_import(Unit *unit, const SynImport *syntax, Unit *imported)
{
    Import *import = NEW(Import);
    *import = (Import){.syntax = syntax, .unit = imported, .items = items_index(syntax->items)};
    VECTOR_PUSH(&unit->scope->imports, import);
}

/* The library */

static Extensions library_extensions(const World *world)
{
    static const char *const names[] = {"BangPatterns",      "GeneralizedNewtypeDeriving",
                                        "PatternSynonyms",   "ScopedTypeVariables",
                                        "NoImplicitPrelude", "NoMonomorphismRestriction"};
    Extensions extensions = extensions_default(world->options.extensions.dialect);
    for (size_t at = 0; at < COUNT_OF(names); at++)
        extensions_add(&extensions, names[at], (Span){0});
    extensions.allows_premises = true;
    return extensions;
}

static const Source *library_source(const LibraryFile *file)
{
    return source_of(text_format(LIBRARY_LABEL "%s", file->path), file->text);
}

static Unit *open_library(World *world, const LibraryFile *files)
{
    Unit *unit = unit_new(world, symbol_of(files->module), true);
    map_put(&world->index->library_by_name, unit->name, unit);
    const Source *source = library_source(files);
    /* Curry's prelude is small, and is read whole. */
    Span header =
        unit_is_curry(unit) ? (Span){source, 0, source->length} : outline_add(unit, source);
    for (const LibraryFile *file = files + 1;
         file->module && strcmp(file->module, files->module) == 0; file++)
        outline_add(unit, library_source(file));
    unit->file = surface_parse_span(header, library_extensions(world), world->diagnostics);
    if (!unit->file)
        return NULL;
    VECTOR_PUSH(&world->index->library, unit);
    unit->scope->exports = items_index(unit->file->exports);
    for (size_t at = 0; at < unit->file->imports.count; at++) {
        const SynImport *import = &unit->file->imports.items[at];
        unit_add_import(unit, import, world_library(world, import->module.symbol->text));
    }
    Declared declared = toplevel_declare(unit, unit->file->declarations);
    toplevel_publish(unit, &declared);
    return unit;
}

Unit *world_library(World *world, const char *name)
{
    Unit *unit = map_get(&world->index->library_by_name, symbol_of(name));
    if (unit)
        return unit->file ? unit : NULL;
    for (const LibraryFile *file = world->options.library; file->module; file++)
        if (strcmp(file->module, name) == 0)
            return open_library(world, file);
    return NULL;
}

void unit_read_all(Unit *unit)
{
    if (unit->scope->outline)
        outline_read_all(unit);
}

World *world_new(WorldOptions options, Diagnostics *diagnostics)
{
    World *world = NEW(World);
    *world = (World){.options = options, .diagnostics = diagnostics, .index = NEW(WorldIndex)};
    world->index->base = world_library(world, "Base");
    assert(world->index->base);
    builtin_declare(world->index->base);
    return world;
}

static Entity *from_base(World *world, NameKind kind, const char *name, EntityKind expected)
{
    const Symbol *symbol = symbol_of(name);
    Entity *entity = builtin_find(world, kind, symbol);
    entity = entity ? entity : scope_own(world->index->base, kind, symbol);
    assert(entity && entity->kind == expected);
    return entity;
}

Definition *world_definition(World *world, const char *name)
{
    return (Definition *)from_base(world, NAME_OF_VALUE, name, ENTITY_DEFINITION);
}

DataCon *world_constructor(World *world, const char *name)
{
    return (DataCon *)from_base(world, NAME_OF_VALUE, name, ENTITY_CONSTRUCTOR);
}

TyCon *world_type(World *world, const char *name)
{
    return (TyCon *)from_base(world, NAME_OF_TYPE, name, ENTITY_TYPE);
}

void world_alias(World *world, const char *name, Entity *value)
{
    map_put(&world->index->base->scope->own[NAME_OF_VALUE], symbol_of(name), value);
}
