#include "prove/decide.h"

#include "prove/generated.h"
#include "prove/schedule.h"

#include <assert.h>
#include <inttypes.h>

Decider *decider_new(const DecideOptions *options)
{
    Decider *decider = NEW(Decider);
    decider->options = *options;
    decider->laws.library = options->library;
    return decider;
}

void decider_learn(Decider *decider, const Claim *law, const Theorem *theorem)
{
    laws_learn(&decider->laws, law, theorem);
}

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

/* The invariants of a Verdict. */
static Verdict checked(Verdict verdict)
{
    assert(verdict.total != ANSWER_UNTRIED);
    assert(verdict.total != ANSWER_PROVED || verdict.theorem);
    assert(verdict.lazy != ANSWER_PROVED || verdict.total == ANSWER_PROVED);
    assert(verdict.total != ANSWER_REFUTED || verdict.lazy != ANSWER_UNKNOWN);
    assert((verdict.lazy != ANSWER_REFUTED && verdict.total != ANSWER_REFUTED)
           || (verdict.counterexample && verdict.refuted));
    assert(verdict.total != ANSWER_UNKNOWN || verdict.reason);
    return verdict;
}

Verdict decide_knowing(Decider *decider, const Claim *claim, const Claim *const *earlier,
                       size_t earlier_count, const Theorem *known)
{
    Predecessors predecessors = {decider->laws.library.count, earlier, earlier_count};
    decider->steps = decider->options.steps > 0 ? decider->options.steps : default_steps(claim);
    decider->out_of_steps = text_format("the budget of %" PRIu64 " steps ran out", decider->steps);
    Budget whole = budget_new(decider->steps, decider->options.seconds);
    Verdict verdict =
        decide_generated(decider, claim, predecessors, known, share_for_instance(whole, 0, claim));
    while (verdict.total != ANSWER_REFUTED && (claim = claim->conjunct) != NULL)
        verdict =
            conjoin(verdict, decide_generated(decider, claim, predecessors, NULL,
                                              share_for_instance(whole, verdict.steps, claim)));
    /* What another instance or reading left over was not spent on the one that stays open. */
    if (verdict.reason == decider->out_of_steps && verdict.steps < decider->steps)
        verdict.reason = text_format("a share of %s", decider->out_of_steps);
    return checked(verdict);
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
