#include "prove/generated.h"

#include "prove/review.h"
#include "prove/schedule.h"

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
        true, deadline);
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
Verdict decide_generated(Decider *decider, const Claim *claim, Predecessors predecessors,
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
