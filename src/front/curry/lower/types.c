/* Types, and their declarations. */
#include "front/curry/lower/lower.h"

#include "base/guard.h"
#include "front/surface/types/read.h"
#include "term/integer.h"

/* The variables of a type, which are numbered as they are met. */
typedef struct Conversion {
    Lowering *lowering;
    Span span;
    Map variables;
    bool has_failed;
} Conversion;

const DataType *lower_data_type(Lowered *lowered, const TyCon *type)
{
    int size = syn_tuple_size(type->entity.name);
    if (size >= 0)
        return curry_tuple(lowered->program, (size_t)size)->data;
    return type == world_type(lowered->world, "[]") ? lowered->program->list
                                                    : map_get(&lowered->data_types, type);
}

static const Type *refuse(Conversion *conversion, const char *message)
{
    Lowering *lowering = conversion->lowering;
    if (!conversion->has_failed)
        diagnose_error(lowering->diagnostics, conversion->span, "%s", message);
    conversion->has_failed = true;
    return type_data(curry_tuple(lowering->lowered->program, 0)->data, NULL);
}

static const Type *convert_variable(Conversion *conversion, const TyVar *variable)
{
    if (!map_get(&conversion->variables, variable))
        map_put(&conversion->variables, variable,
                type_variable((unsigned)conversion->variables.count));
    return map_get(&conversion->variables, variable);
}

static const Type *convert(Conversion *conversion, const Ty *type)
{
    guard_stack();
    const Ty *from = NULL;
    const Ty *to = NULL;
    if (ty_is_function(type, &from, &to)) {
        const Type *parameter = convert(conversion, from);
        return type_function(parameter, convert(conversion, to));
    }
    Tys arguments = {0};
    const Ty *head = ty_spine(type, &arguments);
    if (head->kind == TY_VARIABLE && arguments.count == 0)
        return convert_variable(conversion, head->as.variable);
    if (head->kind == TY_VARIABLE)
        return refuse(conversion, "only a named type can take arguments");
    const DataType *data =
        head->kind == TY_CONSTRUCTOR
            ? lower_data_type(conversion->lowering->lowered, head->as.constructor)
            : NULL;
    if (!data || data->arity != arguments.count)
        return refuse(conversion,
                      text_format("the type %s is not supported in Curry", ty_show(type)));
    const Type **converted = NEW_ARRAY(const Type *, arguments.count);
    for (size_t i = 0; i < arguments.count; i++)
        converted[i] = convert(conversion, arguments.items[i]);
    return type_data(data, converted);
}

const Type *lower_signature(Lowering *lowering, const SynType *syntax)
{
    Conversion conversion = {.lowering = lowering, .span = syntax->span};
    TypeReader reader = {.unit = lowering->unit};
    const Ty *type = read_scheme(&reader, syntax);
    return reader.fault ? refuse(&conversion, reader.fault->message)
                        : convert(&conversion, ty_body(type));
}

static void add_constructor(Lowering *lowering, DataType *data, const DataCon *constructor)
{
    Conversion conversion = {.lowering = lowering, .span = constructor->entity.span};
    const TyVars *parameters = &constructor->entity.owner->parameters;
    for (size_t i = 0; i < parameters->count; i++)
        convert_variable(&conversion, parameters->items[i]);
    if (constructor->existentials.count > 0)
        refuse(&conversion, "this kind of constructor is not supported in Curry");
    const Type **fields = NEW_ARRAY(const Type *, constructor->arity);
    for (unsigned i = 0; i < constructor->arity; i++)
        fields[i] = convert(&conversion, constructor->fields.items[i]);
    data_add_constructor(data, constructor->entity.name, constructor->arity, fields);
}

/* The standard Prelude shares two types with the core, whose arithmetic speaks of them. */
static const DataType *core_data_type(const Lowered *lowered, const TyCon *type)
{
    if (!lowered->program->is_standard)
        return NULL;
    return entity_is(&type->entity, "Base", "Int")    ? integer_type()->as.data
           : entity_is(&type->entity, "Base", "Bool") ? boolean_type()->as.data
                                                      : NULL;
}

void lower_data_types(Lowering *lowering)
{
    Lowered *lowered = lowering->lowered;
    const Unit *unit = lowering->unit;
    VECTOR(const TyCon *) declared = {0};
    for (size_t i = 0; i < unit->types.count; i++) {
        const TyCon *type = unit->types.items[i];
        if (type->kind == TYCON_SYNONYM)
            continue;
        const DataType *data = core_data_type(lowered, type);
        if (!data) {
            DataType *own = data_new(type->entity.name, type->arity);
            own->opaque = type->entity.fault != NULL;
            if (!own->opaque)
                VECTOR_PUSH(&declared, type);
            data = own;
        }
        map_put(&lowered->data_types, type, data);
        if (!data->opaque)
            VECTOR_PUSH(&lowered->program->data_types, data);
    }
    for (size_t i = 0; i < declared.count; i++)
        for (size_t j = 0; j < declared.items[i]->constructors.count; j++)
            add_constructor(lowering, map_get(&lowered->data_types, declared.items[i]),
                            declared.items[i]->constructors.items[j]);
}
