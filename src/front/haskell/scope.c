#include "front/haskell/scope.h"

#include <string.h>

void hs_names_add(HsNames *names, HsSpace space, HsEntity *entity)
{
    if (map_get(&names->by_name[space], entity->name) != entity)
        VECTOR_PUSH(&names->in_order[space], entity);
    map_put(&names->by_name[space], entity->name, entity);
}

static HsEntity *names_find(const HsNames *names, HsSpace space, const Symbol *name)
{
    return map_get(&names->by_name[space], name);
}

/* Adds the names of `from`, but for those in `hidden`. */
static void names_add_all(HsNames *names, const HsNames *from, const HsNames *hidden)
{
    for (HsSpace space = 0; space < HS_SPACE_COUNT; space++)
        for (size_t at = 0; at < from->in_order[space].count; at++)
            if (!hidden || !names_find(hidden, space, from->in_order[space].items[at]->name))
                hs_names_add(names, space, from->in_order[space].items[at]);
    names->open = from->open ? from->open : names->open;
    names->unlisted = from->unlisted ? from->unlisted : names->unlisted;
}

void hs_define(HsModule *module, HsSpace space, HsEntity *entity, HsTrouble *trouble)
{
    const HsEntity *old = names_find(&module->own, space, entity->name);
    if (old)
        hs_fail(trouble, entity->span, "%s is already defined, on line %zu", entity->name->text,
                span_position(old->span).line);
    else
        hs_names_add(&module->own, space, entity);
}

const Symbol *hs_full_name(const HsNode *name)
{
    if (!name->qualifier)
        return name->name;
    return symbol_of(text_format("%s.%s", name->qualifier->text, name->name->text));
}

bool hs_is_exotic(const HsModule *module)
{
    return module->file->exotic != NULL;
}

HsEntity *hs_built_in(const HsWorld *world, HsSpace space, const char *name)
{
    return names_find(&world->prelude->own, space, symbol_of(name));
}

/* Stands for a name of which we know only where it comes from. It is as large as any entity. */
static HsEntity *unknown_entity(const HsNode *name, const char *source)
{
    HsData *unknown = NEW(HsData);
    unknown->entity = hs_entity(name, NULL);
    unknown->entity.obstacle =
        hs_obstacle((Span){0}, text_format("`%s`, from %s,", name->name->text, source));
    return &unknown->entity;
}

/* Adds the parts of a type that `item` lists. If the type is unknown, so are they. */
static void add_parts(HsNames *names, const HsNode *item, const HsData *data, const HsNames *among)
{
    for (size_t at = 0; at < item->kids.count; at++) {
        const HsNode *wanted = item->kids.items[at];
        bool all = wanted->kind == HS_WILDCARD;
        for (size_t part = 0; part < data->parts.count; part++) {
            HsEntity *entity = data->parts.items[part];
            if ((all || entity->name == wanted->name)
                && (!among || names_find(among, HS_VALUES, entity->name) == entity))
                hs_names_add(names, HS_VALUES, entity);
        }
        if (!data->entity.obstacle || data->parts.count > 0)
            continue;
        const char *source = text_format("the unsupported %s", data->entity.name->text);
        if (all)
            names->open = names->unlisted = source;
        else if (wanted->name)
            hs_names_add(names, HS_VALUES, unknown_entity(wanted, source));
    }
}

static HsSpace space_of(const HsNode *item)
{
    return item->kind == HS_VARIABLE ? HS_VALUES : HS_TYPES;
}

/* The names that an import lists, whether to take them or to hide them. */
static HsNames listed_names(const HsNode *import, const HsNames *exports, HsTrouble *trouble)
{
    bool hiding = import->number & HS_IMPORT_HIDING;
    const HsNodes *items = &VECTOR_LAST(&import->kids)->kids;
    HsNames listed = {0};
    for (size_t at = 0; at < items->count; at++) {
        const HsNode *item = items->items[at];
        if (item->kind == HS_MODULE) {
            hs_fail(trouble, item->span, "only a list of exports can name a module");
            continue;
        }
        HsEntity *entity = names_find(exports, space_of(item), item->name);
        if (hiding && names_find(exports, HS_VALUES, item->name))
            hs_names_add(&listed, HS_VALUES, names_find(exports, HS_VALUES, item->name));
        if (!entity && !hiding && exports->open)
            entity = unknown_entity(item, exports->open);
        else if (!entity && !hiding)
            hs_fail(trouble, item->span, "%s does not export %s",
                    hs_full_name(import->kids.items[0])->text, item->name->text);
        if (entity)
            hs_names_add(&listed, space_of(item), entity);
        if (entity && space_of(item) == HS_TYPES)
            add_parts(&listed, item, (HsData *)entity, exports);
    }
    return listed;
}

void hs_add_import(HsModule *module, const HsNode *import, const HsNames *exports,
                   HsTrouble *trouble)
{
    if (!exports) {
        HsNames *unknown = NEW(HsNames);
        unknown->open = text_format("the unknown import %s on line %zu",
                                    hs_full_name(import->kids.items[0])->text,
                                    span_position(import->span).line);
        unknown->unlisted = unknown->open;
        exports = unknown;
    }
    if (VECTOR_LAST(&import->kids)->kind == HS_BLOCK) {
        HsNames listed = listed_names(import, exports, trouble);
        HsNames *chosen = NEW(HsNames);
        if (import->number & HS_IMPORT_HIDING)
            names_add_all(chosen, exports, &listed);
        else
            *chosen = listed;
        exports = chosen;
    }
    VECTOR_PUSH(&module->imports, (HsImport){hs_full_name(import->kids.items[1]),
                                             import->number & HS_IMPORT_QUALIFIED, exports});
}

static bool reaches(const HsImport *import, const HsNode *name)
{
    return name->qualifier ? name->qualifier == import->alias : !import->qualified;
}

/* Such a name gives way to another: in a valid program the two are one thing, or the version of
   the library that it was written for has no such name. */
static bool is_doubtful(const HsEntity *entity)
{
    return !entity->home || (entity->home->built_in && entity->obstacle);
}

HsEntity *hs_look_up(const HsModule *module, HsSpace space, const HsNode *name, HsTrouble *trouble)
{
    if (name->meaning)
        return (HsEntity *)name->meaning;
    if (name->kind == HS_CONSTRUCTOR && space == HS_VALUES && strcmp(name->name->text, ":") == 0)
        return &VECTOR_LAST(&module->world->list->constructors)->entity;
    if (name->qualifier && strcmp(name->qualifier->text, HS_BUILT_IN) == 0)
        return hs_built_in(module->world, space, name->name->text);
    HsEntity *found = names_find(&module->own, space, name->name);
    if (found && (!name->qualifier || name->qualifier == module->name))
        return found;
    found = NULL;
    for (size_t at = 0; at < module->imports.count; at++) {
        const HsImport *import = &module->imports.items[at];
        HsEntity *entity =
            reaches(import, name) ? names_find(import->names, space, name->name) : NULL;
        if (entity && found && entity != found && !is_doubtful(entity) && !is_doubtful(found))
            hs_fail(trouble, name->span, "%s is ambiguous: both %s and %s define it",
                    name->name->text, found->home->name->text, entity->home->name->text);
        if (entity && (!found || (is_doubtful(found) && entity->home)))
            found = entity;
    }
    return found;
}

const char *hs_possible_source(const HsModule *module, const HsNode *name)
{
    /* The built-in modules are the least likely to have it. */
    const HsImport *likeliest = NULL;
    for (size_t at = 0; at < module->imports.count; at++) {
        const HsImport *import = &module->imports.items[at];
        if (reaches(import, name) && import->names->open
            && (!likeliest || import->names->in_order[HS_VALUES].count == 0))
            likeliest = import;
    }
    return likeliest ? likeliest->names->open : NULL;
}

const char *hs_possible_supplier(const HsModule *module, const HsNode *name)
{
    for (size_t at = module->imports.count; at-- > 0;)
        if (reaches(&module->imports.items[at], name) && module->imports.items[at].names->unlisted)
            return module->imports.items[at].names->unlisted;
    return NULL;
}

static HsEntity *presume(const HsModule *module, const HsNode *name)
{
    const char *source = hs_possible_source(module, name);
    return source ? unknown_entity(name, source) : NULL;
}

const Symbol *hs_close_name(HsModule *module, HsSpace space, const Symbol *name)
{
    Speller *speller = &module->spellers[space];
    bool filled = speller->by_variant.count > 0;
    for (size_t from = 0; !filled && from <= module->imports.count; from++) {
        const HsNames *names = from == 0 ? &module->own : module->imports.items[from - 1].names;
        for (size_t at = 0; at < names->in_order[space].count; at++)
            speller_add(speller, names->in_order[space].items[at]->name);
    }
    const Symbol *close = speller_find(speller, name);
    return close == name ? NULL : close;
}

HsEntity *hs_find(HsModule *module, HsSpace space, const HsNode *name, HsTrouble *trouble)
{
    HsEntity *entity = hs_look_up(module, space, name, trouble);
    entity = entity ? entity : presume(module, name);
    if (entity && entity->obstacle) {
        hs_meet(trouble, entity->obstacle, name->span);
        return NULL;
    }
    if (!entity && !trouble->message) {
        const Symbol *close = hs_close_name(module, space, name->name);
        hs_fail(trouble, name->span, "%s%s is not in scope%s", space == HS_TYPES ? "the type " : "",
                hs_full_name(name)->text,
                close ? text_format("; did you mean %s?", close->text) : "");
    }
    return entity;
}

static void export_module(HsModule *module, const Symbol *name)
{
    if (name == module->name)
        names_add_all(&module->exports, &module->own, NULL);
    for (size_t at = 0; at < module->imports.count; at++)
        if (module->imports.items[at].alias == name && !module->imports.items[at].qualified)
            names_add_all(&module->exports, module->imports.items[at].names, NULL);
}

void hs_find_exports(HsModule *module, HsTrouble *trouble)
{
    const HsNode *header = module->file->header;
    if (!header || header->kids.count == 1) {
        module->exports = module->own;
        return;
    }
    const HsNodes *items = &header->kids.items[1]->kids;
    for (size_t at = 0; at < items->count; at++) {
        const HsNode *item = items->items[at];
        if (item->kind == HS_MODULE) {
            export_module(module, hs_full_name(item->kids.items[0]));
            continue;
        }
        HsEntity *entity = hs_look_up(module, space_of(item), item, trouble);
        entity = entity ? entity : presume(module, item);
        if (!entity && hs_is_exotic(module))
            entity = unknown_entity(item, "an extension");
        if (!entity) {
            hs_find(module, space_of(item), item, trouble);
            continue;
        }
        hs_names_add(&module->exports, space_of(item), entity);
        if (space_of(item) == HS_TYPES)
            add_parts(&module->exports, item, (HsData *)entity, NULL);
    }
}
