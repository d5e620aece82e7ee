/* Defaults, for the unknowns that nothing else settles. */
#include "front/surface/types/checking.h"
#include "front/surface/types/unify.h"

static bool has_class(Tys constraints, const char *name)
{
    for (size_t at = 0; at < constraints.count; at++) {
        const TyCon *type_class = ty_head(constraints.items[at]);
        if (type_class && entity_is(&type_class->entity, "Base", name))
            return true;
    }
    return false;
}

static void add_type(Tys *types, World *world, const char *name)
{
    VECTOR_PUSH(types, ty_constructor(world_type(world, name)));
}

static Tys declared_defaults(Solver *solver)
{
    Checking *state = checking_at(&solver->unit->checking);
    if (state->as.unit.has_defaults)
        return state->as.unit.defaults;
    TypeReader reader = {.unit = solver->unit};
    Tys types = {0};
    SynTypes written = solver->unit->defaults->as.defaults;
    for (size_t at = 0; at < written.count; at++)
        VECTOR_PUSH(&types, read_type(&reader, written.items[at]));
    solver_fail(solver, reader.fault);
    state->as.unit.has_defaults = !reader.fault;
    return state->as.unit.defaults = types;
}

/* The types to try for an unknown of which `closure` must hold. */
static Tys candidates(Solver *solver, Tys closure, bool is_extended)
{
    Tys types = {0};
    World *world = solver->unit->world;
    bool is_numeric = has_class(closure, "Num"), is_text = has_class(closure, "IsString");
    bool is_container = has_class(closure, "Foldable");
    bool is_interactive = is_container || has_class(closure, "Eq") || has_class(closure, "Show");
    if (!is_numeric && !is_text && !(is_extended && is_interactive))
        return types;
    if (solver->unit->defaults)
        return declared_defaults(solver);
    if (is_extended && is_text) {
        add_type(&types, world, "Char");
        types.items[0] = ty_apply(ty_constructor(world_type(world, "[]")), 1, types.items);
    } else if (is_extended && !is_numeric) {
        add_type(&types, world, is_container ? "[]" : "()");
    }
    add_type(&types, world, "Integer");
    add_type(&types, world, "Double");
    return types;
}

static bool suits(Unit *unit, Tys constraints, const Ty *type)
{
    for (size_t at = 0; at < constraints.count; at++)
        if (!class_entails(unit, (Tys){0},
                           ty_apply(ty_spine(constraints.items[at], NULL), 1, &type)))
            return false;
    return true;
}

/* The unknown that `constraint` is about, if it is a class at a bare unknown; or null. */
static const Ty *subject_of(const Ty *constraint)
{
    Tys arguments = ty_arguments(constraint);
    const Ty *subject =
        arguments.count == 1 && ty_head(constraint) ? ty_follow(arguments.items[0]) : NULL;
    return subject && subject->kind == TY_UNKNOWN ? subject : NULL;
}

const Fault *solver_doubt(Wanteds omitted, const Ty *constraint)
{
    for (size_t at = 0; at < omitted.count; at++)
        if (unify_share_unknown(omitted.items[at].constraint, constraint))
            return fault_new(omitted.items[at].span,
                             "the type of `%s` may be settled by code that is not supported; give "
                             "it a signature",
                             span_text(omitted.items[at].span));
    return NULL;
}

static bool default_classes(Solver *solver, const Map *kept, bool is_extended)
{
    Map constraints_on = {0};
    Wanteds firsts = {0};
    for (size_t at = 0; at < solver->wanted.count; at++) {
        const Ty *constraint = solver->wanted.items[at].constraint,
                 *subject = subject_of(constraint);
        if (!subject || map_get(kept, subject->as.unknown))
            continue;
        if (!map_get(&constraints_on, subject->as.unknown)) {
            map_put(&constraints_on, subject->as.unknown, NEW(Tys));
            VECTOR_PUSH(&firsts, solver->wanted.items[at]);
        }
        Tys *constraints = map_get(&constraints_on, subject->as.unknown);
        if (!tys_have(*constraints, constraint))
            VECTOR_PUSH(constraints, constraint);
    }
    bool changed = false;
    for (size_t at = 0; at < firsts.count && !solver->fault; at++) {
        const Ty *subject = subject_of(firsts.items[at].constraint);
        const Tys *constraints = map_get(&constraints_on, subject->as.unknown);
        solver_fail(solver, solver_doubt(solver->omitted, subject));
        Tys types = candidates(solver, class_closure(*constraints), is_extended);
        size_t next = 0;
        while (next < types.count && !suits(solver->unit, *constraints, types.items[next]))
            next++;
        if (next < types.count) {
            solver_unify(solver, firsts.items[at].span, subject, types.items[next]);
            changed = true;
        }
    }
    return changed;
}

/* A coercion to or from a type that nothing else settles is the identity. */
static bool default_coercions(Solver *solver)
{
    for (size_t at = 0; at < solver->wanted.count; at++) {
        const Ty *constraint = solver->wanted.items[at].constraint;
        Tys sides = ty_arguments(constraint);
        if (tycon_is_built_in(ty_head(constraint), "Coercible") && sides.count == 2
            && (ty_follow(sides.items[0])->kind == TY_UNKNOWN
                || ty_follow(sides.items[1])->kind == TY_UNKNOWN)
            && !unify_at_levels(sides.items[0], sides.items[1]))
            return true;
    }
    return false;
}

void solver_default(Solver *solver, const Map *kept, bool is_extended)
{
    is_extended |=
        solver->unit->world->options.is_lax
        || extensions_have(&solver->unit->file->extensions, EXTENSION_EXTENDED_DEFAULT_RULES);
    while (!solver->fault
           && (default_classes(solver, kept, is_extended) || default_coercions(solver)))
        solver_simplify(solver, 0);
}
