#include "front/calculus/named.h"

#include "base/guard.h"

const Term *named_variable(const char *name)
{
    return variable_new(symbol_of(name), NULL, false)->term;
}

const Term *named_lambda(Named *named, const Term *variable, const Term *body)
{
    const Term *lambda = term_lambda(variable->as.variable->name, body);
    map_put(&named->binders, lambda, variable->as.variable);
    return lambda;
}

static const Term *close_under(Named *named, const Term *term, unsigned depth)
{
    guard_stack();
    if (term->kind == TERM_VARIABLE) {
        const Term *level = map_get(&named->levels, term->as.variable);
        return level ? term_bound(depth - 1 - level->as.index) : term;
    }
    if (term->kind == TERM_LAMBDA)
        map_put(&named->levels, map_get(&named->binders, term), term_bound(depth++));
    const Term **kids = NEW_ARRAY(const Term *, term->count);
    for (unsigned i = 0; i < term->count; i++)
        kids[i] = close_under(named, term->kids[i], depth);
    return term_rebuild(term, kids);
}

const Term *named_close(Named *named, const Term *term)
{
    return close_under(named, term, 0);
}
