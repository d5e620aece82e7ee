#include "front/surface/types/kind.h"

#include "base/guard.h"
#include "front/surface/types/checking.h"
#include "front/surface/types/declare.h"
#include "front/surface/types/unify.h"

typedef struct Kinder {
    World *world;
    Map kinds;         /* Of variables. */
    const char *error; /* The first. */
} Kinder;

static const Ty *named_kind(const Kinder *kinder, const char *name)
{
    return ty_constructor(world_type(kinder->world, name));
}

static unsigned count_arrows(const Ty *kind)
{
    unsigned count = 0;
    for (const Ty *from; ty_is_function(kind, &from, &kind);)
        count++;
    return count;
}

static const Ty *repeat_arrow(const Kinder *kinder, unsigned count, const Ty *from, const Ty *to)
{
    for (unsigned at = 0; at < count; at++)
        to = ty_function(kinder->world, from, to);
    return to;
}

static const Ty *kind_of_variable(Kinder *kinder, const TyVar *variable)
{
    if (!map_get(&kinder->kinds, variable))
        map_put(&kinder->kinds, variable, variable->kind ? variable->kind : ty_unknown(0));
    return map_get(&kinder->kinds, variable);
}

static const Ty *kind_of_constructor(const Kinder *kinder, TyCon *type)
{
    if (type->kind == TYCON_OPAQUE)
        return ty_unknown(0);
    int size = syn_tuple_size(type->entity.name);
    if (size >= 0) { /* Of types, or of constraints. */
        const Ty *part = ty_unknown(0);
        return repeat_arrow(kinder, (unsigned)size, part, part);
    }
    if (tycon_is_built_in(type, "~") || tycon_is_built_in(type, "Coercible"))
        return repeat_arrow(kinder, 2, ty_unknown(0), named_kind(kinder, "Constraint"));
    if (type->kind == TYCON_BUILT_IN)
        return repeat_arrow(kinder, type->arity, named_kind(kinder, "Type"),
                            named_kind(kinder, "Type"));
    kind_declare(type);
    const Checking *state = type->checking;
    if (type->entity.fault || !state->as.kind)
        return ty_unknown(0);
    /* Within its own group a type has one kind. */
    return state->body == PROGRESS_BEGUN ? state->as.kind
                                         : unify_loosen(state->as.kind, false, &(Map){0});
}

static void expect_kind(Kinder *kinder, const Ty *type, const Ty *expected);

static const Ty *kind_of(Kinder *kinder, const Ty *type)
{
    guard_stack();
    type = ty_follow(type);
    switch (type->kind) {
    case TY_VARIABLE:
        return kind_of_variable(kinder, type->as.variable);
    case TY_CONSTRUCTOR:
        return kind_of_constructor(kinder, type->as.constructor);
    case TY_UNKNOWN:
        return ty_unknown(0);
    case TY_FORALL:
        for (size_t at = 0; at < ty_context(type).count; at++)
            expect_kind(kinder, ty_context(type).items[at], named_kind(kinder, "Constraint"));
        return kind_of(kinder, ty_body(type));
    case TY_APPLY: {
        const Ty *from = ty_unknown(0), *to = ty_unknown(0);
        const Ty *function = kind_of(kinder, type->as.apply.function);
        if (!ty_unify(function, ty_function(kinder->world, from, to)) && !kinder->error)
            kinder->error = text_format("the type %s is given too many arguments",
                                        ty_show(ty_spine(type, NULL)));
        expect_kind(kinder, type->as.apply.argument, from);
        return to;
    }
    }
    UNREACHABLE();
}

static void expect_kind(Kinder *kinder, const Ty *type, const Ty *expected)
{
    const Ty *kind = kind_of(kinder, type);
    if (ty_unify(kind, expected) || kinder->error)
        return;
    const char **shown = ty_show_all(2, (const Ty *[]){kind, expected});
    kinder->error =
        text_format("`%s` has kind %s, but kind %s is expected", ty_show(type), shown[0], shown[1]);
}

static bool is_trusted(Unit *unit)
{
    return unit->is_library && checking_at(&unit->checking)->body == PROGRESS_NONE;
}

/* Nothing more of a trusted declaration is read once its kind is known. */
static bool needs_more(const TyCon *type)
{
    return !is_trusted(type->entity.home) || ty_contains(type->checking->as.kind, TY_UNKNOWN);
}

static void infer_from_constructors(Kinder *kinder, const TyCon *type)
{
    for (size_t at = 0; !kinder->error && at < type->constructors.count; at++) {
        const DataCon *constructor = type->constructors.items[at];
        for (size_t next = 0; next < constructor->context.count; next++)
            expect_kind(kinder, constructor->context.items[next], named_kind(kinder, "Constraint"));
        for (size_t next = 0; next < constructor->fields.count && needs_more(type); next++)
            expect_kind(kinder, constructor->fields.items[next], named_kind(kinder, "Type"));
    }
}

/* The first release checked no kinds. */
static const Fault *kind_fault(Unit *unit, Span span, const char *message)
{
    bool is_forgiven = unit->world->options.is_lax && span.source == unit->file->source;
    return is_forgiven ? fault_new(span, "%s", message) : fault_error(unit, span, "%s", message);
}

static void infer_from_class(Kinder *kinder, const TyCon *type)
{
    for (size_t at = 0; at < type->superclasses.count && needs_more(type); at++)
        expect_kind(kinder, type->superclasses.items[at], named_kind(kinder, "Constraint"));
    const char *error = kinder->error;
    for (size_t at = 0; at < type->methods.count && needs_more(type); at++) {
        const Ty *method = declare_method(type->methods.items[at]);
        if (method)
            expect_kind(kinder, method, named_kind(kinder, "Type"));
    }
    kinder->error = error; /* That of a method is its own, and is found again when it is used. */
}

void kind_declare(TyCon *type)
{
    Checking *state = checking_at(&type->checking);
    if (state->body != PROGRESS_NONE || !type->syntax || type->kind == TYCON_SYNONYM
        || declare_outline(type))
        return;
    state->body = PROGRESS_BEGUN;
    Kinder kinder = {.world = type->entity.home->world};
    const Ty *kind = named_kind(&kinder, type->kind == TYCON_CLASS ? "Constraint" : "Type");
    if (type->kind != TYCON_CLASS && type->syntax->as.data->head.result_kind)
        kind = ty_unknown(0);
    for (size_t at = type->parameters.count; at-- > 0;)
        kind =
            ty_function(kinder.world, kind_of_variable(&kinder, type->parameters.items[at]), kind);
    state->as.kind = kind;
    if (type->kind == TYCON_CLASS)
        infer_from_class(&kinder, type);
    else
        infer_from_constructors(&kinder, type);
    state->body = PROGRESS_DONE;
    if (kinder.error)
        type->entity.fault = kind_fault(type->entity.home, type->entity.span, kinder.error);
}

unsigned kind_class_arity(TyCon *type_class)
{
    const Ty *kind =
        kind_of_constructor(&(Kinder){.world = type_class->entity.home->world}, type_class);
    const Ty *last = NULL;
    while (ty_is_function(kind, &last, &kind))
        continue;
    return last ? count_arrows(last) : 0;
}

const Fault *kind_check(Unit *unit, Span span, const Ty *type, bool is_constraint)
{
    if (is_trusted(unit))
        return NULL;
    Kinder kinder = {.world = unit->world};
    expect_kind(&kinder, type, named_kind(&kinder, is_constraint ? "Constraint" : "Type"));
    return kinder.error ? kind_fault(unit, span, kinder.error) : NULL;
}

static bool has_home(const Ty *part, void *context)
{
    (void)context;
    return part->kind == TY_CONSTRUCTOR && part->as.constructor->entity.home;
}

typedef struct Applications {
    const TyVar *variable;
    size_t most;
} Applications;

static bool count_arguments(const Ty *part, void *context)
{
    Applications *applications = context;
    Tys arguments = {0};
    const Ty *head = ty_spine(part, &arguments);
    if (head->kind == TY_VARIABLE && head->as.variable == applications->variable
        && arguments.count > applications->most)
        applications->most = arguments.count;
    return false;
}

unsigned declare_variable_arity(const Ty *scheme, const TyVar *variable)
{
    const Ty *constructor = ty_find(scheme, has_home, NULL);
    if (!constructor) {
        Applications applications = {variable, 0};
        ty_find(scheme, count_arguments, &applications);
        return (unsigned)applications.most;
    }
    Kinder kinder = {.world = constructor->as.constructor->entity.home->world};
    kind_of(&kinder, scheme);
    return count_arrows(kind_of_variable(&kinder, variable));
}
