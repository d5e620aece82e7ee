#include "prove/campaign.h"

#include "prove/lockstep.h"
#include "prove/never.h"
#include "prove/normalise.h"

enum {
    FIRST_ROUND_STEPS = 20000,
    ROUNDS = 16,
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

bool campaign_is_spent(const Campaign *campaign)
{
    return campaign->round == ROUNDS;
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

const Theorem *campaign_advance(Campaign *campaign, Budget *budget)
{
    uint64_t steps = campaign_round_steps(campaign->round);
    Budget share = budget_share(budget, campaign->round == 0 ? steps : 3 * steps);
    const Theorem *theorem = by_searching(campaign, &share);
    budget_settle(budget, &share);
    if (!theorem) {
        share = budget_share(budget, steps / 2);
        theorem = by_supercompiling(campaign, &share);
        budget_settle(budget, &share);
    }
    if (!theorem && !campaign->stepped) {
        share = budget_share(budget, steps);
        theorem = prove_in_lockstep(campaign->prover->kernel, campaign->sequent, &share);
        campaign->stepped = !share.exhausted;
        budget_settle(budget, &share);
    }
    campaign->round++;
    return theorem;
}
