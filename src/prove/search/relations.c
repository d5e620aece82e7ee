/* relations.c: uses the laws of an uninterpreted test, such as an abstract ==, that are no rewrite
   rules. Transitivity is one: its middle term has to come from the goal. As in an SMT solver, a law
   is instantiated where the goal has the calls that it speaks of. */
#include "base/guard.h"
#include "prove/search/profile.h"
#include "prove/search/search.h"
#include "prove/search/simplify.h"
#include "term/reduce.h"

enum {
    MOST_INSTANCES = 32, /* Of one law, for one goal. */
};

/* The sides of the goal and its premises that are uninterpreted calls with a visible answer. */
static Terms known_calls(const Sequent *sequent)
{
    Terms calls = {0};
    for (size_t side = 0; side < sequent_sides(sequent); side++) {
        const Type *type = sequent_equation(sequent, side)->type;
        if (is_uninterpreted_call(sequent_side(sequent, side)) && type->kind == TYPE_DATA
            && type->as.data->constructors.count > 1)
            terms_add(&calls, sequent_side(sequent, side));
    }
    return calls;
}

static bool has_only_variables(const Term *call)
{
    for (unsigned i = 1; i < call->count; i++)
        if (call->kids[i]->kind != TERM_VARIABLE)
            return false;
    return call->kind == TERM_APPLY;
}

/* The uninterpreted calls on variables, also those behind a plain definition, as <= is. */
static void collect_triggers(Prover *prover, const Term *term, Terms *triggers)
{
    guard_stack();
    const Function *function = has_only_variables(term) ? called_function(prover, term) : NULL;
    if (has_only_variables(term) && is_uninterpreted_call(term))
        terms_add(triggers, term);
    else if (function && !profile_of(prover, function)->recursive)
        collect_triggers(prover, term_reduce(term, 2), triggers);
    for (unsigned i = 0; i < term->count; i++)
        collect_triggers(prover, term->kids[i], triggers);
}

/* A law may ask that a function keeps some law itself, for whichever values an uninterpreted
   function picks. That is a lemma about all values. */
static bool meet_condition(Goal condition)
{
    if (simplify(&condition))
        return true;
    Equation instance = condition.sequent->goal;
    if (instance.left->kind != TERM_APPLY)
        return false;
    unsigned last = instance.left->count - 1;
    const Term *picked = instance.left->kids[last];
    if (!is_uninterpreted_call(picked))
        return false;
    Equation general = instance;
    general.left = term_with_kid(general.left, last, variable_for(condition.draft->prover, picked));
    return by_guess(&condition, (Guess){sequent_new((Equations){0}, general),
                                        sequent_new((Equations){0}, instance)});
}

typedef struct Instantiating {
    Goal goal;
    const Fact *law;
    Terms triggers;
    Terms known;
    size_t tries;
} Instantiating;

/* True if the instance closes the goal. Otherwise it is kept if it settles another call. */
static bool try_instance(Instantiating *state, Substitution values)
{
    const Equation *conclusion = &state->law->statement->goal;
    Proof *cut = step_cutting(&state->goal, term_substitute(conclusion->left, &values),
                              term_substitute(conclusion->right, &values));
    Goals parts = {0}, conditions = {0};
    if (!cut || !goal_apply(&state->goal, cut, NULL, &parts))
        return false;
    Goal onward = parts.items[1];
    bool is_closed = simplify(&onward);
    if (!is_closed && known_calls(onward.sequent).count <= known_calls(state->goal.sequent).count)
        return false;
    Proof *citation = step_citing(RULE_INSTANCE, (Directed){state->law, false}, values);
    if (!goal_apply(&parts.items[0], citation, state->law, &conditions))
        return false;
    for (size_t i = 0; i < conditions.count; i++)
        if (!meet_condition(conditions.items[i]))
            return false;
    state->goal = onward;
    return is_closed;
}

static bool are_distinct(const Substitution *values)
{
    Terms seen = {0};
    for (size_t i = 0; i < values->count; i++)
        if (!terms_add(&seen, values->items[i].value))
            return false;
    return true;
}

/* Matches the triggers from number `first` on with known calls. One may stay unmatched. */
static bool instantiate(Instantiating *state, size_t first, bool may_miss, Substitution *values)
{
    if (first == state->triggers.count)
        return goal_may_cite(&state->goal, state->law, values) && are_distinct(values)
               && ++state->tries <= MOST_INSTANCES && try_instance(state, *values);
    if (!budget_spend(state->goal.draft->prover->budget, state->known.count))
        return false;
    size_t before = values->count;
    for (size_t i = 0; i < state->known.count; i++) {
        if (term_match(state->triggers.items[first], state->known.items[i], values)
            && instantiate(state, first + 1, may_miss, values))
            return true;
        values->count = before;
    }
    return may_miss && instantiate(state, first + 1, false, values);
}

bool by_relation_laws(const Goal *goal)
{
    Prover *prover = goal->draft->prover;
    Instantiating state = {.goal = *goal, .known = known_calls(goal->sequent)};
    for (size_t i = 0; state.known.count > 0 && i < prover->lemmas.count; i++) {
        state = (Instantiating){state.goal, prover->lemmas.items[i],
                                .known = known_calls(state.goal.sequent)};
        if (!state.law->is_axiom)
            continue;
        collect_triggers(prover, state.law->statement->goal.left, &state.triggers);
        collect_triggers(prover, state.law->statement->goal.right, &state.triggers);
        if (state.triggers.count > 0 && instantiate(&state, 0, true, &(Substitution){0}))
            return true;
    }
    return false;
}
