#include "discover/atom.h"

/* The body of `term`, if its kids from number `first` on are just the parameters; else null. */
static const Term *passing_on(const Term *term, unsigned first)
{
    unsigned arity = 0;
    for (; term->kind == TERM_LAMBDA; term = term->kids[0])
        arity++;
    if (term->count != first + arity)
        return NULL;
    for (unsigned i = 0; i < arity; i++) {
        const Term *kid = term->kids[first + i];
        if (kid->kind != TERM_BOUND || kid->as.index != arity - 1 - i)
            return NULL;
    }
    return term;
}

const Function *atom_function(const Term *term)
{
    const Term *call = term->kind == TERM_LAMBDA ? passing_on(term, 1) : NULL;
    const Term *head = call ? term_head(call) : term;
    return head->kind == TERM_FUNCTION ? head->as.function : NULL;
}

const Constructor *atom_constructor(const Term *term)
{
    const Term *body = passing_on(term, 0);
    return body && body->kind == TERM_CONSTRUCTOR ? body->as.constructor : NULL;
}

const Function *atom_define(const Symbol *name, const Term *term, const Type *type)
{
    Function *function = function_new(name);
    function->type = type;
    function->body = term;
    return function;
}
