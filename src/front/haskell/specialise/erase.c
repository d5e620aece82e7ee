#include "front/haskell/specialise/erase.h"

#include "base/guard.h"
#include "front/haskell/specialise/native.h"
#include "front/surface/types/declare.h"
#include "term/integer.h"
#include "term/unify.h"

#include <string.h>

enum {
    /* Past this, a data type is taken to hold itself at ever larger shapes. */
    LARGEST_SHAPE = 100,
    /* Newtypes can double a type at each step. */
    MOST_STEPS = 50000,
};

typedef struct Hidden {
    const TyVar *variable;
    bool is_existential;
} Hidden;

typedef VECTOR(Hidden) Hiddens;

/* A data type at one shape. Its core parameters are the shape's variables, then the hidden ones. */
typedef struct Variant {
    const Ty *shape;
    TyVars leaves;
    Hiddens hidden;
    const DataType *data;
    bool is_abandoned; /* It, or one that was made along with it, cannot be erased. */
} Variant;

typedef VECTOR(Variant *) Variants;

/* What is known of a type constructor. */
typedef struct Layout {
    bool is_boxed;
    bool is_lifted;
    bool *applies; /* By parameter. */
    Variants variants;
} Layout;

struct CoreTypes {
    World *world;
    Program *program;
    Map layouts;
    Map origins;
    const Map *twins; /* Or null. */
    Variants pending; /* Those made since the outermost one that is not complete. */
    bool is_native;
};

CoreTypes *core_types_new(World *world, Program *program)
{
    CoreTypes *types = NEW(CoreTypes);
    *types = (CoreTypes){.world = world, .program = program};
    return types;
}

void core_types_identify(CoreTypes *types, const Map *twins)
{
    types->twins = twins;
}

void core_types_keep_native(CoreTypes *types)
{
    types->is_native = true;
}

const TyCon *core_types_origin(const CoreTypes *types, const DataType *data)
{
    return data_is_integer(data) ? world_type(types->world, "Integer")
                                 : map_get(&types->origins, data);
}

bool ty_is_unsaturated(const Ty *type)
{
    Tys arguments = {0};
    const Ty *head = ty_spine(type, &arguments);
    return head->kind == TY_CONSTRUCTOR && arguments.count < head->as.constructor->arity;
}

bool tycon_is_placeholder(const TyCon *type)
{
    return type->kind == TYCON_DATA && type->constructors.count == 0
           && type->entity.home->is_library && type->entity.name != symbol_of("Void");
}

/* Layouts */

/* The types of all the fields; none if they cannot be had. */
static Tys all_fields(TyCon *type)
{
    Tys fields = {0};
    if ((type->kind != TYCON_DATA && type->kind != TYCON_NEWTYPE) || declare_type(type))
        return fields;
    for (size_t at = 0; at < type->constructors.count; at++)
        for (size_t field = 0; field < type->constructors.items[at]->fields.count; field++)
            VECTOR_PUSH(&fields, type->constructors.items[at]->fields.items[field]);
    return fields;
}

/* True if unfolding the newtypes in `type` can bring out `goal`. */
static bool unfolds_to(const Ty *type, const TyCon *goal, Map *seen)
{
    guard_stack();
    Tys parts = {0};
    TyCon *head = ty_head(ty_spine(ty_body(type), &parts));
    if (head == goal)
        return true;
    if (head && head->kind == TYCON_NEWTYPE && map_add(seen, head) && !declare_type(head))
        VECTOR_PUSH(&parts, head->constructors.items[0]->fields.items[0]);
    for (size_t at = 0; at < parts.count; at++)
        if (unfolds_to(parts.items[at], goal, seen))
            return true;
    return false;
}

static bool applies_parameter(TyCon *type, size_t parameter, Map *seen);

static bool applies_variable(const Ty *type, const TyVar *variable, Map *seen)
{
    guard_stack();
    Tys arguments = {0};
    const Ty *head = ty_spine(ty_body(type), &arguments);
    if (head->kind == TY_VARIABLE && head->as.variable == variable && arguments.count > 0)
        return true;
    for (size_t at = 0; at < arguments.count; at++) {
        const Ty *argument = ty_follow(arguments.items[at]);
        bool is_passed = argument->kind == TY_VARIABLE && argument->as.variable == variable
                         && head->kind == TY_CONSTRUCTOR;
        if (is_passed ? applies_parameter(head->as.constructor, at, seen)
                      : applies_variable(argument, variable, seen))
            return true;
    }
    return false;
}

static bool applies_parameter(TyCon *type, size_t parameter, Map *seen)
{
    Tys fields = all_fields(type);
    if (fields.count == 0 || parameter >= type->parameters.count
        || !map_add(seen, type->parameters.items[parameter]))
        return false;
    for (size_t at = 0; at < fields.count; at++)
        if (applies_variable(fields.items[at], type->parameters.items[parameter], seen))
            return true;
    return false;
}

static Layout *layout_of(CoreTypes *types, TyCon *type)
{
    Layout *layout = map_get(&types->layouts, type);
    if (layout)
        return layout;
    layout = NEW(Layout);
    Tys fields = type->kind == TYCON_NEWTYPE ? all_fields(type) : (Tys){0};
    layout->is_boxed = fields.count > 0
                       && (types->is_native ? !native_is_number(type)
                                            : unfolds_to(fields.items[0], type, &(Map){0}));
    layout->applies = NEW_ATOMIC_ARRAY(bool, type->arity);
    for (unsigned at = 0; at < type->arity; at++)
        layout->applies[at] = applies_parameter(type, at, &(Map){0});
    map_put(&types->layouts, type, layout);
    return layout;
}

bool core_types_box(CoreTypes *types, TyCon *type)
{
    return type->kind == TYCON_NEWTYPE && layout_of(types, type)->is_boxed;
}

void core_types_lift(CoreTypes *types, TyCon *opaque)
{
    layout_of(types, opaque)->is_lifted = true;
}

TyVars constructor_forcers(const DataCon *constructor)
{
    TyVars found = {0};
    for (size_t at = 0; at < constructor->existentials.count; at++) {
        const TyVar *variable = constructor->existentials.items[at];
        bool is_forced = false;
        for (unsigned field = 0; field < constructor->arity; field++)
            is_forced |= constructor->syntax->slots.items[field].is_strict
                         && ty_equal(constructor->fields.items[field], ty_variable(variable));
        if (is_forced)
            VECTOR_PUSH(&found, variable);
    }
    return found;
}

static void add_hidden(Hiddens *found, TyVars variables, bool is_existential, Map *seen)
{
    for (size_t at = 0; at < variables.count; at++)
        if (map_add(seen, variables.items[at]))
            VECTOR_PUSH(found, (Hidden){variables.items[at], is_existential});
}

static void collect_hidden(const Ty *type, Hiddens *found, Map *seen)
{
    guard_stack();
    add_hidden(found, ty_quantified(type), false, seen);
    Tys parts = {0};
    TyCon *head = ty_head(ty_spine(ty_body(type), &parts));
    Tys fields = head && map_add(seen, head) ? all_fields(head) : (Tys){0};
    for (size_t at = 0; fields.count > 0 && at < head->constructors.count; at++)
        add_hidden(found, head->constructors.items[at]->existentials, true, seen);
    for (size_t at = 0; at < fields.count; at++)
        collect_hidden(fields.items[at], found, seen);
    for (size_t at = 0; at < parts.count; at++)
        collect_hidden(parts.items[at], found, seen);
}

const Ty *erase_shape(Eraser *eraser, const Ty *type)
{
    guard_stack();
    Tys arguments = {0};
    const Ty *head = ty_spine(type, &arguments);
    if (head->kind == TY_VARIABLE && !eraser_failed(eraser))
        eraser->blocker = head->as.variable;
    if (head->kind != TY_CONSTRUCTOR)
        return ty_constructor(world_type(eraser->types->world, "()"));
    const Layout *layout = layout_of(eraser->types, head->as.constructor);
    for (size_t at = 0; at < arguments.count; at++)
        arguments.items[at] = at < head->as.constructor->arity && layout->applies[at]
                                  ? erase_shape(eraser, arguments.items[at])
                                  : ty_variable(tyvar_new(symbol_of("a")));
    return ty_apply(head, arguments.count, arguments.items);
}

/* Data types */

/* Certificates hold these names, so what is syntax in Haskell is spelt out. */
static const Symbol *core_name(const Entity *entity)
{
    const char *name = entity->name->text;
    if (strcmp(name, "[]") == 0)
        return symbol_of(entity->kind == ENTITY_TYPE ? "List" : "Nil");
    if (strcmp(name, ":") == 0)
        return symbol_of("Cons");
    if (name[0] == '(')
        return symbol_of(name[1] == ')' ? "Unit" : text_format("Tuple%zu", strlen(name) - 1));
    return entity->owner && entity_is(&entity->owner->entity, "Base", "Char")
               ? entity->owner->entity.name
               : entity->name;
}

static const Fault *add_constructors(CoreTypes *types, const Variant *variant, DataType *data)
{
    Eraser inner = {.types = types, .is_in_field = true};
    for (size_t at = 0; at < variant->leaves.count; at++)
        map_put(&inner.variables, variant->leaves.items[at], type_variable(inner.count++));
    for (size_t at = 0; at < variant->hidden.count; at++)
        map_put(&inner.variables, variant->hidden.items[at].variable, type_variable(inner.count++));

    Tys arguments = {0};
    const TyCon *type = ty_spine(variant->shape, &arguments)->as.constructor;
    Map parameters = type->constructors.count > 0 ? ty_bind(type->parameters, arguments) : (Map){0};
    for (size_t at = 0; at < type->constructors.count; at++) {
        const DataCon *constructor = type->constructors.items[at];
        if (constructor->entity.fault)
            return constructor->entity.fault;
        Types fields = {0};
        for (unsigned field = 0; field < constructor->arity; field++)
            VECTOR_PUSH(&fields, erase_type(&inner, ty_substitute(constructor->fields.items[field],
                                                                  &parameters)));
        TyVars forcers = constructor_forcers(constructor);
        const Ty *unit = ty_constructor(world_type(types->world, "()"));
        for (size_t next = 0; next < forcers.count; next++)
            VECTOR_PUSH(&fields,
                        erase_type(&inner, ty_function(types->world,
                                                       ty_variable(forcers.items[next]), unit)));
        if (inner.blocker)
            return fault_unsupported(
                constructor->entity.span,
                "a field whose type constructor is hidden, or passed to a variable,");
        if (inner.fault)
            return inner.fault;
        data_add_constructor(data, core_name(&constructor->entity), (unsigned)fields.count,
                             fields.items);
    }
    return NULL;
}

static const DataType *lifted_data(CoreTypes *types, const TyCon *opaque)
{
    DataType *content = data_new(symbol_of(text_format("%s'", opaque->entity.name->text)), 0);
    content->opaque = true;
    map_put(&types->origins, content, opaque);
    DataType *box = data_new(opaque->entity.name, 0);
    data_add_constructor(box, symbol_of("Evaluated"), 1,
                         (const Type *[]){type_data(content, NULL)});
    return box;
}

/* Data types that mention each other stand or fall together. */
static void settle_pending(CoreTypes *types, bool has_failed)
{
    for (size_t at = 0; at < types->pending.count; at++) {
        types->pending.items[at]->is_abandoned = has_failed;
        if (!has_failed)
            program_add_data(types->program, types->pending.items[at]->data);
    }
    types->pending.count = 0;
}

static const Variant *variant_new(Eraser *eraser, TyCon *type, const Ty *shape)
{
    CoreTypes *types = eraser->types;
    Variant *variant = NEW(Variant);
    variant->shape = shape;
    ty_collect_variables(shape, &variant->leaves);
    collect_hidden(shape, &variant->hidden, &(Map){0});
    VECTOR_PUSH(&layout_of(types, type)->variants, variant);
    VECTOR_PUSH(&types->pending, variant);

    if (type->kind != TYCON_OPAQUE && entity_is(&type->entity, "Base", "Bool")) {
        variant->data = boolean_type()->as.data;
    } else if (layout_of(types, type)->is_lifted) {
        variant->data = lifted_data(types, type);
    } else {
        DataType *data = data_new(core_name(&type->entity),
                                  (unsigned)(variant->leaves.count + variant->hidden.count));
        bool is_abstract = types->is_native && native_is_abstract(type);
        data->opaque = is_abstract || type->kind == TYCON_OPAQUE || tycon_is_placeholder(type);
        data->flat = !data->opaque && entity_is(&type->entity, "Base", "Char");
        variant->data = data;
        eraser->fault = is_abstract ? NULL : add_constructors(types, variant, data);
    }
    map_put(&types->origins, variant->data, type);
    if (!eraser->is_in_field)
        settle_pending(types, eraser->fault != NULL);
    return eraser->fault ? NULL : variant;
}

static const Variant *variant_of(Eraser *eraser, const Ty *type)
{
    TyCon *head = ty_head(type);
    /* A guard may have cut the last erasure short. */
    if (!eraser->is_in_field)
        settle_pending(eraser->types, true);
    if (eraser_failed(eraser))
        return NULL;
    const Variants *known = &layout_of(eraser->types, head)->variants;
    for (size_t at = 0; at < known->count; at++)
        if (!known->items[at]->is_abandoned && ty_match(known->items[at]->shape, type, &(Map){0}))
            return known->items[at];

    eraser->fault = head->kind == TYCON_OPAQUE ? NULL : declare_type(head);
    const Ty *shape = erase_shape(eraser, type);
    if (ty_size(shape) > LARGEST_SHAPE + 2 * head->arity)
        eraser->fault = fault_unsupported(
            head->entity.span, "a data type that nests its type constructors ever deeper");
    return eraser_failed(eraser) ? NULL : variant_new(eraser, head, shape);
}

const DataType *erase_data(Eraser *eraser, const Ty *type)
{
    const Variant *variant = variant_of(eraser, ty_rename(type, eraser->types->twins));
    return variant ? variant->data : NULL;
}

/* Types */

/* Stands for a type that has no values to speak of, such as a phantom argument. */
static const Type *no_type(Eraser *eraser)
{
    if (eraser_failed(eraser))
        return boolean_type();
    return erase_type(eraser, ty_constructor(world_type(eraser->types->world, "()")));
}

static const Type *erase_variable(Eraser *eraser, const TyVar *variable)
{
    const Type *known = map_get(&eraser->variables, variable);
    if (known)
        return known;
    if (eraser->is_in_field)
        eraser->blocker = variable;
    known = type_variable(eraser->count++);
    map_put(&eraser->variables, variable, known);
    return known;
}

static const Type *erase_hidden(Eraser *eraser, Hidden hidden)
{
    eraser->met_hidden = true;
    if (eraser->is_in_field)
        return erase_variable(eraser, hidden.variable);
    return hidden.is_existential && eraser->fixes_existentials ? type_variable(eraser->count++)
                                                               : type_unknown(0);
}

static const Type *erase_applied_data(Eraser *eraser, const Ty *type)
{
    type = ty_rename(type, eraser->types->twins);
    const Variant *variant = variant_of(eraser, type);
    Map leaves = {0};
    if (!variant || !ty_match(variant->shape, type, &leaves))
        return no_type(eraser);
    const Type **arguments = NEW_ARRAY(const Type *, variant->data->arity);
    for (size_t at = 0; at < variant->leaves.count; at++)
        arguments[at] = erase_type(eraser, map_get(&leaves, variant->leaves.items[at]));
    for (size_t at = 0; at < variant->hidden.count; at++)
        arguments[variant->leaves.count + at] = erase_hidden(eraser, variant->hidden.items[at]);
    return type_data(variant->data, arguments);
}

static const Type *erase_constructed(Eraser *eraser, const Ty *type, TyCon *head)
{
    const Ty *from = NULL;
    const Ty *to = NULL;
    if (ty_is_function(type, &from, &to)) {
        const Type *argument = erase_type(eraser, from);
        return type_function(argument, erase_type(eraser, to));
    }
    if (eraser->types->is_native && native_is_number(head))
        return integer_type();
    if (head->kind == TYCON_BUILT_IN || head->kind == TYCON_CLASS)
        return head == world_type(eraser->types->world, "Integer") ? integer_type()
                                                                   : no_type(eraser);
    if (head->kind != TYCON_NEWTYPE || core_types_box(eraser->types, head))
        return erase_applied_data(eraser, type);
    eraser->fault = declare_type(head);
    return eraser->fault ? no_type(eraser) : erase_type(eraser, declare_unwrap(type));
}

const Type *erase_type(Eraser *eraser, const Ty *type)
{
    guard_stack();
    TyVars bound = ty_quantified(type);
    for (size_t at = 0; at < bound.count; at++)
        map_put(&eraser->variables, bound.items[at],
                erase_hidden(eraser, (Hidden){bound.items[at], false}));
    type = ty_body(type);

    Tys arguments = {0};
    const Ty *head = ty_spine(type, &arguments);
    if (++eraser->steps > MOST_STEPS && !eraser_failed(eraser))
        eraser->fault = fault_unsupported(
            (Span){0}, "a type that is this large once its newtypes are unwrapped");
    if (eraser_failed(eraser))
        return no_type(eraser);
    if (head->kind == TY_VARIABLE && arguments.count == 0)
        return erase_variable(eraser, head->as.variable);
    if (head->kind == TY_VARIABLE)
        eraser->blocker = head->as.variable;
    else if (head->kind == TY_CONSTRUCTOR && head->as.constructor->entity.fault)
        eraser->fault = head->as.constructor->entity.fault;
    else if (head->kind == TY_CONSTRUCTOR && arguments.count == head->as.constructor->arity)
        return erase_constructed(eraser, type, head->as.constructor);
    return no_type(eraser);
}
