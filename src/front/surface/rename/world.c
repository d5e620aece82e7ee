/* Finding and opening modules. */
#include "base/guard.h"
#include "front/surface/rename/outline.h"
#include "front/surface/syntax/parse.h"

#include <assert.h>
#include <string.h>
#include <sys/stat.h>

static Unit *unit_new(World *world, const Symbol *name, bool is_library)
{
    Unit *unit = NEW(Unit);
    *unit = (Unit){.world = world, .name = name, .is_library = is_library, .scope = NEW(UnitScope)};
    return unit;
}

static void add_import(Unit *unit, const SynImport *syntax, Unit *imported)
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
        add_import(unit, import, world_library(world, import->module.symbol->text));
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

/* The user's files */

static bool is_one_of(const Symbol *name, size_t count, const char *const *names)
{
    for (size_t at = 0; at < count; at++)
        if (strcmp(name->text, names[at]) == 0)
            return true;
    return false;
}

/* True if there is a file whose header names the module, or one that may and cannot be read:
   importing that says why. */
static bool may_hold(World *world, const char *path, const Symbol *name)
{
    struct stat status;
    if (stat(path, &status) != 0)
        return false;
    Diagnostics ignored = {0};
    const Source *source = S_ISREG(status.st_mode) ? source_read(path, &ignored) : NULL;
    if (!source)
        return true;
    const SynFile *file = surface_parse_file(source, world->options.extensions, &ignored);
    world->index->peeked = ignored.list.count == 0 ? file : NULL;
    return file ? file->name.symbol == name : strstr(source->text, name->text) != NULL;
}

/* The file of the module `name`: under the root of the importer's hierarchy, beside the importer,
   or in one of the world's folders. Null if there is none. */
static const char *find_file(const Unit *importer, const Symbol *name)
{
    World *world = importer->world;
    Text relative = {0};
    Text upwards = {0};
    for (const char *at = name->text; *at; at++)
        text_add_char(&relative, *at == '.' ? '/' : *at);
    for (const char *at = strchr(importer->name->text, '.'); at; at = strchr(at + 1, '.'))
        text_add(&upwards, "../");

    VECTOR(const char *) stems = {0};
    const Source *source = importer->file->source;
    if (upwards.length > 0)
        VECTOR_PUSH(&stems, import_path(source, text_format("%s%s", text_string(&upwards),
                                                            text_string(&relative))));
    VECTOR_PUSH(&stems, import_path(source, text_string(&relative)));
    for (size_t at = 0; at < world->options.folders.count; at++)
        VECTOR_PUSH(&stems,
                    text_format("%s/%s", world->options.folders.items[at], text_string(&relative)));

    static const char *const suffixes[] = {".hs", ".lhs"};
    for (size_t at = 0; at < stems.count; at++)
        for (size_t suffix = 0; suffix < COUNT_OF(suffixes); suffix++) {
            const char *path = text_format("%s%s", stems.items[at], suffixes[suffix]);
            if (may_hold(world, path, name))
                return path;
        }
    return NULL;
}

static bool may_be_users(const SynImport *import)
{
    /* Properties are written with these, so no file takes their place. */
    static const char *const fixed[] = {"Prelude", "Test.QuickCheck", "Tip"};
    return !is_one_of(import->module.symbol, COUNT_OF(fixed), fixed) && !import->is_source
           && (!import->package || import->package == symbol_of("\"this\""));
}

static bool may_be_ours(const SynImport *import)
{
    static const char *const internal[] = {"Base", "Laws"};
    static const char *const packages[] = {"\"base\"", "\"containers\"", "\"mtl\"",
                                           "\"transformers\"", "\"QuickCheck\""};
    /* A real module such as Data.Set.Internal shows the tree that our model lacks. */
    return !is_one_of(import->module.symbol, COUNT_OF(internal), internal)
           && !strstr(import->module.symbol->text, ".Internal") && !import->is_source
           && (!import->package || is_one_of(import->package, COUNT_OF(packages), packages));
}

/* The library has little more than the names of these, and their versions differ in those. */
static bool is_test_framework(const Unit *unit)
{
    static const char *const families[] = {"Test.Framework", "Test.Hspec", "Test.Tasty"};
    for (size_t at = 0; unit->is_library && at < COUNT_OF(families); at++)
        if (strncmp(unit->name->text, families[at], strlen(families[at])) == 0)
            return true;
    return false;
}

/* False after a diagnostic. */
static bool load_import(Unit *unit, const SynImport *import)
{
    World *world = unit->world;
    const Symbol *name = import->module.symbol;
    Unit *imported = NULL;
    if (may_be_users(import)) {
        imported = map_get(&world->index->units_by_name, name);
        const char *path = imported ? NULL : find_file(unit, name);
        if (path)
            imported =
                import_file(&world->index->importer, path, import->module.span, world->diagnostics);
        if (path && !imported)
            return false;
    }
    if (!imported && may_be_ours(import))
        imported = world_library(world, name->text);
    unit->is_excused = unit->is_excused || !imported || is_test_framework(imported);
    add_import(unit, import, imported);
    return true;
}

static bool load_imports(Unit *unit)
{
    const SynFile *file = unit->file;
    const Symbol *prelude = symbol_of("Prelude");
    bool is_implicit = extensions_have(&file->extensions, EXTENSION_IMPLICIT_PRELUDE);
    for (size_t at = 0; at < file->imports.count; at++) {
        is_implicit = is_implicit && file->imports.items[at].module.symbol != prelude;
        if (!load_import(unit, &file->imports.items[at]))
            return false;
    }
    SynImport implicit = {.module.symbol = prelude, .alias = prelude};
    return !is_implicit || load_import(unit, COPY_ARRAY(SynImport, &implicit, 1));
}

static void note_what_is_lacking(Unit *unit)
{
    const SynFile *file = unit->file;
    if (file->extensions.spoiling)
        unit->fault = fault_unsupported(file->extensions.spoiling_span, file->extensions.spoiling);
    for (size_t at = 0; at < file->declarations.count && !unit->scope->splice; at++) {
        const SynDecl *declaration = file->declarations.items[at];
        if (declaration->kind == SYN_UNREAD && declaration->as.unread->is_splice)
            unit->scope->splice =
                fault_unsupported(declaration->span, declaration->as.unread->what);
    }
    unit->is_excused = file->extensions.lacking || unit->fault || unit->scope->splice;
}

static Unit *load_file(World *world, const SynFile *file)
{
    size_t errors = world->diagnostics->errors;
    Unit *unit = unit_new(world, file->name.symbol ? file->name.symbol : symbol_of("Main"), false);
    unit->file = file;
    unit->scope->exports = items_index(file->exports);
    note_what_is_lacking(unit);
    if (!load_imports(unit))
        return NULL;
    Declared declared = toplevel_declare(unit, file->declarations);
    toplevel_publish(unit, &declared);
    for (size_t at = 0; at < file->claims.count; at++)
        VECTOR_PUSH(&unit->claims, file->claims.items[at]);
    scope_check_lists(unit);
    VECTOR_PUSH(&world->units, unit);
    if (file->name.symbol)
        map_put(&world->index->units_by_name, unit->name, unit);
    return world->diagnostics->errors == errors ? unit : NULL;
}

static void *load_source(void *context, const Source *source)
{
    guard_stack();
    World *world = context;
    const SynFile *file = world->index->peeked;
    world->index->peeked = NULL;
    if (!file || strcmp(file->source->path, source->path) != 0)
        file = surface_parse_file(source, world->options.extensions, world->diagnostics);
    return file ? load_file(world, file) : NULL;
}

Unit *world_load_parsed(World *world, const SynFile *file)
{
    world->index->importer = importer_new(file->source, load_source, world);
    return load_file(world, file);
}

Unit *world_load(World *world, const Source *source)
{
    const SynFile *file = surface_parse_file(source, world->options.extensions, world->diagnostics);
    return file ? world_load_parsed(world, file) : NULL;
}
