#include "prove/campaign.h"

#include "prove/lockstep.h"
#include "prove/never.h"
#include "prove/normalise.h"

enum {
    FIRST_ROUND_STEPS = 20000,
};

Campaign campaign_new(const Sequent *sequent, Kernel *kernel, Refuter *refuter)
{
    Prover *prover = prover_new(kernel, refuter);
    return (Campaign){.sequent = sequent, .prover = prover, .agenda = agenda_new(prover, sequent)};
}

uint64_t campaign_round_steps(unsigned round)
{
    return (uint64_t)FIRST_ROUND_STEPS << 2 * round;
}

static const Theorem *by_searching(Campaign *campaign, Budget *budget)
{
    return (campaign->round == 0 ? agenda_glance : agenda_work)(campaign->agenda, budget);
}

static const Theorem *by_supercompiling(Campaign *campaign, Budget *budget)
{
    if (campaign->normalised)
        return NULL;
    Kernel *kernel = campaign->prover->kernel;
    const Theorem *theorem = prove_undefined(kernel, campaign->sequent, budget);
    if (!theorem)
        theorem = prove_by_normalising(kernel, campaign->sequent, budget);
    campaign->normalised = !budget->exhausted;
    return theorem;
}

static const Theorem *in_lockstep(Campaign *campaign, Budget *budget)
{
    if (campaign->stepped)
        return NULL;
    const Theorem *theorem = prove_in_lockstep(campaign->prover->kernel, campaign->sequent, budget);
    campaign->stepped = !budget->exhausted;
    return theorem;
}

static const Theorem *attempt(const Theorem *(*method)(Campaign *, Budget *), Campaign *campaign,
                              uint64_t steps, Budget *budget)
{
    Budget share = budget_share(budget, steps);
    const Theorem *theorem = method(campaign, &share);
    budget_settle(budget, &share);
    return theorem;
}

const Theorem *campaign_advance(Campaign *campaign, Budget *budget)
{
    uint64_t steps = campaign_round_steps(campaign->round);
    /* A claim without variables mostly just has to be run. */
    const Equation *goal = &campaign->sequent->goal;
    bool closed = !goal->left->variables && !goal->right->variables;
    const Theorem *theorem = closed ? attempt(in_lockstep, campaign, 4 * steps, budget) : NULL;
    if (!theorem)
        theorem = attempt(by_searching, campaign, campaign->round == 0 ? steps : 3 * steps, budget);
    if (!theorem)
        theorem = attempt(by_supercompiling, campaign, steps / 2, budget);
    if (!theorem && !closed)
        theorem = attempt(in_lockstep, campaign, steps / 2, budget);
    campaign->round++;
    return theorem;
}
