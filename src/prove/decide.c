#include "prove/decide.h"

#include "base/guard.h"
#include "prove/laws.h"
#include "prove/normalise.h"
#include "prove/overflow.h"

#include <inttypes.h>

/* Chosen so that the steps run out before the default ten seconds do. */
enum {
    DEFAULT_STEPS = 150000000
};

struct Decider {
    DecideOptions options;
    Laws laws;
};

/* The work on one rendering of a claim. */
typedef struct Hearing {
    Decider *decider;
    const Claim *claim;
    Predecessors predecessors;
    const Theorem *known;
    Budget budget;
    Inquiry *inquiry;
} Hearing;

Decider *decider_new(const DecideOptions *options)
{
    Decider *decider = NEW(Decider);
    decider->options = *options;
    decider->laws.library = options->library;
    if (options->steps == 0)
        decider->options.steps = DEFAULT_STEPS;
    return decider;
}

static void normalise(Hearing *hearing)
{
    Inquiry *inquiry = hearing->inquiry;
    const Theorem *theorem =
        hearing->claim->refute_only
            ? NULL
            : prove_by_normalising(inquiry->kernel, hearing->claim->sequent, &hearing->budget);
    if (theorem)
        inquiry_conclude(inquiry, theorem);
    else if (!hearing->budget.exhausted)
        inquiry->verdict.reason = "the two sides supercompile to different programs";
}

static void hear(void *context)
{
    Hearing *hearing = context;
    const DecideOptions *options = &hearing->decider->options;
    Inquiry *inquiry = inquiry_new(hearing->claim, options->total, !options->no_refute);
    hearing->inquiry = inquiry;
    if (hearing->known)
        inquiry_conclude(inquiry, hearing->known);
    if (options->normalise_only && inquiry_is_open(inquiry))
        normalise(hearing);
    while (!options->normalise_only && inquiry_is_open(inquiry)
           && budget_review(&hearing->budget)) {
        laws_supply(&hearing->decider->laws, hearing->predecessors, inquiry, &hearing->budget);
        inquiry_advance(inquiry, &hearing->budget);
    }
    inquiry->verdict.stuck = inquiry_stuck(inquiry);
}

static const char *reason_for(const Hearing *hearing, GuardOutcome outcome, const Verdict *verdict)
{
    if (outcome != GUARD_FINISHED)
        return outcome == GUARD_OUT_OF_STACK ? "the stack ran out" : "the memory ran out";
    switch (hearing->budget.exhausted) {
    case EXHAUSTED_STEPS:
        return text_format("the budget of %" PRIu64 " steps ran out", hearing->budget.limit);
    case EXHAUSTED_TIME:
        return text_format("the time limit of %g s ran out", hearing->decider->options.seconds);
    case EXHAUSTED_NOTHING:
        return verdict->reason ? verdict->reason : "no method found a proof or a counterexample";
    }
    UNREACHABLE();
}

static Verdict verdict_of(Hearing *hearing)
{
    const Claim *claim = hearing->claim;
    bool total_only = hearing->decider->options.total || claim->total_only;
    Verdict verdict = {.claim = claim,
                       .lazy = total_only ? ANSWER_UNTRIED : ANSWER_UNKNOWN,
                       .total = ANSWER_UNKNOWN,
                       .reason = claim->unsupported};
    if (!claim->sequent)
        return verdict;
    GuardOutcome outcome = guard_run(hear, hearing);
    if (hearing->inquiry) {
        verdict = hearing->inquiry->verdict;
        verdict.checking_seconds = kernel_seconds(hearing->inquiry->kernel);
    }
    verdict.steps = hearing->budget.spent;
    if (verdict.lazy == ANSWER_UNKNOWN || verdict.total == ANSWER_UNKNOWN)
        verdict.reason = reason_for(hearing, outcome, &verdict);
    else
        verdict.reason = NULL;
    return verdict;
}

/* The verdict for the proof of a weaker claim. */
static Verdict consolation(Verdict proved)
{
    return (Verdict){.claim = proved.claim,
                     .lazy = proved.lazy == ANSWER_UNTRIED ? ANSWER_UNTRIED : ANSWER_UNKNOWN,
                     .total = ANSWER_UNKNOWN,
                     .reason = proved.claim->consolation,
                     .steps = proved.steps};
}

/* A verdict about unbounded integers, being held against the real widths. */
typedef struct Review {
    const DecideOptions *options;
    Verdict verdict;
    Budget budget;
    const Counterexample *real;
    const Claim *claim; /* The rendering that `real` is about. */
} Review;

static void find_real_counterexample(void *context)
{
    Review *review = context;
    const Counterexample *found = review->verdict.counterexample;
    if (found)
        review->real = overflow_replay(review->claim, found, &review->budget);
    if (review->real && review->real->total)
        return;
    bool wraps = review->claim->bounded->widths.count > 0;
    bool wanted = wraps && (review->verdict.theorem || review->options->overflow);
    const Counterexample *total =
        wanted || (found && !review->real) ? overflow_search(review->claim, &review->budget) : NULL;
    if (total && review->verdict.theorem && !review->options->overflow) {
        review->verdict.overflow = total;
        review->verdict.overflowing = review->claim;
    } else if (total) {
        review->real = total;
    }
}

/* Turns each `answer` into "unknown". */
static void withdraw(Verdict *verdict, Answer answer, const char *reason)
{
    if (verdict->lazy != answer && verdict->total != answer)
        return;
    verdict->lazy = verdict->lazy == answer ? ANSWER_UNKNOWN : verdict->lazy;
    verdict->total = verdict->total == answer ? ANSWER_UNKNOWN : verdict->total;
    verdict->theorem = answer == ANSWER_PROVED ? NULL : verdict->theorem;
    verdict->counterexample = answer == ANSWER_REFUTED ? NULL : verdict->counterexample;
    verdict->reason = reason;
    verdict->stuck = NULL;
}

/* Keeps a counterexample only if it is one in the user's language, and looks for overflow. */
static Verdict reviewed(const DecideOptions *options, Verdict verdict, double deadline)
{
    const Claim *claim = verdict.claim;
    while (claim->proof_only && claim->fallback)
        claim = claim->fallback;
    const Bounded *bounded = claim->bounded;
    Review review = {options, verdict, {.limit = UINT64_MAX, .deadline = deadline}, NULL, claim};
    bool refutes = !claim->proof_only && !claim->doubt && !options->no_refute;
    if (bounded && bounded->sequent && refutes)
        guard_run(find_real_counterexample, &review);
    verdict = review.verdict;
    verdict.steps += review.budget.spent;

    if (review.real && review.real->total)
        return (Verdict){.claim = claim,
                         .lazy = verdict.lazy == ANSWER_UNTRIED ? ANSWER_UNTRIED : ANSWER_REFUTED,
                         .total = ANSWER_REFUTED,
                         .counterexample = review.real,
                         .steps = verdict.steps,
                         .checking_seconds = verdict.checking_seconds};
    const char *doubt = bounded ? bounded->doubt : NULL;
    if (review.real)
        verdict.counterexample = review.real;
    else if (claim->doubt || doubt)
        withdraw(&verdict, ANSWER_REFUTED, claim->doubt ? claim->doubt : doubt);
    else if (bounded)
        withdraw(&verdict, ANSWER_REFUTED,
                 "it is false for unbounded integers, but no input was found on which it fails at "
                 "their real widths");
    if (doubt && options->overflow)
        withdraw(&verdict, ANSWER_PROVED, doubt);
    return verdict;
}

static size_t renderings_of(const Claim *claim)
{
    size_t count = 0;
    for (; claim; claim = claim->fallback)
        count++;
    return count;
}

Verdict decide_knowing(Decider *decider, const Claim *claim, const Claim *const *earlier,
                       size_t earlier_count, const Theorem *known)
{
    Budget budget = budget_new(decider->options.steps, decider->options.seconds);
    for (;; claim = claim->fallback, known = NULL) {
        Hearing hearing = {
            .decider = decider,
            .claim = claim,
            .predecessors = {decider->laws.library.count, earlier, earlier_count},
            .known = known,
            .budget = budget_share(&budget, UINT64_MAX),
        };
        hearing.budget.limit /= renderings_of(claim);
        if (claim->fallback && claim->effort > 0 && claim->effort < hearing.budget.limit)
            hearing.budget.limit = claim->effort;
        Verdict verdict = verdict_of(&hearing);
        budget.spent += verdict.steps;
        verdict.steps = budget.spent;
        if (verdict.theorem && claim->consolation)
            return consolation(verdict);
        if (!claim->fallback || verdict.theorem || verdict.counterexample)
            return reviewed(&decider->options, verdict, budget.deadline);
    }
}

Verdict decide(Decider *decider, const Claim *claim, const Claim *const *earlier,
               size_t earlier_count)
{
    return decide_knowing(decider, claim, earlier, earlier_count, NULL);
}

const Theorem *prove_sequent(const Sequent *sequent, const Theorem *const *lemmas,
                             size_t lemma_count, Budget *budget)
{
    Campaign campaign = campaign_new(sequent, kernel_new(), refuter_new());
    const Theorem *theorem = campaign_advance(&campaign, budget);
    for (size_t i = 0; !theorem && i < lemma_count; i++)
        prover_learn(campaign.prover, lemmas[i], budget);
    while (!theorem && budget_review(budget) && campaign.round < CAMPAIGN_ROUNDS)
        theorem = campaign_advance(&campaign, budget);
    return theorem;
}
