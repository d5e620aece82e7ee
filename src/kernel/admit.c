/* admit.c: checks the types of everything that a proof brings in. */
#include "kernel/state.h"
#include "term/infer.h"

static bool data_is_well_formed(Kernel *kernel, const DataType *data)
{
    if (kernel->fragment && !kernel_is_tame(kernel, data))
        return object(kernel, text_format("%s is outside the total fragment", data->name->text));
    for (size_t i = 0; i < data->constructors.count; i++) {
        const Constructor *constructor = data->constructors.items[i];
        for (unsigned j = 0; j < constructor->arity; j++)
            if (constructor->fields[j]->unknowns || constructor->fields[j]->variables > data->arity)
                return object(kernel, text_format("a field of %s has a type that is not declared",
                                                  constructor->name->text));
    }
    return true;
}

static bool function_is_typed(Kernel *kernel, const Function *function)
{
    const Type *type = function->type;
    if (!type || type->unknowns)
        return object(kernel, text_format("%s has no type", function->name->text));
    if (!function->body)
        return true;
    return (!function->body->variables && infer_check(&(Inference){0}, function->body, type))
           || object(kernel, text_format("%s does not have its stated type", function->name->text));
}

/* Checks what was added to the admitted program since it was `before`. */
static bool admit_additions(Kernel *kernel, size_t data_before, size_t functions_before)
{
    const Program *program = &kernel->admitted;
    bool sound = true;
    for (size_t i = data_before; sound && i < program->data_types.count; i++)
        sound = data_is_well_formed(kernel, program->data_types.items[i]);
    for (size_t i = functions_before; sound && i < program->functions.count; i++)
        sound = function_is_typed(kernel, program->functions.items[i]);
    if (!sound)
        kernel->admitted = (Program){0};
    return sound;
}

bool admit_term(Kernel *kernel, const Term *term)
{
    size_t data_types = kernel->admitted.data_types.count;
    size_t functions = kernel->admitted.functions.count;
    program_add_reachable(&kernel->admitted, term);
    return admit_additions(kernel, data_types, functions)
           && (!kernel->fragment || is_total_by_form(kernel, term)
               || object(kernel, "a term is outside the total fragment"));
}

bool admit_type(Kernel *kernel, const Type *type)
{
    if (!type || type->unknowns)
        return object(kernel, "a type is missing");
    size_t data_types = kernel->admitted.data_types.count;
    program_add_reachable_type(&kernel->admitted, type);
    return admit_additions(kernel, data_types, kernel->admitted.functions.count);
}

bool equation_is_typed(Kernel *kernel, const Equation *equation)
{
    Inference inference = {0};
    return (infer_check(&inference, equation->left, equation->type)
            && infer_check(&inference, equation->right, equation->type))
           || object(kernel, "an equation is ill typed");
}

bool admit_sequent(Kernel *kernel, const Sequent *sequent)
{
    Variables variables = sequent_variables(sequent);
    for (size_t i = 0; i < variables.count; i++)
        if (!admit_type(kernel, variables.items[i]->type))
            return false;
    for (size_t side = 0; side < sequent_sides(sequent); side += 2) {
        const Equation *equation = sequent_equation(sequent, side);
        if (!admit_type(kernel, equation->type) || !admit_term(kernel, equation->left)
            || !admit_term(kernel, equation->right) || !equation_is_typed(kernel, equation))
            return false;
    }
    return true;
}
