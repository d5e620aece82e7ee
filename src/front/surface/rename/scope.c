/* What a name means in a module. No scope is ever built: each name is followed through the lists of
   imports and exports when it is asked for. */
#include "base/guard.h"
#include "front/surface/rename/interface.h"
#include "front/surface/rename/outline.h"

#include <string.h>

/* All that may stand under one name. */
typedef struct Meaning {
    Entity *entity;
    Entity *rival;     /* Another, which makes the name ambiguous; or null. */
    Symbols suppliers; /* Descriptions of what we lack and what may define it. */
} Meaning;

static Meaning exported(Unit *unit, NameKind kind, const Symbol *name);

ItemIndex items_index(SynItems items)
{
    ItemIndex index = {0};
    for (size_t at = 0; at < items.count; at++) {
        const SynItem *item = &items.items[at];
        if (item->kind == SYN_ITEM_MODULE) {
            VECTOR_PUSH(&index.modules, item->name.symbol);
            continue;
        }
        map_put(&index.named[item->kind == SYN_ITEM_TYPE ? NAME_OF_TYPE : NAME_OF_VALUE],
                item->name.symbol, item);
        if (item->has_all_parts)
            map_put(&index.whole, item->name.symbol, item);
        for (size_t part = 0; part < item->parts.count; part++)
            map_put(&index.parts, item->parts.items[part].symbol, item);
    }
    return index;
}

Entity *scope_own(Unit *unit, NameKind kind, const Symbol *name)
{
    Entity *entity = map_get(&unit->scope->own[kind], name);
    if (entity || !unit->scope->outline)
        return entity;
    outline_read_name(unit, kind, name);
    return map_get(&unit->scope->own[kind], name);
}

/* Meanings */

static Entity *presume(Unit *home, NameKind kind, SynName name, const char *what)
{
    Entity *entity = entity_placeholder(home, kind, name, fault_unsupported(name.span, what));
    map_add(&home->world->index->presumed, entity);
    return entity;
}

/* A presumed entity gives way to another: in a valid program the two are one thing, or the version
   of the library that it was written for has no such name. */
static void add_entity(Meaning *meaning, Entity *entity)
{
    if (!entity || entity == meaning->entity)
        return;
    if (!meaning->entity || (entity_is_presumed(meaning->entity) && !entity_is_presumed(entity)))
        meaning->entity = entity;
    else if (!entity_is_presumed(entity))
        meaning->rival = entity;
}

static void add_supplier(Meaning *meaning, const Symbol *supplier)
{
    for (size_t at = 0; at < meaning->suppliers.count; at++)
        if (meaning->suppliers.items[at] == supplier)
            return;
    VECTOR_PUSH(&meaning->suppliers, supplier);
}

static void add_meaning(Meaning *meaning, Meaning other)
{
    add_entity(meaning, other.entity);
    add_entity(meaning, other.rival);
    for (size_t at = 0; at < other.suppliers.count; at++)
        add_supplier(meaning, other.suppliers.items[at]);
}

static const char *suppliers_text(Symbols suppliers)
{
    Text text = {0};
    for (size_t at = 0; at < suppliers.count; at++)
        text_printf(&text, "%s%s", at > 0 ? " or " : "", suppliers.items[at]->text);
    return suppliers.count > 0 ? text_string(&text) : NULL;
}

/* What we say of a name that `source` has, and we lack. */
static const char *lacking_name(const Symbol *name, const Unit *source, Symbols suppliers)
{
    if (suppliers.count > 0)
        return text_format("`%s`, from %s,", name->text, suppliers_text(suppliers));
    return text_format("`%s` of `%s`", name->text, source->name->text);
}

static const TyCon *owner_of(const Entity *entity)
{
    if (!entity)
        return NULL;
    const TyCon *bundle = map_get(&entity->home->world->index->bundles, entity);
    return bundle ? bundle : entity->owner;
}

/* True if we do not know what T(..) names. The library spells out the parts of a type it lacks. */
static bool has_unknown_parts(const Entity *type)
{
    return type && entity_is_presumed(type) && !type->home->is_library;
}

/* Imports */

static const char *describe(const Import *import)
{
    return text_format("the unknown import %s on line %zu", import->syntax->module.symbol->text,
                       span_position(import->syntax->span).line);
}

static Meaning offered(const Import *import, NameKind kind, const Symbol *name)
{
    if (import->unit)
        return exported(import->unit, kind, name);
    Meaning meaning = {0};
    add_supplier(&meaning, symbol_of(describe(import)));
    return meaning;
}

static bool lists_name(const Import *import, NameKind kind, const Symbol *name)
{
    const ItemIndex *items = &import->items;
    /* To hide T hides a constructor T too. */
    return map_get(&items->named[kind], name)
           || (kind == NAME_OF_VALUE
               && (map_get(&items->parts, name)
                   || (import->syntax->is_hiding && map_get(&items->named[NAME_OF_TYPE], name))));
}

static bool lists_as_part(const Import *import, const Entity *entity)
{
    const TyCon *owner = owner_of(entity);
    return owner
           && (map_get(&import->items.whole, owner->entity.name)
               || map_get(&import->items.parts, entity->name));
}

static bool lists_unknown_parts(const Import *import)
{
    const SynItems *items = &import->syntax->items;
    for (size_t at = 0; at < items->count; at++) {
        if (!items->items[at].has_all_parts)
            continue;
        const Entity *type = offered(import, NAME_OF_TYPE, items->items[at].name.symbol).entity;
        if (!type || has_unknown_parts(type))
            return true;
    }
    return false;
}

static Meaning imported(Unit *unit, Import *import, NameKind kind, const Symbol *name)
{
    const SynImport *syntax = import->syntax;
    if (!syntax->has_list)
        return offered(import, kind, name);
    bool is_listed = lists_name(import, kind, name);
    if (!syntax->is_hiding && !is_listed
        && import->items.whole.count + import->items.parts.count == 0)
        return (Meaning){0};
    Meaning meaning = offered(import, kind, name);
    if (is_listed || lists_as_part(import, meaning.entity)) {
        if (syntax->is_hiding)
            return (Meaning){0};
    } else if (!syntax->is_hiding) {
        bool may_be_part = kind == NAME_OF_VALUE && !meaning.entity && meaning.suppliers.count > 0
                           && lists_unknown_parts(import);
        return may_be_part ? meaning : (Meaning){0};
    }
    if (meaning.entity || syntax->is_hiding)
        return meaning;
    if (!map_get(&import->presumed[kind], name))
        map_put(&import->presumed[kind], name,
                presume(unit, kind, (SynName){.symbol = name, .span = syntax->span},
                        lacking_name(name, import->unit, meaning.suppliers)));
    return (Meaning){.entity = map_get(&import->presumed[kind], name)};
}

static Meaning defined(Unit *unit, NameKind kind, const Symbol *name)
{
    Meaning meaning = {.entity = scope_own(unit, kind, name)};
    const Fault *splice = unit->scope->splice;
    if (!meaning.entity && splice)
        add_supplier(&meaning,
                     symbol_of(text_format("the splice on line %zu of %s",
                                           span_position(splice->span).line, unit->name->text)));
    if (!meaning.entity && unit->fault)
        add_supplier(&meaning,
                     symbol_of(text_format("the unsupported module %s", unit->name->text)));
    return meaning;
}

/* A module's own name wins over an imported one, which Haskell would call ambiguous. */
static Meaning meaning_of(Unit *unit, NameKind kind, SynName name)
{
    guard_stack();
    World *world = unit->world;
    Entity *entity = builtin_find(world, kind, name.symbol);
    if (!entity && name.qualifier && strcmp(name.qualifier->text, QUALIFIER_OF_BASE) == 0)
        entity = scope_own(world->index->base, kind, name.symbol);
    if (entity)
        return (Meaning){.entity = entity};

    Meaning meaning = {0};
    if (!name.qualifier || name.qualifier == unit->name)
        meaning = defined(unit, kind, name.symbol);
    if (meaning.entity)
        return meaning;
    for (size_t at = 0; at < unit->scope->imports.count; at++) {
        Import *import = unit->scope->imports.items[at];
        if (name.qualifier ? name.qualifier == import->syntax->alias
                           : !import->syntax->is_qualified)
            add_meaning(&meaning, imported(unit, import, kind, name.symbol));
    }
    if (!meaning.entity && kind == NAME_OF_TYPE && strcmp(name.symbol->text, "*") == 0)
        meaning.entity = &world_type(world, "Type")->entity;
    return meaning;
}

/* All that is in scope as `name`, under any qualifier. */
static Entities candidates(Unit *unit, NameKind kind, const Symbol *name)
{
    Entities found = {0};
    Entity *entity = scope_own(unit, kind, name);
    if (entity)
        VECTOR_PUSH(&found, entity);
    for (size_t at = 0; at < unit->scope->imports.count; at++) {
        entity = imported(unit, unit->scope->imports.items[at], kind, name).entity;
        if (entity)
            VECTOR_PUSH(&found, entity);
    }
    return found;
}

static bool is_among(Entities entities, const Entity *entity)
{
    for (size_t at = 0; at < entities.count; at++)
        if (entities.items[at] == entity)
            return true;
    return false;
}

bool scope_sees(Unit *unit, const Entity *entity)
{
    return is_among(candidates(unit, NAME_OF_VALUE, entity->name), entity);
}

const Entity *scope_part(Unit *unit, const TyCon *owner, const Symbol *name)
{
    Entities found = candidates(unit, NAME_OF_VALUE, name);
    for (size_t at = 0; at < found.count; at++)
        if (owner_of(found.items[at]) == owner || entity_is_presumed(found.items[at]))
            return found.items[at];
    return NULL;
}

/* Exports */

/* What an item of the unit's exports names. If that is not in scope, something stands for it. */
static Entity *export_named(Unit *unit, NameKind kind, SynName name)
{
    Meaning meaning = meaning_of(unit, kind, name);
    if (meaning.entity)
        return meaning.entity;
    name.span = unit->is_library ? (Span){0} : name.span;
    return presume(unit, kind, name, lacking_name(name.symbol, unit, meaning.suppliers));
}

/* `name`, if the exports have it as a part of a type. */
static Entity *export_part(Unit *unit, NameKind kind, const Symbol *name)
{
    const ItemIndex *items = &unit->scope->exports;
    const SynItem *listing = map_get(&items->parts, name);
    if (!listing && items->whole.count == 0)
        return NULL;
    Entities found = candidates(unit, kind, name);
    for (size_t at = 0; at < found.count; at++) {
        const TyCon *owner = owner_of(found.items[at]);
        const SynItem *item =
            listing || !owner ? listing : map_get(&items->whole, owner->entity.name);
        if (owner && item && owner != (const TyCon *)found.items[at]
            && exported(unit, NAME_OF_TYPE, item->name.symbol).entity == &owner->entity)
            return found.items[at];
    }
    if (!listing || kind == NAME_OF_TYPE)
        return NULL;
    /* A pattern synonym, or a part that we lack. */
    Entity *part = export_named(unit, kind, (SynName){.symbol = name, .span = listing->name.span});
    map_put(&unit->world->index->bundles, part,
            exported(unit, NAME_OF_TYPE, listing->name.symbol).entity);
    return part;
}

/* What `module M` exports is in scope both as x and as M.x. */
static Meaning export_module(Unit *unit, NameKind kind, const Symbol *name, const Symbol *module)
{
    Meaning meaning = meaning_of(unit, kind, (SynName){.symbol = name, .qualifier = module});
    bool is_plain = module == unit->name;
    for (size_t at = 0; !is_plain && at < unit->scope->imports.count; at++) {
        Import *import = unit->scope->imports.items[at];
        if (import->syntax->is_qualified)
            continue;
        Meaning plain = imported(unit, import, kind, name);
        is_plain = meaning.entity ? plain.entity == meaning.entity : plain.suppliers.count > 0;
    }
    return is_plain ? meaning : (Meaning){0};
}

static void add_unknown_parts(Meaning *meaning, Unit *unit)
{
    for (size_t at = 0; !unit->is_library && at < unit->file->exports.count; at++) {
        const SynItem *item = &unit->file->exports.items[at];
        if (item->has_all_parts
            && has_unknown_parts(exported(unit, NAME_OF_TYPE, item->name.symbol).entity))
            add_supplier(meaning,
                         symbol_of(text_format("the unsupported %s", item->name.symbol->text)));
    }
}

static Meaning find_export(Unit *unit, NameKind kind, const Symbol *name)
{
    if (!unit->file->has_exports)
        return defined(unit, kind, name);
    const ItemIndex *items = &unit->scope->exports;
    const SynItem *item = map_get(&items->named[kind], name);
    Meaning meaning = {.entity = item ? export_named(unit, kind, item->name)
                                      : export_part(unit, kind, name)};
    if (meaning.entity)
        return meaning;
    for (size_t at = 0; at < items->modules.count; at++)
        add_meaning(&meaning, export_module(unit, kind, name, items->modules.items[at]));
    if (kind == NAME_OF_VALUE)
        add_unknown_parts(&meaning, unit);
    if (unit->fault)
        add_meaning(&meaning, (Meaning){.suppliers = defined(unit, kind, name).suppliers});
    return meaning;
}

static Meaning exported(Unit *unit, NameKind kind, const Symbol *name)
{
    Meaning *known = map_get(&unit->scope->exported[kind], name);
    if (!known) {
        known = NEW(Meaning);
        map_put(&unit->scope->exported[kind], name, known);
        *known = find_export(unit, kind, name);
    }
    return *known;
}

Entity *unit_export(Unit *unit, NameKind kind, const Symbol *name)
{
    return exported(unit, kind, name).entity;
}

/* Questions about names */

Entity *unit_peek(Unit *unit, NameKind kind, SynName name)
{
    Meaning meaning = meaning_of(unit, kind, name);
    return meaning.rival ? NULL : meaning.entity;
}

bool unit_lacks(Unit *unit, NameKind kind, SynName name)
{
    return !meaning_of(unit, kind, name).entity;
}

const char *unit_possible_suppliers(Unit *unit, SynName name)
{
    return suppliers_text(meaning_of(unit, NAME_OF_VALUE, name).suppliers);
}

static const Symbol *close_name_from(Unit *unit, NameKind kind, const Symbol *name,
                                     const Unit *source)
{
    Speller speller = {0};
    speller_add(&speller, name);
    const Symbols *names = &source->scope->names[kind];
    for (size_t at = 0; at < names->count; at++) {
        const Symbol *other = names->items[at];
        if (other != name && other->length + 1 >= name->length && other->length <= name->length + 1
            && speller_find(&speller, other) && !unit_lacks(unit, kind, (SynName){.symbol = other}))
            return other;
    }
    return NULL;
}

const Symbol *unit_close_name(Unit *unit, NameKind kind, const Symbol *name)
{
    Speller *speller = &unit->scope->spellers[kind];
    if (speller->by_variant.count == 0)
        for (size_t at = 0; at < unit->scope->names[kind].count; at++)
            speller_add(speller, unit->scope->names[kind].items[at]);
    const Symbol *close = speller_find(speller, name);
    close = close == name ? NULL : close;
    const World *world = unit->world;
    Units reached = unit_reached(unit);
    for (size_t at = 1; !close && at < reached.count; at++)
        close = close_name_from(unit, kind, name, reached.items[at]);
    for (size_t at = 0; !close && at < world->index->library.count; at++)
        close = close_name_from(unit, kind, name, world->index->library.items[at]);
    return close;
}

static void add_visible_names(Unit *unit, const Unit *source, Symbols *visible)
{
    const Symbols *names = &source->scope->names[NAME_OF_VALUE];
    for (size_t at = 0; at < names->count; at++)
        if (!unit_lacks(unit, NAME_OF_VALUE, (SynName){.symbol = names->items[at]}))
            VECTOR_PUSH(visible, names->items[at]);
}

Symbols unit_value_names(Unit *unit)
{
    Symbols visible = {0};
    Units reached = unit_reached(unit);
    for (size_t at = 0; at < reached.count; at++)
        add_visible_names(unit, reached.items[at], &visible);
    for (size_t at = 0; at < unit->world->index->library.count; at++)
        add_visible_names(unit, unit->world->index->library.items[at], &visible);
    return visible;
}

/* The module through which the user knows `entity`: Base is not theirs to import. */
static const char *known_source(Unit *unit, NameKind kind, const Entity *entity)
{
    for (size_t at = 0; entity->home->is_library && at < unit->scope->imports.count; at++) {
        Import *import = unit->scope->imports.items[at];
        if (imported(unit, import, kind, entity->name).entity == entity)
            return import->syntax->module.symbol->text;
    }
    return entity->home->name->text;
}

static const Fault *not_in_scope(Unit *unit, NameKind kind, SynName name)
{
    if (!unit->is_library && lenient_passes_over(unit, name.span, true))
        return fault_new(name.span, "%s is not in scope", name_text(name));
    bool is_shown =
        !name.qualifier && !unit->is_library && unit->world->diagnostics->errors < MAX_DIAGNOSTICS;
    const Symbol *close = is_shown ? unit_close_name(unit, kind, name.symbol) : NULL;
    return fault_error(unit, name.span, "%s%s is not in scope%s",
                       kind == NAME_OF_TYPE ? "the type " : "", name_text(name),
                       close ? text_format("; did you mean %s?", close->text) : "");
}

Entity *unit_find(Unit *unit, NameKind kind, SynName name, const Fault **fault)
{
    Meaning meaning = meaning_of(unit, kind, name);
    if (meaning.entity && !meaning.rival)
        return meaning.entity;
    if (meaning.rival)
        *fault = fault_error(unit, name.span, "%s is ambiguous: both %s and %s define it",
                             name.symbol->text, known_source(unit, kind, meaning.entity),
                             known_source(unit, kind, meaning.rival));
    else if (unit->fault)
        *fault = unit->fault;
    else if (meaning.suppliers.count > 0)
        *fault = fault_unsupported(name.span, lacking_name(name.symbol, unit, meaning.suppliers));
    else
        *fault = not_in_scope(unit, kind, name);
    return NULL;
}

/* A later version of a library module may export more than ours, so its lists are not checked. */
static void check_import(Unit *unit, const Import *import)
{
    const SynImport *syntax = import->syntax;
    for (size_t at = 0; at < syntax->items.count; at++) {
        const SynItem *item = &syntax->items.items[at];
        if (item->kind == SYN_ITEM_MODULE) {
            fault_error(unit, item->name.span, "only a list of exports can name a module");
        } else if (import->unit && !import->unit->is_library && !syntax->is_hiding) {
            NameKind kind = item->kind == SYN_ITEM_TYPE ? NAME_OF_TYPE : NAME_OF_VALUE;
            Meaning meaning = offered(import, kind, item->name.symbol);
            if (!meaning.entity && meaning.suppliers.count == 0 && !import->unit->is_excused)
                fault_error(unit, item->name.span, "%s does not export %s",
                            syntax->module.symbol->text, item->name.symbol->text);
        }
    }
}

void scope_check_lists(Unit *unit)
{
    for (size_t at = 0; at < unit->scope->imports.count; at++)
        check_import(unit, unit->scope->imports.items[at]);
    for (size_t at = 0; !unit->is_excused && at < unit->file->exports.count; at++) {
        const SynItem *item = &unit->file->exports.items[at];
        const Fault *fault = NULL;
        if (item->kind != SYN_ITEM_MODULE)
            unit_find(unit, item->kind == SYN_ITEM_TYPE ? NAME_OF_TYPE : NAME_OF_VALUE, item->name,
                      &fault);
    }
}
