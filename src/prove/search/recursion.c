/* recursion.c: induction along the recursion of a function (Boyer and Moore, 1979). A call is split
   into the cases of its definition, and the hypothesis is taken for each recursive call. */
#include "base/guard.h"
#include "prove/search/arithmetic.h"
#include "prove/search/measure.h"
#include "prove/search/profile.h"
#include "prove/search/search.h"
#include "prove/search/simplify.h"
#include "prove/search/splits.h"

enum {
    MOST_CALLS_TRIED = 2,
    MOST_HYPOTHESES = 6,
};

static void collect_calls(Prover *prover, const Term *term, const Function *function, Terms *calls)
{
    guard_stack();
    for (unsigned i = 0; i < term->count; i++)
        collect_calls(prover, term->kids[i], function, calls);
    const Function *called =
        term->kind == TERM_APPLY && term->loose == 0 ? called_function(prover, term) : NULL;
    if (!called || (function ? called != function : !profile_of(prover, called)->descent))
        return;
    terms_add(calls, term);
}

/* The calls of `function`, or of any function with a measure if that is null. Inner ones first. */
static Terms calls_in(const Goal *goal, const Function *function)
{
    Terms calls = {0};
    budget_spend(goal->draft->prover->budget, sequent_size(goal->sequent) / 4);
    for (size_t side = 0; side < sequent_sides(goal->sequent); side++)
        collect_calls(goal->draft->prover, sequent_side(goal->sequent, side), function, &calls);
    return calls;
}

/* Once the hypotheses have rewritten all calls of `function` away, they only weigh on the goal. */
static void drop_spent_hypotheses(Goal *goal, const Term *function)
{
    const Equation *equation = &goal->sequent->goal;
    if (term_contains(equation->left, function) || term_contains(equation->right, function)
        || is_evaluated(equation->right))
        return;
    for (size_t i = goal->sequent->premises.count; i-- > 0;) {
        if (term_contains(goal->sequent->premises.items[i].left, function)
            && !term_operation(goal->sequent->premises.items[i].left)) {
            Proof *drop = step_new(RULE_DROP);
            drop->premise = i;
            goal_advance(goal, drop);
        }
    }
}

/* The call has been unfolded, so those that match it are its recursive calls. */
static bool by_hypotheses(Goal goal, const Term *call, const Fact *hypothesis, Allowance allowance)
{
    Terms calls = calls_in(&goal, term_head(call)->as.function);
    size_t assumed = 0;
    for (size_t i = 0; i < calls.count && assumed < MOST_HYPOTHESES; i++) {
        Substitution values = {0};
        if (term_match(call, calls.items[i], &values) && complete_values(&goal, hypothesis, &values)
            && goal_may_cite(&goal, hypothesis, &values))
            assumed += assume_instance(&goal, hypothesis, values, allowance);
    }
    if (assumed == 0)
        return solve(goal, allowance);
    allowance.used_hypothesis = true;
    allowance.rewrites = 0;
    /* Further splits would take apart the very terms that a lemma should be about. */
    if (simplify(&goal) || (restate_arithmetic(&goal) && simplify(&goal)))
        return true;
    drop_spent_hypotheses(&goal, term_head(call));
    return simplify(&goal) || by_bounds(&goal, allowance) || by_speculating(&goal, allowance)
           || by_lemma(&goal, allowance, false) || by_mining(&goal, allowance)
           || solve(goal, allowance);
}

/* The call as it is by now, or null if it has been unfolded. */
static const Term *pending_call(const Goal *goal, const Term *call)
{
    const Term *current = goal_current_value(goal, call);
    Terms calls = calls_in(goal, term_head(call)->as.function);
    for (size_t i = 0; i < calls.count; i++)
        if (term_equal(calls.items[i], current))
            return calls.items[i];
    return NULL;
}

static bool by_cases(Goal goal, const Term *call, const Fact *hypothesis, Allowance allowance)
{
    guard_stack();
    if (simplify(&goal))
        return true;
    const Term *pending = pending_call(&goal, call);
    const Term *blocker = pending ? blocker_of(&goal, pending) : NULL;
    if (!blocker || blocker == pending)
        return by_hypotheses(goal, call, hypothesis, allowance);
    const Term *operand = undefined_operand(&goal, blocker);
    Proof *step = step_splitting(&goal, operand ? operand : blocker);
    Goals cases = {0};
    if (allowance.tests == 0 || !step || !goal_apply(&goal, step, NULL, &cases))
        return false;
    allowance.tests--;
    for (size_t i = 0; i < cases.count; i++)
        if (!by_cases(cases.items[i], call, hypothesis, allowance))
            return false;
    return true;
}

bool by_recursion(const Goal *goal, Allowance allowance)
{
    if (allowance.used_hypothesis || allowance.effort.splits == 0 || allowance.recursed)
        return false;
    allowance.effort.splits--;
    allowance.recursed = true;
    allowance.saturated = false;
    Terms calls = calls_in(goal, NULL);
    for (size_t i = 0, tried = 0; i < calls.count && tried < MOST_CALLS_TRIED; i++) {
        const Term *measure = measure_of_call(goal->draft->prover, calls.items[i]);
        if (!measure)
            continue;
        tried++;
        size_t moves = goal->draft->moves.count;
        Goal onward = *goal;
        goal_anchor(&onward, measure);
        if (by_cases(onward, calls.items[i], &onward.hypotheses->fact, allowance))
            return true;
        goal->draft->moves.count = moves;
    }
    return false;
}
