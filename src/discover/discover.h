/* discover.h: the laws of some functions, conjectured and then proved. */
#ifndef ALIKE_DISCOVER_DISCOVER_H
#define ALIKE_DISCOVER_DISCOVER_H

#include "base/guard.h"
#include "conjecture/conjecture.h"
#include "discover/attempt.h"

/* What discovery needs of its caller, who owns the processes, the clock and the screen. */
typedef struct Host {
    void *context;
    /* Returns the theorem of the first attempt that succeeds, or null. `*failures` is the number of
       attempts before it; without a theorem, fewer than all only if the run has ended. */
    const Theorem *(*prove)(void *context, const Attempts *attempts, size_t *failures);
    /* Told of each law as it is proved, and again if it is then proved at the lazy scope. */
    void (*announce)(void *context, const Claim *law);
    /* Called often, with a few words on the work in hand. False ends the run. */
    bool (*carry_on)(void *context, const char *activity);
} Host;

typedef struct DiscoverOptions {
    size_t size;
    bool premises;
    uint64_t steps; /* For the longest attempt at a conjecture; 0 for the default. */
} DiscoverOptions;

typedef struct Discovery {
    /* Each was proved with no lemmas but those before it. They are in order of size, except where
       a proof needs a larger law, or more than a short attempt. */
    Claims laws;
    Claims open;          /* Conjectures that were neither proved nor refuted. */
    size_t size_finished; /* All conjectures up to it were tried at least once. */
    /* False if the run was ended. Even at full size, some conjectures then missed a second try. */
    bool complete;
    GuardOutcome outcome; /* A full heap ends the run too, and lifts the cap on memory. */
} Discovery;

/* The claims have neither names nor text. */
Discovery discover(const Vocabulary *vocabulary, const DiscoverOptions *options, const Host *host);

#endif
