/* discover.h: the laws of some functions, conjectured and then proved. */
#ifndef ALIKE_DISCOVER_DISCOVER_H
#define ALIKE_DISCOVER_DISCOVER_H

#include "base/guard.h"
#include "conjecture/conjecture.h"
#include "prove/decide.h"

/* One claim to decide, with all the claims before it as candidate lemmas. */
typedef struct Hearing {
    size_t claim;
    Answer lazy; /* Both stay untried if the run ends first. */
    Answer total;
} Hearing;

typedef VECTOR(Hearing) Hearings;

/* What discovery needs of its caller, who owns the processes and the clock. */
typedef struct Court {
    void *context;
    /* Fills in the answers of each hearing, in any order. */
    void (*hear)(void *context, const Claims *claims, Hearings *hearings);
    /* Called often, with a few words on the work in hand. False ends the run. */
    bool (*carry_on)(void *context, const char *activity);
} Court;

typedef struct Discovery {
    /* Each was proved with no lemmas but those before it. They are in order of size, except where
       a proof needs a larger law. */
    Claims laws;
    Claims open;          /* Conjectures that were neither proved nor refuted. */
    size_t size_finished; /* All conjectures up to it were heard at least once. */
    /* False if the run was ended. Even at full size, some conjectures then missed a second try. */
    bool complete;
    GuardOutcome outcome; /* A full heap ends the run too, and lifts the cap on memory. */
} Discovery;

/* `options->scopes` is ignored: both are explored. The claims have neither names nor text. */
Discovery discover(const Vocabulary *vocabulary, const ConjectureOptions *options,
                   const Court *court);

/* Decides the claim of `hearing`. A proof that takes totality on promise does not count, since a
   library could not repeat it. */
void hearing_decide(Hearing *hearing, Decider *decider, const Claims *claims);

#endif
