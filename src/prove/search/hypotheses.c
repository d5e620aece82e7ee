/* hypotheses.c: the ways of using a goal that lies further up the proof. */
#include "base/guard.h"
#include "prove/search/arithmetic.h"
#include "prove/search/measure.h"
#include "prove/search/record.h"
#include "prove/search/search.h"
#include "prove/search/simplify.h"

enum {
    MOST_REWRITES_TRIED = 6,
    MOST_ASSUMED = 6,
    TESTS_FOR_A_CONDITION = 2,
};

/* Solves a premise of a cited fact. It gets little effort, being mostly there already. */
static bool meet(Goal condition, Allowance allowance)
{
    allowance.is_condition = true;
    if (simplify(&condition)
        || (is_arithmetic(&condition.sequent->goal) && by_bounds(&condition, allowance)))
        return true;
    if (allowance.used_hypothesis
        || (allowance.effort.guesses && !seems_true(condition.draft->prover, condition.sequent)))
        return false;
    Allowance little = {
        .effort = {0, allowance.effort.room / 2, allowance.effort.guesses},
        .tests = allowance.tests < TESTS_FOR_A_CONDITION ? allowance.tests : TESTS_FOR_A_CONDITION,
        .used_hypothesis = true,
        .nesting = allowance.nesting,
        .is_condition = true,
    };
    return solve(condition, little);
}

/* Matches the premises of `fact`, from number `first` on, with those of the goal, the latest
   first. Up to `misses` of them may stay unmatched. */
static bool match_premises(const Goal *goal, const Fact *fact, size_t first, size_t misses,
                           Substitution *values)
{
    const Equations *wanted = &fact->statement->premises;
    const Equations *known = &goal->sequent->premises;
    if (first == wanted->count)
        return true;
    if (!budget_spend(goal->draft->prover->budget, known->count))
        return false;
    for (size_t i = known->count; i-- > 0;) {
        size_t before = values->count;
        if (term_match(wanted->items[first].left, known->items[i].left, values)
            && term_match(wanted->items[first].right, known->items[i].right, values)
            && match_premises(goal, fact, first + 1, misses, values))
            return true;
        values->count = before;
    }
    return misses > 0 && match_premises(goal, fact, first + 1, misses - 1, values);
}

bool complete_values(const Goal *goal, const Fact *fact, Substitution *values)
{
    if (values->count == fact->variables.count)
        return true;
    size_t misses = 0;
    while (misses < fact->statement->premises.count + 1
           && !match_premises(goal, fact, 0, misses, values))
        misses++;
    for (size_t i = 0; i < fact->variables.count && values->count < fact->variables.count; i++) {
        const Variable *variable = fact->variables.items[i];
        if (substitution_find(values, variable))
            continue;
        const Term *value = fact->anchor ? goal_current_value(goal, variable->term) : NULL;
        if (!value || !goal_has_variables_of(goal, value))
            return false;
        VECTOR_PUSH(values, (Binding){variable, value});
    }
    return true;
}

/* Takes a step that cites `fact`, and solves the subgoals from number `first` on: its premises. */
static bool cite(const Goal *goal, Proof *step, const Fact *fact, Allowance allowance,
                 Goals *subgoals)
{
    size_t moves = goal->draft->moves.count;
    step->citation.bound = goal_bound(goal, fact, &step->citation.values);
    bool cited = goal_apply(goal, step, fact, subgoals);
    for (size_t i = step->rule == RULE_REWRITE; cited && i < subgoals->count; i++) {
        cited = meet(subgoals->items[i], allowance);
    }
    if (!cited)
        goal->draft->moves.count = moves;
    return cited;
}

static bool is_instance(const Goal *goal, const Fact *fact, Allowance allowance)
{
    Binding few[8];
    budget_spend(goal->draft->prover->budget, 1);
    for (int reversed = 0; reversed < 2; reversed++) {
        Directed directed = {fact, reversed};
        Equation equation = directed_equation(directed);
        Substitution values = {few, 0, COUNT_OF(few)};
        allowance.used_hypothesis |= !fact->anchor;
        if (term_match(equation.left, goal->sequent->goal.left, &values)
            && term_match(equation.right, goal->sequent->goal.right, &values)
            && complete_values(goal, fact, &values)
            && cite(goal, step_citing(RULE_INSTANCE, directed, values), fact, allowance,
                    &(Goals){0}))
            return true;
    }
    return false;
}

bool by_instance(const Goal *goal, Allowance allowance)
{
    for (const Hypothesis *above = goal->hypotheses; above; above = above->outer)
        if (is_instance(goal, &above->fact, allowance))
            return true;
    const Facts *lemmas = &goal->draft->prover->lemmas;
    for (size_t i = 0; i < lemmas->count; i++)
        if (is_instance(goal, lemmas->items[i], allowance))
            return true;
    return false;
}

/* A search for places where a directed hypothesis applies. */
typedef struct Scan {
    const Goal *goal;
    Directed directed;
    Place place;
    VECTOR(Proof *) steps;
} Scan;

static void scan(Scan *state, const Term *term)
{
    guard_stack();
    const Goal *goal = state->goal;
    const Fact *fact = state->directed.fact;
    Binding few[8];
    Substitution values = {few, 0, COUNT_OF(few)};
    budget_spend(goal->draft->prover->budget, 1);
    if (term_match(directed_equation(state->directed).left, term, &values)
        && complete_values(goal, fact, &values) && goal_may_cite(goal, fact, &values)) {
        Proof *step = step_citing(RULE_REWRITE, state->directed, values);
        step->place = state->place;
        VECTOR_DETACH(&step->place.path);
        VECTOR_PUSH(&state->steps, step);
        return;
    }
    for (unsigned i = term->kind == TERM_APPLY; i < term->count; i++) {
        VECTOR_PUSH(&state->place.path, i);
        scan(state, term->kids[i]);
        state->place.path.count--;
    }
}

/* True for a side that stands for anything, or for nothing in particular. */
static bool is_vague(const Term *side)
{
    return side->kind == TERM_VARIABLE || term_is_constant(side);
}

/* Rewrites at the places found, and carries on. */
static bool rewrite(const Scan *found, Allowance allowance)
{
    Goal goal = *found->goal;
    size_t moves = goal.draft->moves.count;
    for (size_t i = 0; i < found->steps.count; i++) {
        Goals subgoals = {0};
        if (cite(&goal, found->steps.items[i], found->directed.fact, allowance, &subgoals))
            goal = subgoals.items[0];
    }
    allowance.rewrites =
        is_vague(directed_equation(found->directed).left) ? 0 : allowance.rewrites - 1;
    allowance.used_hypothesis = allowance.saturated = true;
    if (goal.sequent != found->goal->sequent && solve(goal, allowance))
        return true;
    goal.draft->moves.count = moves;
    return false;
}

/* The sides of a goal descend from those of its hypotheses, so each side is rewritten towards the
   other. Hypotheses that would make terms up come last. */
static bool rewrite_with(const Goal *goal, const Fact *fact, bool vague, Allowance allowance,
                         size_t *tries)
{
    for (size_t side = 0; side < sequent_sides(goal->sequent); side++) {
        for (int crossed = 0; crossed < 2; crossed++) {
            Scan found = {goal, {fact, (side % 2 == 1) != crossed}, {.side = side}, {0}};
            const Term *pattern = directed_equation(found.directed).left;
            if (!may_trigger(goal->draft->prover, fact, pattern) || is_vague(pattern) != vague
                || term_is_constant(pattern) || (vague && (crossed || side >= SIDE_FIRST_PREMISE))
                || (crossed && allowance.used_hypothesis))
                continue;
            scan(&found, sequent_side(goal->sequent, side));
            if (found.steps.count > 0 && ++*tries <= MOST_REWRITES_TRIED
                && rewrite(&found, allowance))
                return true;
        }
    }
    return false;
}

bool by_rewriting(const Goal *goal, Allowance allowance)
{
    size_t tries = 0;
    for (int vague = 0; allowance.rewrites > 0
                        && vague <= (allowance.effort.guesses && !allowance.used_hypothesis);
         vague++)
        for (const Hypothesis *above = goal->hypotheses; above; above = above->outer)
            if (rewrite_with(goal, &above->fact, vague, allowance, &tries))
                return true;
    return false;
}

bool assume_instance(Goal *goal, const Fact *fact, Substitution values, Allowance allowance)
{
    const Equation *conclusion = &fact->statement->goal;
    Proof *cut = step_cutting(goal, term_substitute(conclusion->left, &values),
                              term_substitute(conclusion->right, &values));
    Goals parts = {0};
    if (!cut || !goal_apply(goal, cut, NULL, &parts)
        || !cite(&parts.items[0], step_citing(RULE_INSTANCE, (Directed){fact, false}, values), fact,
                 allowance, &(Goals){0}))
        return false;
    *goal = parts.items[1];
    return true;
}

/* The fields of a constructor term that have its own data type. */
static Terms recursive_parts(const Term *value)
{
    Terms parts = {0};
    for (unsigned i = 0; value->kind == TERM_CONSTRUCTOR && i < value->count; i++) {
        const Type *field = value->as.constructor->fields[i];
        if (field->kind == TYPE_DATA && field->as.data == value->as.constructor->data)
            VECTOR_PUSH(&parts, value->kids[i]);
    }
    return parts;
}

typedef struct Assuming {
    Goal goal;
    const Fact *fact;
    Allowance allowance;
    size_t tries;
} Assuming;

/* Gives each remaining variable a part of its present value, or all of it. */
static void assume_parts(Assuming *state, Substitution *values)
{
    const Fact *fact = state->fact;
    if (values->count == fact->variables.count) {
        if (goal_may_cite(&state->goal, fact, values) && ++state->tries <= MOST_ASSUMED)
            assume_instance(&state->goal, fact, *values, state->allowance);
        return;
    }
    guard_stack();
    const Variable *variable = fact->variables.items[values->count];
    const Term *value = goal_current_value(&state->goal, variable->term);
    Terms choices = recursive_parts(value);
    VECTOR_PUSH(&choices, value);
    for (size_t i = 0; i < choices.count && state->tries < MOST_ASSUMED; i++) {
        if (!budget_spend(state->goal.draft->prover->budget, 4)
            || !goal_has_variables_of(&state->goal, choices.items[i]))
            continue;
        VECTOR_PUSH(values, (Binding){variable, choices.items[i]});
        assume_parts(state, values);
        values->count--;
    }
}

bool by_assuming(const Goal *goal, Allowance allowance)
{
    if (!goal->hypotheses || allowance.used_hypothesis)
        return false;
    const Hypothesis *outermost = goal->hypotheses;
    while (outermost->outer)
        outermost = outermost->outer;

    size_t moves = goal->draft->moves.count;
    Assuming state = {*goal, &outermost->fact, allowance, 0};
    Substitution matched = {0};
    if (state.fact->statement->premises.count > 0 && complete_values(goal, state.fact, &matched)
        && goal_may_cite(goal, state.fact, &matched))
        assume_instance(&state.goal, state.fact, matched, allowance);
    assume_parts(&state, &(Substitution){0});
    allowance.used_hypothesis = true;
    allowance.saturated = false;
    allowance.rewrites = 0;
    if (state.goal.sequent != goal->sequent && solve(state.goal, allowance))
        return true;
    goal->draft->moves.count = moves;
    return false;
}
