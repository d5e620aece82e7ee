#include "prove/portfolio.h"

#include "certificate/certificate.h"
#include "prove/accept.h"
#include "prove/schedule.h"
#include "prove/search/measure.h"
#include "term/inhabit.h"
#include "term/polarity.h"

#include <assert.h>

/* Gives the methods new state. What is known of the claim stays. */
static void equip(Portfolio *portfolio)
{
    const Claim *claim = portfolio->verdict.claim;
    portfolio->kernel = kernel_new();
    portfolio->refuter = refuter_new();
    refuter_offer_types(portfolio->refuter, claim->program);
    if (claim->terminating)
        refuter_assume_termination(portfolio->refuter);
    Scope *const scopes[] = {&portfolio->lazy, &portfolio->total, &portfolio->fragment};
    for (size_t i = 0; i < COUNT_OF(scopes); i++) {
        scopes[i]->prover = NULL;
        scopes[i]->agenda = NULL;
        scopes[i]->laws = 0;
    }
}

Portfolio *portfolio_new(const Claim *claim, bool total_only, bool may_refute)
{
    assert(claim->sequent);
    Portfolio *portfolio = NEW(Portfolio);
    total_only |= claim->total_only;
    portfolio->verdict = (Verdict){
        .claim = claim,
        .lazy = total_only ? ANSWER_UNTRIED : ANSWER_UNKNOWN,
        .total = ANSWER_UNKNOWN,
    };
    portfolio->may_refute = may_refute;
    portfolio->lazy.open = !total_only;
    portfolio->total.open = true;
    portfolio->fragment.open = claim_scopes_arguments(claim);
    equip(portfolio);
    return portfolio;
}

/* Has the methods work on definitions, where the claim's axioms amount to such. */
static void interpret_axioms(Scope *scope, Budget *budget)
{
    Budget share = budget_share(budget, AXIOM_STEPS);
    scope->interpretation = interpretation_new(&scope->assumptions, &share);
    scope->stated_goal = scope->goal;
    scope->sequent = interpretation_apply(scope->interpretation, scope->sequent);
    scope->goal = interpretation_apply(scope->interpretation, scope->goal);
    budget_settle(budget, &share);
}

/* The total scope proper compares values on partial arguments too, and so has no use for a law that
   holds only on total ones. */
static Assumptions assumptions_at(const Portfolio *portfolio, const Scope *scope)
{
    const Assumptions *all = &portfolio->verdict.claim->assumptions;
    Assumptions usable = {0};
    for (size_t i = 0; i < all->count; i++)
        if (scope != &portfolio->total || !needs_fragment(&all->items[i]))
            VECTOR_PUSH(&usable, all->items[i]);
    return usable;
}

/* True if the sides may hold a function, or give one to a variable. */
static bool passes_functions(const Sequent *goal)
{
    Variables variables = sequent_variables(goal);
    for (size_t i = 0; i < variables.count; i++)
        for (const Type *type = variables.items[i]->type; type->kind == TYPE_FUNCTION;
             type = type->arguments[1])
            if (type_holds_function(type->arguments[0]))
                return true;
    return type_holds_function(goal->goal.type);
}

/* Where no function can hide in a value, the fragment has the same equality as the total scope. */
static bool suits_fragment(const Claim *claim, const Sequent *goal)
{
    bool has_laws = claim->assumptions.count > 0 && !claim->total_only;
    for (size_t i = 0; i < claim->assumptions.count; i++)
        has_laws |= needs_fragment(&claim->assumptions.items[i]);
    return (has_laws || passes_functions(goal))
           && kernel_check(kernel_for_fragment(), &(Proof){RULE_ASSUME, .statement = goal});
}

static void state_claim(Portfolio *portfolio, Scope *scope, Budget *budget)
{
    const Claim *claim = portfolio->verdict.claim;
    bool total = scope != &portfolio->lazy;
    scope->assumptions = assumptions_at(portfolio, scope);
    scope->sequent =
        total ? sequent_with_scope(claim->sequent, true, &scope->renaming) : claim->sequent;
    scope->total_arguments = total && claim_scopes_arguments(claim);
    scope->goal = scope->total_arguments ? sequent_applied(scope->sequent, true) : scope->sequent;
    if (scope == &portfolio->fragment)
        scope->open = suits_fragment(claim, scope->goal);
    else if (total && scope->assumptions.count > 0)
        interpret_axioms(scope, budget);
    const Variable *empty = sequent_vacuous_variable(scope->goal);
    if (empty) {
        scope->open = false;
        portfolio->verdict.reason =
            text_format("the claim is vacuous at the total scope: type %s has no finite, fully "
                        "defined value",
                        type_show(empty->type));
    }
}

static void start_prover(Portfolio *portfolio, Scope *scope, Budget *budget)
{
    Kernel *kernel = scope == &portfolio->fragment ? kernel_for_fragment() : portfolio->kernel;
    scope->prover = prover_new(kernel, portfolio->refuter);
    scope->agenda = agenda_new(scope->prover, scope->goal);
    Theorems axioms = scope->interpretation
                          ? interpretation_lemmas(scope->interpretation, kernel, budget)
                          : axioms_assume(kernel, &scope->assumptions);
    for (size_t i = 0; i < axioms.count; i++)
        prover_learn(scope->prover, axioms.items[i], budget);
}

bool portfolio_conclude(Portfolio *portfolio, const Theorem *theorem)
{
    Verdict *verdict = &portfolio->verdict;
    const char *objection = accept_objection(verdict->claim, theorem);
    if (objection) {
        verdict->reason = objection;
        return false;
    }
    bool lazy = portfolio->lazy.open && !theorem_needs_total(theorem);
    if (lazy) {
        portfolio->awaiting = theorem;
        portfolio->lazy.open = false;
    }
    if (!accept_overreaches(verdict->claim, theorem)) {
        verdict->theorem = theorem;
        verdict->total = ANSWER_PROVED;
        portfolio->total.open = false;
    }
    if (verdict->theorem && portfolio->awaiting) {
        verdict->theorem = portfolio->awaiting;
        verdict->lazy = ANSWER_PROVED;
    }
    return true;
}

/* The same counterexample, about the claim's own variables. */
static const Counterexample *in_claim_terms(const Scope *scope, const Counterexample *found)
{
    if (scope->renaming.count == 0)
        return found;
    Counterexample *renamed = COPY_ARRAY(Counterexample, found, 1);
    renamed->inputs = (Substitution){0};
    for (size_t i = 0; i < scope->renaming.count; i++) {
        Binding pair = scope->renaming.items[i];
        VECTOR_PUSH(&renamed->inputs,
                    (Binding){pair.variable, term_substitute(pair.value, &found->inputs)});
    }
    return renamed;
}

static void record_counterexample(Portfolio *portfolio, const Scope *scope,
                                  const Counterexample *found)
{
    Verdict *verdict = &portfolio->verdict;
    bool total = scope == &portfolio->total || found->total;
    portfolio->lazy.open = false;
    portfolio->total.open &= !total;
    if (verdict->claim->proof_only) {
        verdict->reason = verdict->claim->inconclusive
                              ? verdict->claim->inconclusive
                              : "only a stronger claim could be tried, and that one is false";
        return;
    }
    verdict->counterexample = in_claim_terms(scope, found);
    verdict->refuted = verdict->claim;
    verdict->lazy = verdict->claim->total_only ? ANSWER_UNTRIED : ANSWER_REFUTED;
    verdict->total = total ? ANSWER_REFUTED : verdict->total;
}

/* One run of one method. */
typedef struct Turn {
    Portfolio *portfolio;
    Scope *scope;
    const Method *method;
    Budget *budget;
    Budget share;
    Result result;
} Turn;

/* Axioms may contradict each other, and then imply the claim whatever its inputs. So a
   counterexample counts only in a model of them. */
static bool is_admissible(const Turn *turn)
{
    const Claim *claim = turn->portfolio->verdict.claim;
    if (claim->assumptions.count == 0 || claim->proof_only)
        return true;
    if (turn->scope->assumptions.count < claim->assumptions.count)
        return false;
    Budget share = budget_share(turn->budget, AXIOM_STEPS);
    bool is_model =
        turn->scope->interpretation && interpretation_is_model(turn->scope->interpretation, &share);
    budget_settle(turn->budget, &share);
    return is_model;
}

static void run_method(void *context)
{
    Turn *turn = context;
    Scope *scope = turn->scope;
    if (turn->method->aim == AIM_PROVE && !scope->prover)
        start_prover(turn->portfolio, scope, turn->budget);
    assert(scope->open && scope->goal);
    unsigned round = scope->rounds[turn->method->aim];
    round += round == 0 && sequent_size(scope->goal) > LARGE_GOAL;
    uint64_t steps = round_steps(round) * turn->method->eighths / 8;
    turn->share = budget_share(turn->budget, steps);
    turn->result = turn->method->run(turn->portfolio, scope, &turn->share);
    if (turn->result.theorem && theorem_promises(turn->result.theorem).count > 0)
        turn->result.theorem = without_promises(scope->prover, turn->result.theorem, turn->budget);
    if (turn->result.theorem && scope->interpretation)
        turn->result.theorem =
            interpretation_undo(scope->interpretation, turn->result.theorem, scope->stated_goal);
    if (turn->result.counterexample && !is_admissible(turn)) {
        turn->result.counterexample = NULL;
        turn->portfolio->may_refute = false;
    }
}

/* Gives a scope its next round of the methods that have one aim. */
static void run_round(Portfolio *portfolio, Scope *scope, Aim aim, Budget *budget)
{
    if (scope->open && !scope->sequent)
        state_claim(portfolio, scope, budget);
    bool allowed =
        aim == AIM_REFUTE ? portfolio->may_refute : !portfolio->verdict.claim->refute_only;
    unsigned round = scope->rounds[aim];
    for (size_t i = 0; i < method_count && allowed && scope->open && round < ROUNDS; i++) {
        const Method *method = &methods[i];
        if (method->aim != aim || round < method->first_round || round > method->last_round
            || (scope->retired >> i & 1) || (scope == &portfolio->fragment && !method->in_fragment))
            continue;
        Turn turn = {.portfolio = portfolio, .scope = scope, .method = method, .budget = budget};
        GuardOutcome outcome = guard_run(run_method, &turn);
        budget_settle(budget, &turn.share);
        if (outcome != GUARD_FINISHED) {
            portfolio->failure = outcome;
            portfolio->verdict.checking_seconds += kernel_seconds(portfolio->kernel);
            equip(portfolio);
        }
        if (outcome != GUARD_FINISHED || (!turn.share.exhausted && !turn.result.unfinished))
            scope->retired |= UINT32_C(1) << i;
        if (turn.result.counterexample)
            record_counterexample(portfolio, scope, turn.result.counterexample);
        else if (turn.result.theorem && !portfolio_conclude(portfolio, turn.result.theorem))
            scope->open = false;
        if (turn.result.theorem)
            break;
    }
    scope->rounds[aim]++;
}

static bool is_meant_total(const Portfolio *portfolio)
{
    /* Most revisions hold at both scopes, and a report tells those from the others. */
    const Claim *claim = portfolio->verdict.claim;
    return claim->expectation == EXPECT_TOTAL_LAW && claim->revision == REVISION_NONE;
}

/* A general rendering that gets a short turn, before one at an instance. */
static bool is_brief(const Portfolio *portfolio)
{
    const Claim *claim = portfolio->verdict.claim;
    return claim->proof_only && (claim->effort > 0 || claim->law);
}

static bool is_total_due(const Portfolio *portfolio, unsigned round)
{
    return !portfolio->lazy.open || is_meant_total(portfolio) || is_brief(portfolio)
           || round >= FIRST_TOTAL_ROUND;
}

void portfolio_refute(Portfolio *portfolio, unsigned round, Budget *budget)
{
    Scope *lazy = &portfolio->lazy;
    if (lazy->rounds[AIM_REFUTE] <= round
        && (!is_meant_total(portfolio) || round < ASIDE_REFUTATION_ROUNDS))
        run_round(portfolio, lazy, AIM_REFUTE, budget);
    if (is_total_due(portfolio, round) && portfolio->total.rounds[AIM_REFUTE] <= round)
        run_round(portfolio, &portfolio->total, AIM_REFUTE, budget);
}

void portfolio_advance(Portfolio *portfolio, Budget *budget)
{
    Scope *lazy = &portfolio->lazy;
    Scope *total = &portfolio->total;
    unsigned round = portfolio->round++;
    bool aside = is_meant_total(portfolio);
    if (lazy->rounds[AIM_REFUTE] <= round && (!aside || round < ASIDE_REFUTATION_ROUNDS))
        run_round(portfolio, lazy, AIM_REFUTE, budget);
    if (!aside || round == 0 || !total->open)
        run_round(portfolio, lazy, AIM_PROVE, budget);
    if (is_total_due(portfolio, round)) {
        if (total->rounds[AIM_REFUTE] <= total->rounds[AIM_PROVE])
            run_round(portfolio, total, AIM_REFUTE, budget);
        portfolio->fragment.open &= total->open;
        run_round(portfolio, &portfolio->fragment, AIM_PROVE, budget);
        run_round(portfolio, total, AIM_PROVE, budget);
    }
    lazy->open &= lazy->rounds[AIM_PROVE] < (aside ? ASIDE_PROOF_ROUNDS : ROUNDS);
    if (is_brief(portfolio) && portfolio->verdict.theorem)
        lazy->open &= lazy->rounds[AIM_PROVE] < FIRST_TOTAL_ROUND;
    total->open &= total->rounds[AIM_PROVE] < ROUNDS;
}

bool portfolio_wants_laws(const Portfolio *portfolio)
{
    return portfolio->round >= FIRST_LAW_ROUND && !portfolio->verdict.claim->refute_only
           && (portfolio->total.open || !is_meant_total(portfolio));
}

Sequents portfolio_stuck(const Portfolio *portfolio)
{
    const Scope *scope =
        portfolio->lazy.open && !(is_meant_total(portfolio) && portfolio->total.open)
            ? &portfolio->lazy
        : portfolio->total.open && portfolio->fragment.open ? &portfolio->fragment
                                                            : &portfolio->total;
    return scope->open && scope->agenda ? agenda_stuck(scope->agenda) : (Sequents){0};
}
