/* prover.h: the state of the cyclic prover, which lasts for one claim. docs/prover.md has the
   method. */
#ifndef ALIKE_PROVE_SEARCH_PROVER_H
#define ALIKE_PROVE_SEARCH_PROVER_H

#include "base/map.h"
#include "eval/domain.h"
#include "kernel/kernel.h"
#include "kernel/progress.h"
#include "prove/refute.h"

/* Something to cite: a theorem, or a hypothesis, which is a goal further up the same proof. */
typedef struct Fact {
    const Sequent *statement;
    Variables variables;
    const Theorem *theorem; /* Exactly one of these two is set. */
    const Anchor *anchor;
    bool is_axiom; /* A lemma that is assumed, in normal form. */
} Fact;

typedef VECTOR(const Fact *) Facts;

/* A fact, read from left to right or the other way. */
typedef struct Directed {
    const Fact *fact;
    bool reversed;
} Directed;

typedef VECTOR(Directed) Directeds;

typedef VECTOR(struct Record *) Records;

typedef struct Prover {
    Kernel *kernel;
    Refuter *refuter;
    Budget *budget;
    uint64_t headroom; /* Steps that the present search may yet earn, by closing cases. */
    size_t credit;  /* Moves that the simplifier gets free, to pass once through a large program. */
    Facts lemmas;   /* In normal form. */
    Map shorteners; /* By function: the Directeds among the lemmas that simplify its calls. */
    Map triggers;   /* By symbol: what saturation does with a term that starts with it. */
    size_t triggered; /* How many of the lemmas `triggers` covers. */
    bool wary;        /* Guesses get the thorough test, since one has misled the usual one. */
    Map profiles;     /* By function. */
    Map records;      /* By hash: what is known of each statement met. */
    Map consistent;   /* By hash: the systems of constraints that the solver has not refuted. */
    Map sizes;        /* By data type: the function that measures its values. */
    Map bounders;     /* By data type: the functions that bound its integers (mine.c). */
    Map bounds;       /* By record: what has been guessed about an integer term (interpolate.h). */
    Map speculations; /* The same for the calls that wait for each other (speculate.c). */
    Domains *domains; /* For those guesses. */
    const Sequent *claim; /* Whose functions they may use, or null. */
    unsigned searches;    /* That are under way, one inside the other. */
    Records candidates;   /* Candidate lemmas that the last search could have used. */
} Prover;

/* How hard a search may try. */
typedef struct Effort {
    unsigned splits; /* Inductions and unfoldings on one branch. */
    unsigned room;   /* For saturation, in nodes. */
    bool guesses;    /* It may test conjectures, and propose lemmas. */
} Effort;

Prover *prover_new(Kernel *kernel, Refuter *refuter);

Domains *prover_domains(Prover *prover);

/* A theorem whose statement is `sequent`, or null, for `steps` of the prover's budget. A case
   that gets closed earns its steps back, up to a point, so that a long proof need not start over.
 */
const Theorem *prover_search(Prover *prover, const Sequent *sequent, Effort effort, uint64_t steps);

/* The same for the proof that starts with `first`, which has a statement and one subgoal. */
const Theorem *prover_search_from(Prover *prover, Proof *first, Effort effort, uint64_t steps);

/* Gives the present search back some steps, up to a point: they went on work that will last. */
void prover_earn(Prover *prover, uint64_t steps);

/* Makes a theorem from elsewhere available as a lemma. */
void prover_learn(Prover *prover, const Theorem *theorem, Budget *budget);

static inline Equation directed_equation(Directed directed)
{
    Equation goal = directed.fact->statement->goal;
    return directed.reversed ? (Equation){goal.right, goal.left, goal.type} : goal;
}

#endif
