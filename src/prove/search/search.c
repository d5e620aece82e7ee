#include "prove/search/search.h"

#include "base/guard.h"
#include "kernel/rules.h"
#include "prove/search/arithmetic.h"
#include "prove/search/profile.h"
#include "prove/search/record.h"
#include "prove/search/saturate.h"
#include "prove/search/simplify.h"
#include "prove/search/splits.h"

enum {
    TESTS = 12,
    DEDUCTIONS = 200,
    REWRITES = 2,
    MOST_INDUCTIONS_TRIED = 3,
    WIDE_RECORD = 5, /* Fields. */
    NODE_COST = 30,
};

Allowance allowance_for(Effort effort)
{
    return (Allowance){
        .effort = effort, .tests = TESTS, .deductions = DEDUCTIONS, .rewrites = REWRITES};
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
            prover_earn(draft->prover, left - budget_left(draft->prover->budget));
    }
    return true;
}

bool solve_after(const Goal *goal, Proof *step, Allowance allowance)
{
    Goals subgoals = {0};
    allowance.saturated = false;
    return step && goal_apply(goal, step, NULL, &subgoals) && solve_all(&subgoals, allowance);
}

bool solve_with_new_lemmas(const Goal *goal, size_t known, Allowance allowance)
{
    Goal onward = *goal;
    return goal->draft->prover->lemmas.count > known
           && (simplify(&onward) || (onward.sequent != goal->sequent && solve(onward, allowance)));
}

/* True if the goal can only follow from a contradiction. */
static bool is_absurd(const Sequent *sequent)
{
    return is_evaluated(sequent->goal.left) && is_evaluated(sequent->goal.right)
           && !term_same_root(sequent->goal.left, sequent->goal.right);
}

static bool is_two_valued(const Proof *split)
{
    return split->term->kind != TERM_VARIABLE && split->type->as.data->constructors.count == 2
           && split->fresh.count == 0;
}

/* The goal needs `test` to have one answer, as a conjunction does, so that is shown first. */
static bool by_cutting(const Goal *goal, const Term *test, const Term *answer, Allowance allowance)
{
    Proof *cut = step_cutting(goal, test, answer);
    if (allowance.deductions == 0)
        return false;
    allowance.deductions--;
    return solve_after(goal, cut, allowance);
}

static bool by_testing(const Goal *goal, const Term *test, Allowance allowance)
{
    const Term *operand = undefined_operand(goal, test);
    if (operand)
        return solve_after(goal, step_splitting(goal, operand), allowance);
    Proof *step = allowance.tests > 0 ? step_splitting(goal, test) : NULL;
    Goals cases = {0};
    if (!step || !goal_apply(goal, step, NULL, &cases))
        return false;
    Goals open = {0};
    for (size_t i = 0; i < cases.count; i++) {
        if (simplify(&cases.items[i]))
            continue;
        if (is_absurd(cases.items[i].sequent) && !is_absurd(goal->sequent) && is_two_valued(step)
            && i < 2)
            return by_cutting(goal, test, split_case(step, 1 - i), allowance);
        VECTOR_PUSH(&open, cases.items[i]);
    }
    if (open.count == 1 && allowance.deductions > 0
        && sequent_size(open.items[0].sequent) < sequent_size(goal->sequent) + test->size + 2)
        allowance.deductions--;
    else
        allowance.tests--;
    allowance.saturated = false;
    return solve_all(&open, allowance);
}

/* Both sides are instances of `f x = f x`. */
bool by_congruence(const Goal *goal, Allowance allowance)
{
    Prover *prover = goal->draft->prover;
    const Term *left = goal->sequent->goal.left;
    const Term *right = goal->sequent->goal.right;
    bool is_opaque = is_uninterpreted_call(left) && !term_head(left)->as.function->stand_in;
    if (left->kind != TERM_APPLY || primitive_is_ring(term_operation(left))
        || !term_same_root(left, right) || !term_equal(left->kids[0], right->kids[0])
        || (!allowance.effort.guesses && left->kids[0]->kind != TERM_VARIABLE && !is_opaque))
        return false;

    const Term *common = left;
    for (unsigned i = 1; i < left->count; i++) {
        if (term_equal(left->kids[i], right->kids[i]))
            continue;
        Equation parts = {left->kids[i], right->kids[i], NULL};
        if (allowance.effort.guesses && !is_opaque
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
    allowance.is_argument = is_opaque;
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

static bool by_splitting(const Goal *goal, const Splits *splits, Allowance allowance)
{
    const Equation *equation = &goal->sequent->goal;
    if (allowance.effort.splits > 0
        && (awaits_unfolding(goal, equation->left) || awaits_unfolding(goal, equation->right))
        && by_unfolding(goal, allowance))
        return true;
    if (splits->guards.count > 0 && by_guard(goal, splits->guards.items[0], allowance))
        return true;
    /* A later choice gets less depth, which keeps the search narrow. */
    Allowance narrower = allowance;
    for (size_t i = 0; i < splits->variables.count && i < MOST_INDUCTIONS_TRIED; i++) {
        if (by_induction(goal, splits->variables.items[i], narrower))
            return true;
        if (goal->hypotheses && narrower.effort.splits > 0)
            narrower.effort.splits--;
    }
    return splits->results.count > 0 && by_induction(goal, splits->results.items[0], narrower);
}

/* False where no hypothesis can ever apply, as in the base case of an induction. */
static bool can_use_hypotheses(const Goal *goal)
{
    for (const Revealed *known = goal->trail.revealed; known; known = known->earlier)
        if (known->value->count > 0 && !is_finite_choice(known->variable->term))
            return true;
    return false;
}

/* Tactics */

typedef enum Attempt {
    ATTEMPT_PASSED, /* The next tactic may try. */
    ATTEMPT_CLOSED,
    ATTEMPT_FAILED, /* It lost nothing, or it was the last that is worth trying. */
} Attempt;

/* A simplified goal. */
typedef struct Position {
    Goal goal;
    Allowance allowance;
    Splits splits; /* Set by split_inevitable, for those after it. */
} Position;

static Attempt committed(bool closed)
{
    return closed ? ATTEMPT_CLOSED : ATTEMPT_FAILED;
}

static Attempt tried(bool closed)
{
    return closed ? ATTEMPT_CLOSED : ATTEMPT_PASSED;
}

static bool is_inside_induction(const Position *at)
{
    return at->goal.hypotheses != NULL;
}

/* Each field of a wide record would have to take the premises apart again. */
static Attempt prepare_record(Position *at)
{
    const Equation *equation = &at->goal.sequent->goal;
    if (equation->left->kind != TERM_CONSTRUCTOR || equation->left->count < WIDE_RECORD
        || !term_same_root(equation->left, equation->right) || at->allowance.deductions == 0)
        return ATTEMPT_PASSED;
    if (at->allowance.effort.room > 0 && use_equality_test(&at->goal, at->allowance)) {
        at->allowance.deductions--;
        return committed(solve(at->goal, at->allowance));
    }
    const Term *forced = forced_term(&at->goal, false);
    return forced ? committed(by_testing(&at->goal, forced, at->allowance)) : ATTEMPT_PASSED;
}

static Attempt normalise_argument(Position *at)
{
    bool is_argument = at->allowance.is_argument;
    at->allowance.is_argument = false;
    return tried(is_argument && by_concrete_lemma(&at->goal));
}

static Attempt decompose(Position *at)
{
    const Equation *equation = &at->goal.sequent->goal;
    if (equation->type->kind == TYPE_FUNCTION)
        return committed(
            solve_after(&at->goal, step_applying(at->goal.draft->prover->kernel, at->goal.sequent),
                        at->allowance));
    if (equation->left->kind == TERM_CONSTRUCTOR && term_same_root(equation->left, equation->right))
        return committed(solve_after(&at->goal, step_new(RULE_CONSTRUCTOR), at->allowance));
    return is_absurd(at->goal.sequent) && at->goal.sequent->premises.count == 0 ? ATTEMPT_FAILED
                                                                                : ATTEMPT_PASSED;
}

/* Tests and their answers always stand in one order, so that lemmas about them match. */
static Attempt orient(Position *at)
{
    const Sequent *sequent = at->goal.sequent;
    const Equation *equation = &sequent->goal;
    if (!term_is_constant(equation->left) || equation->left->count > 0
        || is_evaluated(equation->right) || equation->left->kind == TERM_BOTTOM
        || !sequent_is_total(sequent))
        return ATTEMPT_PASSED;
    Proof *cut = step_new(RULE_CUT);
    cut->fact = (Equation){equation->right, equation->left, equation->type};
    Proof *use = step_new(RULE_PREMISE);
    use->premise = sequent->premises.count;
    use->place.side = SIDE_RIGHT;
    Goals parts = {0};
    return committed(goal_apply(&at->goal, cut, NULL, &parts) && goal_advance(&parts.items[1], use)
                     && goal_close_same(&parts.items[1]) && solve(parts.items[0], at->allowance));
}

static Attempt subsume(Position *at)
{
    return tried(by_instance(&at->goal, at->allowance));
}

static Attempt prepare_arithmetic(Position *at)
{
    if (restate_arithmetic(&at->goal))
        return committed(solve(at->goal, at->allowance));
    const Term *operand = undefined_operand(&at->goal, NULL);
    return operand ? committed(
               solve_after(&at->goal, step_splitting(&at->goal, operand), at->allowance))
                   : ATTEMPT_PASSED;
}

static Attempt restate_premises(Position *at)
{
    if (at->allowance.effort.room == 0 || at->allowance.tests == 0)
        return ATTEMPT_PASSED;
    size_t size = sequent_size(at->goal.sequent);
    if (!use_equality_test(&at->goal, at->allowance) && !use_divergence(&at->goal)
        && !use_equality_goal(&at->goal))
        return ATTEMPT_PASSED;
    if (simplify(&at->goal))
        return ATTEMPT_CLOSED;
    at->allowance.tests -= sequent_size(at->goal.sequent) >= size;
    return committed(solve(at->goal, at->allowance));
}

static Attempt calculate(Position *at)
{
    return tried(!is_absurd(at->goal.sequent) && by_bounds(&at->goal, at->allowance));
}

static Attempt calculate_absurdity(Position *at)
{
    return tried(is_absurd(at->goal.sequent) && by_bounds(&at->goal, at->allowance));
}

static Attempt follow_recursion(Position *at)
{
    return tried(by_recursion(&at->goal, at->allowance));
}

static Attempt look_ahead(Position *at)
{
    return tried(by_looking_ahead(&at->goal, at->allowance));
}

static Attempt follow_nesting(Position *at)
{
    return tried(by_nested_induction(&at->goal, at->allowance));
}

static Attempt split_inevitable(Position *at)
{
    at->splits = splits_of(&at->goal);
    const Term *term = at->splits.condition;
    if (!term)
        term = forced_term(&at->goal, is_inside_induction(at));
    return term ? committed(by_testing(&at->goal, term, at->allowance)) : ATTEMPT_PASSED;
}

static Attempt relate(Position *at)
{
    return tried(by_relation_laws(&at->goal));
}

static Attempt saturate_equations(Position *at)
{
    const Allowance *allowance = &at->allowance;
    return tried(allowance->effort.room > 0 && !allowance->saturated
                 && saturate(&at->goal, allowance->effort.room));
}

static Attempt fertilize(Position *at)
{
    return tried(by_rewriting(&at->goal, at->allowance)
                 || by_continuing(&at->goal, SIDE_LEFT, at->allowance)
                 || by_continuing(&at->goal, SIDE_RIGHT, at->allowance));
}

static Attempt contradict(Position *at)
{
    return tried(by_contradiction(&at->goal, at->allowance));
}

static Attempt compare_arguments(Position *at)
{
    return tried(by_congruence(&at->goal, at->allowance)
                 || by_unit_law(&at->goal, SIDE_LEFT, at->allowance)
                 || by_unit_law(&at->goal, SIDE_RIGHT, at->allowance));
}

static bool by_testing_first(const Position *at, const Terms *terms)
{
    return terms->count > 0 && by_testing(&at->goal, terms->items[0], at->allowance);
}

static Attempt split_inner_test(Position *at)
{
    return tried(is_inside_induction(at) && by_testing_first(at, &at->splits.tests));
}

static Attempt assume_hypotheses(Position *at)
{
    return tried(at->allowance.effort.guesses && by_assuming(&at->goal, at->allowance));
}

static Attempt speculate(Position *at)
{
    return tried(is_inside_induction(at) && by_speculating(&at->goal, at->allowance));
}

static Attempt generalize(Position *at)
{
    bool used = at->allowance.used_hypothesis;
    bool on_its_own = used || (is_inside_induction(at) && !can_use_hypotheses(&at->goal));
    return tried(by_lemma(&at->goal, at->allowance, on_its_own)
                 || (at->allowance.effort.guesses && (used || !is_inside_induction(at))
                     && by_restating(&at->goal, at->allowance)));
}

static Attempt mine_premises(Position *at)
{
    if (at->allowance.is_condition)
        return ATTEMPT_PASSED;
    bool used = at->allowance.used_hypothesis;
    return tried(((used || !is_inside_induction(at)) && by_invariant(&at->goal, at->allowance))
                 || (used && by_mining(&at->goal, at->allowance)));
}

static Attempt split_finite(Position *at)
{
    const Terms *variables = &at->splits.variables;
    if (variables->count > 0 && is_finite_choice(variables->items[0]))
        return committed(by_induction(&at->goal, variables->items[0], at->allowance));
    return tried(is_inside_induction(at) && by_testing_first(at, &at->splits.records));
}

static Attempt induct(Position *at)
{
    if (at->allowance.used_hypothesis && at->allowance.effort.room > 0)
        return ATTEMPT_FAILED;
    if (at->allowance.used_hypothesis)
        at->allowance.rewrites = 0;
    return tried(by_splitting(&at->goal, &at->splits, at->allowance));
}

static Attempt split_outer_test(Position *at)
{
    return tried(
        !is_inside_induction(at)
        && (by_testing_first(at, &at->splits.tests) || by_testing_first(at, &at->splits.records)));
}

/* The waterfall, as in the prover of Boyer and Moore (1979), but with backtracking. */
static Attempt (*const waterfall[])(Position *) = {
    normalise_argument,
    prepare_record,
    decompose,
    subsume,
    orient,
    prepare_arithmetic,
    restate_premises,
    calculate_absurdity,
    look_ahead,
    follow_recursion,
    follow_nesting,
    split_inevitable,
    relate,
    calculate,
    speculate,
    saturate_equations,
    fertilize,
    contradict,
    compare_arguments,
    split_inner_test,
    assume_hypotheses,
    generalize,
    mine_premises,
    split_finite,
    induct,
    split_outer_test,
};

bool solve(Goal goal, Allowance allowance)
{
    guard_stack();
    if (!budget_spend(goal.draft->prover->budget, NODE_COST))
        return false;
    if (simplify(&goal))
        return true;
    Position at = {.goal = goal, .allowance = allowance};
    Attempt attempt = ATTEMPT_PASSED;
    for (size_t i = 0; attempt == ATTEMPT_PASSED && i < COUNT_OF(waterfall); i++)
        attempt = waterfall[i](&at);
    return attempt == ATTEMPT_CLOSED;
}
