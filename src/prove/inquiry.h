/* inquiry.h: the work on one claim. Each round tries to refute and to prove it at the scopes that
   are still open, with four times the steps of the round before. */
#ifndef ALIKE_PROVE_INQUIRY_H
#define ALIKE_PROVE_INQUIRY_H

#include "prove/campaign.h"
#include "prove/decide.h"

typedef struct Scope {
    bool open;
    unsigned rounds;
    const Sequent *sequent; /* The claim's, at this scope. */
    Substitution renaming;  /* From the claim's variables to those of `sequent`. */
    Campaign campaign;      /* At the total scope, about the sides applied to total arguments. */
    size_t learned;         /* How many of the lemmas its prover has. */
} Scope;

typedef struct Inquiry {
    Verdict verdict;
    bool refute;
    unsigned round;
    Kernel *kernel;
    Refuter *refuter;
    Scope lazy;
    Scope total;
    VECTOR(const Theorem *) lemmas;
} Inquiry;

/* Requires a claim with a sequent. */
Inquiry *inquiry_new(const Claim *claim, bool total_only, bool refute);

/* The only way to "proved": records `theorem` if it proves the claim at one of the scopes
   (accept.h). If it does not, this gives the verdict a reason and returns false. */
bool inquiry_conclude(Inquiry *inquiry, const Theorem *theorem);

/* True if lemmas from elsewhere are worth their price in the next round. */
bool inquiry_wants_lemmas(const Inquiry *inquiry);

/* Offers a lemma to the rounds to come. */
void inquiry_learn(Inquiry *inquiry, const Theorem *lemma);

void inquiry_advance(Inquiry *inquiry, Budget *budget);

/* Where the search at an open scope is stuck, or null. */
const Sequent *inquiry_stuck(const Inquiry *inquiry);

static inline bool inquiry_is_open(const Inquiry *inquiry)
{
    return inquiry->lazy.open || inquiry->total.open;
}

#endif
