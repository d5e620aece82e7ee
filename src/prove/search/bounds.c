/* bounds.c: arithmetic with the help of lemmas and hypotheses. Each is instantiated where one of
   its operands matches one of the goal's, as by the triggers of an SMT solver. */
#include "prove/arithmetic/ring.h"
#include "prove/search/arithmetic.h"
#include "prove/search/interpolate.h"
#include "prove/search/search.h"
#include "prove/search/simplify.h"

enum {
    ROUNDS = 2,
    MOST_NESTING = 2, /* The premises of a lemma may need lemmas too. */
    MOST_INSTANCES = 16,
    MOST_OPERANDS = 16,
};

typedef struct Instantiation {
    Goal goal;
    Allowance allowance;
    Terms operands;
    size_t first; /* The operands before this one have had their turn. */
    Terms seen;   /* The sides of the instances so far. */
    size_t instances;
} Instantiation;

static void collect_equation(const Equation *equation, Terms *operands)
{
    if (is_arithmetic(equation)) {
        collect_operands(equation->left, operands);
        collect_operands(equation->right, operands);
    }
}

static bool is_new(Instantiation *state, const Fact *fact, const Substitution *values)
{
    const Equation *conclusion = &fact->statement->goal;
    const Term *both = term_apply1(term_substitute(conclusion->left, values),
                                   term_substitute(conclusion->right, values));
    for (size_t i = 0; i < state->seen.count; i++)
        if (term_equal(state->seen.items[i], both))
            return false;
    VECTOR_PUSH(&state->seen, both);
    return true;
}

static void instantiate(Instantiation *state, const Fact *fact)
{
    Terms patterns = {0};
    collect_equation(&fact->statement->goal, &patterns);
    for (size_t i = 0; i < patterns.count; i++) {
        if (term_head(patterns.items[i])->kind == TERM_VARIABLE)
            continue;
        for (size_t j = state->first; j < state->operands.count && j < MOST_OPERANDS; j++) {
            Substitution values = {0};
            if (budget_spend(state->goal.draft->prover->budget, 1)
                && state->instances < MOST_INSTANCES
                && term_match(patterns.items[i], state->operands.items[j], &values)
                && complete_values(&state->goal, fact, &values)
                && goal_may_cite(&state->goal, fact, &values) && is_new(state, fact, &values))
                state->instances += assume_instance(&state->goal, fact, values, state->allowance);
        }
    }
}

/* Lemmas without premises go first, since the others may need them. */
static void instantiate_all(Instantiation *state, bool with_hypotheses)
{
    const Facts *lemmas = &state->goal.draft->prover->lemmas;
    for (int conditional = 0; conditional < 2; conditional++)
        for (size_t i = 0; i < lemmas->count; i++)
            if ((lemmas->items[i]->statement->premises.count > 0) == conditional)
                instantiate(state, lemmas->items[i]);
    for (const Hypothesis *above = state->goal.hypotheses; with_hypotheses && above;
         above = above->outer)
        instantiate(state, &above->fact);
}

bool by_bounds(const Goal *goal, Allowance allowance)
{
    if (allowance.nesting == MOST_NESTING)
        return false;
    bool with_hypotheses = allowance.nesting++ == 0;
    size_t moves = goal->draft->moves.count;
    Instantiation state = {.goal = *goal, .allowance = allowance};
    state.allowance.used_hypothesis = true;
    for (int round = 0; round < ROUNDS; round++) {
        const Sequent *sequent = state.goal.sequent;
        for (size_t side = 0; side < sequent_sides(sequent); side += 2)
            collect_equation(sequent_equation(sequent, side), &state.operands);
        if (state.first == state.operands.count)
            break;
        instantiate_all(&state, with_hypotheses);
        state.first = state.operands.count;
        if (state.goal.sequent != sequent && simplify(&state.goal))
            return true;
    }
    goal->draft->moves.count = moves;
    if (allowance.effort.guesses && sequent_is_total(goal->sequent))
        for (size_t i = 0; i < state.operands.count && i < MOST_OPERANDS; i++)
            wish_for_bounds(goal->draft->prover, state.operands.items[i]);
    return false;
}
