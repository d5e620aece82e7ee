#include "prove/refute/problem.h"

static const Constructor *opposite_of(const Term *term)
{
    if (term->kind != TERM_CONSTRUCTOR || term->count > 0)
        return NULL;
    const DataType *data = term->as.constructor->data;
    if (data->constructors.count != 2)
        return NULL;
    const Constructor *other = data->constructors.items[1 - term->as.constructor->index];
    return other->arity == 0 ? other : NULL;
}

/* As the fields of one constructor, so that they share one frame for the variables. */
static void compile_sides(Problem *problem)
{
    unsigned count = (unsigned)sequent_sides(problem->sequent);
    const Term **sides = NEW_ARRAY(const Term *, count);
    const Type **types = NEW_ARRAY(const Type *, count);
    for (unsigned i = 0; i < count; i++) {
        sides[i] = sequent_side(problem->sequent, i);
        types[i] = sequent_equation(problem->sequent, i)->type;
    }
    const Symbol *name = symbol_of("Sides");
    const Constructor *tuple = data_add_constructor(data_new(name, 0), name, count, types);
    problem->sides = machine_compile(problem->machine, term_constructor(tuple, sides),
                                     problem->variables.count, problem->variables.items);
}

const Problem *problem_new(Domains *domains, const Sequent *sequent, bool total_arguments,
                           Kernel *promises)
{
    Problem *problem = NEW(Problem);
    problem->machine = domains_machine(domains);
    problem->domains = domains;
    problem->sequent = sequent_applied(sequent, total_arguments);
    problem->variables = sequent_variables(sequent);
    problem->own_variables = problem->variables.count;
    term_collect_variables(problem->sequent->goal.left, &problem->variables);
    problem->promised = problem->bottomless = promises != NULL;
    problem->inputs = NEW_ARRAY(Domain *, problem->variables.count);
    for (size_t i = 0; i < problem->variables.count; i++) {
        const Variable *variable = problem->variables.items[i];
        problem->bottomless &= variable->total;
        problem->inputs[i] = domain_of(domains, variable->type, variable->total);
        if (domain_forms(problem->inputs[i])->count == 0)
            return NULL;
    }
    problem->output = domain_of(domains, problem->sequent->goal.type, total_arguments);
    problem->kernel = promises;
    problem->opposite = opposite_of(problem->sequent->goal.right);
    compile_sides(problem);
    return problem;
}
