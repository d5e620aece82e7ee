/* The declarations of instances, written or derived. */
#include "front/surface/types/declare.h"

#include "base/guard.h"
#include "front/surface/types/checking.h"
#include "front/surface/types/kind.h"

/* The contexts of a group of deriving clauses stop growing long before this. */
enum {
    MAX_ROUNDS = 20
};

static const Ty *subject_of(const ClassInstance *instance)
{
    return ty_follow(instance->head)->as.apply.argument;
}

/* The head, with another last argument. */
static const Ty *head_at(const ClassInstance *instance, const Ty *type)
{
    return ty_apply(ty_follow(instance->head)->as.apply.function, 1, &type);
}

typedef struct Search {
    const TyCon *goal;
    Map seen;
} Search;

static bool leads_to_goal(const Ty *part, void *context)
{
    Search *search = context;
    TyCon *type = part->kind == TY_CONSTRUCTOR ? part->as.constructor : NULL;
    if (!type || type->kind != TYCON_NEWTYPE)
        return false;
    if (!map_add(&search->seen, type))
        return type == search->goal;
    return !declare_outline(type)
           && ty_find(type->constructors.items[0]->fields.items[0], leads_to_goal, search);
}

static bool contains_itself(TyCon *newtype)
{
    return leads_to_goal(ty_constructor(newtype), &(Search){.goal = newtype});
}

/* As the GHC User's Guide has it, under "Deriving strategies". */
static DerivingStrategy usual_strategy(const ClassInstance *instance)
{
    const Extensions *extensions = &instance->home->file->extensions;
    const TyCon *type_class = instance->type_class;
    bool any_class = extensions_have(extensions, EXTENSION_DERIVE_ANY_CLASS);
    bool generalised = extensions_have(extensions, EXTENSION_GENERALIZED_NEWTYPE_DERIVING);
    bool unwraps = declare_unwrap(subject_of(instance)) != NULL;
    if (tycon_is_among(type_class, " Show Read Traversable Data Generic Generic1 Typeable "))
        return DERIVING_STOCK;
    bool is_coerced = tycon_is_among(type_class, " Eq Ord Ix Bounded ");
    if (is_coerced || tycon_is_among(type_class, " Enum Functor Foldable ")) {
        bool prefers_field = generalised && (!any_class || instance->home->is_library);
        bool delegates = unwraps && (is_coerced || prefers_field)
                         && !contains_itself(ty_head(subject_of(instance)));
        return delegates ? DERIVING_NEWTYPE : DERIVING_STOCK;
    }
    if (any_class && !(unwraps && instance->home->is_library))
        return DERIVING_ANY_CLASS;
    return unwraps && generalised ? DERIVING_NEWTYPE : DERIVING_STOCK;
}

static const Fault *choose_strategy(TypeReader *reader, ClassInstance *instance,
                                    DerivingStrategy written, const SynType *via)
{
    TyCon *subject = instance->head->kind == TY_APPLY ? ty_head(subject_of(instance)) : NULL;
    if (!subject)
        return fault_unsupported(instance->span, "deriving for what is no data type");
    if (declare_type(subject))
        return subject->entity.fault;
    instance->strategy = written == DERIVING_UNSTATED ? usual_strategy(instance) : written;
    if (instance->strategy != DERIVING_VIA && instance->strategy != DERIVING_NEWTYPE)
        return NULL;
    const Ty *representation = instance->strategy == DERIVING_VIA
                                   ? read_type(reader, via)
                                   : declare_unwrap(subject_of(instance));
    if (!representation)
        return fault_error(instance->home, instance->span,
                           "the instance `%s` cannot be taken from the field of a newtype",
                           ty_show(instance->head));
    instance->delegate = head_at(instance, representation);
    return reader->fault;
}

static const Fault *accept_head(ClassInstance *instance, const Ty *scheme)
{
    if (ty_head(ty_body(scheme)) != instance->type_class)
        return fault_unsupported(instance->span, "an instance of a synonym for a class");
    if (ty_arguments(ty_body(scheme)).count != instance->type_class->parameters.count)
        return fault_error(instance->home, instance->span, "the class %s takes %zu argument%s",
                           instance->type_class->entity.name->text,
                           instance->type_class->parameters.count,
                           instance->type_class->parameters.count == 1 ? "" : "s");
    instance->variables = ty_quantified(scheme);
    instance->context = ty_context(scheme);
    instance->head = ty_body(scheme);
    instance->checking->as.instance.scope = type_scope_of(NULL, instance->variables);
    return kind_check(instance->home, instance->span, scheme, true);
}

static const Fault *read_written(ClassInstance *instance)
{
    const SynInstance *syntax = instance->syntax;
    TypeReader reader = {.unit = instance->home};
    const Ty *scheme = read_scheme(&reader, syntax->type);
    const Fault *fault = reader.fault ? reader.fault : accept_head(instance, scheme);
    if (fault || syntax->strategy == DERIVING_NONE)
        return fault;
    reader = (TypeReader){instance->home, .scope = instance->checking->as.instance.scope};
    return choose_strategy(&reader, instance, syntax->strategy, syntax->via);
}

/* What it takes to reach the occurrences of `parameter` in a field. */
static void add_container_needs(Tys *needs, const ClassInstance *instance, const TyVar *parameter,
                                const Ty *field)
{
    guard_stack();
    field = ty_body(field);
    if (field->kind != TY_APPLY || !ty_mentions(field, parameter))
        return;
    const TyCon *head = ty_head(field);
    if (tycon_is_built_in(head, "->") || (head && syn_tuple_size(head->entity.name) >= 0)) {
        Tys parts = ty_arguments(field);
        for (size_t at = 0; at < parts.count; at++)
            add_container_needs(needs, instance, parameter, parts.items[at]);
    } else if (!ty_mentions(field->as.apply.function, parameter)) {
        VECTOR_PUSH(needs, head_at(instance, field->as.apply.function));
        add_container_needs(needs, instance, parameter, field->as.apply.argument);
    }
}

static Tys needs_of(const ClassInstance *instance)
{
    Tys needs = {0};
    if (instance->delegate)
        VECTOR_PUSH(&needs, instance->delegate);
    if (instance->strategy != DERIVING_STOCK)
        return needs;
    const TyCon *subject = instance->subject;
    bool is_container = tycon_is_among(instance->type_class, " Functor Foldable Traversable ");
    if (!is_container && !tycon_is_among(instance->type_class, " Eq Ord Show Read Bounded Ix "))
        return needs;
    for (size_t at = 0; at < subject->constructors.count; at++) {
        const DataCon *constructor = subject->constructors.items[at];
        for (size_t next = 0; next < constructor->fields.count; next++) {
            const Ty *field = constructor->fields.items[next];
            if (is_container)
                add_container_needs(&needs, instance, VECTOR_LAST(&subject->parameters), field);
            else
                VECTOR_PUSH(&needs, head_at(instance, field));
        }
    }
    return needs;
}

static const Fault *read_clause(ClassInstance *instance)
{
    TyCon *subject = instance->subject;
    if (declare_type(subject))
        return subject->entity.fault;
    unsigned dropped = kind_class_arity(instance->type_class);
    if (dropped > subject->parameters.count)
        return fault_error(instance->home, instance->span, "%s has too few parameters to derive %s",
                           subject->entity.name->text, instance->type_class->entity.name->text);
    TyVars kept = subject->parameters;
    kept.capacity = kept.count -= dropped;
    TypeReader reader = {instance->home, .scope = type_scope_of(NULL, kept),
                         .unbound = UNBOUND_IS_QUANTIFIED};
    const Ty *partial = read_type(&reader, instance->deriving->constraint);
    if (reader.fault)
        return reader.fault;
    const Ty *type = ty_apply(ty_constructor(subject), kept.count, tys_of_variables(kept).items);
    const Ty *head = ty_forall(reader.quantified, (Tys){0}, ty_apply(partial, 1, &type));
    const Fault *fault = accept_head(instance, ty_forall(kept, (Tys){0}, head));
    if (!fault)
        fault = choose_strategy(&reader, instance, instance->deriving->strategy,
                                instance->deriving->via);
    if (!fault)
        instance->checking->as.instance.needs = needs_of(instance);
    return fault;
}

/* Adds what the instance needs, given the contexts so far. True if anything changed. */
static bool extend_context(ClassInstance *instance)
{
    if (instance->fault)
        return false;
    Solver solver = {.unit = instance->home, .is_quiet = instance->home->world->options.is_lax};
    Tys needs = instance->checking->as.instance.needs;
    for (size_t at = 0; at < needs.count; at++)
        solver_want(&solver, needs.items[at], instance->span);
    solver_simplify(&solver, 0);
    instance->fault = solver.fault;
    size_t before = instance->context.count;
    for (size_t at = 0; !solver.fault && at < solver.wanted.count; at++) {
        const Ty *constraint = solver.wanted.items[at].constraint;
        if (!ty_contains(constraint, TY_UNKNOWN) && !tys_have(instance->context, constraint))
            VECTOR_PUSH(&instance->context, constraint);
    }
    return solver.fault || instance->context.count > before;
}

/* The least solution, for this instance and for all those that it leads to. */
static void infer_context(ClassInstance *instance)
{
    ClassInstances *group = &checking_at(&instance->home->world->checking)->as.deriving;
    VECTOR_PUSH(group, instance);
    if (group->count > 1)
        return;
    bool changed = true;
    for (size_t round = 0; changed && round < MAX_ROUNDS + group->count; round++) {
        changed = false;
        for (size_t at = 0; at < group->count; at++)
            changed |= extend_context(group->items[at]);
    }
    for (size_t at = 0; changed && at < group->count; at++)
        group->items[at]->fault =
            fault_unsupported(group->items[at]->span, "a derived context that grows without end");
    group->count = 0;
}

const Fault *declare_instance(ClassInstance *instance)
{
    if (instance->fault || checking_at(&instance->checking)->head != PROGRESS_NONE)
        return instance->fault;
    instance->checking->head = PROGRESS_DONE;
    instance->fault = declare_type(instance->type_class);
    if (!instance->fault)
        instance->fault = instance->syntax ? read_written(instance) : read_clause(instance);
    if (!instance->fault && !instance->syntax)
        infer_context(instance);
    return instance->fault;
}

static void check_superclasses(const ClassInstance *instance)
{
    const TyCon *type_class = instance->type_class;
    Map substitution = ty_bind(type_class->parameters, ty_arguments(instance->head));
    Tys superclasses = tys_substitute(type_class->superclasses, &substitution);
    Solver solver = {.unit = instance->home};
    solver_assume(&solver, instance->context, instance->span);
    for (size_t at = 0; at < superclasses.count; at++)
        solver_want(&solver, superclasses.items[at], instance->span);
    /* GHC adds to a derived context whatever the superclasses need. */
    if (instance->syntax)
        solver_finish(&solver);
    else
        solver_simplify(&solver, 0);
}

void declare_check_instance(ClassInstance *instance)
{
    if (instance->home->world->options.is_lax || ty_arguments(instance->head).count == 0)
        return;
    ClassInstances others = class_candidates(instance->home, instance->head);
    for (size_t at = 0; at < others.count; at++) {
        const ClassInstance *other = others.items[at];
        if (other->home == instance->home && other->span.start < instance->span.start && other->head
            && ty_match(other->head, instance->head, &(Map){0})
            && ty_match(instance->head, other->head, &(Map){0})) {
            instance->fault =
                fault_error(instance->home, instance->span, "the instance `%s` is declared twice",
                            ty_show(instance->head));
            return;
        }
    }
    check_superclasses(instance);
}
