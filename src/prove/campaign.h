/* campaign.h: every way of proving one sequent, in rounds of growing cost. */
#ifndef ALIKE_PROVE_CAMPAIGN_H
#define ALIKE_PROVE_CAMPAIGN_H

#include "prove/search/agenda.h"

typedef struct Campaign {
    const Sequent *sequent;
    Prover *prover;
    Agenda *agenda;
    unsigned round;
    bool normalised; /* The paper's method has run to its end, and more steps would not help. */
    bool stepped;    /* The same for the lockstep method. */
} Campaign;

enum {
    CAMPAIGN_LEMMA_ROUND = 2, /* From this one on, lemmas from elsewhere are worth their price. */
    CAMPAIGN_ROUNDS = 16,
};

Campaign campaign_new(const Sequent *sequent, Kernel *kernel, Refuter *refuter);

/* About how many steps a round takes at most. */
uint64_t campaign_round_steps(unsigned round);

/* Runs the next round. */
const Theorem *campaign_advance(Campaign *campaign, Budget *budget);

#endif
