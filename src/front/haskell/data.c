#include "front/haskell/data.h"

#include "base/components.h"
#include "base/guard.h"
#include "front/haskell/desugar.h"
#include "front/haskell/widths.h"
#include "term/unify.h"

#include <string.h>

typedef VECTOR(HsData *) Declared;

unsigned hs_label_position(const HsConstructor *constructor, const Symbol *label)
{
    for (unsigned at = 0; constructor->syntax && at < constructor->surface->arity; at++) {
        const HsNode *field = constructor->syntax->kids.items[at];
        if (field->kind == HS_FIELD && field->kids.items[0]->name == label)
            return at;
    }
    return constructor->surface->arity;
}

bool hs_derives(const HsData *data, const char *class)
{
    const HsNodes *classes = &data->syntax->kids.items[2]->kids;
    for (size_t at = 0; at < classes->count; at++)
        if (classes->items[at]->name == symbol_of(class))
            return true;
    return false;
}

/* An instance that names a synonym, or no type at all as in Eq [a], may overlap any other. */
static bool may_be_for(const HsModule *module, const Symbols *heading, const Symbol *data)
{
    if (heading->count < 2 || heading->items[1] == data)
        return true;
    const HsEntity *named =
        hs_look_up(module, HS_TYPES, &(HsNode){.name = heading->items[1]}, &(HsTrouble){0});
    return named && ((const HsData *)named)->expansion && !named->obstacle;
}

const HsSkipped *hs_written_instance(const HsWorld *world, const char *class, const Symbol *data)
{
    for (size_t next = 0; next < world->modules.count; next++) {
        const HsModule *module = world->modules.items[next];
        for (size_t at = 0; at < module->file->skipped.count; at++) {
            const HsSkipped *skipped = &module->file->skipped.items[at];
            if (skipped->is_instance && skipped->heading.count > 0
                && strcmp(skipped->heading.items[0]->text, class) == 0
                && (!data || may_be_for(module, &skipped->heading, data)))
                return skipped;
        }
    }
    return NULL;
}

/* Gives Int and Char their core types, and notes the types that the language itself relies on. */
static void adopt_prelude_type(HsWorld *world, HsData *data)
{
    const char *name = data->entity.name->text;
    if (strcmp(name, "Bool") == 0) {
        world->boolean = data;
        data->core = (DataType *)boolean_type()->as.data;
        map_put(&world->data_of, data->core, data);
    } else if (strcmp(name, "Ordering") == 0) {
        world->ordering = data;
    } else if (strcmp(name, "Int") == 0) {
        world->integer = data;
        data->width = HS_INT_WIDTH;
        data->core = (DataType *)integer_type()->as.data;
        map_put(&world->data_of, data->core, data);
    } else if (strcmp(name, "Char") == 0) {
        world->character = data;
        data->core->flat = true;
        if (!world->is_exact)
            data_add_constructor(data->core, data->entity.name, 1,
                                 (const Type *[]){integer_type()});
    }
}

static HsData *declare_type(HsModule *module, const HsNode *syntax, HsTrouble *trouble)
{
    const HsNode *head = syntax->kids.items[0];
    if (hs_head(head)->kind != HS_CONSTRUCTOR) {
        if (!hs_is_exotic(module))
            hs_fail(trouble, head->span, "expected the name of a type, with a capital");
        return NULL;
    }
    HsData *data = hs_data_new(module->world, hs_entity(hs_head(head), module),
                               (unsigned)hs_arguments(head).count, syntax->kind == HS_DATA);
    data->syntax = syntax;
    hs_define(module, HS_TYPES, &data->entity, trouble);
    if (module == module->world->prelude)
        adopt_prelude_type(module->world, data);
    return data;
}

static const HsNode *field_type(const HsNode *field)
{
    field = field->kind == HS_FIELD ? field->kids.items[1] : field;
    return field->kind == HS_BANG ? field->kids.items[0] : field;
}

static void declare_constructors(HsData *data, HsTrouble *errors)
{
    HsModule *module = data->entity.home;
    HsTrouble trouble = {0};
    HsTypeReader reader = hs_declaration_reader(data, &trouble);
    const HsNodes *variants = &data->syntax->kids.items[1]->kids;
    if (variants->count == 0 && data->core->constructors.count == 0 && !data->core->opaque)
        hs_lack(&trouble, module->built_in ? (Span){0} : data->entity.span,
                text_format(module->built_in ? "the type %s" : "the empty data type %s",
                            data->entity.name->text));
    for (size_t at = 0; at < variants->count; at++) {
        const HsNode *variant = variants->items[at];
        if (variant->kind != HS_CONSTRUCTOR || (hs_is_newtype(data) && variant->kids.count != 1)) {
            hs_fail(errors, variant->span, "expected a constructor%s",
                    hs_is_newtype(data) ? " with exactly one field" : "");
            return;
        }
        const Type **fields = NEW_ARRAY(const Type *, variant->kids.count);
        for (size_t field = 0; field < variant->kids.count; field++)
            fields[field] = hs_read_type(&reader, field_type(variant->kids.items[field]));
        HsConstructor *constructor = hs_constructor_new(data, hs_entity(variant, module),
                                                        (unsigned)variant->kids.count, fields);
        constructor->syntax = variant;
        hs_define(module, HS_VALUES, &constructor->entity, errors);
    }
    data->entity.obstacle = hs_settle(module->world, &trouble, hs_is_exotic(module));
}

/* Adds the positions in `numbers` of the data types that `type` names. */
static void find_mentions(const Type *type, const Map *numbers, Indices *found)
{
    guard_stack();
    const size_t *number = type->kind == TYPE_DATA ? map_get(numbers, type->as.data) : NULL;
    if (number)
        VECTOR_PUSH(found, *number);
    for (unsigned at = 0; at < type->count; at++)
        find_mentions(type->arguments[at], numbers, found);
}

/* Which of the declared types each one mentions, or which of the newtypes among them. */
static Indices *mention_graph(const Declared *declared, bool newtypes_only)
{
    Map numbers = {0};
    for (size_t at = 0; at < declared->count; at++)
        if (!newtypes_only || hs_is_newtype(declared->items[at]))
            map_put(&numbers, declared->items[at]->surface, COPY_ARRAY(size_t, &at, 1));
    Indices *mentions = NEW_ARRAY(Indices, declared->count);
    for (size_t at = 0; at < declared->count; at++) {
        const DataType *data = declared->items[at]->surface;
        for (size_t variant = 0; variant < data->constructors.count; variant++)
            for (unsigned field = 0; field < data->constructors.items[variant]->arity; field++)
                find_mentions(data->constructors.items[variant]->fields[field], &numbers,
                              &mentions[at]);
    }
    return mentions;
}

static void box_recursive_newtypes(const Declared *declared, const Indices *mentions,
                                   const Components *components)
{
    for (size_t at = 0; at < declared->count; at++) {
        HsData *data = declared->items[at];
        for (size_t next = 0; next < mentions[at].count; next++)
            data->boxed |= components->of[mentions[at].items[next]] == components->of[at];
        if (data->boxed)
            hs_give_core(data->entity.home->world, data);
    }
}

/* Each newtype comes after those that it mentions. False if one of them is too large. */
static bool erase_newtypes(const Declared *declared, const Components *components,
                           HsTrouble *trouble)
{
    for (size_t component = 0; component < components->count; component++) {
        HsData *data = declared->items[components->members[component].items[0]];
        if (!hs_is_newtype(data) || data->entity.obstacle)
            continue;
        data->erasure =
            hs_erase(data->entity.home->world, data->constructors.items[0]->surface->fields[0]);
        if (!type_fits(data->erasure)) {
            hs_fail(trouble, data->entity.span,
                    "this type is too large once its newtypes are unwrapped");
            return false;
        }
    }
    return true;
}

static void spread_obstacles(const Declared *declared)
{
    const Indices *mentions = mention_graph(declared, false);
    Components components = components_find(mentions, declared->count);
    for (size_t component = 0; component < components.count; component++) {
        const Indices *members = &components.members[component];
        const HsTrouble *obstacle = NULL;
        for (size_t at = 0; at < members->count; at++) {
            const Indices *next = &mentions[members->items[at]];
            obstacle = obstacle ? obstacle : declared->items[members->items[at]]->entity.obstacle;
            for (size_t other = 0; !obstacle && other < next->count; other++)
                obstacle = declared->items[next->items[other]]->entity.obstacle;
        }
        for (size_t at = 0; at < members->count; at++)
            declared->items[members->items[at]]->entity.obstacle = obstacle;
    }
}

/* A synonym may have been expanded before a type inside it was found to be spoilt. */
static void spoil_synonym(const HsWorld *world, HsData *synonym)
{
    HsEntities inside = {0};
    hs_collect_data(world, synonym->expansion, &(Map){0}, &inside);
    for (size_t at = 0; !synonym->entity.obstacle && at < inside.count; at++)
        synonym->entity.obstacle = inside.items[at]->obstacle;
}

static void finish_type(const HsWorld *world, HsData *data, HsNodes *selectors)
{
    if (data->expansion)
        spoil_synonym(world, data);
    for (size_t at = 0; at < data->constructors.count; at++) {
        HsConstructor *constructor = data->constructors.items[at];
        constructor->entity.obstacle = data->entity.obstacle;
        if (data->core && !data->entity.obstacle)
            hs_erase_constructor(world, constructor, constructor->entity.name);
    }
    hs_add_selectors(data, selectors);
    if (data->core && !data->entity.obstacle)
        program_add_data(world->program, data->core);
}

HsNodes hs_declare_types(HsModule *module, HsTrouble *trouble)
{
    Declared declared = {0};
    const HsNodes *declarations = &module->file->declarations;
    for (size_t at = 0; at < declarations->count; at++) {
        HsKind kind = declarations->items[at]->kind;
        bool is_type = kind == HS_DATA || kind == HS_NEWTYPE || kind == HS_SYNONYM;
        HsData *data = is_type ? declare_type(module, declarations->items[at], trouble) : NULL;
        if (data)
            VECTOR_PUSH(&declared, data);
    }
    for (size_t at = 0; at < declared.count; at++) {
        if (declared.items[at]->syntax->kind == HS_SYNONYM)
            hs_expand_synonym(declared.items[at]);
        else
            declare_constructors(declared.items[at], trouble);
    }
    HsNodes selectors = {0};
    if (trouble->message)
        return selectors;
    const Indices *mentions = mention_graph(&declared, true);
    Components components = components_find(mentions, declared.count);
    box_recursive_newtypes(&declared, mentions, &components);
    spread_obstacles(&declared);
    if (!erase_newtypes(&declared, &components, trouble))
        return selectors;
    for (size_t at = 0; at < declared.count; at++)
        finish_type(module->world, declared.items[at], &selectors);
    return selectors;
}
