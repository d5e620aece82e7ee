/* Finding and opening the user's modules. */
#include "base/guard.h"
#include "front/surface/rename/scope.h"
#include "front/surface/syntax/parse.h"

#include <string.h>
#include <sys/stat.h>

/* A file as one component parses it. */
typedef struct Parsed {
    Source *source;
    const SynFile *file; /* Null if it cannot be parsed. */
    Diagnostics found;
} Parsed;

/* What has been read of a component. */
typedef struct Shelf {
    World *world;
    const Component *component;
    Importer importer;
    Map parsed; /* By device and inode. */
} Shelf;

/* Where a module is. Its path is null if there is none. */
typedef struct Location {
    Shelf *shelf;
    const char *path;
    bool is_generated; /* It is the input of a tool such as hsc2hs or Happy. */
} Location;

static void *load_source(void *context, const Source *source);

static Shelf *shelf_of(World *world, const Component *component)
{
    Shelf *shelf = map_get(&world->index->shelves, component);
    if (!shelf) {
        shelf = NEW(Shelf);
        *shelf = (Shelf){world, component, .importer = {.load = load_source, .context = shelf}};
        map_put(&world->index->shelves, component, shelf);
    }
    return shelf;
}

/* Parsing */

/* Null if there is no such file. */
static const Symbol *key_of(const char *path)
{
    struct stat status;
    if (stat(path, &status) != 0)
        return NULL;
    return symbol_of(text_format("%jx %jx", (uintmax_t)status.st_dev, (uintmax_t)status.st_ino));
}

static bool is_trusted(const Shelf *shelf)
{
    return shelf->world->trusts_packages && shelf->component->package;
}

static Parsed *parse(Shelf *shelf, const Source *source)
{
    const Symbol *key = key_of(source->path);
    Parsed *parsed = key ? map_get(&shelf->parsed, key) : NULL;
    if (parsed)
        return parsed;
    parsed = NEW(Parsed);
    parsed->source = COPY_ARRAY(Source, source, 1);
    Extensions extensions = shelf->component->extensions;
    extensions.is_lax = shelf->world->options.is_lax;
    parsed->file = surface_parse_file(parsed->source, extensions, &parsed->found);
    if (!parsed->file && is_trusted(shelf)) {
        extensions.lacking = "an extension";
        parsed->file = surface_parse_file(parsed->source, extensions, NEW(Diagnostics));
    }
    if (key)
        map_put(&shelf->parsed, key, parsed);
    return parsed;
}

/* Errors become warnings, with `outcome` after them, if that is not null. */
static void report(const World *world, const Diagnostics *found, const char *outcome)
{
    for (size_t at = 0; at < found->list.count; at++) {
        const Diagnostic *one = &found->list.items[at];
        if (one->severity == SEVERITY_WARNING)
            diagnose_warning(world->diagnostics, one->span, "%s", one->message);
        else if (outcome)
            diagnose_warning(world->diagnostics, one->span, "%s; %s", one->message, outcome);
        else
            diagnose_error(world->diagnostics, one->span, "%s", one->message);
    }
}

/* Finding */

/* True if there is a file whose header names the module, or one that may and cannot be read:
   importing that says why. */
static bool may_hold(Shelf *shelf, const char *path, const Symbol *name)
{
    struct stat status;
    if (stat(path, &status) != 0)
        return false;
    const Parsed *parsed = map_get(&shelf->parsed, key_of(path));
    if (!parsed) {
        const Source *source = S_ISREG(status.st_mode) ? source_read(path, NEW(Diagnostics)) : NULL;
        if (!source)
            return true;
        parsed = parse(shelf, source);
    }
    return parsed->file ? parsed->file->name.symbol == name
                        : strstr(parsed->source->text, name->text) != NULL;
}

/* A/B for the module A.B. */
static const char *module_relative_path(const Symbol *name)
{
    Text relative = {0};
    for (const char *at = name->text; *at; at++)
        text_add_char(&relative, *at == '.' ? '/' : *at);
    return text_string(&relative);
}

static Location locate_at(Shelf *shelf, const char *stem, const Symbol *name)
{
    static const char *const suffixes[] = {".hs", ".lhs"};
    static const char *const generators[] = {".hsc", ".chs", ".x", ".y", ".ly", ".cpphs", ".hsig"};
    for (size_t at = 0; at < COUNT_OF(suffixes); at++) {
        const char *path = text_format("%s%s", stem, suffixes[at]);
        if (may_hold(shelf, path, name))
            return (Location){shelf, path, false};
    }
    for (size_t at = 0; shelf->component->package && at < COUNT_OF(generators); at++) {
        const char *path = text_format("%s%s", stem, generators[at]);
        if (key_of(path))
            return (Location){shelf, path, true};
    }
    return (Location){0};
}

static Location locate_in_folders(Shelf *shelf, const Symbol *name)
{
    Location found = {0};
    for (size_t at = 0; !found.path && at < shelf->component->folders.count; at++) {
        const char *folder = shelf->component->folders.items[at];
        const char *slash = *folder && folder[strlen(folder) - 1] != '/' ? "/" : "";
        found = locate_at(shelf, text_format("%s%s%s", folder, slash, module_relative_path(name)),
                          name);
    }
    return found;
}

/* Under the root of the importer's hierarchy, or beside the importer. */
static Location locate_nearby(Shelf *shelf, const Unit *importer, const Symbol *name)
{
    Text upwards = {0};
    for (const char *at = strchr(importer->name->text, '.'); at; at = strchr(at + 1, '.'))
        text_add(&upwards, "../");
    text_add(&upwards, module_relative_path(name));
    const Source *source = importer->file->source;
    Location found = locate_at(shelf, import_path(source, text_string(&upwards)), name);
    return found.path ? found
                      : locate_at(shelf, import_path(source, module_relative_path(name)), name);
}

static bool offers(const Component *library, const SynImport *import)
{
    const Symbol *name = import->module.symbol;
    if (import->package && import->package != symbol_of(text_format("\"%s\"", library->package)))
        return false;
    return component_exposes(library, name);
}

/* A package says where its modules are. Other files are first looked for near their importer. */
static Location locate(const Unit *importer, const SynImport *import)
{
    const Component *component = importer->component;
    const Symbol *name = import->module.symbol;
    Shelf *shelf = shelf_of(importer->world, component);
    bool may_be_own = !import->package || import->package == symbol_of("\"this\"");
    Location found = {0};
    if (may_be_own && !component->package)
        found = locate_nearby(shelf, importer, name);
    if (may_be_own && !found.path)
        found = locate_in_folders(shelf, name);
    for (size_t at = 0; !found.path && at < component->libraries.count; at++)
        if (offers(component->libraries.items[at], import))
            found =
                locate_in_folders(shelf_of(importer->world, component->libraries.items[at]), name);
    /* Beside A.B, a module C is A/C.hs. */
    if (may_be_own && !found.path && component->package)
        found = locate_nearby(shelf, importer, name);
    return found;
}

ModuleFile files_find(const Unit *importer, const Symbol *name)
{
    Location found = locate(importer, &(SynImport){.module.symbol = name});
    return (ModuleFile){found.path, found.path ? found.shelf->component : NULL, found.is_generated};
}

/* Loading */

static bool is_one_of(const Symbol *name, size_t count, const char *const *names)
{
    for (size_t at = 0; at < count; at++)
        if (strcmp(name->text, names[at]) == 0)
            return true;
    return false;
}

static bool may_be_users(const SynImport *import)
{
    /* Properties are written with these, so no file takes their place. */
    static const char *const fixed[] = {"Prelude", "Test.QuickCheck", "Tip"};
    return !is_one_of(import->module.symbol, COUNT_OF(fixed), fixed) && !import->is_source;
}

static bool may_be_ours(const SynImport *import)
{
    static const char *const internal[] = {"Base", "Laws"};
    static const char *const packages[] = {"\"base\"", "\"containers\"",   "\"deepseq\"",
                                           "\"mtl\"",  "\"transformers\"", "\"QuickCheck\""};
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

/* Null after a diagnostic, which for a module of a package is a warning. */
static Unit *load_located(World *world, Location location, const SynImport *import)
{
    Importer *importer = &location.shelf->importer;
    Diagnostics *diagnostics = world->diagnostics;
    if (!is_trusted(location.shelf))
        return import_file(importer, location.path, import->module.span, diagnostics);
    Diagnostics *found = world->diagnostics = NEW(Diagnostics);
    Unit *unit = import_file(importer, location.path, import->module.span, found);
    world->diagnostics = diagnostics;
    report(world, found, ONLY_CLAIMS_TAINTED);
    return unit;
}

/* False after an error. */
static bool load_import(Unit *unit, const SynImport *import)
{
    World *world = unit->world;
    const Symbol *name = import->module.symbol;
    /* Curry's front end has loaded the user's modules by now. */
    Location location =
        may_be_users(import) && !unit_is_curry(unit) ? locate(unit, import) : (Location){0};
    Unit *imported = NULL;
    if (location.path && !location.is_generated) {
        imported = load_located(world, location, import);
        if (!imported && !is_trusted(location.shelf))
            return false;
    } else if (!location.path) {
        if (may_be_users(import) && !import->package && !unit->component->package)
            imported = map_get(&world->index->units_by_name, name);
        if (!imported && may_be_ours(import))
            imported = world_library(world, name->text);
    }
    unit->is_excused = unit->is_excused || !imported || is_test_framework(imported);
    unit_add_import(unit, import, imported);
    VECTOR_LAST(&unit->scope->imports)->is_unread =
        !imported && (location.path || import->is_source);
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
    if (file->extensions.taint)
        unit->fault = fault_unsupported(file->extensions.taint_span, file->extensions.taint);
    for (size_t at = 0; at < file->declarations.count && !unit->scope->splice; at++) {
        const SynDecl *declaration = file->declarations.items[at];
        if (declaration->kind == SYN_UNREAD && declaration->as.unread->is_splice)
            unit->scope->splice =
                fault_unsupported(declaration->span, declaration->as.unread->what);
    }
    unit->is_excused = file->extensions.lacking || unit->fault || unit->scope->splice;
}

static Unit *load_file(const Shelf *shelf, const SynFile *file)
{
    World *world = shelf->world;
    size_t errors = world->diagnostics->errors;
    Unit *unit = unit_new(world, file->name.symbol ? file->name.symbol : symbol_of("Main"), false);
    unit->file = file;
    unit->component = shelf->component;
    unit->scope->exports = items_index(file->exports);
    note_what_is_lacking(unit);
    if (!load_imports(unit))
        return NULL;
    Declared declared = toplevel_declare(unit, file->declarations);
    toplevel_publish(unit, &declared);
    for (size_t at = 0; at < file->claims.count; at++)
        VECTOR_PUSH(&unit->claims, file->claims.items[at]);
    scope_check_lists(unit);
    if (file->name.symbol && !unit->component->package)
        map_put(&world->index->units_by_name, unit->name, unit);
    return world->diagnostics->errors == errors ? unit : NULL;
}

static void *load_source(void *context, const Source *source)
{
    guard_stack();
    Shelf *shelf = context;
    const Parsed *parsed = parse(shelf, source);
    report(shelf->world, &parsed->found, parsed->file ? ONLY_CLAIMS_TAINTED : NULL);
    return parsed->file ? load_file(shelf, parsed->file) : NULL;
}

Unit *world_load_in(World *world, const Source *source, const Component *component)
{
    Shelf *shelf = shelf_of(world, component);
    world->index->units_by_name = (Map){0};
    Parsed *parsed = parse(shelf, source);
    parsed->source->path = source->path;
    if (parsed->file) /* Its text may be what the preprocessor made. */
        ((Source *)parsed->file->source)->path = source->path;
    return import_root(&shelf->importer, parsed->source);
}

Unit *world_load_named(World *world, const Symbol *name, const Component *component)
{
    Location found = locate_in_folders(shelf_of(world, component), name);
    const Source *source =
        found.path && !found.is_generated ? source_read(found.path, world->diagnostics) : NULL;
    return source ? world_load_in(world, source, component) : NULL;
}

static const Component *plain_component(const World *world)
{
    Component *component = NEW(Component);
    component->extensions = world->options.extensions;
    return component;
}

Unit *world_load(World *world, const Source *source)
{
    return world_load_in(world, source, plain_component(world));
}

Unit *world_load_parsed(World *world, const SynFile *file)
{
    Shelf *shelf = shelf_of(world, plain_component(world));
    shelf->importer = importer_new(file->source, load_source, shelf);
    return load_file(shelf, file);
}
