#include "front/surface/types/solve.h"

#include "base/guard.h"
#include "front/surface/types/checking.h"
#include "front/surface/types/declare.h"
#include "front/surface/types/unify.h"

enum {
    MAX_DEPTH = 200,    /* Of instances, one in the context of another. It is GHC's limit. */
    MAX_STEPS = 100000, /* Of all the instances behind one constraint. */
};

void solver_fail(Solver *solver, const Fault *fault)
{
    if (!solver->fault)
        solver->fault = fault;
}

void solver_blame(Solver *solver, Span span, const char *format, ...)
{
    if (solver->fault)
        return;
    Text message = {0};
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(&message, format, arguments);
    va_end(arguments);
    solver->fault = solver->is_quiet ? fault_new(span, "%s", text_string(&message))
                                     : fault_error(solver->unit, span, "%s", text_string(&message));
}

void solver_unify(Solver *solver, Span span, const Ty *actual, const Ty *expected)
{
    Mismatch mismatch = solver->fault ? MISMATCH_NONE : unify_at_levels(actual, expected);
    if (!mismatch)
        return;
    if (mismatch == MISMATCH_TOO_LARGE || ty_size(actual) > TY_SIZE_LIMIT
        || ty_size(expected) > TY_SIZE_LIMIT) {
        solver_blame(solver, span, "the type of this is too large");
        return;
    }
    if (ty_contains(actual, TY_FORALL) || ty_contains(expected, TY_FORALL)) {
        solver_fail(solver, fault_unsupported(span, "this use of a type of higher rank"));
        return;
    }
    const char **shown = ty_show_all(2, (const Ty *[]){actual, expected});
    solver_blame(solver, span, "this has type %s, but type %s is expected%s", shown[0], shown[1],
                 mismatch == MISMATCH_INFINITE ? "; the type would be infinite"
                 : mismatch == MISMATCH_ESCAPE ? "; a type variable would leave its scope"
                                               : "");
}

void solver_assume(Solver *solver, Tys context, Span span)
{
    if (context.count == 0)
        return;
    Tys givens = class_closure(context);
    for (size_t at = 0; at < givens.count; at++)
        if (tycon_is_built_in(ty_head(givens.items[at]), "~"))
            solver_fail(solver, fault_unsupported(span, "an equality of types in a context"));
    tys_append(&givens, solver->givens);
    solver->givens = givens;
}

void solver_want(Solver *solver, const Ty *constraint, Span span)
{
    VECTOR_PUSH(&solver->wanted, (Wanted){constraint, span, .givens = solver->givens});
}

/* Missing instances */

static bool is_users(const Ty *part, void *context)
{
    (void)context;
    const Unit *home = part->kind == TY_CONSTRUCTOR ? part->as.constructor->entity.home : NULL;
    return home && !home->is_library;
}

/* False if the real library may have an instance that ours lacks. */
static bool is_surely_absent(const Ty *constraint)
{
    const TyCon *type_class = ty_head(constraint);
    Tys arguments = ty_arguments(constraint);
    if (is_users(ty_spine(constraint, NULL), NULL) || arguments.count == 0)
        return true;
    if (is_users(ty_spine(VECTOR_LAST(&arguments), NULL), NULL))
        return true;
    const TyCon *subject = ty_head(VECTOR_LAST(&arguments));
    if (tycon_is_among(type_class, " Num Integral Fractional "))
        return tycon_is_among(subject, " -> Bool Char [] Maybe Either () (,) (,,) Ordering ");
    return tycon_is_among(type_class, " Eq Ord Show Enum ") && tycon_is_built_in(subject, "->");
}

/* The specialiser looks for such an instance itself, if it comes to need it. */
static bool is_forgiven(const Solver *solver, const Wanted *wanted)
{
    return solver->unit->world->options.is_lax
           && tycon_is_among(ty_head(wanted->constraint), " Eq Ord Enum Show ");
}

static void refuse_absent(Solver *solver, const Wanted *wanted)
{
    if (is_forgiven(solver, wanted))
        return;
    const char *shown = ty_show(wanted->constraint);
    const Fault *unseen = unit_unseen_instances(solver->unit);
    if (!is_surely_absent(wanted->constraint))
        solver_fail(solver,
                    fault_unsupported(wanted->span, text_format("the instance `%s`", shown)));
    else if (unseen)
        solver_fail(solver, fault_new(wanted->span, "no instance `%s` is in sight, and %s", shown,
                                      unseen->message));
    else
        solver_blame(solver, wanted->span, "there is no instance `%s`", shown);
}

/* One round */

typedef struct Round {
    Solver *solver;
    Wanteds stuck;
    bool improved; /* An unknown was solved, so what is stuck may move. */
    size_t steps;
} Round;

static void equate(Round *round, const Wanted *wanted, const Ty *a, const Ty *b)
{
    if (ty_equal(a, b))
        return;
    solver_unify(round->solver, wanted->span, a, b);
    round->improved = true;
}

static bool is_at(uint32_t positions, size_t at)
{
    return (positions >> at & 1U) != 0;
}

/* Two constraints of one class that agree on what a dependency starts from agree on the rest. */
static void improve_by_constraint(Round *round, const Wanted *wanted, const Ty *other)
{
    const TyCon *type_class = ty_head(wanted->constraint);
    if (ty_head(other) != type_class)
        return;
    Tys ours = ty_arguments(wanted->constraint), theirs = ty_arguments(other);
    for (size_t next = 0; next < type_class->dependencies.count; next++) {
        Dependency dependency = type_class->dependencies.items[next];
        bool agree = ours.count == theirs.count;
        for (size_t at = 0; agree && at < ours.count; at++)
            agree = !is_at(dependency.from, at) || ty_equal(ours.items[at], theirs.items[at]);
        for (size_t at = 0; agree && at < ours.count; at++)
            if (is_at(dependency.to, at))
                equate(round, wanted, theirs.items[at], ours.items[at]);
    }
}

static bool match_at(uint32_t positions, Tys patterns, Tys types, Map *substitution)
{
    for (size_t at = 0; at < patterns.count; at++)
        if (is_at(positions, at) && !ty_match(patterns.items[at], types.items[at], substitution))
            return false;
    return true;
}

static void improve_by_instance(Round *round, const Wanted *wanted, const ClassInstance *instance,
                                Dependency dependency)
{
    Tys ours = ty_arguments(wanted->constraint), theirs = ty_arguments(instance->head);
    Map substitution = {0};
    if (ours.count != theirs.count || !match_at(dependency.from, theirs, ours, &substitution)
        || match_at(dependency.from | dependency.to, theirs, ours, &(Map){0}))
        return;
    for (size_t at = 0; at < instance->variables.count; at++)
        if (!map_get(&substitution, instance->variables.items[at]))
            map_put(&substitution, instance->variables.items[at], ty_unknown(LEVEL_DEEPEST));
    for (size_t at = 0; at < ours.count; at++)
        if (is_at(dependency.to, at))
            equate(round, wanted, ty_substitute(theirs.items[at], &substitution), ours.items[at]);
}

static bool has_dependencies(const Ty *constraint)
{
    TyCon *type_class = ty_head(constraint);
    return type_class && !declare_outline(type_class) && type_class->dependencies.count > 0;
}

static void improve(Round *round, const Wanted *wanted)
{
    const TyCon *type_class = ty_head(wanted->constraint);
    for (size_t at = 0; at < wanted->givens.count; at++)
        improve_by_constraint(round, wanted, wanted->givens.items[at]);
    for (size_t at = 0; at < round->stuck.count; at++)
        improve_by_constraint(round, wanted, round->stuck.items[at].constraint);
    ClassInstances instances = class_candidates(round->solver->unit, wanted->constraint);
    for (size_t at = 0; at < instances.count; at++)
        for (size_t next = 0; instances.items[at]->head && next < type_class->dependencies.count;
             next++)
            improve_by_instance(round, wanted, instances.items[at],
                                type_class->dependencies.items[next]);
}

static void discharge(Round *round, Wanted wanted);

static void discharge_part(Round *round, const Wanted *whole, const Ty *part)
{
    Wanted wanted = *whole;
    wanted.constraint = part;
    wanted.cause = COPY_ARRAY(Wanted, whole, 1);
    wanted.depth++;
    discharge(round, wanted);
}

/* Coercible (Breitner, Eisenberg, Peyton Jones and Weirich, 2014). A parameter that no field
   mentions is phantom, and any other is taken to be representational. */

static bool is_phantom(TyCon *type, size_t position)
{
    if (!type || !type->syntax || declare_outline(type) || position >= type->parameters.count)
        return false;
    for (size_t at = 0; at < type->constructors.count; at++) {
        Tys fields = type->constructors.items[at]->fields;
        for (size_t next = 0; next < fields.count; next++)
            if (ty_mentions(fields.items[next], type->parameters.items[position]))
                return false;
    }
    return true;
}

static const Ty *unwrap(const Solver *solver, const Ty *type)
{
    const TyCon *head = ty_head(type);
    bool is_primitive = head && entity_is(&head->entity, "Base", "Fixed");
    return is_primitive && !solver->unit->is_library ? NULL : declare_unwrap(type);
}

static void discharge_coercion(Round *round, const Wanted *wanted, const Ty *a, const Ty *b)
{
    const Ty *coercible = ty_spine(wanted->constraint, NULL);
    if (ty_equal(a, b) || tys_have(wanted->givens, ty_apply(coercible, 2, (const Ty *[]){b, a})))
        return;
    const Ty *inside_a = unwrap(round->solver, a), *inside_b = unwrap(round->solver, b);
    if (inside_a || inside_b) {
        const Ty *sides[] = {inside_a ? inside_a : a, inside_b ? inside_b : b};
        discharge_part(round, wanted, ty_apply(coercible, 2, sides));
        return;
    }
    a = ty_follow(a);
    b = ty_follow(b);
    if (!ty_head(a) && a->kind == TY_APPLY && b->kind == TY_APPLY
        && ty_equal(a->as.apply.argument, b->as.apply.argument)) {
        discharge_part(
            round, wanted,
            ty_apply(coercible, 2, (const Ty *[]){a->as.apply.function, b->as.apply.function}));
        return;
    }
    Tys left = ty_arguments(a), right = ty_arguments(b);
    if (!ty_head(a) || ty_head(a) != ty_head(b) || left.count != right.count) {
        VECTOR_PUSH(&round->stuck, *wanted);
        return;
    }
    for (size_t at = 0; at < left.count; at++)
        if (!is_phantom(ty_head(a), at))
            discharge_part(round, wanted,
                           ty_apply(coercible, 2, (const Ty *[]){left.items[at], right.items[at]}));
}

static bool is_assumed(const Wanted *wanted)
{
    for (const Wanted *cause = wanted->cause; cause; cause = cause->cause)
        if (ty_equal(cause->constraint, wanted->constraint))
            return true;
    return tys_have(wanted->givens, wanted->constraint);
}

/* Then an instance must wait, as its context may not hold. */
static bool may_become_given(const Wanted *wanted)
{
    for (size_t at = 0; at < wanted->givens.count; at++) {
        const Ty *given = wanted->givens.items[at];
        Map copies = {0};
        if (ty_head(given) == ty_head(wanted->constraint)
            && ty_unify(unify_loosen(given, false, &copies),
                        unify_loosen(wanted->constraint, false, &copies)))
            return true;
    }
    return false;
}

static void discharge_by_instance(Round *round, const Wanted *wanted)
{
    Solver *solver = round->solver;
    Evidence evidence = class_select(solver->unit, wanted->constraint);
    switch (evidence.kind) {
    case EVIDENCE_INSTANCE: {
        Map substitution = ty_bind(evidence.instance->variables, evidence.types);
        Tys context = tys_substitute(evidence.instance->context, &substitution);
        for (size_t at = 0; at < context.count; at++)
            discharge_part(round, wanted, context.items[at]);
        break;
    }
    case EVIDENCE_STUCK:
        VECTOR_PUSH(&round->stuck, *wanted);
        break;
    case EVIDENCE_ABSENT:
        refuse_absent(solver, wanted);
        break;
    case EVIDENCE_FAULT:
        /* If it could tell us nothing of the types, it taints only what calls its methods. */
        if (!evidence.instance || ty_contains(wanted->constraint, TY_UNKNOWN))
            solver_fail(solver, evidence.fault);
        break;
    }
}

static void discharge(Round *round, Wanted wanted)
{
    guard_stack();
    Solver *solver = round->solver;
    if (!solver->fault && (wanted.depth > MAX_DEPTH || ++round->steps > MAX_STEPS))
        solver_fail(solver, fault_unsupported(wanted.span, "a search for instances this long"));
    if (!solver->fault && ty_size(wanted.constraint) > TY_SIZE_LIMIT)
        solver_blame(solver, wanted.span, "the type of this is too large");
    if (!solver->fault && has_dependencies(wanted.constraint) && !is_assumed(&wanted))
        improve(round, &wanted);
    if (solver->fault || is_assumed(&wanted))
        return;
    const TyCon *head = ty_head(wanted.constraint);
    Tys parts = ty_arguments(wanted.constraint);
    if (head && syn_tuple_size(head->entity.name) >= 0) {
        for (size_t at = 0; at < parts.count; at++)
            discharge_part(round, &wanted, parts.items[at]);
    } else if (tycon_is_built_in(head, "~") && parts.count == 2) {
        equate(round, &wanted, parts.items[0], parts.items[1]);
    } else if (may_become_given(&wanted)) {
        VECTOR_PUSH(&round->stuck, wanted);
    } else if (tycon_is_built_in(head, "Coercible") && parts.count == 2) {
        discharge_coercion(round, &wanted, parts.items[0], parts.items[1]);
    } else {
        discharge_by_instance(round, &wanted);
    }
}

void solver_simplify(Solver *solver, size_t first)
{
    for (unsigned rounds = 0; rounds < MAX_DEPTH && !solver->fault; rounds++) {
        Round round = {.solver = solver};
        for (size_t at = first; at < solver->wanted.count; at++) {
            round.steps = 0;
            discharge(&round, solver->wanted.items[at]);
        }
        solver->wanted.count = first;
        for (size_t at = 0; at < round.stuck.count; at++)
            VECTOR_PUSH(&solver->wanted, round.stuck.items[at]);
        if (!round.improved)
            break;
    }
}

void solver_refuse(Solver *solver)
{
    size_t first = 0;
    while (first < solver->wanted.count && is_forgiven(solver, &solver->wanted.items[first]))
        first++;
    if (solver->fault || first == solver->wanted.count)
        return;
    const Wanted *wanted = &solver->wanted.items[first];
    const char *shown = ty_show(wanted->constraint);
    if (tycon_is_built_in(ty_head(wanted->constraint), "Coercible"))
        solver_fail(solver,
                    fault_unsupported(wanted->span, text_format("the coercion `%s`", shown)));
    else if (ty_contains(wanted->constraint, TY_UNKNOWN))
        solver_blame(solver, wanted->span,
                     "this needs `%s`, and nothing says at which type: add a signature", shown);
    else if (ty_contains(wanted->constraint, TY_VARIABLE))
        solver_blame(solver, wanted->span, "this needs `%s`, which the context does not give",
                     shown);
    else
        refuse_absent(solver, wanted);
}

void solver_finish(Solver *solver)
{
    solver_simplify(solver, 0);
    solver_default(solver, &(Map){0}, false);
    solver_refuse(solver);
}
