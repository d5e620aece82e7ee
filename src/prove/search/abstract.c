/* abstract.c: tactics for goals about an abstract functor, applicative or monad. Its methods are
   uninterpreted, and its laws are rewrite rules. */
#include "base/guard.h"
#include "prove/normalise.h"
#include "prove/search/equations.h"
#include "prove/search/profile.h"
#include "prove/search/record.h"
#include "prove/search/search.h"
#include "prove/search/simplify.h"
#include "term/program.h"

enum {
    NORMALISING_STEPS = 10000
};

static const Directeds *rules_about(const Goal *goal, const Term *call)
{
    const Directeds *rules = is_uninterpreted_call(call) ? map_get(&goal->draft->prover->shorteners,
                                                                   term_head(call)->as.function)
                                                         : NULL;
    return rules ? rules : NEW(Directeds);
}

/* True if `call` has `argument` where `other` has it. */
static bool has_argument_of(const Term *call, const Term *other, const Term *argument)
{
    for (unsigned i = 1; term_same_root(call, other) && i < call->count; i++)
        if (term_equal(call->kids[i], argument) && term_equal(other->kids[i], argument))
            return true;
    return false;
}

bool by_unit_law(const Goal *goal, size_t side, Allowance allowance)
{
    const Term *call = sequent_side(goal->sequent, side);
    const Directeds *rules = rules_about(goal, call);
    for (size_t i = 0; i < rules->count; i++) {
        Directed law = rules->items[i];
        const Term *bare = directed_equation(law).right;
        if (bare->kind != TERM_VARIABLE || law.fact->variables.count != 1
            || law.fact->statement->premises.count > 0)
            continue;
        Substitution values = {0};
        VECTOR_PUSH(&values, (Binding){bare->as.variable, sequent_side(goal->sequent, side ^ 1)});
        /* Or the same goal would come back, inside another unit. */
        if (!has_argument_of(call, term_substitute(directed_equation(law).left, &values),
                             values.items[0].value))
            continue;
        Proof *step = step_citing(RULE_REWRITE, (Directed){law.fact, !law.reversed}, values);
        step->place.side = side ^ 1;
        Goals padded = {0};
        if (goal_apply(goal, step, law.fact, &padded) && by_congruence(padded.items, allowance))
            return true;
    }
    return false;
}

/* Hypotheses under a continuation */

/* A hypothesis `action = pure a`, and a side `pure b` of the goal. */
typedef struct Continuation {
    const Goal *goal;
    Directed hypothesis;
    const Term *side;
    Allowance allowance;
} Continuation;

/* `law` is `op .. (pure x) .. = f x` or `= pure (f x)`. Takes as a premise that both sides of the
   hypothesis give the same in the place of `pure x`, where f x is b. */
static bool continue_by(const Continuation *state, Equation law, const Substitution *values)
{
    Equation hypothesis = directed_equation(state->hypothesis);
    const Term *result = term_substitute(hypothesis.right, values);
    bool is_lifted = term_equal(term_head(law.right), result->kids[0]) && law.right->count == 2;
    const Term *call = is_lifted ? law.right->kids[1] : law.right;
    if (call->kind != TERM_APPLY || call->count != 2 || call->kids[0]->kind != TERM_VARIABLE
        || call->kids[1]->kind != TERM_VARIABLE)
        return false;
    unsigned at = 1;
    while (at < law.left->count
           && !term_equal(law.left->kids[at], term_with_kid(result, 1, call->kids[1])))
        at++;
    if (at == law.left->count)
        return false;

    const Variable *hole = variable_new(symbol_of("y"), NULL, false);
    const Term *body =
        term_replace(is_lifted ? state->side->kids[1] : state->side, result->kids[1], hole->term);
    const Term *rest = term_replace(law.left, call->kids[0],
                                    term_lambda(hole->name, term_abstract(body, 1, &hole)));
    Proof *cut =
        step_cutting(state->goal, term_with_kid(rest, at, term_substitute(hypothesis.left, values)),
                     term_with_kid(rest, at, result));
    Proof *rewrite = step_citing(RULE_REWRITE, state->hypothesis, *values);
    VECTOR_PUSH(&rewrite->place.path, at);
    Draft *draft = state->goal->draft;
    size_t moves = draft->moves.count;
    Goals parts = {0};
    if (cut && goal_apply(state->goal, cut, NULL, &parts)
        && goal_apply(&parts.items[0], rewrite, state->hypothesis.fact, &parts) && parts.count == 3
        && goal_close_same(&parts.items[2]) && solve(parts.items[1], state->allowance))
        return true;
    draft->moves.count = moves;
    return false;
}

/* Tries `part` of b, and its parts, for a. */
static bool continue_at(const Continuation *state, const Term *part)
{
    guard_stack();
    const Goal *goal = state->goal;
    const Fact *fact = state->hypothesis.fact;
    Equation hypothesis = directed_equation(state->hypothesis);
    Substitution values = {0};
    if (part->loose == 0 && budget_spend(goal->draft->prover->budget, 1)
        && term_match(hypothesis.right->kids[1], part, &values)
        && complete_values(goal, fact, &values) && goal_may_cite(goal, fact, &values)) {
        const Directeds *rules = rules_about(goal, hypothesis.left);
        for (size_t i = 0; i < rules->count; i++)
            if (continue_by(state, directed_equation(rules->items[i]), &values))
                return true;
    }
    for (unsigned i = 0; i < part->count; i++)
        if (continue_at(state, part->kids[i]))
            return true;
    return false;
}

bool by_continuing(const Goal *goal, size_t side, Allowance allowance)
{
    const Term *unit = sequent_side(goal->sequent, side);
    if (allowance.used_hypothesis || unit->count != 2 || !is_uninterpreted_call(unit))
        return false;
    allowance.used_hypothesis = true;
    for (const Hypothesis *above = goal->hypotheses; above; above = above->outer) {
        Continuation state = {goal, {&above->fact, side == SIDE_LEFT}, unit, allowance};
        const Term *result = directed_equation(state.hypothesis).right;
        if (term_same_root(result, unit) && term_equal(result->kids[0], unit->kids[0])
            && continue_at(&state, unit->kids[1]))
            return true;
    }
    return false;
}

/* Concrete arguments */

static bool is_concrete(const Sequent *sequent)
{
    Program reached = {0};
    program_add_reachable_sequent(&reached, sequent);
    for (size_t i = 0; i < reached.functions.count; i++)
        if (!reached.functions.items[i]->body && !reached.functions.items[i]->primitive)
            return false;
    return true;
}

bool by_concrete_lemma(const Goal *goal)
{
    Prover *prover = goal->draft->prover;
    const Sequent *plain = sequent_new((Equations){0}, goal->sequent->goal);
    Record *record = is_concrete(plain) ? record_of(prover, plain) : NULL;
    if (record && !record->proved && !record->normalised) {
        Budget share = budget_share(prover->budget, NORMALISING_STEPS);
        const Theorem *theorem = prove_by_normalising(kernel_new(), record->statement, &share);
        budget_settle(prover->budget, &share);
        record->normalised = !prover->budget->exhausted;
        record->proved = theorem ? fact_new(theorem) : NULL;
    }
    return record && record->proved && by_guess(goal, (Guess){plain, plain});
}
