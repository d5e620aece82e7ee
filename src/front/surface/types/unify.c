#include "front/surface/types/unify.h"

#include "base/guard.h"
#include "front/surface/rename/world.h"

typedef enum Comparison {
    COMPARE_EQUAL,
    COMPARE_MATCH,
    COMPARE_UNIFY,
    COMPARE_UNIFY_AT_LEVELS,
} Comparison;

typedef struct Comparer {
    Comparison comparison;
    Map *substitution; /* For COMPARE_MATCH. */
    size_t steps;      /* Types share parts, so they may be far larger than the program. */
    TyUnknown *solving;
    Mismatch mismatch; /* To `solving`. */
} Comparer;

/* The rigid variables that stand for those of two foralls. */
#define LEVEL_BOUND UINT_MAX

static bool is_exhausted(Comparer *comparer)
{
    return ++comparer->steps > 4 * (size_t)TY_SIZE_LIMIT;
}

/* The occurs check. It also lowers the levels in the solution. */
static bool obstructs(const Ty *part, void *context)
{
    Comparer *comparer = context;
    unsigned level = comparer->solving->level;
    if (is_exhausted(comparer))
        comparer->mismatch = MISMATCH_TOO_LARGE;
    else if (part->kind == TY_UNKNOWN && part->as.unknown == comparer->solving)
        comparer->mismatch = MISMATCH_INFINITE;
    else if (part->kind == TY_UNKNOWN && part->as.unknown->level > level)
        part->as.unknown->level = level;
    else if (part->kind == TY_VARIABLE && part->as.variable->level > level
             && comparer->comparison == COMPARE_UNIFY_AT_LEVELS)
        comparer->mismatch = MISMATCH_ESCAPE;
    return comparer->mismatch != MISMATCH_NONE;
}

static Mismatch solve(Comparer *comparer, TyUnknown *unknown, const Ty *type)
{
    if (type->kind == TY_FORALL && comparer->comparison == COMPARE_UNIFY_AT_LEVELS)
        return MISMATCH_IMPREDICATIVE;
    comparer->solving = unknown;
    if (!ty_find(type, obstructs, comparer))
        unknown->solution = type;
    return comparer->mismatch;
}

static Mismatch compare(Comparer *comparer, const Ty *a, const Ty *b);

static Mismatch compare_foralls(Comparer *comparer, const Ty *a, const Ty *b)
{
    Tys left = ty_context(a), right = ty_context(b);
    if (ty_quantified(a).count != ty_quantified(b).count || left.count != right.count)
        return MISMATCH_CLASH;
    Map in_a = {0};
    TyVars common = tyvars_renew(ty_quantified(a), LEVEL_BOUND, &in_a);
    Map in_b = ty_bind(ty_quantified(b), tys_of_variables(common));
    Mismatch mismatch =
        compare(comparer, ty_substitute(ty_body(a), &in_a), ty_substitute(ty_body(b), &in_b));
    for (size_t at = 0; !mismatch && at < left.count; at++)
        mismatch = compare(comparer, ty_substitute(left.items[at], &in_a),
                           ty_substitute(right.items[at], &in_b));
    return mismatch;
}

static bool bind(Map *substitution, const TyVar *variable, const Ty *type)
{
    const Ty *earlier = map_get(substitution, variable);
    if (!earlier)
        map_put(substitution, variable, type);
    return !earlier || ty_equal(earlier, type);
}

static Mismatch clash_unless(bool agree)
{
    return agree ? MISMATCH_NONE : MISMATCH_CLASH;
}

/* True if the world is lax, and there `type` passes for `other`. The core tells neither apart. */
static bool passes_for(const TyCon *type, const TyCon *other)
{
    if (!type->entity.home || !type->entity.home->world->options.is_lax)
        return false;
    return (entity_is(&type->entity, "Base", "Int") && tycon_is_built_in(other, "Integer"))
           || (entity_is(&type->entity, "Test.QuickCheck", "Property")
               && entity_is(&other->entity, "Base", "Bool"));
}

static Mismatch compare(Comparer *comparer, const Ty *a, const Ty *b)
{
    guard_stack();
    a = ty_follow(a);
    b = ty_follow(b);
    if (is_exhausted(comparer))
        return MISMATCH_TOO_LARGE;
    if (comparer->comparison == COMPARE_MATCH) {
        if (a->kind == TY_VARIABLE && a->as.variable->level != LEVEL_BOUND)
            return clash_unless(bind(comparer->substitution, a->as.variable, b));
    } else if (a == b) {
        return MISMATCH_NONE;
    }
    if (a->kind == TY_UNKNOWN && b->kind == TY_UNKNOWN && a->as.unknown == b->as.unknown)
        return MISMATCH_NONE;
    if (comparer->comparison >= COMPARE_UNIFY && a->kind == TY_UNKNOWN)
        return solve(comparer, a->as.unknown, b);
    if (comparer->comparison >= COMPARE_UNIFY && b->kind == TY_UNKNOWN)
        return solve(comparer, b->as.unknown, a);
    if (a->kind != b->kind)
        return MISMATCH_CLASH;

    switch (a->kind) {
    case TY_VARIABLE:
        return clash_unless(a->as.variable == b->as.variable);
    case TY_CONSTRUCTOR:
        return clash_unless(a->as.constructor == b->as.constructor
                            || (comparer->comparison == COMPARE_UNIFY_AT_LEVELS
                                && (passes_for(a->as.constructor, b->as.constructor)
                                    || passes_for(b->as.constructor, a->as.constructor))));
    case TY_APPLY: {
        Mismatch mismatch = compare(comparer, a->as.apply.function, b->as.apply.function);
        return mismatch ? mismatch : compare(comparer, a->as.apply.argument, b->as.apply.argument);
    }
    case TY_FORALL:
        return compare_foralls(comparer, a, b);
    case TY_UNKNOWN:
        return MISMATCH_CLASH;
    }
    UNREACHABLE();
}

bool ty_equal(const Ty *a, const Ty *b)
{
    return !compare(&(Comparer){.comparison = COMPARE_EQUAL}, a, b);
}

bool ty_match(const Ty *pattern, const Ty *type, Map *substitution)
{
    return !compare(&(Comparer){.comparison = COMPARE_MATCH, .substitution = substitution}, pattern,
                    type);
}

bool ty_unify(const Ty *a, const Ty *b)
{
    return !compare(&(Comparer){.comparison = COMPARE_UNIFY}, a, b);
}

Mismatch unify_at_levels(const Ty *a, const Ty *b)
{
    return compare(&(Comparer){.comparison = COMPARE_UNIFY_AT_LEVELS}, a, b);
}

static const Ty *copy_of(Map *copies, const void *key)
{
    if (!map_get(copies, key))
        map_put(copies, key, ty_unknown(LEVEL_DEEPEST));
    return map_get(copies, key);
}

static const Ty *loosen_unknown(const Ty *leaf, void *copies)
{
    return leaf->kind == TY_UNKNOWN ? copy_of(copies, leaf->as.unknown) : leaf;
}

static const Ty *loosen_any(const Ty *leaf, void *copies)
{
    if (leaf->kind == TY_VARIABLE)
        return copy_of(copies, leaf->as.variable);
    if (leaf->kind == TY_CONSTRUCTOR && leaf->as.constructor->kind == TYCON_OPAQUE)
        return copy_of(copies, leaf->as.constructor);
    return loosen_unknown(leaf, copies);
}

const Ty *unify_loosen(const Ty *type, bool wholly, Map *copies)
{
    return ty_map(type, wholly ? loosen_any : loosen_unknown, copies);
}

typedef struct Collection {
    Map *seen;
    Tys *found;
} Collection;

static bool collect_unknown(const Ty *part, void *context)
{
    Collection *collection = context;
    if (part->kind == TY_UNKNOWN && map_add(collection->seen, part->as.unknown))
        VECTOR_PUSH(collection->found, part);
    return false;
}

void unify_collect_unknowns(const Ty *type, Map *seen, Tys *found)
{
    ty_find(type, collect_unknown, &(Collection){seen, found});
}

bool unify_share_unknown(const Ty *a, const Ty *b)
{
    Map seen = {0};
    Tys first = {0}, second = {0};
    unify_collect_unknowns(a, &seen, &first);
    unify_collect_unknowns(b, &(Map){0}, &second);
    for (size_t at = 0; at < second.count; at++)
        if (map_get(&seen, second.items[at]->as.unknown))
            return true;
    return false;
}
