#include "term/substitute.h"

#include "base/guard.h"

#include <assert.h>

/* Says what a subterm under `depth` binders becomes, or returns null to have its kids mapped. */
typedef const Term *Mapper(const Term *term, unsigned depth, const void *context);

static const Term *map_kids(const Term *term, unsigned depth, Mapper *mapper, const void *context)
{
    guard_stack();
    const Term *few[8];
    const Term **kids = SCRATCH(few, term->count);
    for (unsigned i = 0; i < term->count; i++) {
        unsigned inner = term_depth_of_kid(term, i, depth);
        kids[i] = mapper(term->kids[i], inner, context);
        if (!kids[i])
            kids[i] = map_kids(term->kids[i], inner, mapper, context);
    }
    return term_rebuild(term, kids);
}

static inline const Term *map_term(const Term *term, Mapper *mapper, const void *context)
{
    const Term *mapped = mapper(term, 0, context);
    return mapped ? mapped : map_kids(term, 0, mapper, context);
}

static const Term *shift(const Term *term, unsigned depth, const void *by)
{
    if (term->loose <= depth)
        return term;
    if (term->kind != TERM_BOUND)
        return NULL;
    const Term *shifted = term_bound((uint64_t)((int64_t)term->as.index + *(const int *)by));
    assert(shifted->as.index >= depth); /* Or a binder inside the term would capture it. */
    return shifted;
}

const Term *term_shift(const Term *term, int by)
{
    return by == 0 || term->loose == 0 ? term : map_term(term, shift, &by);
}

typedef struct Values {
    unsigned count;
    const Term *const *items;
} Values;

static const Term *instantiate(const Term *term, unsigned depth, const void *context)
{
    if (term->loose <= depth)
        return term;
    if (term->kind != TERM_BOUND)
        return NULL;
    const Values *values = context;
    unsigned index = term->as.index - depth;
    if (index >= values->count)
        return term_bound(term->as.index - values->count);
    return term_shift(values->items[values->count - 1 - index], (int)depth);
}

const Term *term_instantiate(const Term *body, size_t count, const Term *const *values)
{
    Values given = {bounded(count, GREATEST_INDEX), values};
    return count == 0 ? body : map_term(body, instantiate, &given);
}

typedef struct Abstraction {
    unsigned count;
    const Variable *const *variables;
    uint64_t bits;
} Abstraction;

static const Term *abstract(const Term *term, unsigned depth, const void *context)
{
    const Abstraction *over = context;
    if (term->loose <= depth && !(term->variables & over->bits))
        return term;
    if (term->kind == TERM_BOUND)
        return term_bound(term->as.index + over->count);
    if (term->kind != TERM_VARIABLE)
        return NULL;
    for (unsigned index = 0; index < over->count; index++)
        if (over->variables[over->count - 1 - index] == term->as.variable)
            return term_bound(depth + index);
    return term;
}

const Term *term_abstract(const Term *term, size_t count, const Variable *const *variables)
{
    Abstraction over = {bounded(count, GREATEST_INDEX), variables, 0};
    for (size_t i = 0; i < count; i++)
        over.bits |= variable_bit(variables[i]);
    return count == 0 ? term : map_term(term, abstract, &over);
}

const Term *term_lambdas(size_t count, const Variable *const *variables, const Term *term)
{
    term = term_abstract(term, count, variables);
    while (count > 0)
        term = term_lambda(variables[--count]->name, term);
    return term;
}

const Term *substitution_find(const Substitution *substitution, const Variable *variable)
{
    for (size_t i = 0; i < substitution->count; i++)
        if (substitution->items[i].variable == variable)
            return substitution->items[i].value;
    return NULL;
}

typedef struct Substituting {
    const Substitution *substitution;
    uint64_t bits;
} Substituting;

static const Term *substitute(const Term *term, unsigned depth, const void *context)
{
    const Substituting *by = context;
    if (!(term->variables & by->bits))
        return term;
    if (term->kind != TERM_VARIABLE)
        return NULL;
    const Term *value = substitution_find(by->substitution, term->as.variable);
    return value ? term_shift(value, (int)depth) : term;
}

const Term *term_substitute(const Term *term, const Substitution *substitution)
{
    Substituting by = {substitution, 0};
    for (size_t i = 0; i < substitution->count; i++)
        by.bits |= variable_bit(substitution->items[i].variable);
    return map_term(term, substitute, &by);
}

typedef struct Replacing {
    const Term *old;
    const Term *replacement;
} Replacing;

static const Term *replace(const Term *term, unsigned depth, const void *context)
{
    const Replacing *by = context;
    if (term->size < by->old->size || (by->old->variables & ~term->variables))
        return term;
    return term_equal(term, by->old) ? term_shift(by->replacement, (int)depth) : NULL;
}

const Term *term_replace(const Term *term, const Term *old, const Term *replacement)
{
    assert(old->loose == 0);
    return map_term(term, replace, &(Replacing){old, replacement});
}

/* True if `term` mentions one of the `count` binders that lie just outside its innermost `depth`.
 */
static bool mentions_binders(const Term *term, unsigned depth, unsigned count)
{
    if (term->loose <= depth)
        return false;
    if (term->loose <= depth + count)
        return true;
    guard_stack();
    for (unsigned i = 0; i < term->count; i++)
        if (mentions_binders(term->kids[i], term_depth_of_kid(term, i, depth), count))
            return true;
    return false;
}

static bool bind(const Variable *variable, const Term *term, unsigned depth, Substitution *found)
{
    if (depth > 0 && mentions_binders(term, 0, depth))
        return false;
    term = term_shift(term, -(int)depth);
    const Term *earlier = substitution_find(found, variable);
    if (earlier)
        return term_equal(earlier, term);
    VECTOR_PUSH(found, (Binding){variable, term});
    return true;
}

static bool match(const Term *pattern, const Term *term, unsigned depth, Substitution *found)
{
    if (pattern->kind == TERM_VARIABLE)
        return bind(pattern->as.variable, term, depth, found);
    if (pattern->kind != term->kind || pattern->size > term->size)
        return false;
    if (!pattern->variables)
        return term_equal(pattern, term);
    guard_stack();

    unsigned first = 0;
    unsigned extra = 0;
    if (pattern->kind == TERM_APPLY && pattern->kids[0]->kind == TERM_VARIABLE
        && term->count > pattern->count) {
        first = 1;
        extra = (unsigned)(term->count - pattern->count);
        if (!match(pattern->kids[0], term_apply(term->kids[0], extra, term->kids + 1), depth,
                   found))
            return false;
    } else if (!term_same_root(pattern, term)) {
        return false;
    }
    for (unsigned i = first; i < pattern->count; i++)
        if (!match(pattern->kids[i], term->kids[i + extra], term_depth_of_kid(pattern, i, depth),
                   found))
            return false;
    return true;
}

bool term_match(const Term *pattern, const Term *term, Substitution *found)
{
    size_t before = found->count;
    if (match(pattern, term, 0, found))
        return true;
    found->count = before;
    return false;
}
