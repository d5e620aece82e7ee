#include "front/surface/rename/interface.h"

#include "base/guard.h"
#include "front/common/import.h"
#include "front/surface/rename/scope.h"

#include <ctype.h>
#include <string.h>

static bool is_users(const Unit *unit)
{
    return unit && !unit->is_library;
}

/* Exports */

static void add_symbols(Symbols *names, const Symbols *more)
{
    for (size_t at = 0; at < more->count; at++)
        VECTOR_PUSH(names, more->items[at]);
}

static void add_parts(Unit *unit, const SynItem *item, Symbols *names)
{
    for (size_t at = 0; at < item->parts.count; at++)
        VECTOR_PUSH(names, item->parts.items[at].symbol);
    const TyCon *type =
        item->has_all_parts ? (TyCon *)unit_peek(unit, NAME_OF_TYPE, item->name) : NULL;
    for (size_t at = 0; type && at < type->parts.count; at++)
        VECTOR_PUSH(names, type->parts.items[at]->name);
}

/* Adds every name that the module may export, and some more. */
static void add_candidates(Unit *unit, Map *seen, Symbols *names)
{
    guard_stack();
    if (!map_add(seen, unit))
        return;
    add_symbols(names, &unit->scope->names[NAME_OF_VALUE]);
    for (size_t at = 0; at < unit->file->exports.count; at++) {
        const SynItem *item = &unit->file->exports.items[at];
        if (item->kind == SYN_ITEM_VALUE)
            VECTOR_PUSH(names, item->name.symbol);
        else if (item->kind == SYN_ITEM_TYPE)
            add_parts(unit, item, names);
        for (size_t next = 0; item->kind == SYN_ITEM_MODULE && next < unit->scope->imports.count;
             next++) {
            const Import *import = unit->scope->imports.items[next];
            if (import->syntax->alias == item->name.symbol && is_users(import->unit))
                add_candidates(import->unit, seen, names);
        }
    }
}

Entities unit_exported_values(Unit *unit)
{
    Symbols names = {0};
    add_candidates(unit, &(Map){0}, &names);
    Entities values = {0};
    Map seen = {0};
    for (size_t at = 0; at < names.count; at++) {
        Entity *value = map_add(&seen, names.items[at])
                            ? unit_export(unit, NAME_OF_VALUE, names.items[at])
                            : NULL;
        if (value)
            VECTOR_PUSH(&values, value);
    }
    return values;
}

/* Names that we do not know */

bool entity_is_presumed(const Entity *entity)
{
    return entity->fault && map_get(&entity->home->world->index->presumed, entity);
}

static bool may_admit(const Import *import, const Symbol *name)
{
    const ItemIndex *items = &import->items;
    bool is_listed = map_get(&items->named[NAME_OF_VALUE], name)
                     || map_get(&items->named[NAME_OF_TYPE], name) || map_get(&items->parts, name);
    if (!import->syntax->has_list || import->syntax->is_hiding)
        return !is_listed || syn_is_constructor(name);
    return is_listed || items->whole.count > 0;
}

static void add_suppliers(Unit *unit, SynName name, Map *seen, Suppliers *found);

/* Those from which the module may have `name`, to export it again. */
static void add_exported_suppliers(Unit *unit, const Symbol *name, Map *seen, Suppliers *found)
{
    if (!map_add(seen, unit))
        return;
    found->is_users |= unit->fault || unit->scope->splice;
    for (size_t at = 0; at < unit->file->exports.count; at++) {
        const SynItem *item = &unit->file->exports.items[at];
        bool is_module = item->kind == SYN_ITEM_MODULE;
        const Entity *type = item->has_all_parts ? unit_peek(unit, NAME_OF_TYPE, item->name) : NULL;
        bool may_be_part = item->has_all_parts && (!type || type->fault);
        for (size_t next = 0; next < item->parts.count; next++)
            may_be_part |= item->parts.items[next].symbol == name;
        if (!is_module && !may_be_part && item->name.symbol != name)
            continue;
        const Symbol *qualifier = is_module ? item->name.symbol : item->name.qualifier;
        add_suppliers(unit, (SynName){.symbol = name, .qualifier = qualifier}, seen, found);
    }
}

static void add_suppliers(Unit *unit, SynName name, Map *seen, Suppliers *found)
{
    guard_stack();
    for (size_t at = 0; at < unit->scope->imports.count; at++) {
        const Import *import = unit->scope->imports.items[at];
        const SynImport *syntax = import->syntax;
        if ((name.qualifier ? name.qualifier != syntax->alias : syntax->is_qualified)
            || !may_admit(import, name.symbol))
            continue;
        const Symbol *module = syntax->module.symbol;
        if (syntax->package)
            module = symbol_of(text_format("%s %s", syntax->package->text, module->text));
        if (is_users(import->unit))
            add_exported_suppliers(import->unit, name.symbol, seen, found);
        else if (import->is_unread)
            found->is_users = true;
        else if (map_add(seen, module))
            VECTOR_PUSH(&found->foreign, module);
    }
}

Suppliers unit_suppliers(Unit *unit, SynName name)
{
    Suppliers found = {0};
    add_suppliers(unit, name, &(Map){0}, &found);
    return found;
}

Suppliers unit_export_suppliers(Unit *unit, const Symbol *name)
{
    Suppliers found = {0};
    add_exported_suppliers(unit, name, &(Map){0}, &found);
    return found;
}

/* Modules that we have not read */

static const char CAPITALS[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";

static bool is_in_module_name(char letter)
{
    return isalnum((unsigned char)letter) || letter & 0x80 || (letter && strchr("_'.", letter));
}

/* Adds the words with a capital after each `keyword`, from the first up to one of `ends`. */
static void add_names_after(const char *text, const char *keyword, const char *ends, Symbols *names)
{
    while ((text = strstr(text, keyword)) != NULL) {
        text += strlen(keyword);
        const char *at = text + strcspn(text, CAPITALS), *end = at + strcspn(at, ends);
        for (; at < end; at += strcspn(at, CAPITALS)) {
            const char *start = at;
            while (is_in_module_name(*at))
                at++;
            VECTOR_PUSH(names, symbol_intern(start, (size_t)(at - start)));
        }
    }
}

/* Every module that the text may import, by way of a macro too, and some more. */
static Symbols imported_names(const char *text)
{
    Symbols names = {0};
    add_names_after(text, "import", "(\n", &names);
    add_names_after(text, "define", "\n", &names);
    return names;
}

typedef struct UnreadSearch {
    Sources sources;
    Map seen; /* The identities of their files. */
} UnreadSearch;

static void add_unread(UnreadSearch *search, const Unit *importer, const Symbol *name)
{
    guard_stack();
    ModuleFile file = files_find(importer, name);
    const Symbol *identity = file.path ? import_identity(file.path) : NULL;
    if (!identity || !map_add(&search->seen, identity))
        return;
    const Source *source = source_read(file.path, NEW(Diagnostics));
    if (source && !file.is_generated && strstr(source->text, "#include"))
        source = NULL;
    VECTOR_PUSH(&search->sources, source);
    Unit unread = {importer->world, name, &(SynFile){.source = source},
                   .component = file.component};
    Symbols names = source ? imported_names(source->text) : (Symbols){0};
    for (size_t at = 0; at < names.count; at++)
        add_unread(search, &unread, names.items[at]);
}

Sources unit_unread_sources(const Unit *unit)
{
    const Source *original = unit->fault ? unit->file->source->original : NULL;
    Symbols names = original ? imported_names(original->text) : (Symbols){0};
    Map known = {0};
    map_add(&known, unit->name);
    for (size_t at = 0; at < unit->scope->imports.count; at++) {
        const Import *import = unit->scope->imports.items[at];
        if (import->is_unread)
            VECTOR_PUSH(&names, import->syntax->module.symbol);
        else if (!import->syntax->package)
            map_add(&known, import->syntax->module.symbol);
    }
    UnreadSearch search = {0};
    for (size_t at = 0; at < names.count; at++)
        if (map_add(&known, names.items[at]))
            add_unread(&search, unit, names.items[at]);
    return search.sources;
}

/* Several programs as one */

Unit *world_join(World *world, Units units)
{
    Unit *joint = unit_new(world, symbol_of("Main"), false);
    joint->scope->is_joint = true;
    joint->file = NEW(SynFile);
    joint->component = NEW(Component);
    for (size_t at = 0; at < units.count; at++) {
        const Symbol *name = units.items[at]->name;
        SynImport import = {.module.symbol = name, .alias = name, .has_list = true};
        unit_add_import(joint, COPY_ARRAY(SynImport, &import, 1), units.items[at]);
    }
    return joint;
}
