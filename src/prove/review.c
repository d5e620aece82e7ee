#include "prove/review.h"

#include "base/guard.h"
#include "prove/overflow.h"

/* A verdict about unbounded integers, being held against the real widths. */
typedef struct Review {
    const DecideOptions *options;
    Verdict verdict;
    Budget budget;
    const Counterexample *real;
    const Claim *claim; /* The rendering that `real` is about. */
    bool may_wrap;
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
    bool wanted =
        wraps && ((review->verdict.theorem && review->may_wrap) || review->options->overflow);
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
static void withdraw(Verdict *verdict, Answer answer, Cause cause, const char *reason)
{
    if (verdict->lazy != answer && verdict->total != answer)
        return;
    /* If the total scope is open as it is, its own reason says more. */
    bool keeps_reason = verdict->total == ANSWER_UNKNOWN && verdict->reason
                        && verdict->claim->expectation == EXPECT_TOTAL_LAW;
    verdict->lazy = verdict->lazy == answer ? ANSWER_UNKNOWN : verdict->lazy;
    verdict->total = verdict->total == answer ? ANSWER_UNKNOWN : verdict->total;
    verdict->theorem = answer == ANSWER_PROVED ? NULL : verdict->theorem;
    verdict->counterexample = answer == ANSWER_REFUTED ? NULL : verdict->counterexample;
    if (keeps_reason)
        return;
    verdict->reason = reason;
    verdict->cause = cause;
    verdict->stuck = (Sequents){0};
}

Verdict review_verdict(const DecideOptions *options, Verdict verdict, bool may_wrap,
                       double deadline)
{
    const Claim *claim = verdict.counterexample ? verdict.refuted : verdict.claim;
    while (claim->proof_only && claim->fallback)
        claim = claim->fallback;
    const Bounded *bounded = claim->bounded;
    Review review = {options, verdict, {.limit = UINT64_MAX, .deadline = deadline},
                     NULL,    claim,   may_wrap};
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
                         .refuted = claim,
                         .steps = verdict.steps,
                         .checking_seconds = verdict.checking_seconds};
    const char *doubt = bounded ? bounded->doubt : NULL;
    if (review.real)
        verdict.counterexample = review.real;
    else if (claim->doubt)
        withdraw(&verdict, ANSWER_REFUTED, claim->cause, claim->doubt);
    else if (doubt)
        withdraw(&verdict, ANSWER_REFUTED, CAUSE_UNSUPPORTED, doubt);
    else if (bounded)
        withdraw(&verdict, ANSWER_REFUTED, CAUSE_UNSUPPORTED,
                 "it is false for unbounded integers, but no input was found on which it fails at "
                 "their real widths");
    if (doubt && options->overflow)
        withdraw(&verdict, ANSWER_PROVED, CAUSE_UNSUPPORTED, doubt);
    return verdict;
}
