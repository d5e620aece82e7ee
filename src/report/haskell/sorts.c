#include "report/haskell/sorts.h"

#include "base/guard.h"
#include "front/surface/types/declare.h"
#include "term/integer.h"

static const Type *convert(const HaskellModule *module, const Ty *type, TyVars variables);

bool sort_is_number(const HaskellModule *module, const Ty *type)
{
    World *world = module->root->world;
    return ty_head(type) == world_type(world, "Int")
           || ty_head(type) == world_type(world, "Integer");
}

/* Null if the field has no sort. */
static const DataType *opaque_data(const HaskellModule *module, TyCon *newtype)
{
    Map *memory = specialiser_memory(module->specialiser);
    const DataCon *key = newtype->constructors.items[0];
    DataType *data = map_get(memory, key);
    if (!data) {
        map_put(memory, key, data = data_new(newtype->entity.name, newtype->arity));
        data->opaque = true;
        Tys parameters = tys_of_variables(newtype->parameters);
        const Ty *field =
            declare_unwrap(ty_apply(ty_constructor(newtype), parameters.count, parameters.items));
        data->stand_in = field ? convert(module, field, newtype->parameters) : NULL;
    }
    return data->stand_in ? data : NULL;
}

static const DataType *data_of(const HaskellModule *module, TyCon *head)
{
    if ((head->kind != TYCON_DATA && head->kind != TYCON_NEWTYPE) || declare_type(head))
        return NULL;
    return head->kind == TYCON_NEWTYPE && !specialiser_boxes(module->specialiser, head)
               ? opaque_data(module, head)
               : specialiser_data(module->specialiser, head);
}

static const Type *convert(const HaskellModule *module, const Ty *type, TyVars variables)
{
    guard_stack();
    type = ty_follow(type);
    for (unsigned at = 0; type->kind == TY_VARIABLE && at < variables.count; at++)
        if (variables.items[at] == type->as.variable)
            return type_variable(at);
    if (sort_is_number(module, type))
        return integer_type();
    TyCon *head = ty_head(type);
    Tys arguments = ty_arguments(type);
    if (!head || arguments.count != head->arity)
        return NULL;
    const Type **sorts = NEW_ARRAY(const Type *, arguments.count + 1);
    for (size_t at = 0; at < arguments.count; at++) {
        sorts[at] = convert(module, arguments.items[at], variables);
        if (!sorts[at])
            return NULL;
    }
    if (tycon_is_built_in(head, "->"))
        return type_function(sorts[0], sorts[1]);
    const DataType *data = data_of(module, head);
    return data && data->arity == arguments.count ? type_data(data, sorts) : NULL;
}

const Type *sort_of(const HaskellModule *module, const Ty *type)
{
    TyVars variables = {0};
    ty_collect_variables(type, &variables);
    return convert(module, type, variables);
}

const Type *sort_erased(const Type *sort)
{
    guard_stack();
    if (sort->kind == TYPE_DATA && sort->as.data->stand_in)
        return sort_erased(type_substitute(sort->as.data->stand_in, sort->arguments));
    const Type **arguments = NEW_ARRAY(const Type *, sort->count + 1);
    for (unsigned at = 0; at < sort->count; at++)
        arguments[at] = sort_erased(sort->arguments[at]);
    return sort->count > 0 ? type_rebuild(sort, arguments) : sort;
}
