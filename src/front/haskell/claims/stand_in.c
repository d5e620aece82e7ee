#include "front/haskell/claims/stand_in.h"

#include "term/integer.h"

static void stand_in_for(Specialiser *specialiser, Function *function)
{
    const Definition *origin = specialiser_function_origin(specialiser, function);
    Definition *method = origin ? origin->method : NULL;
    if (!method
        || !(entity_is(&method->entity, "Base", "==")
             || entity_is(&method->entity, "Base", "compare")))
        return;
    const Type *operand = function->type->arguments[0];
    if (operand->kind != TYPE_DATA || !operand->as.data->opaque || operand->count > 0)
        return;
    Instantiation at_integer = {0};
    map_put(&at_integer.types, ty_quantified(method->type).items[0],
            ty_constructor(world_type(method->entity.home->world, "Integer")));
    Specialised real = specialise_definition(specialiser, method, &at_integer);
    if (real.fault)
        return;
    function->stand_in = real.function;
    ((DataType *)operand->as.data)->stand_in = integer_type();
}

bool stand_in_for_comparisons(Specialiser *specialiser, const Specialised *abstract)
{
    Program reached = {0};
    for (size_t at = 0; at < abstract->sides.count; at++) {
        program_add_reachable(&reached, abstract->sides.items[at].equation.left);
        program_add_reachable(&reached, abstract->sides.items[at].equation.right);
    }
    bool can_test = true;
    for (size_t at = 0; at < reached.functions.count; at++) {
        Function *function = (Function *)reached.functions.items[at];
        if (function->body || function->primitive || function->stand_in)
            continue;
        stand_in_for(specialiser, function);
        can_test &= function->stand_in != NULL;
    }
    return can_test;
}
