/* portfolio.h: runs the methods of schedule.h on one rendering of a claim, a round at a time. */
#ifndef ALIKE_PROVE_PORTFOLIO_H
#define ALIKE_PROVE_PORTFOLIO_H

#include "base/guard.h"
#include "prove/axioms/interpret.h"
#include "prove/decide.h"
#include "prove/search/agenda.h"

/* The claim at one scope. All but the first three fields are set when a method first needs them. */
typedef struct Scope {
    bool open;
    unsigned rounds[2]; /* That it has had, by Aim. */
    uint32_t retired;   /* A bit for each method that has no more to offer. */
    const Sequent *sequent;
    Substitution renaming; /* From the claim's variables to those of the sequent. */
    bool total_arguments;  /* Sides that are functions are compared on those alone. */
    const Sequent *goal;   /* What is to be proved: the sequent, applied to such arguments. */
    /* Null, or what has made `sequent` and `goal` speak of definitions in place of axioms. */
    Interpretation *interpretation;
    const Sequent *stated_goal; /* From before that. */
    Assumptions assumptions;    /* Those of the claim that proofs may use here. */
    Prover *prover;
    Agenda *agenda;
    size_t laws; /* How many of the portfolio's the prover has. */
} Scope;

typedef struct Portfolio {
    Verdict verdict;
    bool may_refute;
    unsigned round;
    Kernel *kernel;
    Refuter *refuter;
    Scope lazy;
    Scope total;
    /* The total scope again, for proofs in the kernel's total fragment. It is open only while that
       one is, and only if it could succeed where that one cannot. */
    Scope fragment;
    const Theorem *awaiting; /* Of the lazy scope, while the total one has to be proved apart. */
    Theorems laws;           /* Other claims, for lemmas. */
    GuardOutcome failure; /* The last that a method had. It was retired, and the others went on. */
} Portfolio;

/* Requires a claim with a sequent. */
Portfolio *portfolio_new(const Claim *claim, bool total_only, bool may_refute);

static inline bool portfolio_is_open(const Portfolio *portfolio)
{
    return portfolio->lazy.open || portfolio->total.open;
}

/* Runs the next round, at the scopes whose turn it is. */
void portfolio_advance(Portfolio *portfolio, Budget *budget);

/* Runs only the refuting methods of round number `round`, if it has not had them. */
void portfolio_refute(Portfolio *portfolio, unsigned round, Budget *budget);

/* The one way to "proved": records a theorem that passes accept.h. Otherwise it records why the
   theorem does not, and returns false. */
bool portfolio_conclude(Portfolio *portfolio, const Theorem *theorem);

/* True if other claims are worth their price as lemmas in the next round. */
bool portfolio_wants_laws(const Portfolio *portfolio);

/* Where the search at an open scope is stuck, as agenda_stuck says; or nothing. */
Sequents portfolio_stuck(const Portfolio *portfolio);

#endif
