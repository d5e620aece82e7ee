#include "prove/decide.h"

#include "prove/laws.h"
#include "prove/normalise.h"
#include "prove/review.h"
#include "prove/schedule.h"
#include "prove/witness/witness.h"

#include <inttypes.h>

struct Decider {
    DecideOptions options;
    Laws laws;
    uint64_t steps; /* For the present claim. */
};

/* The work on one claim. Its renderings take turns at being proved, the most general first, but all
   of them are searched for counterexamples from the start. */
typedef struct Decision {
    Decider *decider;
    Predecessors predecessors;
    const Theorem *known;
    VECTOR(Portfolio *) renderings; /* Null for one that has no sequent. */
    size_t current;
    Budget budget;            /* The current rendering's share. */
    const Portfolio *refuted; /* A later rendering that has a counterexample, or null. */
} Decision;

Decider *decider_new(const DecideOptions *options)
{
    Decider *decider = NEW(Decider);
    decider->options = *options;
    decider->laws.library = options->library;
    return decider;
}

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
    if (decision->known && decision->current == 0)
        portfolio_conclude(portfolio, decision->known);
    if (decision->decider->options.normalise_only) {
        if (portfolio_is_open(portfolio))
            normalise(portfolio, budget);
        return;
    }
    while (portfolio_is_open(portfolio) && budget_review(budget)) {
        laws_settle_caller(&decision->decider->laws, decision->predecessors, portfolio, budget);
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
    } else if (decision->budget.exhausted == EXHAUSTED_STEPS) {
        verdict->cause = CAUSE_BUDGET;
        verdict->reason = text_format("the budget of %" PRIu64 " steps ran out",
                                      decision->decider->steps);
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
    if (verdict.theorem && claim->consolation)
        return (Verdict){.claim = claim,
                         .lazy = verdict.lazy == ANSWER_UNTRIED ? ANSWER_UNTRIED : ANSWER_UNKNOWN,
                         .total = ANSWER_UNKNOWN,
                         .reason = claim->consolation,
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

static Verdict decide_renderings(Decider *decider, const Claim *claim, Predecessors predecessors,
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
    for (const Claim *rendering = claim; rendering; rendering = rendering->fallback)
        VECTOR_PUSH(&decision.renderings, rendering->sequent ? portfolio_new(
                                              rendering, options->total, !options->no_refute)
                                                             : NULL);

    bool has_lazy_scope = !claim->total_only;
    Verdict general = {0}; /* A proof at the total scope, while the lazy one goes to an instance. */
    for (;; claim = claim->fallback, decision.current++) {
        Portfolio *portfolio = decision.renderings.items[decision.current];
        decision.budget = budget_share(&budget, UINT64_MAX);
        decision.budget.limit /= count_sharers(claim);
        if (claim->fallback && claim->effort > 0 && claim->effort < decision.budget.limit)
            decision.budget.limit = claim->effort;
        if (portfolio && decision.refuted)
            portfolio->lazy.open = false;
        if (portfolio && general.theorem)
            portfolio->total.open = false;
        Verdict verdict = verdict_of(&decision, claim);
        budget.spent += decision.budget.spent;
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
        return review_verdict(options, verdict, budget.deadline);
    }
}

/* Generators */

static bool is_decided(const Verdict *verdict)
{
    return verdict->total == ANSWER_PROVED || verdict->total == ANSWER_REFUTED;
}

static bool ran_out_of_steps(const Verdict *verdict)
{
    return !is_decided(verdict) && verdict->cause == CAUSE_BUDGET;
}

/* An input that wraps round is worth a note only if the generators make it. */
static Verdict with_generated_overflow(const DecideOptions *options, Verdict verdict,
                                       const Claim *generated, double deadline)
{
    if (!verdict.overflow)
        return verdict;
    Verdict own = review_verdict(
        options, (Verdict){.claim = generated, .total = ANSWER_PROVED, .theorem = verdict.theorem},
        deadline);
    verdict.overflow = own.overflow;
    verdict.overflowing = own.overflowing;
    return verdict;
}

static Verdict withhold_refutation(const Verdict *refuted, const Verdict *generated)
{
    return (Verdict){.claim = refuted->refuted,
                     .total = ANSWER_UNKNOWN,
                     .ungenerated = refuted->counterexample,
                     .reason = generated->claim->unsupported ? generated->claim->unsupported
                                                             : generated->reason,
                     .cause = CAUSE_GENERATOR};
}

/* Of the partial values of an abstract type, a client is sure to have only `undefined`. */
static Verdict without_hidden_input(Verdict verdict)
{
    for (size_t i = 0; verdict.counterexample && i < verdict.refuted->abstract.count; i++) {
        const Term *value =
            substitution_find(&verdict.counterexample->inputs, verdict.refuted->abstract.items[i]);
        if (value && value->kind == TERM_BOTTOM)
            continue;
        verdict.lazy = ANSWER_UNKNOWN;
        verdict.counterexample = NULL;
        if (verdict.total == ANSWER_PROVED) {
            verdict.reason = "it fails on a partial input that needs a hidden constructor";
            verdict.cause = CAUSE_GENERATOR;
        }
    }
    return verdict;
}

/* The claim for all values keeps the whole budget until it is refuted, so generators cost no proof.
   Before that, each of the two readings gets a short turn, which settles most claims. */
static Verdict decide_generated(Decider *decider, const Claim *claim, Predecessors predecessors,
                                const Theorem *known, Budget budget)
{
    if (!claim->generated)
        return decide_renderings(decider, claim, predecessors, known, budget);
    Budget brief = budget_share(&budget, GENERATED_STEPS);
    Verdict all = decide_renderings(decider, claim, predecessors, known, brief);
    Verdict some = {.claim = claim->generated};
    uint64_t steps = all.steps;
    if (ran_out_of_steps(&all) && brief.limit < budget.limit) {
        some = decide_renderings(decider, claim->generated, predecessors, NULL, brief);
        steps += some.steps;
        if (!is_decided(&some)) {
            all = decide_renderings(decider, claim, predecessors, known, budget);
            steps += all.steps;
        }
    }
    if (all.total != ANSWER_PROVED && !is_decided(&some)) {
        budget.spent = all.steps;
        some = decide_renderings(decider, claim->generated, predecessors, NULL,
                                 budget_share(&budget, UINT64_MAX));
        steps += some.steps;
    }
    Verdict verdict = all;
    if (all.total == ANSWER_PROVED)
        verdict =
            with_generated_overflow(&decider->options, all, claim->generated, budget.deadline);
    else if (is_decided(&some))
        verdict = some;
    else if (all.total == ANSWER_REFUTED)
        verdict = withhold_refutation(&all, &some);
    if (verdict.total != ANSWER_REFUTED)
        verdict = without_hidden_input(verdict);
    if (verdict.total == ANSWER_REFUTED && all.lazy != ANSWER_UNTRIED)
        verdict.lazy = ANSWER_REFUTED;
    verdict.steps = steps;
    return verdict;
}

/* Instances */

static Answer weaker(Answer a, Answer b)
{
    if (a == ANSWER_REFUTED || b == ANSWER_REFUTED)
        return ANSWER_REFUTED;
    return a == ANSWER_PROVED ? b : a;
}

/* The verdict on two instances of one claim. Where both are proved, it has the first theorem. */
static Verdict conjoin(Verdict first, Verdict second)
{
    bool takes_second = second.total == ANSWER_REFUTED || (first.theorem && !second.theorem);
    Verdict both = takes_second ? second : first;
    const Verdict *other = takes_second ? &first : &second;
    both.lazy = weaker(both.lazy, other->lazy);
    both.total = weaker(both.total, other->total);
    if (!both.counterexample) {
        both.counterexample = other->counterexample;
        both.refuted = other->refuted;
    }
    if (both.theorem && !both.overflow) {
        both.overflow = other->overflow;
        both.overflowing = other->overflowing;
    }
    if (!both.reason) {
        both.reason = other->reason;
        both.cause = other->cause;
    }
    both.steps += other->steps;
    both.checking_seconds += other->checking_seconds;
    return both;
}

/* An equal part of what is left, for each instance from `claim` on. */
static Budget share_for_instance(Budget whole, uint64_t spent, const Claim *claim)
{
    size_t count = 0;
    for (; claim; claim = claim->conjunct)
        count++;
    whole.spent = spent;
    return budget_share(&whole, budget_left(&whole) / count);
}

static uint64_t default_steps(const Claim *claim)
{
    for (const Claim *rendering = claim; rendering; rendering = rendering->fallback)
        if (claim->law && (rendering->instance || rendering->assumptions.count > 0))
            return OPEN_LAW_STEPS;
    return claim->law ? INSTANCE_LAW_STEPS : DEFAULT_STEPS;
}

Verdict decide_knowing(Decider *decider, const Claim *claim, const Claim *const *earlier,
                       size_t earlier_count, const Theorem *known)
{
    Predecessors predecessors = {decider->laws.library.count, earlier, earlier_count};
    decider->steps = decider->options.steps > 0 ? decider->options.steps : default_steps(claim);
    Budget whole = budget_new(decider->steps, decider->options.seconds);
    Verdict verdict =
        decide_generated(decider, claim, predecessors, known, share_for_instance(whole, 0, claim));
    while (verdict.total != ANSWER_REFUTED && (claim = claim->conjunct) != NULL)
        verdict =
            conjoin(verdict, decide_generated(decider, claim, predecessors, NULL,
                                              share_for_instance(whole, verdict.steps, claim)));
    return verdict;
}

Verdict decide(Decider *decider, const Claim *claim, const Claim *const *earlier,
               size_t earlier_count)
{
    return decide_knowing(decider, claim, earlier, earlier_count, NULL);
}

const Theorem *prove_sequent(const Sequent *sequent, const Theorem *const *lemmas,
                             size_t lemma_count, Budget *budget)
{
    Portfolio *portfolio =
        portfolio_new(COPY_ARRAY(Claim, &(Claim){.sequent = sequent}, 1), false, false);
    portfolio->total.open = false;
    while (portfolio->lazy.open && !portfolio->verdict.theorem && budget_review(budget)) {
        Prover *prover = portfolio->round == 1 ? portfolio->lazy.prover : NULL;
        for (size_t i = 0; prover && i < lemma_count; i++)
            prover_learn(prover, lemmas[i], budget);
        portfolio_advance(portfolio, budget);
    }
    return portfolio->verdict.theorem;
}
