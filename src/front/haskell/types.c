#include "front/haskell/types.h"

#include "base/guard.h"
#include "front/haskell/widths.h"
#include "term/unify.h"

#include <limits.h>
#include <string.h>

void hs_give_core(HsWorld *world, HsData *data)
{
    const Source *source = data->entity.span.source;
    const Symbol *key =
        symbol_of(text_format("%s %s", source ? source->path : "", data->entity.name->text));
    if (!map_get(world->cores, key))
        map_put(world->cores, key, data_new(data->entity.name, data->surface->arity));
    data->core = map_get(world->cores, key);
    map_put(&world->data_of, data->core, data);
}

HsData *hs_data_new(HsWorld *world, HsEntity entity, unsigned arity, bool has_core)
{
    HsData *data = NEW(HsData);
    data->entity = entity;
    data->surface = data_new(entity.name, arity);
    map_put(&world->data_of, data->surface, data);
    if (has_core)
        hs_give_core(world, data);
    return data;
}

HsData *hs_data_of(const HsWorld *world, const DataType *data)
{
    return map_get(&world->data_of, data);
}

HsConstructor *hs_constructor_new(HsData *data, HsEntity entity, unsigned arity,
                                  const Type *const *fields)
{
    HsConstructor *constructor = NEW(HsConstructor);
    constructor->entity = entity;
    constructor->entity.owner = data;
    constructor->surface = data_add_constructor(data->surface, entity.name, arity, fields);
    VECTOR_PUSH(&data->constructors, constructor);
    VECTOR_PUSH(&data->parts, &constructor->entity);
    return constructor;
}

void hs_erase_constructor(const HsWorld *world, HsConstructor *constructor, const Symbol *name)
{
    unsigned arity = constructor->surface->arity;
    const Type **fields = NEW_ARRAY(const Type *, arity);
    for (unsigned at = 0; at < arity; at++)
        fields[at] = hs_erase(world, constructor->surface->fields[at]);
    DataType *core = constructor->entity.owner->core;
    unsigned index = constructor->surface->index;
    constructor->core = index < core->constructors.count
                            ? core->constructors.items[index]
                            : data_add_constructor(core, name, arity, fields);
}

static HsEntity built_in_entity(const char *name)
{
    return (HsEntity){.name = symbol_of(name), .fixity = HS_CONS_FIXITY};
}

HsData *hs_tuple_data(HsWorld *world, size_t size)
{
    HsData *data = map_get_number(&world->tuples, size);
    if (data)
        return data;
    const char *name = size == 0 ? "Unit" : text_format("Tuple%zu", size);
    data = hs_data_new(world, built_in_entity(name), (unsigned)size, true);
    const Type **fields = NEW_ARRAY(const Type *, size);
    for (unsigned at = 0; at < size; at++)
        fields[at] = type_variable(at);
    hs_erase_constructor(world, hs_constructor_new(data, data->entity, (unsigned)size, fields),
                         data->entity.name);
    map_put_number(&world->tuples, size, data);
    return data;
}

HsData *hs_list_data(HsWorld *world)
{
    if (world->list)
        return world->list;
    HsData *data = world->list = hs_data_new(world, built_in_entity("List"), 1, true);
    const Type **fields = NEW_ARRAY(const Type *, 2);
    fields[0] = type_variable(0);
    fields[1] = type_data(data->surface, fields);
    hs_erase_constructor(world, hs_constructor_new(data, built_in_entity("[]"), 0, NULL),
                         symbol_of("Nil"));
    hs_erase_constructor(world, hs_constructor_new(data, built_in_entity(":"), 2, fields),
                         symbol_of("Cons"));
    return data;
}

bool hs_is_newtype(const HsData *data)
{
    return data->syntax && data->syntax->kind == HS_NEWTYPE && !data->boxed;
}

bool hs_is_tuple(const HsData *data)
{
    return !data->syntax && data->constructors.count == 1;
}

bool hs_is_strict(const HsConstructor *constructor, unsigned field)
{
    const HsNode *type = constructor->syntax ? constructor->syntax->kids.items[field] : NULL;
    return type && (type->kind == HS_FIELD ? type->kids.items[1] : type)->kind == HS_BANG;
}

const Type *hs_plain_type(const HsData *data)
{
    return type_data(data->surface, NULL);
}

const Type *hs_new_type_variable(HsWorld *world, const Symbol *name)
{
    VECTOR_PUSH(&world->type_variables, (HsTypeVariable){name, 0});
    return type_variable((unsigned)world->type_variables.count - 1);
}

const Type *hs_map_type(const Type *type, HsLeafMap *leaf, void *context)
{
    guard_stack();
    type = type_resolve(type);
    if (type->count == 0)
        return leaf(context, type);
    const Type **arguments = NEW_ARRAY(const Type *, type->count);
    for (unsigned at = 0; at < type->count; at++)
        arguments[at] = hs_map_type(type->arguments[at], leaf, context);
    return type_rebuild(type, arguments);
}

bool hs_quantifies(const HsScheme *scheme, const Type *leaf)
{
    return leaf->kind == TYPE_VARIABLE && leaf->as.index - scheme->first < scheme->count;
}

typedef struct Instantiation {
    const HsScheme *scheme;
    const Type *const *arguments;
} Instantiation;

static const Type *instantiate_leaf(void *context, const Type *leaf)
{
    const Instantiation *job = context;
    return hs_quantifies(job->scheme, leaf) ? job->arguments[leaf->as.index - job->scheme->first]
                                            : leaf;
}

const Type *hs_instantiate(const HsScheme *scheme, const Type *const *arguments)
{
    if (scheme->count == 0)
        return scheme->type;
    return hs_map_type(scheme->type, instantiate_leaf, &(Instantiation){scheme, arguments});
}

const Type *hs_unwrap(const HsWorld *world, const Type *type)
{
    type = type_resolve(type);
    while (type->kind == TYPE_DATA && hs_is_newtype(hs_data_of(world, type->as.data)))
        type = type_resolve(type_of_field(type->as.data->constructors.items[0], 0, type));
    return type;
}

const Type *hs_erase(const HsWorld *world, const Type *type)
{
    guard_stack();
    type = type_resolve(type);
    const Type **arguments = NEW_ARRAY(const Type *, type->count);
    for (unsigned at = 0; at < type->count; at++)
        arguments[at] = hs_erase(world, type->arguments[at]);
    if (type->kind != TYPE_DATA)
        return type_rebuild(type, arguments);
    const HsData *data = hs_data_of(world, type->as.data);
    return data->core ? type_data(data->core, arguments)
                      : type_substitute(data->erasure, arguments);
}

void hs_collect_data(const HsWorld *world, const Type *type, Map *seen, HsEntities *found)
{
    guard_stack();
    type = type_resolve(type);
    for (unsigned at = 0; at < type->count; at++)
        hs_collect_data(world, type->arguments[at], seen, found);
    if (type->kind != TYPE_DATA || !map_add(seen, type->as.data))
        return;
    const DataType *data = type->as.data;
    VECTOR_PUSH(found, &hs_data_of(world, data)->entity);
    for (size_t at = 0; at < data->constructors.count; at++)
        for (unsigned field = 0; field < data->constructors.items[at]->arity; field++)
            hs_collect_data(world, data->constructors.items[at]->fields[field], seen, found);
}

/* Reading */

void hs_name_type(HsTypeReader *reader, const Symbol *name, const Type *type)
{
    HsTypeName entry = {name, type, reader->names};
    reader->names = COPY_ARRAY(HsTypeName, &entry, 1);
}

static const Type *named_type(const HsTypeReader *reader, const Symbol *name)
{
    const HsTypeName *entry = reader->names;
    while (entry && entry->name != name)
        entry = entry->next;
    return entry ? entry->type : NULL;
}

/* Stands in for a type that could not be read. */
static const Type *placeholder(const HsTypeReader *reader)
{
    return hs_plain_type(hs_tuple_data(reader->module->world, 0));
}

static const Type *read_variable(HsTypeReader *reader, const HsNode *node)
{
    const Type *type = named_type(reader, node->name);
    if (type)
        return type;
    switch (reader->unbound) {
    case HS_UNBOUND_FAILS:
        hs_fail(reader->trouble, node->span, "the type variable %s is not in scope",
                node->name->text);
        return placeholder(reader);
    case HS_UNBOUND_QUANTIFIED:
        type = hs_new_type_variable(reader->module->world, node->name);
        break;
    case HS_UNBOUND_UNKNOWN:
        type = type_unknown(UINT_MAX);
        break;
    }
    hs_name_type(reader, node->name, type);
    return type;
}

static const Type **read_types(HsTypeReader *reader, HsNodes nodes)
{
    const Type **types = NEW_ARRAY(const Type *, nodes.count);
    for (size_t at = 0; at < nodes.count; at++)
        types[at] = hs_read_type(reader, nodes.items[at]);
    return types;
}

HsTypeReader hs_declaration_reader(const HsData *data, HsTrouble *trouble)
{
    HsTypeReader reader = {data->entity.home, trouble, HS_UNBOUND_FAILS, NULL};
    HsNodes parameters = hs_arguments(data->syntax->kids.items[0]);
    for (unsigned at = 0; at < parameters.count; at++) {
        const HsNode *parameter = parameters.items[at];
        if (parameter->kind != HS_VARIABLE || named_type(&reader, parameter->name))
            hs_fail(trouble, parameter->span,
                    "the parameters of a type must be distinct variables");
        hs_name_type(&reader, parameter->name, type_variable(at));
    }
    return reader;
}

void hs_expand_synonym(HsData *synonym)
{
    if (synonym->expansion)
        return;
    HsModule *home = synonym->entity.home;
    HsTrouble trouble = {0};
    HsTypeReader reader = hs_declaration_reader(synonym, &trouble);
    synonym->expanding = true;
    synonym->expansion = hs_read_type(&reader, synonym->syntax->kids.items[1]);
    synonym->expanding = false;
    synonym->entity.obstacle = hs_settle(home->world, &trouble, hs_is_exotic(home));
}

static const Type *read_application(HsTypeReader *reader, const HsNode *node)
{
    const HsNode *head = hs_head(node);
    HsNodes arguments = hs_arguments(node);
    HsData *data = NULL;
    if (head->kind == HS_CONSTRUCTOR)
        data = (HsData *)hs_find(reader->module, HS_TYPES, head, reader->trouble);
    if (head->kind != HS_CONSTRUCTOR || (data && arguments.count < data->surface->arity))
        hs_lack(reader->trouble, node->span,
                text_format("the higher-kinded type `%s`", span_text(node->span)));
    else if (data && arguments.count > data->surface->arity)
        hs_fail(reader->trouble, node->span, "the type %s is given too many arguments",
                head->name->text);
    else if (data && data->expanding)
        hs_fail(reader->trouble, node->span, "the synonym %s is defined in terms of itself",
                head->name->text);
    if (!data || reader->trouble->message)
        return placeholder(reader);

    const Type **types = read_types(reader, arguments);
    if (data->syntax->kind != HS_SYNONYM)
        return type_data(data->surface, types);
    const HsData *integer = hs_integer_synonym(data);
    if (integer)
        return hs_plain_type(integer);
    hs_expand_synonym(data);
    if (data->entity.obstacle)
        hs_meet(reader->trouble, data->entity.obstacle, node->span);
    const Type *type = type_substitute(data->expansion, types);
    if (type_fits(type))
        return type;
    hs_fail(reader->trouble, node->span, "this type is too large once its synonyms are expanded");
    return placeholder(reader);
}

static bool is_among(const char *names, const Symbol *name)
{
    return strstr(names, text_format(" %s ", name->text)) != NULL;
}

static void make_numeric(HsTypeReader *reader, const HsNode *variable)
{
    HsWorld *world = reader->module->world;
    if (!world->is_exact) {
        hs_name_type(reader, variable->name, hs_plain_type(world->integer));
        return;
    }
    const Type *type = read_variable(reader, variable);
    if (type->kind == TYPE_VARIABLE)
        world->type_variables.items[type->as.index].needs |= HS_NEEDS_WIDTH;
}

/* Eq and Ord are resolved by type where they are used, so most constraints can be passed over. */
static void read_constraint(HsTypeReader *reader, const HsNode *constraint)
{
    static const char numeric[] = " Num Integral Real ";
    static const char harmless[] =
        " Eq Ord Enum Bounded Show Read Arbitrary CoArbitrary Function Typeable HasCallStack ";
    guard_stack();
    const HsNode *class = hs_head(constraint);
    HsNodes subjects = hs_arguments(constraint);
    if (constraint->kind == HS_TUPLE) {
        for (size_t at = 0; at < constraint->kids.count; at++)
            read_constraint(reader, constraint->kids.items[at]);
    } else if (class->name && is_among(numeric, class->name) && subjects.count == 1
               && subjects.items[0]->kind == HS_VARIABLE) {
        make_numeric(reader, subjects.items[0]);
    } else if (!class->name || !is_among(harmless, class->name)) {
        hs_lack(reader->trouble, constraint->span,
                text_format("the class constraint `%s`", span_text(constraint->span)));
    }
}

const Type *hs_read_type(HsTypeReader *reader, const HsNode *node)
{
    guard_stack();
    HsWorld *world = reader->module->world;
    if (node->kind == HS_VARIABLE)
        return read_variable(reader, node);
    if (node->kind == HS_TUPLE)
        return type_data(hs_tuple_data(world, node->kids.count)->surface,
                         read_types(reader, node->kids));
    if (node->kind == HS_LIST && node->kids.count == 1)
        return type_data(hs_list_data(world)->surface, read_types(reader, node->kids));
    if (node->kind == HS_ARROW) {
        const Type **sides = read_types(reader, node->kids);
        return type_function(sides[0], sides[1]);
    }
    if (node->kind == HS_FORALL || node->kind == HS_CONTEXT)
        hs_lack(reader->trouble, node->span, "a type of higher rank");
    else if (node->kind == HS_WILDCARD)
        hs_lack(reader->trouble, node->span, "a partial type signature");
    else
        return read_application(reader, node);
    return placeholder(reader);
}

HsScheme hs_read_scheme(HsTypeReader *reader, const HsNode *node)
{
    const HsWorld *world = reader->module->world;
    unsigned first = (unsigned)world->type_variables.count;
    if (node->kind == HS_FORALL) {
        for (size_t at = 0; at + 1 < node->kids.count; at++)
            hs_name_type(reader, node->kids.items[at]->name, NULL);
        node = VECTOR_LAST(&node->kids);
    }
    for (; node->kind == HS_CONTEXT; node = node->kids.items[1])
        read_constraint(reader, node->kids.items[0]);
    const Type *type = hs_read_type(reader, node);
    return (HsScheme){type, first, (unsigned)world->type_variables.count - first};
}
