#include "prove/refute/problem.h"

static void apply_goal(Problem *problem)
{
    Equation goal = problem->sequent->goal;
    while (goal.type->kind == TYPE_FUNCTION) {
        const Variable *argument = variable_new(symbol_of("x"), goal.type->arguments[0], false);
        VECTOR_PUSH(&problem->variables, argument);
        goal = (Equation){term_apply1(goal.left, argument->term),
                          term_apply1(goal.right, argument->term), goal.type->arguments[1]};
    }
    if (goal.type != problem->sequent->goal.type)
        problem->sequent = sequent_new(problem->sequent->premises, goal);
}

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

static void compile_sides(Problem *problem)
{
    size_t sides = sequent_sides(problem->sequent);
    problem->sides = NEW_ARRAY(const Template *, sides);
    for (size_t i = 0; i < sides; i++)
        problem->sides[i] = machine_compile(problem->machine, sequent_side(problem->sequent, i),
                                            problem->variables.count, problem->variables.items);
}

const Problem *problem_new(Domains *domains, const Sequent *sequent, bool promised)
{
    Problem *problem = NEW(Problem);
    problem->machine = domains_machine(domains);
    problem->domains = domains;
    problem->sequent = sequent;
    problem->variables = sequent_variables(sequent);
    problem->own_variables = problem->variables.count;
    problem->promised = problem->bottomless = promised;
    apply_goal(problem);
    problem->inputs = NEW_ARRAY(Domain *, problem->variables.count);
    for (size_t i = 0; i < problem->variables.count; i++) {
        const Variable *variable = problem->variables.items[i];
        problem->bottomless &= variable->total;
        problem->inputs[i] = domain_of(domains, variable->type, variable->total);
        if (domain_forms(problem->inputs[i])->count == 0)
            return NULL;
    }
    problem->output = domain_of(domains, problem->sequent->goal.type, false);
    problem->opposite = opposite_of(problem->sequent->goal.right);
    compile_sides(problem);
    return problem;
}
