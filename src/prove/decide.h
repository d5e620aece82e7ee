/* decide.h: from a claim to a verdict, by every method in turn. */
#ifndef ALIKE_PROVE_DECIDE_H
#define ALIKE_PROVE_DECIDE_H

#include "kernel/kernel.h"
#include "prove/refute.h"
#include "term/claim.h"

typedef enum Answer {
    ANSWER_UNTRIED,
    ANSWER_UNKNOWN,
    ANSWER_PROVED,
    ANSWER_REFUTED,
} Answer;

/* The total scope is always tried, and its values are among the lazy scope's. So if that one is
   proved, the total one is; and if the total one is refuted, the lazy one is, unless it is untried.
   Each answer has what the fields below put behind it. */
typedef struct Verdict {
    const Claim *claim; /* The rendering that the answers are about: the claim, or a fallback. */
    Answer lazy;
    Answer total;
    /* Behind "proved": about the lazy scope if that is proved, else about the total one. */
    const Theorem *theorem;
    /* Behind "refuted": total if that scope is refuted. It binds the variables of the rendering
       `refuted`, which is `claim` unless that has the proof. */
    const Counterexample *counterexample;
    const Claim *refuted;
    /* Beside "proved": total inputs on which the claim fails by wrapping round, or null. They are
       those of the rendering `overflowing`. */
    const Counterexample *overflow;
    const Claim *overflowing;
    /* Beside "unknown": total inputs on which the claim fails, but which its generators were not
       seen to make; or null. They are those of the rendering `claim`. */
    const Counterexample *ungenerated;
    const char *reason; /* Behind "unknown": the budget that ran out, or another cause. */
    Cause cause;        /* The kind of that reason. */
    Sequents stuck;     /* Behind "unknown": some subgoals left open, the smallest first. */
    uint64_t steps;
    double checking_seconds; /* Spent in kernel_check. */
} Verdict;

typedef struct DecideOptions {
    bool total;          /* Ask about the total scope alone. */
    bool normalise_only; /* The paper's method and nothing else. */
    bool no_refute;
    bool overflow;  /* An input on which bounded integers wrap round refutes a claim. */
    uint64_t steps; /* For each claim; 0 for the default. */
    double seconds; /* For each claim; 0 for no limit. */
    Claims library; /* Candidate lemmas. Each is proved before it is used. */
} DecideOptions;

/* Remembers the lemmas that it has proved on demand. No verdict depends on what it remembers. */
typedef struct Decider Decider;

Decider *decider_new(const DecideOptions *options);

/* Has the decider take `theorem`, which states `law`, wherever it would have to prove that law as a
   lemma. It costs no steps, so verdicts do depend on this. */
void decider_learn(Decider *decider, const Claim *law, const Theorem *theorem);

/* Decides `claim`, with the `earlier_count` claims at `earlier` as candidate lemmas. A claim that
   is not proved at the lazy scope is tried at the total one too. A full stack or heap gives
   "unknown". */
Verdict decide(Decider *decider, const Claim *claim, const Claim *const *earlier,
               size_t earlier_count);

/* The same, where `known` is null or a theorem that states the claim or a fallback at one of the
   scopes, which then needs no search. */
Verdict decide_knowing(Decider *decider, const Claim *claim, const Claim *const *earlier,
                       size_t earlier_count, const Theorem *known);

/* A proof of `sequent` as it stands, with the help of `lemmas`, or null. It does not try to refute
   the sequent. */
const Theorem *prove_sequent(const Sequent *sequent, const Theorem *const *lemmas,
                             size_t lemma_count, Budget *budget);

#endif
