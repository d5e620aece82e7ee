#include "front/surface/types/ty.h"

#include "base/guard.h"
#include "front/surface/rename/world.h"

#include <string.h>

static const Ty *allocate(Ty type)
{
    return COPY_ARRAY(Ty, &type, 1);
}

TyVar *tyvar_new(const Symbol *name)
{
    TyVar *variable = NEW(TyVar);
    variable->name = name;
    return variable;
}

const Ty *ty_variable(const TyVar *variable)
{
    return allocate((Ty){TY_VARIABLE, .as.variable = variable});
}

const Ty *ty_constructor(TyCon *constructor)
{
    return allocate((Ty){TY_CONSTRUCTOR, .as.constructor = constructor});
}

const Ty *ty_apply(const Ty *function, size_t count, const Ty *const *arguments)
{
    for (size_t at = 0; at < count; at++)
        function = allocate((Ty){TY_APPLY, .as.apply = {function, arguments[at]}});
    return function;
}

const Ty *ty_function(World *world, const Ty *from, const Ty *to)
{
    return ty_apply(ty_constructor(world_type(world, "->")), 2, (const Ty *[]){from, to});
}

const Ty *ty_unknown(unsigned level)
{
    TyUnknown *unknown = NEW(TyUnknown);
    unknown->level = level;
    return allocate((Ty){TY_UNKNOWN, .as.unknown = unknown});
}

const Ty *ty_forall(TyVars variables, Tys context, const Ty *body)
{
    if (variables.count == 0 && context.count == 0)
        return body;
    VECTOR_DETACH(&variables);
    VECTOR_DETACH(&context);
    TyVars inner = ty_quantified(body);
    for (size_t at = 0; at < inner.count; at++)
        VECTOR_PUSH(&variables, inner.items[at]);
    tys_append(&context, ty_context(body));
    /* With no room to spare, whoever pushes to a copy of these gets items of its own. */
    variables.capacity = variables.count;
    context.capacity = context.count;
    return allocate((Ty){TY_FORALL, .as.forall = {variables, context, ty_body(body)}});
}

const Ty *ty_follow(const Ty *type)
{
    const Ty *end = type;
    while (end->kind == TY_UNKNOWN && end->as.unknown->solution)
        end = end->as.unknown->solution;
    while (type != end) {
        TyUnknown *link = type->as.unknown;
        type = link->solution;
        link->solution = end;
    }
    return end;
}

const Ty *ty_spine(const Ty *type, Tys *arguments)
{
    guard_stack();
    type = ty_follow(type);
    if (type->kind != TY_APPLY)
        return type;
    const Ty *head = ty_spine(type->as.apply.function, arguments);
    if (arguments)
        VECTOR_PUSH(arguments, type->as.apply.argument);
    return head;
}

TyCon *ty_head(const Ty *type)
{
    const Ty *head = ty_spine(type, NULL);
    return head->kind == TY_CONSTRUCTOR ? head->as.constructor : NULL;
}

Tys ty_arguments(const Ty *type)
{
    Tys arguments = {0};
    ty_spine(type, &arguments);
    return arguments;
}

bool tycon_is_built_in(const TyCon *type, const char *name)
{
    return type && type->kind == TYCON_BUILT_IN && strcmp(type->entity.name->text, name) == 0;
}

bool tycon_is_among(const TyCon *type, const char *names)
{
    return type && type->entity.home && type->entity.home->is_library
           && text_is_among(type->entity.name->text, names);
}

bool ty_is_function(const Ty *type, const Ty **from, const Ty **to)
{
    type = ty_follow(type);
    if (type->kind != TY_APPLY)
        return false;
    const Ty *partial = ty_follow(type->as.apply.function);
    if (partial->kind != TY_APPLY)
        return false;
    const Ty *head = ty_follow(partial->as.apply.function);
    if (head->kind != TY_CONSTRUCTOR || !tycon_is_built_in(head->as.constructor, "->"))
        return false;
    *from = partial->as.apply.argument;
    *to = type->as.apply.argument;
    return true;
}

TyVars ty_quantified(const Ty *type)
{
    type = ty_follow(type);
    return type->kind == TY_FORALL ? type->as.forall.variables : (TyVars){0};
}

Tys ty_context(const Ty *type)
{
    type = ty_follow(type);
    return type->kind == TY_FORALL ? type->as.forall.context : (Tys){0};
}

const Ty *ty_body(const Ty *type)
{
    type = ty_follow(type);
    return type->kind == TY_FORALL ? type->as.forall.body : type;
}

const Ty *ty_map(const Ty *type, const Ty *(*change)(const Ty *leaf, void *context), void *context)
{
    guard_stack();
    type = ty_follow(type);
    if (type->kind == TY_APPLY) {
        const Ty *function = ty_map(type->as.apply.function, change, context);
        const Ty *argument = ty_map(type->as.apply.argument, change, context);
        bool is_same = function == type->as.apply.function && argument == type->as.apply.argument;
        return is_same ? type : ty_apply(function, 1, &argument);
    }
    if (type->kind != TY_FORALL)
        return change(type, context);
    Tys constraints = {0};
    for (size_t at = 0; at < type->as.forall.context.count; at++)
        VECTOR_PUSH(&constraints, ty_map(type->as.forall.context.items[at], change, context));
    return ty_forall(type->as.forall.variables, constraints,
                     ty_map(type->as.forall.body, change, context));
}

static const Ty *renamed(const Ty *leaf, void *renaming)
{
    TyCon *other = leaf->kind == TY_CONSTRUCTOR ? map_get(renaming, leaf->as.constructor) : NULL;
    return other ? ty_constructor(other) : leaf;
}

const Ty *ty_rename(const Ty *type, const Map *renaming)
{
    return renaming ? ty_map(type, renamed, (void *)renaming) : type;
}

const Ty *ty_find(const Ty *type, bool (*test)(const Ty *part, void *context), void *context)
{
    guard_stack();
    type = ty_follow(type);
    if (test(type, context))
        return type;
    if (type->kind == TY_APPLY) {
        const Ty *found = ty_find(type->as.apply.function, test, context);
        return found ? found : ty_find(type->as.apply.argument, test, context);
    }
    if (type->kind != TY_FORALL)
        return NULL;
    const Ty *found = ty_find(type->as.forall.body, test, context);
    for (size_t at = 0; !found && at < type->as.forall.context.count; at++)
        found = ty_find(type->as.forall.context.items[at], test, context);
    return found;
}

static const Ty *substitute_leaf(const Ty *leaf, void *substitution)
{
    const Ty *value = leaf->kind == TY_VARIABLE ? map_get(substitution, leaf->as.variable) : NULL;
    return value ? value : leaf;
}

const Ty *ty_substitute(const Ty *type, const Map *substitution)
{
    return substitution->count ? ty_map(type, substitute_leaf, (Map *)substitution) : type;
}

Tys tys_substitute(Tys types, const Map *substitution)
{
    Tys result = {0};
    for (size_t at = 0; at < types.count; at++)
        VECTOR_PUSH(&result, ty_substitute(types.items[at], substitution));
    return result;
}

Map ty_bind(TyVars variables, Tys values)
{
    Map substitution = {0};
    for (size_t at = 0; at < variables.count && at < values.count; at++)
        map_put(&substitution, variables.items[at], values.items[at]);
    return substitution;
}

Tys tys_of_variables(TyVars variables)
{
    Tys types = {0};
    for (size_t at = 0; at < variables.count; at++)
        VECTOR_PUSH(&types, ty_variable(variables.items[at]));
    return types;
}

void tys_append(Tys *types, Tys more)
{
    for (size_t at = 0; at < more.count; at++)
        VECTOR_PUSH(types, more.items[at]);
}

bool tys_have(Tys types, const Ty *type)
{
    for (size_t at = 0; at < types.count; at++)
        if (ty_equal(types.items[at], type))
            return true;
    return false;
}

bool tyvars_have(TyVars variables, const TyVar *variable)
{
    for (size_t at = 0; at < variables.count; at++)
        if (variables.items[at] == variable)
            return true;
    return false;
}

TyVars tyvars_renew(TyVars variables, unsigned level, Map *substitution)
{
    TyVars renewed = {0};
    for (size_t at = 0; at < variables.count; at++) {
        TyVar *variable = COPY_ARRAY(TyVar, variables.items[at], 1);
        variable->level = level;
        VECTOR_PUSH(&renewed, variable);
        map_put(substitution, variables.items[at], ty_variable(variable));
    }
    return renewed;
}

typedef struct Collection {
    TyVars *found;
    Map bound;
} Collection;

static bool collect_variable(const Ty *part, void *context)
{
    Collection *collection = context;
    TyVars bound = ty_quantified(part);
    for (size_t at = 0; at < bound.count; at++)
        map_add(&collection->bound, bound.items[at]);
    if (part->kind == TY_VARIABLE && !map_get(&collection->bound, part->as.variable)
        && !tyvars_have(*collection->found, part->as.variable))
        VECTOR_PUSH(collection->found, part->as.variable);
    return false;
}

void ty_collect_variables(const Ty *type, TyVars *found)
{
    ty_find(type, collect_variable, &(Collection){.found = found});
}

static bool is_variable(const Ty *part, void *variable)
{
    return part->kind == TY_VARIABLE && part->as.variable == variable;
}

bool ty_mentions(const Ty *type, const TyVar *variable)
{
    return ty_find(type, is_variable, (TyVar *)variable) != NULL;
}

static bool is_of_kind(const Ty *part, void *kind)
{
    return part->kind == *(const TyKind *)kind;
}

bool ty_contains(const Ty *type, TyKind kind)
{
    return ty_find(type, is_of_kind, &kind) != NULL;
}

static bool count_part(const Ty *part, void *context)
{
    uint32_t *size = context;
    *size += part->kind != TY_APPLY;
    return *size > TY_SIZE_LIMIT;
}

uint32_t ty_size(const Ty *type)
{
    uint32_t size = 0;
    return ty_find(type, count_part, &size) ? UINT32_MAX : size;
}
