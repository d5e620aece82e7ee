/* bounds.c: arithmetic with the help of lemmas and hypotheses. Each is instantiated where one of
   its operands matches one of the goal's, as by the triggers of an SMT solver. */
#include "prove/arithmetic/ring.h"
#include "prove/search/arithmetic.h"
#include "prove/search/interpolate.h"
#include "prove/search/measure.h"
#include "prove/search/record.h"
#include "prove/search/search.h"
#include "prove/search/simplify.h"

enum {
    ROUNDS = 2,
    MOST_NESTING = 2, /* The premises of a lemma may need lemmas too. */
    MOST_INSTANCES = 16,
    MOST_OPERANDS = 16,
};

typedef struct Instance {
    const Fact *fact;
    Substitution values;
    Equation conclusion;
} Instance;

typedef struct Instantiation {
    const Goal *goal;
    Terms operands;
    size_t first; /* The operands before this one have had their turn. */
    VECTOR(Instance) instances;
} Instantiation;

static void collect_equation(const Equation *equation, Terms *operands)
{
    if (is_arithmetic(equation)) {
        collect_operands(equation->left, operands);
        collect_operands(equation->right, operands);
    }
}

static void add_instance(Instantiation *state, const Fact *fact, Substitution values)
{
    Equation conclusion = fact->statement->goal;
    conclusion.left = term_substitute(conclusion.left, &values);
    conclusion.right = term_substitute(conclusion.right, &values);
    for (size_t i = 0; i < state->instances.count; i++) {
        const Instance *other = &state->instances.items[i];
        if ((other->fact == fact || other->fact->statement->premises.count == 0)
            && term_equal(other->conclusion.left, conclusion.left)
            && term_equal(other->conclusion.right, conclusion.right))
            return;
    }
    VECTOR_PUSH(&state->instances, (Instance){fact, values, conclusion});
}

static void instantiate(Instantiation *state, const Fact *fact)
{
    Prover *prover = state->goal->draft->prover;
    Terms patterns = {0};
    collect_equation(&fact->statement->goal, &patterns);
    for (size_t i = 0; i < patterns.count; i++) {
        const Term *pattern = patterns.items[i];
        if (term_head(pattern)->kind == TERM_VARIABLE || !may_trigger(prover, fact, pattern))
            continue;
        budget_spend(prover->budget, state->operands.count - state->first);
        for (size_t j = state->first; j < state->operands.count && j < MOST_OPERANDS; j++) {
            Substitution values = {0};
            if (state->instances.count < MOST_INSTANCES
                && term_match(pattern, state->operands.items[j], &values)
                && complete_values(state->goal, fact, &values)
                && goal_may_cite(state->goal, fact, &values))
                add_instance(state, fact, values);
        }
    }
}

/* Lemmas without premises go first, since the others may need them. */
static void instantiate_all(Instantiation *state, bool with_hypotheses)
{
    const Facts *lemmas = &state->goal->draft->prover->lemmas;
    for (int conditional = 0; conditional < 2; conditional++)
        for (size_t i = 0; i < lemmas->count; i++)
            if ((lemmas->items[i]->statement->premises.count > 0) == conditional)
                instantiate(state, lemmas->items[i]);
    for (const Hypothesis *above = state->goal->hypotheses; with_hypotheses && above;
         above = above->outer)
        instantiate(state, &above->fact);
    state->first = state->operands.count;
}

/* True if the instances would close the goal, were their premises met. That is far cheaper to find
   out than to meet them. Otherwise it notes the operands that they have brought in. */
static bool would_close(Instantiation *state)
{
    Equations premises = state->goal->sequent->premises;
    VECTOR_DETACH(&premises);
    for (size_t i = 0; i < state->instances.count; i++)
        VECTOR_PUSH(&premises, state->instances.items[i].conclusion);
    Goal trial =
        goal_begin(state->goal->draft->prover, sequent_new(premises, state->goal->sequent->goal));
    if (simplify(&trial))
        return true;
    for (size_t side = 0; side < sequent_sides(trial.sequent); side += 2)
        collect_equation(sequent_equation(trial.sequent, side), &state->operands);
    return false;
}

/* Drops the instances whose premises are not met. */
static bool close_with_instances(Instantiation *state, Allowance allowance)
{
    Goal goal = *state->goal;
    size_t moves = goal.draft->moves.count;
    size_t kept = 0;
    allowance.used_hypothesis = true;
    for (size_t i = 0; i < state->instances.count; i++) {
        Instance instance = state->instances.items[i];
        if (assume_instance(&goal, instance.fact, instance.values, allowance))
            state->instances.items[kept++] = instance;
    }
    state->instances.count = kept;
    if (simplify(&goal))
        return true;
    for (size_t side = 0; side < sequent_sides(goal.sequent); side += 2)
        collect_equation(sequent_equation(goal.sequent, side), &state->operands);
    goal.draft->moves.count = moves;
    return false;
}

/* Proposes the guesses that would close the goal, were they proved. */
static void propose_if_useful(Instantiation *state, const Records *guesses)
{
    size_t before = state->instances.count;
    Records used = {0};
    state->first = 0;
    for (size_t i = 0; i < guesses->count; i++) {
        const Sequent *statement = guesses->items[i]->statement;
        size_t count = state->instances.count;
        Fact guess = {.statement = statement, .variables = sequent_variables(statement)};
        instantiate(state, COPY_ARRAY(Fact, &guess, 1));
        if (state->instances.count > count)
            VECTOR_PUSH(&used, guesses->items[i]);
    }
    if (state->instances.count > before && would_close(state))
        for (size_t i = 0; i < used.count; i++)
            VECTOR_PUSH(&state->goal->draft->prover->candidates, used.items[i]);
}

/* True if a guess about the operands has given a new lemma. */
static bool study_operands(Instantiation *state, const Terms *operands)
{
    Prover *prover = state->goal->draft->prover;
    size_t lemmas = prover->lemmas.count;
    Records open = {0};
    for (size_t i = 0; i < operands->count && i < MOST_OPERANDS; i++)
        guess_about_operand(prover, operands->items[i], &open);
    if (prover->lemmas.count == lemmas)
        propose_if_useful(state, &open);
    return prover->lemmas.count > lemmas;
}

bool by_bounds(const Goal *goal, Allowance allowance)
{
    if (allowance.nesting == MOST_NESTING)
        return false;
    Allowance inner = allowance;
    inner.nesting++;
    Instantiation state = {.goal = goal};
    collect_equation(&goal->sequent->goal, &state.operands);
    Terms studied = state.operands;
    VECTOR_DETACH(&studied);
    for (size_t i = 0; i < goal->sequent->premises.count; i++)
        collect_equation(&goal->sequent->premises.items[i], &state.operands);
    size_t own = state.operands.count;

    for (int round = 0; round < ROUNDS && state.first < state.operands.count; round++) {
        size_t before = state.instances.count;
        instantiate_all(&state, !allowance.is_condition);
        if (state.instances.count > before && would_close(&state)
            && close_with_instances(&state, inner))
            return true;
    }
    for (size_t i = studied.count; !allowance.is_condition && i < state.operands.count; i++)
        if (i < own || !has_measured_call(goal->draft->prover, state.operands.items[i]))
            VECTOR_PUSH(&studied, state.operands.items[i]);
    Goal again = *goal;
    return allowance.effort.guesses && sequent_is_total(goal->sequent)
           && study_operands(&state, &studied)
           && (simplify(&again)
               || (again.sequent == goal->sequent || allowance.is_condition
                       ? by_bounds(&again, allowance)
                       : solve(again, allowance)));
}
