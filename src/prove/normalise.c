#include "prove/normalise.h"

#include "prove/certify.h"
#include "super/supercompile.h"

/* Applies sides of function type to new variables, so that `f` and `\x -> f x` come out alike. */
static Equation saturate(Proof **end, Equation goal)
{
    while (goal.type->kind == TYPE_FUNCTION) {
        const Variable *argument = variable_new(symbol_of("x"), goal.type->arguments[0], false);
        Proof *eta = proof_extend(end, RULE_ETA);
        VECTOR_PUSH(&eta->fresh, argument);
        goal = (Equation){term_apply1(goal.left, argument->term),
                          term_apply1(goal.right, argument->term), goal.type->arguments[1]};
    }
    return goal;
}

static const Theorem *normalise(Kernel *kernel, const Sequent *sequent, bool improves_left,
                                Budget *budget)
{
    Proof *root = NEW(Proof);
    Proof *end = root;
    root->statement = sequent;
    Substitution renaming = {0};
    const Sequent *saturated = sequent_new((Equations){0}, saturate(&end, sequent->goal));
    Equation goal = sequent_with_scope(saturated, false, &renaming)->goal;

    const Residual *improved = improves_left ? supercompile(goal.left, budget) : NULL;
    if (improved && !improved->graph->complete)
        return NULL;
    goal.left = improved ? improved->goal : goal.left;
    const Residual *left = supercompile_to_compare(goal.left, budget);
    const Residual *right = left ? supercompile_to_compare(goal.right, budget) : NULL;
    if (right == NULL || !residual_equal(left, right))
        return NULL;

    bool certified =
        (!improved || certify_rewrite(&end, SIDE_LEFT, improved, goal.type, &renaming))
        && certify_rewrite(&end, SIDE_LEFT, left, goal.type, &renaming)
        && certify_rewrite(&end, SIDE_RIGHT, residual_identify(right, left), goal.type, &renaming);
    end->rule = RULE_SAME;
    return certified ? kernel_check(kernel, root) : NULL;
}

const Theorem *prove_by_normalising(Kernel *kernel, const Sequent *sequent, Budget *budget)
{
    return normalise(kernel, sequent, false, budget);
}

const Theorem *prove_as_residual(Kernel *kernel, const Sequent *sequent, Budget *budget)
{
    return normalise(kernel, sequent, true, budget);
}
