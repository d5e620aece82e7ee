#include "prove/renderings.h"

#include "prove/accept.h"
#include "prove/callers.h"
#include "prove/normalise.h"
#include "prove/review.h"
#include "prove/schedule.h"
#include "prove/witness/witness.h"
#include "prove/wrapping.h"

/* The work on one claim. Its renderings take turns at being proved, the most general first, but all
   of them are searched for counterexamples from the start. */
typedef struct Decision {
    Decider *decider;
    Predecessors predecessors;
    const Theorem *known;
    size_t known_at;                /* The rendering that it proves. */
    VECTOR(Portfolio *) renderings; /* Null for one that has no sequent. */
    size_t current;
    Budget budget;            /* The current rendering's share. */
    const Portfolio *refuted; /* A later rendering that has a counterexample, or null. */
    bool wanted_steps;        /* An earlier rendering would have had more of a larger budget. */
} Decision;

static void normalise(Portfolio *portfolio, Budget *budget)
{
    const Claim *claim = portfolio->verdict.claim;
    const Theorem *theorem =
        claim->refute_only ? NULL : prove_by_normalising(portfolio->kernel, claim->sequent, budget);
    if (theorem)
        portfolio_conclude(portfolio, theorem);
    else if (!budget->exhausted)
        portfolio->verdict.reason = "the two sides supercompile to different programs";
}

/* A counterexample to any rendering closes the scope in all of them. */
static void refute_later_renderings(Decision *decision, unsigned round)
{
    Portfolio *current = decision->renderings.items[decision->current];
    for (size_t i = decision->current + 1; i < decision->renderings.count; i++) {
        Portfolio *later = decision->renderings.items[i];
        if (!later || later->verdict.claim->proof_only)
            continue;
        later->lazy.open &= !decision->refuted && !current->verdict.counterexample;
        later->total.open &= !current->verdict.theorem;
        portfolio_refute(later, round, &decision->budget);
        bool total = later->verdict.total == ANSWER_REFUTED;
        if (total || (later->verdict.counterexample && !decision->refuted))
            decision->refuted = later;
        current->lazy.open &= !decision->refuted;
        current->total.open &= !total;
        if (total)
            return;
    }
}

/* The laws of Eq and Ord say nothing of partial values, so what follows from them is only total. */
static bool leaves_lazy_scope_to_instance(const DecideOptions *options, const Verdict *verdict)
{
    const Claim *claim = verdict->claim;
    return verdict->theorem && verdict->lazy == ANSWER_UNKNOWN && !options->total
           && claim->expectation != EXPECT_TOTAL_LAW && claim->proof_only && claim->fallback
           && claim->fallback->instance;
}

static void run_rounds(void *context)
{
    Decision *decision = context;
    Portfolio *portfolio = decision->renderings.items[decision->current];
    const Verdict *verdict = &portfolio->verdict;
    Budget *budget = &decision->budget;
    if (decision->known && decision->current == decision->known_at)
        portfolio_conclude(portfolio, decision->known);
    if (decision->decider->options.normalise_only) {
        if (portfolio_is_open(portfolio))
            normalise(portfolio, budget);
        return;
    }
    while (portfolio_is_open(portfolio) && budget_review(budget)) {
        caller_settle(&decision->decider->laws, decision->predecessors, portfolio, budget);
        laws_supply(&decision->decider->laws, decision->predecessors, portfolio, budget);
        portfolio_advance(portfolio, budget);
        if (portfolio_is_open(portfolio))
            refute_later_renderings(decision, portfolio->round - 1);
    }
    /* A rendering that cannot be refuted leaves the lazy scope to those that can. */
    bool goes_on = leaves_lazy_scope_to_instance(&decision->decider->options, verdict);
    for (unsigned round = 0; round < ASIDE_REFUTATION_ROUNDS && !goes_on && verdict->theorem
                             && verdict->lazy == ANSWER_UNKNOWN && !decision->refuted;
         round++)
        refute_later_renderings(decision, round);
    portfolio->verdict.stuck = portfolio_stuck(portfolio);
}

/* Says why a scope that is still open would be unknown. */
static void give_reason(const Decision *decision, GuardOutcome outcome, Verdict *verdict)
{
    if (outcome != GUARD_FINISHED) {
        verdict->cause = CAUSE_MEMORY;
        verdict->reason =
            outcome == GUARD_OUT_OF_STACK ? "the stack ran out" : "the memory ran out";
    } else if (decision->budget.exhausted == EXHAUSTED_STEPS
               || (decision->wanted_steps && !decision->budget.exhausted && !verdict->reason)) {
        verdict->cause = CAUSE_BUDGET;
        verdict->reason = decision->decider->out_of_steps;
    } else if (decision->budget.exhausted == EXHAUSTED_TIME) {
        verdict->cause = CAUSE_TIME;
        verdict->reason =
            text_format("the time limit of %g s ran out", decision->decider->options.seconds);
    } else if (!verdict->reason) {
        verdict->cause = CAUSE_BUDGET;
        verdict->reason = "no method found a proof or a counterexample";
    }
}

static Verdict verdict_of(Decision *decision, const Claim *claim)
{
    Portfolio *portfolio = decision->renderings.items[decision->current];
    if (!portfolio)
        return (Verdict){.claim = claim,
                         .lazy = decision->decider->options.total || claim->total_only
                                     ? ANSWER_UNTRIED
                                     : ANSWER_UNKNOWN,
                         .total = ANSWER_UNKNOWN,
                         .reason = claim->unsupported,
                         .cause = claim->cause};
    GuardOutcome outcome = guard_run(run_rounds, decision);
    Verdict verdict = portfolio->verdict;
    verdict.checking_seconds += kernel_seconds(portfolio->kernel);
    give_reason(decision, outcome ? outcome : portfolio->failure, &verdict);
    /* The proof of a weaker claim is only a reason. */
    if (verdict.theorem && claim->partial_result)
        return (Verdict){.claim = claim,
                         .lazy = verdict.lazy == ANSWER_UNTRIED ? ANSWER_UNTRIED : ANSWER_UNKNOWN,
                         .total = ANSWER_UNKNOWN,
                         .reason = claim->partial_result,
                         .cause = claim->cause};
    return verdict;
}

static Verdict with_refutation(Verdict verdict, const Verdict *refuted)
{
    if (refuted->total == ANSWER_REFUTED)
        return *refuted;
    if (verdict.lazy == ANSWER_UNKNOWN) {
        verdict.lazy = ANSWER_REFUTED;
        verdict.counterexample = refuted->counterexample;
        verdict.refuted = refuted->refuted;
    }
    return verdict;
}

/* How many renderings, from `claim` on, share what is left of the budget. */
static size_t count_sharers(const Claim *claim)
{
    size_t count = 1;
    while ((claim = claim->fallback) != NULL)
        count += !claim->fallback || claim->effort == 0;
    return count;
}

/* The number of the first rendering that `theorem` proves; 0 if there is none. */
static size_t rendering_proved_by(const Claim *claim, const Theorem *theorem)
{
    for (size_t at = 0; theorem && claim; at++, claim = claim->fallback)
        if (!claim->partial_result && !accept_objection(claim, theorem))
            return at;
    return 0;
}

Verdict decide_renderings(Decider *decider, const Claim *claim, Predecessors predecessors,
                          const Theorem *known, Budget budget)
{
    const DecideOptions *options = &decider->options;
    Decision decision = {.decider = decider, .predecessors = predecessors, .known = known};
    if (claim->existential && !known) {
        Budget share = budget_share(&budget, budget_left(&budget) / 2 < WITNESS_STEPS
                                                 ? budget_left(&budget) / 2
                                                 : WITNESS_STEPS);
        claim = claim_with_witnesses(claim, &share);
        budget_settle(&budget, &share);
    }
    decision.known_at = rendering_proved_by(claim, known);
    for (const Claim *rendering = claim; rendering; rendering = rendering->fallback)
        VECTOR_PUSH(&decision.renderings, rendering->sequent ? portfolio_new(
                                              rendering, options->total, !options->no_refute)
                                                             : NULL);

    bool has_lazy_scope = !claim->total_only;
    Verdict general = {0}; /* A proof at the total scope, while the lazy one goes to an instance. */
    Sequents stuck = {0};  /* Those of the most general rendering that has any. */
    for (;; claim = claim->fallback, decision.current++) {
        /* A proof at one instance does not rule out a counterexample at another, so the short
           turns before a known proof are taken all the same. */
        if (decision.current < decision.known_at && claim->effort == 0)
            continue;
        Portfolio *portfolio = decision.renderings.items[decision.current];
        decision.budget = budget_share(&budget, UINT64_MAX);
        decision.budget.limit /= count_sharers(claim);
        bool is_capped =
            claim->fallback && claim->effort > 0 && claim->effort < decision.budget.limit;
        if (is_capped)
            decision.budget.limit = claim->effort;
        if (portfolio && decision.refuted)
            portfolio->lazy.open = false;
        if (portfolio && general.theorem)
            portfolio->total.open = false;
        Verdict verdict = verdict_of(&decision, claim);
        budget.spent += decision.budget.spent;
        decision.wanted_steps |= !is_capped && decision.budget.exhausted == EXHAUSTED_STEPS;
        if ((claim->instance || claim->equality) && stuck.count > 0
            && verdict.total == ANSWER_UNKNOWN)
            verdict.stuck = stuck;
        stuck = stuck.count > 0 ? stuck : verdict.stuck;
        bool settled = (portfolio && portfolio->verdict.theorem)
                       || (verdict.counterexample && claim->expectation != EXPECT_TOTAL_LAW);
        if (verdict.counterexample && !decision.refuted)
            decision.refuted = portfolio;
        if (decision.refuted)
            verdict = with_refutation(verdict, &decision.refuted->verdict);
        if (!general.theorem && leaves_lazy_scope_to_instance(options, &verdict)) {
            general = verdict;
            continue;
        }
        if (claim->fallback && !settled && verdict.total != ANSWER_REFUTED)
            continue;
        if (general.theorem && !verdict.theorem) {
            general.reason = verdict.reason;
            general.cause = verdict.cause;
            general.stuck = verdict.stuck;
            verdict = verdict.counterexample ? with_refutation(general, &verdict) : general;
        }
        /* A later rendering may admit only defined inputs, but the lazy scope has those too. */
        if (has_lazy_scope && verdict.total == ANSWER_REFUTED)
            verdict.lazy = ANSWER_REFUTED;
        if (has_lazy_scope && !options->total && verdict.lazy == ANSWER_UNTRIED)
            verdict.lazy = ANSWER_UNKNOWN;
        verdict.steps = budget.spent;
        if (verdict.lazy != ANSWER_UNKNOWN && verdict.total != ANSWER_UNKNOWN)
            verdict.reason = NULL;
        bool may_wrap =
            options->no_refute
            || !caller_is_settled_by(&decider->laws, verdict.claim, verdict.theorem)
            || caller_may_wrap(&decider->wrapping, verdict.claim, predecessors, budget.deadline);
        return review_verdict(options, verdict, may_wrap, budget.deadline);
    }
}
