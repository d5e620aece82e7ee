/* hs_seal, of present.h. */
#include "front/haskell/present.h"

#include "base/guard.h"

typedef struct Sealer {
    const HsWorld *world;
    Map copies;
    VECTOR(Function *) unfinished; /* Copies that still have the body of the original. */
} Sealer;

static bool inspects_integer(const HsWorld *world, const Term *term)
{
    guard_stack();
    const DataType *data = term->kind == TERM_CASE ? term->as.patterns->data : NULL;
    bool found = data == world->integer->core || data == integer_magnitude(world->integer->core);
    for (unsigned at = 0; !found && at < term->count; at++)
        found = inspects_integer(world, term->kids[at]);
    return found;
}

static const Term *sealed_function(Sealer *sealer, const Function *function)
{
    if (function == sealer->world->one_more)
        function = integers_function(sealer->world->integers, PRIMITIVE_SUCCESSOR);
    Function *copy = map_get(&sealer->copies, function);
    if (!copy) {
        copy = function_new(function->name);
        copy->type = function->type;
        copy->auxiliary = function->auxiliary;
        copy->primitive = function->primitive;
        copy->body = function->primitive == PRIMITIVE_NONE ? function->body : NULL;
        map_put(&sealer->copies, function, copy);
        if (copy->body)
            VECTOR_PUSH(&sealer->unfinished, copy);
    }
    return copy->term;
}

static const Term *sealed(Sealer *sealer, const Term *term)
{
    guard_stack();
    if (term->kind == TERM_FUNCTION)
        return sealed_function(sealer, term->as.function);
    const Term **kids = NEW_ARRAY(const Term *, term->count);
    for (unsigned at = 0; at < term->count; at++)
        kids[at] = sealed(sealer, term->kids[at]);
    return term_rebuild(term, kids);
}

const Term *hs_seal(const Module *module, const Term *term, const Term *residual)
{
    Functions functions = hs_defined_functions(residual);
    bool is_opened = inspects_integer(module->state, residual);
    for (size_t at = 0; !is_opened && at < functions.count; at++)
        is_opened = inspects_integer(module->state, functions.items[at]->body);
    if (!is_opened)
        return NULL;

    Sealer sealer = {.world = module->state};
    term = sealed(&sealer, term);
    while (sealer.unfinished.count > 0) {
        Function *copy = VECTOR_POP(&sealer.unfinished);
        copy->body = sealed(&sealer, copy->body);
    }
    return term;
}
