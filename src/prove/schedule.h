/* schedule.h: the methods, and every figure that says how steps are shared among them.

   Work goes in rounds, and each has four times the steps of the one before, so an easy claim never
   pays for a hard method. Steps alone decide what happens, so every run gives the same verdict. */
#ifndef ALIKE_PROVE_SCHEDULE_H
#define ALIKE_PROVE_SCHEDULE_H

#include "prove/portfolio.h"

#include <assert.h>

enum {
    /* For a claim, unless the user says otherwise. They run out before the default time does. */
    DEFAULT_STEPS = 200000000,
    /* Nobody asked for any one law of an instance, and a package has hundreds. Under an abstract
       context no guess can be tested, so a proof is found soon or never. */
    INSTANCE_LAW_STEPS = 20000000,
    OPEN_LAW_STEPS = 3000000,
    FIRST_ROUND_STEPS = 20000,
    ROUNDS = 16,
    LARGE_GOAL = 500, /* In symbols. Its first round is as long as the second. */

    /* A claim that is still open at the lazy scope gets the total one from this round on. */
    FIRST_TOTAL_ROUND = 2,
    /* The rounds for the lazy scope of a claim that is stated for the total one, or proved there.
     */
    ASIDE_PROOF_ROUNDS = 3,
    ASIDE_REFUTATION_ROUNDS = 5,

    /* For making definitions of a claim's axioms, and again for showing those to be a model. */
    AXIOM_STEPS = 2000000,
    GENERATED_STEPS = 400000, /* For a first look at a claim with and without its generators. */
    WITNESS_STEPS = 6000000,  /* For finding those of an existential claim, but at most half. */

    /* Other claims serve as lemmas from this round on, and are proved for that on demand. */
    FIRST_LAW_ROUND = 2,
    LAW_ROUNDS = 5,     /* That one law gets. */
    LAWS_PER_ROUND = 8, /* That may use up all of their own round. */
    /* That a changed function gets before one that merely calls it is searched at all. */
    CALLEE_ROUNDS = 3,
};

typedef enum Aim {
    AIM_REFUTE,
    AIM_PROVE,
} Aim;

/* What a method comes back with. */
typedef struct Result {
    const Theorem *theorem;
    const Counterexample *counterexample;
    bool unfinished; /* More steps might help, even though these were not used up. */
} Result;

typedef struct Method {
    Aim aim;
    unsigned first_round;
    unsigned last_round;
    unsigned eighths; /* Its steps, as a part of the round's. */
    /* It is run again in later rounds only if it used up its steps, or says that it is unfinished.
     */
    Result (*run)(Portfolio *portfolio, Scope *scope, Budget *budget);
    bool in_fragment; /* It also works in the total fragment. */
} Method;

/* In the order in which a round tries them. */
extern const Method methods[];
extern const size_t method_count;

static inline uint64_t round_steps(unsigned round)
{
    assert(round <= ROUNDS);
    return (uint64_t)FIRST_ROUND_STEPS << 2 * round;
}

#endif
