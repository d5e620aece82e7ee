#include "prove/search/search.h"

#include "base/guard.h"
#include "prove/search/arithmetic.h"
#include "prove/search/obstacles.h"
#include "prove/search/record.h"
#include "prove/search/saturate.h"
#include "prove/search/simplify.h"

enum {
    TESTS = 12,
    REWRITES = 2,
    MOST_INDUCTIONS_TRIED = 3,
    NODE_COST = 30,
};

Allowance allowance_for(Effort effort)
{
    return (Allowance){.effort = effort, .tests = TESTS, .rewrites = REWRITES};
}

static void earn(Prover *prover, uint64_t steps)
{
    steps = steps < prover->headroom ? steps : prover->headroom;
    prover->headroom -= steps;
    prover->budget->limit += steps;
}

static bool solve_all(const Goals *goals, Allowance allowance)
{
    size_t moves = goals->count > 0 ? goals->items[0].draft->moves.count : 0;
    for (size_t i = 0; i < goals->count; i++) {
        Draft *draft = goals->items[i].draft;
        uint64_t left = budget_left(draft->prover->budget);
        if (!solve(goals->items[i], allowance)) {
            draft->moves.count = moves;
            return false;
        }
        if (budget_left(draft->prover->budget) < left)
            earn(draft->prover, left - budget_left(draft->prover->budget));
    }
    return true;
}

bool solve_after(const Goal *goal, Proof *step, Allowance allowance)
{
    Goals subgoals = {0};
    allowance.saturated = false;
    return step && goal_apply(goal, step, NULL, &subgoals) && solve_all(&subgoals, allowance);
}

static Proof *step_applying(const Goal *goal)
{
    const Type *domain = goal->sequent->goal.type->arguments[0];
    Proof *step = step_new(RULE_ETA);
    VECTOR_PUSH(&step->fresh, variable_new(type_suggest_name(domain), domain, false));
    return step;
}

static bool by_testing(const Goal *goal, const Term *test, Allowance allowance)
{
    const Term *operand = undefined_operand(goal, test);
    if (operand)
        return solve_after(goal, step_splitting(goal, operand), allowance);
    if (allowance.tests == 0)
        return false;
    allowance.tests--;
    return solve_after(goal, step_splitting(goal, test), allowance);
}

/* Shows `f a = f b` by `a = b`: both sides are instances of `f x = f x`. */
static bool by_congruence(const Goal *goal, Allowance allowance)
{
    Prover *prover = goal->draft->prover;
    const Term *left = goal->sequent->goal.left;
    const Term *right = goal->sequent->goal.right;
    if (left->kind != TERM_APPLY || !term_same_root(left, right)
        || !term_equal(left->kids[0], right->kids[0])
        || (!allowance.effort.guesses && left->kids[0]->kind != TERM_VARIABLE))
        return false;

    const Term *common = left;
    for (unsigned i = 1; i < left->count; i++) {
        if (term_equal(left->kids[i], right->kids[i]))
            continue;
        Equation parts = {left->kids[i], right->kids[i], NULL};
        if (allowance.effort.guesses
            && !seems_true(prover, sequent_new(goal->sequent->premises, parts)))
            return false;
        common = term_with_kid(common, i, variable_new(symbol_of("x"), NULL, false)->term);
    }
    Proof *same = step_new(RULE_SAME);
    same->statement =
        sequent_infer(sequent_new((Equations){0}, (Equation){common, common, NULL}), NULL);
    Proof *step = step_new(RULE_INSTANCE);
    step->citation.node = same;
    Substitution right_values = {0};
    if (!same->statement || !term_match(same->statement->goal.left, left, &step->citation.values)
        || !term_match(same->statement->goal.right, right, &right_values))
        return false;
    for (size_t i = 0; i < right_values.count; i++)
        if (!term_equal(right_values.items[i].value, step->citation.values.items[i].value))
            VECTOR_PUSH(&step->citation.right_values, right_values.items[i]);
    return solve_after(goal, step, allowance);
}

/* Unfolds the endless calls that the two sides wait for. */
static bool by_unfolding(const Goal *goal, Allowance allowance)
{
    Goal onward = *goal;
    goal_anchor(&onward, NULL);
    for (size_t side = SIDE_LEFT; side <= SIDE_RIGHT; side++)
        if (awaits_unfolding(goal, sequent_side(goal->sequent, side))
            && !goal_advance(&onward, step_unfolding(goal, side)))
            return false;
    allowance.effort.splits--;
    allowance.saturated = false;
    return solve(onward, allowance);
}

static bool by_induction(const Goal *goal, const Term *term, Allowance allowance)
{
    Proof *step = step_splitting(goal, term);
    unsigned *left = is_finite_choice(term) ? &allowance.tests : &allowance.effort.splits;
    if (*left == 0)
        return false;
    --*left;
    Goal onward = *goal;
    if (!is_finite_choice(term) || !goal->hypotheses)
        goal_anchor(&onward, NULL);
    return solve_after(&onward, step, allowance);
}

/* The guard of a recursive call comes before any split of its arguments, so the hypothesis is
   taken before it is known. */
static bool by_guard(const Goal *goal, const Term *guard, Allowance allowance)
{
    if (allowance.effort.splits == 0)
        return false;
    allowance.effort.splits -= goal->hypotheses != NULL;
    Goal onward = *goal;
    goal_anchor(&onward, NULL);
    return by_testing(&onward, guard, allowance);
}

static bool by_splitting(const Goal *goal, const Obstacles *obstacles, Allowance allowance)
{
    const Equation *equation = &goal->sequent->goal;
    if (allowance.effort.splits > 0
        && (awaits_unfolding(goal, equation->left) || awaits_unfolding(goal, equation->right))
        && by_unfolding(goal, allowance))
        return true;
    if (obstacles->guards.count > 0 && by_guard(goal, obstacles->guards.items[0], allowance))
        return true;
    /* A later choice gets less depth, which keeps the search narrow. */
    Allowance narrower = allowance;
    for (size_t i = 0; i < obstacles->variables.count && i < MOST_INDUCTIONS_TRIED; i++) {
        if (by_induction(goal, obstacles->variables.items[i], narrower))
            return true;
        if (goal->hypotheses && narrower.effort.splits > 0)
            narrower.effort.splits--;
    }
    return obstacles->results.count > 0
           && by_induction(goal, obstacles->results.items[0], narrower);
}

/* False where no hypothesis can ever apply, as in the base case of an induction. */
static bool can_use_hypotheses(const Goal *goal)
{
    for (const Revealed *known = goal->trail.revealed; known; known = known->earlier)
        if (known->value->count > 0 && !is_finite_choice(known->variable->term))
            return true;
    return false;
}

/* The choices, for a simplified goal that no step decomposes. */
static bool by_testing_first(const Goal *goal, const Terms *terms, Allowance allowance)
{
    return terms->count > 0 && by_testing(goal, terms->items[0], allowance);
}

/* The choices, for a simplified goal that no step decomposes. */
static bool choose(const Goal *goal, const Obstacles *obstacles, Allowance allowance)
{
    bool inside = goal->hypotheses != NULL; /* An induction. */
    bool on_its_own = allowance.used_hypothesis || (inside && !can_use_hypotheses(goal));
    if (by_rewriting(goal, allowance) || by_contradiction(goal, allowance)
        || by_congruence(goal, allowance)
        || (inside && by_testing_first(goal, &obstacles->tests, allowance))
        || (allowance.effort.guesses && by_assuming(goal, allowance))
        || by_lemma(goal, allowance, on_its_own)
        || (allowance.effort.guesses && (allowance.used_hypothesis || !inside)
            && by_restating(goal, allowance)))
        return true;
    if (obstacles->variables.count > 0 && is_finite_choice(obstacles->variables.items[0]))
        return by_induction(goal, obstacles->variables.items[0], allowance);
    if (inside && by_testing_first(goal, &obstacles->records, allowance))
        return true;
    if (allowance.used_hypothesis && allowance.effort.room > 0)
        return false;
    if (allowance.used_hypothesis)
        allowance.rewrites = 0;
    return by_splitting(goal, obstacles, allowance)
           || (!inside
               && (by_testing_first(goal, &obstacles->tests, allowance)
                   || by_testing_first(goal, &obstacles->records, allowance)));
}

bool solve(Goal goal, Allowance allowance)
{
    guard_stack();
    if (!budget_spend(goal.draft->prover->budget, NODE_COST))
        return false;
    if (simplify(&goal))
        return true;

    const Equation *equation = &goal.sequent->goal;
    if (equation->type->kind == TYPE_FUNCTION)
        return solve_after(&goal, step_applying(&goal), allowance);
    if (equation->left->kind == TERM_CONSTRUCTOR && term_same_root(equation->left, equation->right))
        return solve_after(&goal, step_new(RULE_CONSTRUCTOR), allowance);
    if (is_evaluated(equation->left) && is_evaluated(equation->right)
        && goal.sequent->premises.count == 0)
        return false;
    if (by_instance(&goal, allowance))
        return true;
    if (use_integer_equality(&goal))
        return solve(goal, allowance);
    const Term *operand = undefined_operand(&goal, NULL);
    if (operand)
        return solve_after(&goal, step_splitting(&goal, operand), allowance);
    if (allowance.effort.room > 0 && allowance.tests > 0
        && (use_equality_test(&goal, allowance) || use_divergence(&goal))) {
        allowance.tests--;
        return solve(goal, allowance);
    }

    if (by_bounds(&goal, allowance) || by_recursion(&goal, allowance))
        return true;

    Obstacles obstacles = obstacles_of(&goal);
    const Term *inevitable = obstacles.condition;
    if (!inevitable && goal.hypotheses)
        inevitable = forced_variable(&goal);
    if (inevitable)
        return by_testing(&goal, inevitable, allowance);
    if (allowance.effort.room > 0 && !allowance.saturated && saturate(&goal, allowance.effort.room))
        return true;
    return choose(&goal, &obstacles, allowance);
}
