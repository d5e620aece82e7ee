#include "prove/campaign.h"

#include "prove/never.h"
#include "prove/normalise.h"

enum {
    FIRST_ROUND_STEPS = 20000,
    FIRST_EXPLORING_ROUND = 3,
    ROUNDS = 16,
};

static const Effort EFFORTS[] = {
    {3, 0, 0}, {3, 1, 30}, {4, 2, 80}, {5, 3, 200}, {6, 3, 400}, {8, 4, 800}, {12, 5, 1500},
};

Campaign campaign_new(const Sequent *sequent, Kernel *kernel, Refuter *refuter)
{
    return (Campaign){.sequent = sequent, .prover = prover_new(kernel, refuter)};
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
    size_t level = campaign->round < COUNT_OF(EFFORTS) ? campaign->round : COUNT_OF(EFFORTS) - 1;
    return prover_prove(campaign->prover, campaign->sequent, EFFORTS[level], budget);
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

static const Theorem *by_exploring(Campaign *campaign, Budget *budget)
{
    if (campaign->round < FIRST_EXPLORING_ROUND)
        return NULL;
    if (!campaign->explorer)
        campaign->explorer = explorer_new(campaign->prover, campaign->sequent);
    return explorer_prove(campaign->explorer, budget);
}

const Theorem *campaign_advance(Campaign *campaign, Budget *budget)
{
    static const struct {
        const Theorem *(*run)(Campaign *, Budget *);
        unsigned quarters; /* Of the round's steps. */
    } METHODS[] = {{by_searching, 4}, {by_supercompiling, 2}, {by_exploring, 8}};

    const Theorem *theorem = NULL;
    for (size_t i = 0; !theorem && i < COUNT_OF(METHODS); i++) {
        Budget share =
            budget_share(budget, campaign_round_steps(campaign->round) / 4 * METHODS[i].quarters);
        theorem = METHODS[i].run(campaign, &share);
        budget_settle(budget, &share);
    }
    campaign->round++;
    return theorem;
}
