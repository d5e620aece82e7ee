#include "front/haskell/modules.h"

#include "base/guard.h"
#include "front/common/import.h"
#include "front/haskell/block.h"
#include "front/haskell/data.h"
#include "front/haskell/methods.h"
#include "front/haskell/tokens.h"
#include "grammar/haskell.tab.h"

#include <string.h>
#include <sys/stat.h>

extern const char embedded_Prelude_hs[], embedded_Bool_hs[], embedded_Char_hs[],
    embedded_Either_hs[], embedded_Function_hs[], embedded_List_hs[], embedded_Maybe_hs[],
    embedded_Ord_hs[], embedded_Tuple_hs[], embedded_QuickCheck_hs[], embedded_Tip_hs[],
    embedded_Int_hs[], embedded_Word_hs[];

typedef struct LibraryModule {
    const char *name;
    const char *text;
    bool partial; /* The real module exports types that ours does not name. */
    bool special; /* Properties are written with it, so no file takes its place. */
} LibraryModule;

static const LibraryModule library[] = {
    {"Prelude", embedded_Prelude_hs, false, true},
    {"Data.Bool", embedded_Bool_hs, false, false},
    {"Data.Char", embedded_Char_hs, true, false},
    {"Data.Either", embedded_Either_hs, false, false},
    {"Data.Function", embedded_Function_hs, false, false},
    {"Data.Int", embedded_Int_hs, false, false},
    {"Data.List", embedded_List_hs, false, false},
    {"Data.Maybe", embedded_Maybe_hs, false, false},
    {"Data.Ord", embedded_Ord_hs, true, false},
    {"Data.Tuple", embedded_Tuple_hs, false, false},
    {"Data.Word", embedded_Word_hs, false, false},
    {"Test.QuickCheck", embedded_QuickCheck_hs, true, true},
    {"Tip", embedded_Tip_hs, true, true},
};

typedef struct Loader {
    HsWorld *world;
    Importer *importer; /* Null for a module of the library. */
} Loader;

static HsModule *load_module(const Loader *loader, const Source *source);

static const LibraryModule *library_entry(const char *name)
{
    for (size_t at = 0; at < COUNT_OF(library); at++)
        if (strcmp(library[at].name, name) == 0)
            return &library[at];
    return NULL;
}

static const HsModule *library_module(HsWorld *world, const LibraryModule *entry)
{
    HsModule *module = map_get(&world->library, entry);
    if (module)
        return module;
    module = load_module(&(Loader){world, NULL},
                         source_of(text_format("<%s>", entry->name), entry->text));
    world->has_sized_kin |= entry->text == embedded_Int_hs || entry->text == embedded_Word_hs;
    if (module && entry->partial)
        module->exports.open = entry->name;
    if (module)
        map_put(&world->library, entry, module);
    return module;
}

HsEntity *hs_connective(HsWorld *world, const HsNode *name)
{
    if (strcmp(name->name->text, "===") != 0 && strcmp(name->name->text, "==>") != 0)
        return NULL;
    const HsModule *module = library_module(world, library_entry("Test.QuickCheck"));
    return map_get(&module->own.by_name[HS_VALUES], name->name);
}

/* True if there is a file whose header names the module, or one that cannot be read: importing
   that says why. */
static bool may_hold(const char *path, const Symbol *name)
{
    struct stat status;
    if (stat(path, &status) != 0)
        return false;
    Diagnostics ignored = {0};
    const Source *source = S_ISREG(status.st_mode) ? source_read(path, &ignored) : NULL;
    if (!source)
        return true;
    Scan scan = scan_start(source, &ignored);
    hs_scan(&scan);
    for (size_t at = 0; at + 1 < scan.tokens.count; at++)
        if (scan.tokens.items[at].kind == HS_TOKEN_MODULE)
            return scan.tokens.items[at + 1].symbol == name;
    return scan.failed;
}

/* The file of the module `name`: beside the importer, or under the root of its hierarchy. */
static const char *sibling_path(const HsModule *importer, const Source *source, const Symbol *name)
{
    Text relative = {0};
    Text upwards = {0};
    for (const char *at = name->text; *at; at++)
        text_add_char(&relative, *at == '.' ? '/' : *at);
    for (const char *at = strchr(importer->name->text, '.'); at; at = strchr(at + 1, '.'))
        text_add(&upwards, "../");
    const char *starts[] = {text_string(&upwards), ""};
    for (size_t at = 0; at < COUNT_OF(starts); at++) {
        const char *path =
            import_path(source, text_format("%s%s.hs", starts[at], text_string(&relative)));
        if (may_hold(path, name))
            return path;
    }
    return NULL;
}

/* False after a diagnostic. */
static bool add_import(const Loader *loader, HsModule *module, const HsNode *import,
                       HsTrouble *trouble)
{
    const HsNode *name = import->kids.items[0];
    const LibraryModule *entry = library_entry(hs_full_name(name)->text);
    const char *path = loader->importer && !(entry && entry->special)
                           ? sibling_path(module, name->span.source, hs_full_name(name))
                           : NULL;
    const HsModule *imported = NULL;
    if (path)
        imported = import_file(loader->importer, path, name->span, loader->world->diagnostics);
    else if (entry)
        imported = library_module(loader->world, entry);
    if ((path || entry) && !imported)
        return false;
    loader->world->partly_unseen |= !imported;
    hs_add_import(module, import, imported ? &imported->exports : NULL, trouble);
    return true;
}

static bool add_imports(const Loader *loader, HsModule *module, HsTrouble *trouble)
{
    const HsFile *file = module->file;
    const HsModule *prelude = loader->world->prelude;
    bool implicit = module != prelude && !hs_find_extension(&file->extensions, "NoImplicitPrelude");
    for (size_t at = 0; at < file->declarations.count; at++) {
        const HsNode *declaration = file->declarations.items[at];
        if (declaration->kind != HS_IMPORT)
            continue;
        implicit = implicit && hs_full_name(declaration->kids.items[0]) != prelude->name;
        if (!add_import(loader, module, declaration, trouble))
            return false;
    }
    if (implicit)
        VECTOR_PUSH(
            &module->imports,
            (HsImport){prelude->name, false, module->built_in ? &prelude->own : &prelude->exports});
    return true;
}

static const HsTrouble *skipped_obstacle(const HsModule *module, const HsSkipped *skipped)
{
    if (module->built_in)
        return hs_obstacle((Span){0}, text_format("the class %s", skipped->heading.items[0]->text));
    return hs_obstacle(skipped->span, skipped->what);
}

/* Declares the class or the type that a skipped declaration is about. Null if there is none. */
static HsData *declare_skipped_type(HsModule *module, const HsSkipped *skipped)
{
    if (skipped->is_instance || skipped->heading.count == 0
        || map_get(&module->own.by_name[HS_TYPES], skipped->heading.items[0]))
        return NULL;
    HsData *data = NEW(HsData);
    data->entity =
        hs_entity(&(HsNode){.name = skipped->heading.items[0], .span = skipped->span}, module);
    data->entity.obstacle = skipped_obstacle(module, skipped);
    hs_names_add(&module->own, HS_TYPES, &data->entity);
    return data;
}

/* What is skipped spoils the values that it defines. But in the library a class only lists its
   methods, and spoils those that nothing else declares. */
static void declare_skipped_values(HsModule *module, const HsSkipped *skipped, HsData *owner,
                                   HsBlock *block)
{
    for (size_t at = 0; at < skipped->values.count; at++) {
        HsNode name = {.name = skipped->values.items[at], .span = skipped->span};
        HsBinding *binding = hs_block_binding(block, module, &name);
        if (!module->built_in || !binding->signature)
            binding->entity.obstacle = skipped_obstacle(module, skipped);
        if (owner)
            VECTOR_PUSH(&owner->parts, &binding->entity);
    }
}

/* In the library a signature on its own declares a primitive, or else says what a name needs. */
static void declare_value(HsModule *module, HsBinding *binding, HsTrouble *trouble)
{
    HsEntity *entity = &binding->entity;
    if (entity->owner)
        VECTOR_PUSH(&entity->owner->parts, entity);
    if (module->built_in && binding->equations.count == 0 && !entity->obstacle) {
        binding->primitive = hs_primitive_named(entity->name);
        if (!binding->primitive)
            entity->obstacle =
                hs_obstacle((Span){0}, text_format("`%s`, which needs %s,", entity->name->text,
                                                   span_text(binding->signature->span)));
    } else if (!entity->obstacle) {
        hs_require_equations(binding, trouble);
    }
    hs_define(module, HS_VALUES, entity, trouble);
}

static void declare(HsModule *module, HsTrouble *trouble)
{
    const HsFile *file = module->file;
    HsData **owners = NEW_ARRAY(HsData *, file->skipped.count);
    for (size_t at = 0; at < file->skipped.count; at++)
        owners[at] = declare_skipped_type(module, &file->skipped.items[at]);
    HsNodes selectors = hs_declare_types(module, trouble);

    HsBlock block = {0};
    hs_block_add(&block, module, &selectors, trouble);
    hs_block_add(&block, module, &file->declarations, trouble);
    for (size_t at = 0; at < file->skipped.count; at++)
        declare_skipped_values(module, &file->skipped.items[at], owners[at], &block);
    for (size_t at = 0; at < block.bindings.count; at++)
        declare_value(module, block.bindings.items[at], trouble);
    hs_block_fix(&block, &module->own.by_name[HS_VALUES], trouble);
    module->bindings = block.bindings;
}

/* A `default` declaration that names a type of number other than ours, or null. */
static const HsTrouble *misleading_default(const HsFile *file)
{
    for (size_t at = 0; at < file->skipped.count; at++)
        if (file->skipped.items[at].changes_literals)
            return hs_obstacle(file->skipped.items[at].span, file->skipped.items[at].what);
    return NULL;
}

/* Under these, code that we can read would mean something else. */
static const HsTrouble *misleading_extension(const HsFile *file)
{
    static const char *const names[] = {"Strict", "StrictData", "RebindableSyntax",
                                        "NegativeLiterals", "LexicalNegation"};
    const HsNode *directive = hs_find_extension(&file->extensions, "#");
    if (directive)
        return hs_obstacle(directive->span,
                           "a directive of the C preprocessor, or other preprocessing,");
    for (size_t at = 0; at < COUNT_OF(names); at++) {
        const HsNode *extension = hs_find_extension(&file->extensions, names[at]);
        if (extension)
            return hs_obstacle(extension->span, text_format("the extension %s", names[at]));
    }
    return misleading_default(file);
}

static void spoil_module(HsModule *module, const HsTrouble *obstacle)
{
    module->obstacle = obstacle;
    module->world->partly_unseen = true;
    module->exports.open = text_format("the unsupported module %s", module->name->text);
    module->exports.unlisted = module->exports.open;
    for (HsSpace space = 0; space < HS_SPACE_COUNT; space++)
        for (size_t at = 0; at < module->own.in_order[space].count; at++)
            module->own.in_order[space].items[at]->obstacle = obstacle;
    for (size_t at = 0; at < module->bindings.count; at++)
        module->bindings.items[at]->entity.obstacle = obstacle;
}

/* The Prelude's names that start with an underscore are for the library alone. */
static void export_from_prelude(HsModule *module)
{
    for (HsSpace space = 0; space < HS_SPACE_COUNT; space++)
        for (size_t at = 0; at < module->own.in_order[space].count; at++)
            if (module->own.in_order[space].items[at]->name->text[0] != '_')
                hs_names_add(&module->exports, space, module->own.in_order[space].items[at]);
}

static bool says(const HsFile *file, const char *word)
{
    const Symbol *symbol = symbol_of(word);
    for (size_t at = 0; at < file->tokens.count; at++)
        if (file->tokens.items[at].symbol == symbol)
            return true;
    return false;
}

static HsModule *load_module(const Loader *loader, const Source *source)
{
    guard_stack();
    HsWorld *world = loader->world;
    size_t errors = world->diagnostics->errors;
    const HsFile *file = haskell_parse(source, DIALECT_HASKELL, HS_START_FILE, world->diagnostics);
    if (!file)
        return NULL;
    HsModule *module = NEW(HsModule);
    *module = (HsModule){
        .world = world,
        .name = file->header ? hs_full_name(file->header->kids.items[0]) : symbol_of("Main"),
        .file = file,
        .built_in = !loader->importer,
        .says_integer = loader->importer && says(file, "Integer") && !says(file, "Int")};
    world->prelude = world->prelude ? world->prelude : module;

    world->partly_unseen |= hs_find_extension(&file->extensions, "TemplateHaskell")
                            || hs_find_extension(&file->extensions, "QuasiQuotes");

    HsTrouble trouble = {0};
    if (!add_imports(loader, module, &trouble))
        return NULL;
    declare(module, &trouble);
    if (module == world->prelude)
        export_from_prelude(module);
    else
        hs_find_exports(module, &trouble);
    const HsTrouble *obstacle = misleading_extension(file);
    obstacle = obstacle ? obstacle : hs_settle(world, &trouble, hs_is_exotic(module));
    if (obstacle)
        spoil_module(module, obstacle);
    if (!module->built_in)
        VECTOR_PUSH(&world->modules, module);
    return world->diagnostics->errors == errors ? module : NULL;
}

static void *load_imported(void *loader, const Source *source)
{
    return load_module(loader, source);
}

static HsWorld *load_world(HsWorld *world, const Source *source)
{
    world->source = source;
    world->program = NEW(Program);
    program_add_data(world->program, hs_list_data(world)->core);
    if (!library_module(world, library_entry("Prelude")))
        return NULL;

    Loader loader = {world, NULL};
    Importer importer = importer_new(source, load_imported, &loader);
    loader.importer = &importer;
    world->root = load_module(&loader, source);
    return world->root ? world : NULL;
}

HsWorld *hs_load_world(const Source *source, Diagnostics *diagnostics)
{
    HsWorld world = {.diagnostics = diagnostics, .cores = NEW(Map)};
    return load_world(COPY_ARRAY(HsWorld, &world, 1), source);
}

HsWorld *hs_load_exact_world(const HsWorld *plain)
{
    HsWorld world = {
        .diagnostics = NEW(Diagnostics),
        .is_exact = true,
        .cores = plain->cores,
    };
    return load_world(COPY_ARRAY(HsWorld, &world, 1), plain->source);
}
