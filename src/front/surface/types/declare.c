/* The declarations of types and classes. Those of instances are in instance.c. */
#include "front/surface/types/declare.h"

#include "front/surface/rename/resolve.h"
#include "front/surface/types/checking.h"
#include "front/surface/types/kind.h"

static const Ty *applied_to_parameters(TyCon *type)
{
    Tys parameters = tys_of_variables(type->parameters);
    return ty_apply(ty_constructor(type), parameters.count, parameters.items);
}

/* A kind signature may stand for some parameters, and a built-in type has no syntax. */
static void read_parameters(TypeReader *reader, TyCon *type, SynBinders binders)
{
    type->parameters = read_binders(reader, binders);
    while (type->parameters.count < type->arity) {
        const TyVar *parameter = tyvar_new(tyvar_letter((unsigned)type->parameters.count));
        VECTOR_PUSH(&type->parameters, parameter);
    }
}

static void read_constructor(TypeReader *reader, TyCon *type, DataCon *constructor)
{
    const SynConstructor *syntax = constructor->syntax;
    const TypeScope *outer = reader->scope;
    constructor->existentials = read_binders(reader, syntax->existentials);
    constructor->context = read_context(reader, syntax->context);
    for (size_t at = 0; at < syntax->slots.count; at++) {
        const Ty *field = read_type(reader, syntax->slots.items[at].type);
        VECTOR_PUSH(&constructor->fields, field);
    }
    reader->scope = outer;

    const Ty *body = applied_to_parameters(type);
    for (size_t at = constructor->fields.count; at-- > 0;)
        body = ty_function(reader->unit->world, constructor->fields.items[at], body);
    constructor->type = ty_forall(type->parameters, (Tys){0},
                                  ty_forall(constructor->existentials, constructor->context, body));
}

static uint32_t read_positions(TypeReader *reader, const TyCon *type, SynNames names)
{
    uint32_t positions = 0;
    for (size_t at = 0; at < names.count; at++) {
        SynName name = names.items[at];
        const Ty *named =
            read_type(reader, &(SynType){SYN_TYPE_VARIABLE, name.span, .as.name = name});
        for (size_t next = 0; next < type->parameters.count && next < 32; next++)
            if (ty_mentions(named, type->parameters.items[next]))
                positions |= UINT32_C(1) << next;
    }
    return positions;
}

static void read_class(TypeReader *reader, TyCon *type, const SynClass *syntax)
{
    read_parameters(reader, type, syntax->head.parameters);
    type->superclasses = read_context(reader, syntax->context);
    for (size_t at = 0; at < syntax->dependencies.count; at++) {
        Dependency dependency = {read_positions(reader, type, syntax->dependencies.items[at].from),
                                 read_positions(reader, type, syntax->dependencies.items[at].to)};
        VECTOR_PUSH(&type->dependencies, dependency);
    }
    if (!reader->fault && type->parameters.count > 32)
        reader->fault = fault_unsupported(type->entity.span, "a class with over 32 parameters");
}

const Fault *declare_outline(TyCon *type)
{
    if (type->entity.fault || checking_at(&type->checking)->head != PROGRESS_NONE)
        return type->entity.fault;
    type->checking->head = PROGRESS_BEGUN;
    TypeReader reader = {.unit = type->entity.home};
    const SynDecl *syntax = type->syntax;
    if (!syntax) {
        read_parameters(&reader, type, (SynBinders){0});
    } else if (syntax->kind == SYN_CLASS) {
        read_class(&reader, type, syntax->as.type_class);
    } else if (syntax->kind == SYN_SYNONYM) {
        type->parameters = read_binders(&reader, syntax->as.synonym.head.parameters);
        type->expansion = read_type(&reader, syntax->as.synonym.type);
    } else {
        read_parameters(&reader, type, syntax->as.data->head.parameters);
        for (size_t at = 0; at < type->constructors.count; at++)
            read_constructor(&reader, type, type->constructors.items[at]);
    }
    type->checking->head = PROGRESS_DONE;
    return type->entity.fault = reader.fault;
}

const Fault *declare_type(TyCon *type)
{
    if (!declare_outline(type) && type->entity.home && !type->entity.home->is_library)
        kind_declare(type);
    return type->entity.fault;
}

const Ty *declare_method(Definition *method)
{
    Checking *state = checking_at(&method->checking);
    if (state->head != PROGRESS_NONE)
        return method->type;
    state->head = PROGRESS_DONE;
    TyCon *owner = method->entity.owner;
    const Fault *fault = resolve_definition(method);
    fault = fault ? fault : declare_outline(owner);
    if (!fault) {
        TypeReader reader = {owner->entity.home, .scope = type_scope_of(NULL, owner->parameters)};
        const Ty *own = read_scheme(&reader, method->signature);
        Tys context = {0};
        VECTOR_PUSH(&context, applied_to_parameters(owner));
        fault = reader.fault;
        method->type = fault ? NULL : ty_forall(owner->parameters, context, own);
    }
    method->entity.fault = state->as.definition.type_fault = fault;
    return method->type;
}

const Ty *declare_unwrap(const Ty *type)
{
    TyCon *newtype = ty_head(type);
    if (!newtype || newtype->kind != TYCON_NEWTYPE || declare_outline(newtype))
        return NULL;
    Tys arguments = ty_arguments(type);
    const Ty *field = newtype->constructors.items[0]->fields.items[0];
    for (size_t at = newtype->parameters.count; at-- > arguments.count;) {
        const TyVar *last = newtype->parameters.items[at];
        if (field->kind != TY_APPLY || !ty_equal(field->as.apply.argument, ty_variable(last))
            || ty_mentions(field->as.apply.function, last))
            return NULL;
        field = field->as.apply.function;
    }
    Map substitution = ty_bind(newtype->parameters, arguments);
    return ty_substitute(field, &substitution);
}
