#include "term/unify.h"

#include "base/guard.h"
#include "base/map.h"

const Type *type_unknown(unsigned level)
{
    Type *type = memory_alloc(sizeof(Type) + sizeof(Unknown));
    type->kind = TYPE_UNKNOWN;
    type->unknowns = true;
    type->size = 1;
    type->as.unknown = (Unknown *)(void *)type->arguments;
    type->as.unknown->level = level;
    return type;
}

const Type **type_unknowns(unsigned count, unsigned level)
{
    const Type **unknowns = NEW_ARRAY(const Type *, count);
    for (unsigned i = 0; i < count; i++)
        unknowns[i] = type_unknown(level);
    return unknowns;
}

const Type *type_resolve(const Type *type)
{
    const Type *end = type;
    while (end->kind == TYPE_UNKNOWN && end->as.unknown->solution)
        end = end->as.unknown->solution;
    while (type != end) {
        Unknown *link = type->as.unknown;
        type = link->solution;
        link->solution = end;
    }
    return end;
}

/* True if `type` has at most `*room` nodes, and `unknown`, unless it is null, can stand for it.
   The unknowns inside become visible wherever that one is. */
static bool admits(const Unknown *unknown, const Type *type, int64_t *room)
{
    type = type_resolve(type);
    *room -= type->unknowns ? 1 : type->size;
    if (*room < 0 || !type->unknowns)
        return *room >= 0;
    if (type->kind == TYPE_UNKNOWN) {
        if (unknown && type->as.unknown->level > unknown->level)
            type->as.unknown->level = unknown->level;
        return type->as.unknown != unknown;
    }
    guard_stack();
    for (unsigned i = 0; i < type->count; i++)
        if (!admits(unknown, type->arguments[i], room))
            return false;
    return true;
}

bool type_fits(const Type *type)
{
    int64_t room = TYPE_SIZE_LIMIT;
    return admits(NULL, type, &room);
}

static bool unify(const Type *a, const Type *b, int64_t *room)
{
    a = type_resolve(a);
    b = type_resolve(b);
    if (a == b)
        return true;
    if (b->kind == TYPE_UNKNOWN && a->kind != TYPE_UNKNOWN)
        return unify(b, a, room);
    if (a->kind == TYPE_UNKNOWN) {
        if (!admits(a->as.unknown, b, room))
            return false;
        a->as.unknown->solution = b;
        return true;
    }
    if (--*room < 0 || !type_same_root(a, b))
        return false;
    guard_stack();
    for (unsigned i = 0; i < a->count; i++)
        if (!unify(a->arguments[i], b->arguments[i], room))
            return false;
    return true;
}

bool type_unify(const Type *a, const Type *b)
{
    int64_t room = TYPE_SIZE_LIMIT;
    return unify(a, b, &room);
}

const Type *type_instantiate(const Type *scheme, unsigned level)
{
    const Type *few[8];
    const Type **unknowns = SCRATCH(few, scheme->variables);
    for (unsigned i = 0; i < scheme->variables; i++)
        unknowns[i] = type_unknown(level);
    return type_substitute(scheme, unknowns);
}

const Type *type_generalize(const Type *type, unsigned *next)
{
    type = type_resolve(type);
    if (!type->unknowns)
        return type;
    if (type->kind == TYPE_UNKNOWN)
        return type->as.unknown->solution = type_variable((*next)++);
    guard_stack();
    const Type *few[4];
    const Type **arguments = SCRATCH(few, type->count);
    for (unsigned i = 0; i < type->count; i++)
        arguments[i] = type_generalize(type->arguments[i], next);
    return type_rebuild(type, arguments);
}

typedef struct Refresh {
    unsigned from; /* The shallowest level that is copied. */
    unsigned level;
    unsigned variables; /* One more than the greatest type variable met. */
    Map copies;
} Refresh;

static const Type *refresh(Refresh *state, const Type *type)
{
    type = type_resolve(type);
    if (type->variables > state->variables)
        state->variables = type->variables;
    if (!type->unknowns)
        return type;
    if (type->kind == TYPE_UNKNOWN) {
        if (type->as.unknown->level < state->from)
            return type;
        if (!map_get(&state->copies, type))
            map_put(&state->copies, type, type_unknown(state->level));
        return map_get(&state->copies, type);
    }
    guard_stack();
    const Type *few[4];
    const Type **arguments = SCRATCH(few, type->count);
    for (unsigned i = 0; i < type->count; i++)
        arguments[i] = refresh(state, type->arguments[i]);
    return type_rebuild(type, arguments);
}

const Type *type_refresh(const Type *type, unsigned above, unsigned level)
{
    return refresh(&(Refresh){.from = above + 1, .level = level}, type);
}

const Type *type_scheme(const Type *type)
{
    Refresh state = {0};
    const Type *copy = refresh(&state, type);
    return type_generalize(copy, &state.variables);
}
