#include "front/surface/rename/interface.h"

#include "base/guard.h"
#include "front/surface/rename/scope.h"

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

/* Modules that we cannot parse */

/* Adds the first word with a capital after each "import", but for the pragma SOURCE. */
static void add_imported(const char *whole, Symbols *names)
{
    static const char capitals[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
    for (const char *word = whole; (word = strstr(word, "import")) != NULL; word++) {
        const char *text = word + strcspn(word, capitals);
        if (strncmp(text, "SOURCE", 6) == 0)
            text += 6 + strcspn(text + 6, capitals);
        size_t length = strcspn(text, " \t\n(;");
        VECTOR_PUSH(names, symbol_of(text_format("%.*s", (int)length, text)));
    }
}

Sources unit_unread_sources(const Unit *unit)
{
    Symbols names = {0};
    for (size_t at = 0; at < unit->scope->imports.count; at++)
        if (unit->scope->imports.items[at]->is_unread)
            VECTOR_PUSH(&names, unit->scope->imports.items[at]->syntax->module.symbol);
    Sources sources = {0};
    Map seen = {0};
    for (size_t at = 0; at < names.count; at++) {
        const char *path =
            map_add(&seen, names.items[at]) ? files_find(unit, names.items[at]) : NULL;
        const Source *source = path ? source_read(path, NEW(Diagnostics)) : NULL;
        if (path)
            VECTOR_PUSH(&sources, source);
        if (source)
            add_imported(source->text, &names);
    }
    return sources;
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
