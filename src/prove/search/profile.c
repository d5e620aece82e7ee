#include "prove/search/profile.h"

#include "base/guard.h"

/* True if `term` leads to a call of `target`; through case branches only if `branches`. */
static bool reaches(const Term *term, const Function *target, bool branches, Map *seen)
{
    guard_stack();
    if (term->kind == TERM_FUNCTION) {
        const Function *function = term->as.function;
        return function == target
               || (function->body && map_add(seen, function)
                   && reaches(function->body, target, branches, seen));
    }
    unsigned count = term->kind == TERM_CASE && !branches ? 1 : term->count;
    for (unsigned i = 0; i < count; i++)
        if (reaches(term->kids[i], target, branches, seen))
            return true;
    return false;
}

Profile *profile_of(Prover *prover, const Function *function)
{
    Profile *profile = map_get(&prover->profiles, function);
    if (profile)
        return profile;
    profile = NEW(Profile);
    map_put(&prover->profiles, function, profile);
    const Term *body = function->body;
    if (!body)
        return profile;

    profile->recursive = reaches(body, function, true, &(Map){0});
    profile->endless = profile->recursive && reaches(body, function, false, &(Map){0});
    for (; body->kind == TERM_LAMBDA; body = body->kids[0])
        profile->arity++;
    profile->examined = profile->arity;
    if (body->kind == TERM_CASE && body->kids[0]->kind == TERM_BOUND)
        profile->examined = profile->arity - 1 - body->kids[0]->as.index;
    return profile;
}

const Function *called_function(Prover *prover, const Term *term)
{
    const Term *head = term_head(term);
    if (head->kind != TERM_FUNCTION || !head->as.function->body)
        return NULL;
    unsigned arguments = term->kind == TERM_APPLY ? term->count - 1U : 0;
    return arguments >= profile_of(prover, head->as.function)->arity ? head->as.function : NULL;
}
