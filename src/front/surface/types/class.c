#include "front/surface/types/class.h"

#include "front/surface/types/checking.h"
#include "front/surface/types/declare.h"
#include "front/surface/types/unify.h"

/* Only a cycle of superclasses comes near it. */
enum {
    MAX_SUPERCLASSES = 500
};

static bool is_open(const Ty *part, void *context)
{
    (void)context;
    return part->kind == TY_VARIABLE || part->kind == TY_UNKNOWN
           || (part->kind == TY_CONSTRUCTOR && part->as.constructor->kind == TYCON_OPAQUE);
}

static ClassInstances declared(ClassInstances instances)
{
    for (size_t at = 0; at < instances.count; at++)
        declare_instance(instances.items[at]);
    return instances;
}

static bool is_last_determined(const TyCon *type_class)
{
    for (size_t at = 0; at < type_class->dependencies.count; at++)
        if (type_class->dependencies.items[at].to >> (type_class->parameters.count - 1) & 1U)
            return true;
    return false;
}

ClassInstances class_candidates(Unit *from, const Ty *constraint)
{
    constraint = ty_follow(constraint);
    TyCon *type_class = ty_head(constraint);
    if (constraint->kind != TY_APPLY || is_last_determined(type_class))
        return declared(unit_instances(from, type_class, NULL));
    const Ty *last = ty_spine(constraint->as.apply.argument, NULL);
    if (last->kind == TY_CONSTRUCTOR && !is_open(last, NULL))
        return declared(unit_instances(from, type_class, last->as.constructor));
    /* Only an instance for any type can fit, and it is rare. No type has a class at its head, so
       this finds those without reading all the others. */
    ClassInstances general = declared(unit_instances(from, type_class, type_class));
    for (size_t at = 0; at < general.count; at++)
        if (general.items[at]->head && ty_match(general.items[at]->head, constraint, &(Map){0}))
            return declared(unit_instances(from, type_class, NULL));
    return general;
}

static bool may_meet(const Ty *a, const Ty *b)
{
    return ty_unify(unify_loosen(a, true, &(Map){0}), unify_loosen(b, true, &(Map){0}));
}

static bool is_marked(const ClassInstance *instance)
{
    return instance->syntax && instance->syntax->overlaps;
}

static bool overrides(const ClassInstance *a, const ClassInstance *b)
{
    return a->home == b->home && (is_marked(a) || is_marked(b))
           && ty_match(b->head, a->head, &(Map){0}) && !ty_match(a->head, b->head, &(Map){0});
}

/* The one that overrides all the others, or null. */
static ClassInstance *most_specific(ClassInstances fitting)
{
    ClassInstance *best = fitting.items[0];
    for (size_t at = 1; at < fitting.count; at++)
        if (overrides(fitting.items[at], best))
            best = fitting.items[at];
    for (size_t at = 0; at < fitting.count; at++)
        if (fitting.items[at] != best && !overrides(best, fitting.items[at]))
            return NULL;
    return best;
}

static bool is_overlapped(Unit *from, const ClassInstance *instance)
{
    ClassInstances others = class_candidates(from, instance->head);
    for (size_t at = 0; at < others.count; at++)
        if (others.items[at] != instance && others.items[at]->head
            && may_meet(others.items[at]->head, instance->head))
            return true;
    return false;
}

static Evidence evidence_of(ClassInstance *instance, const Ty *constraint)
{
    Evidence evidence = {instance->fault ? EVIDENCE_FAULT : EVIDENCE_INSTANCE, instance,
                         .fault = instance->fault};
    Map substitution = {0};
    ty_match(instance->head, constraint, &substitution);
    for (size_t at = 0; at < instance->variables.count; at++) {
        const Ty *type = map_get(&substitution, instance->variables.items[at]);
        VECTOR_PUSH(&evidence.types, type ? type : ty_unknown(LEVEL_DEEPEST));
    }
    return evidence;
}

static Evidence stuck_on(const Ty *blocker)
{
    return (Evidence){EVIDENCE_STUCK, .blocker = blocker};
}

static Evidence tainted_by(const Fault *fault)
{
    return (Evidence){EVIDENCE_FAULT, .fault = fault};
}

/* The head of the last argument, if it is open; or null. */
static const Ty *open_subject(const Ty *constraint)
{
    constraint = ty_follow(constraint);
    const Ty *head =
        constraint->kind == TY_APPLY ? ty_spine(constraint->as.apply.argument, NULL) : NULL;
    return head && is_open(head, NULL) ? head : NULL;
}

Evidence class_select(Unit *from, const Ty *constraint)
{
    TyCon *type_class = ty_head(constraint);
    if (!type_class || type_class->kind != TYCON_CLASS) {
        const Ty *blocker = ty_find(constraint, is_open, NULL);
        return blocker ? stuck_on(blocker) : (Evidence){.kind = EVIDENCE_ABSENT};
    }
    if (declare_type(type_class))
        return tainted_by(type_class->entity.fault);

    ClassInstances candidates = class_candidates(from, constraint), fitting = {0};
    const ClassInstance *unread = NULL;
    bool may_fit_later = false;
    for (size_t at = 0; at < candidates.count; at++) {
        ClassInstance *candidate = candidates.items[at];
        if (!candidate->head)
            unread = unread && !is_marked(candidate) ? unread : candidate;
        else if (ty_match(candidate->head, constraint, &(Map){0}))
            VECTOR_PUSH(&fitting, candidate);
        else
            may_fit_later |= may_meet(candidate->head, constraint);
    }
    const Ty *subject = open_subject(constraint);
    if (subject && (fitting.count == 0 || may_fit_later) && !is_last_determined(type_class))
        return stuck_on(subject);
    if (may_fit_later && ty_find(constraint, is_open, NULL))
        return stuck_on(ty_find(constraint, is_open, NULL));
    if (fitting.count == 0 && unread)
        return tainted_by(unread->fault);
    if (fitting.count == 0) {
        const Ty *blocker =
            ty_arguments(constraint).count > 1 ? ty_find(constraint, is_open, NULL) : NULL;
        return blocker ? stuck_on(blocker) : (Evidence){.kind = EVIDENCE_ABSENT};
    }

    ClassInstance *best = most_specific(fitting);
    if (!best)
        return tainted_by(fault_new(fitting.items[1]->span,
                                    "more than one instance fits `%s`, and none is surely meant",
                                    ty_show(constraint)));
    /* One that we cannot read can take its place only by a pragma on one of the two. */
    if (unread && (is_marked(best) || is_marked(unread) || (!unread->syntax && !unread->deriving)))
        return tainted_by(unread->fault);
    return evidence_of(best, constraint);
}

/* Why the user's code may have instances that we cannot see, or null. */
static const Fault *unseen_instances(Unit *from)
{
    Units units = unit_reached(from);
    for (size_t at = 0; at < units.count; at++) {
        Unit *unit = units.items[at];
        const Fault *fault = unit->fault ? unit->fault : unit_splice(unit);
        if (fault)
            return fault;
    }
    return NULL;
}

Evidence class_resolve(Unit *from, const Ty *constraint)
{
    Evidence evidence = class_select(from, constraint);
    if (evidence.kind != EVIDENCE_INSTANCE)
        return evidence;
    const ClassInstance *instance = evidence.instance;
    const Fault *unseen =
        is_marked(instance) && instance->variables.count > 0 ? unseen_instances(from) : NULL;
    if (unseen)
        return tainted_by(fault_new(unseen->span, "a more specific instance may fit `%s`, as %s",
                                    ty_show(constraint), unseen->message));
    evidence.is_overlapped = is_overlapped(from, instance);
    TyVars in_head = {0};
    ty_collect_variables(instance->head, &in_head);
    if (in_head.count == instance->variables.count)
        return evidence;

    Solver solver = {.unit = from, .is_quiet = true};
    Map substitution = ty_bind(instance->variables, evidence.types), copies = {0};
    for (size_t at = 0; at < in_head.count; at++)
        map_put(&substitution, in_head.items[at],
                unify_loosen(map_get(&substitution, in_head.items[at]), false, &copies));
    for (size_t at = 0; at < instance->context.count; at++)
        solver_want(&solver, ty_substitute(instance->context.items[at], &substitution),
                    instance->span);
    solver_simplify(&solver, 0);
    return solver.fault ? tainted_by(solver.fault) : evidence;
}

Tys class_closure(Tys constraints)
{
    Tys closure = {0};
    for (size_t at = 0; at < constraints.count; at++)
        if (!tys_have(closure, constraints.items[at]))
            VECTOR_PUSH(&closure, constraints.items[at]);
    for (size_t at = 0; at < closure.count && at < constraints.count + MAX_SUPERCLASSES; at++) {
        TyCon *type_class = ty_head(closure.items[at]);
        if (!type_class || type_class->kind != TYCON_CLASS || declare_outline(type_class))
            continue;
        Map substitution = ty_bind(type_class->parameters, ty_arguments(closure.items[at]));
        Tys superclasses = tys_substitute(type_class->superclasses, &substitution);
        for (size_t next = 0; next < superclasses.count; next++)
            if (!tys_have(closure, superclasses.items[next]))
                VECTOR_PUSH(&closure, superclasses.items[next]);
    }
    return closure;
}

bool class_entails(Unit *from, Tys given, const Ty *wanted)
{
    Solver solver = {.unit = from, .is_quiet = true, .givens = class_closure(given)};
    solver_want(&solver, wanted, (Span){0});
    solver_simplify(&solver, 0);
    return !solver.fault && solver.wanted.count == 0;
}

bool class_reduce(Unit *from, Tys *constraints)
{
    Solver solver = {.unit = from, .is_quiet = true};
    for (size_t at = 0; at < constraints->count; at++)
        solver_want(&solver, constraints->items[at], (Span){0});
    solver_simplify(&solver, 0);
    if (solver.fault)
        return false;
    *constraints = (Tys){0};
    for (size_t at = 0; at < solver.wanted.count; at++)
        VECTOR_PUSH(constraints, solver.wanted.items[at].constraint);
    return true;
}
