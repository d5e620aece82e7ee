#include "prove/steps.h"

#include "term/integer.h"

#include <assert.h>

Proof *step_new(Rule rule)
{
    Proof *step = NEW(Proof);
    step->rule = rule;
    return step;
}

Proof *step_applying(const Kernel *kernel, const Sequent *goal)
{
    assert(goal->goal.type->kind == TYPE_FUNCTION);
    const Type *domain = goal->goal.type->arguments[0];
    Proof *step = step_new(RULE_ETA);
    VECTOR_PUSH(&step->fresh,
                variable_new(type_suggest_name(domain), domain, kernel_in_fragment(kernel)));
    return step;
}

Proof *step_splitting_at(Kernel *kernel, const Term *term, const Type *type)
{
    assert(type->kind == TYPE_DATA);
    const DataType *data = type->as.data;
    bool total = kernel_is_total(kernel, term) && kernel_is_tame(kernel, data);
    Proof *step = step_new(RULE_SPLIT);
    step->term = term;
    step->type = type;
    if (data_is_integer(data)) {
        const Symbol *name = term->kind == TERM_VARIABLE ? term->as.variable->name : symbol_of("n");
        VECTOR_PUSH(&step->fresh, variable_new(name, type, true));
    }
    for (size_t i = 0; i < data->constructors.count; i++) {
        for (unsigned j = 0; j < data->constructors.items[i]->arity; j++) {
            const Type *field = type_of_field(data->constructors.items[i], j, type);
            bool heir = term->kind == TERM_VARIABLE && type_equal(field, type);
            const Symbol *name = heir ? term->as.variable->name : type_suggest_name(field);
            VECTOR_PUSH(&step->fresh, variable_new(name, field, total));
        }
    }
    return step;
}
