/* improve_race.h: compares the cost of two programs, by running them. */
#ifndef ALIKE_PROVE_IMPROVE_RACE_H
#define ALIKE_PROVE_IMPROVE_RACE_H

#include "term/term.h"

typedef struct Race {
    unsigned finished; /* The runs that the source came to the end of. Only those count. */
    int64_t excess;    /* The most by which the rival's reductions exceeded the source's, or 0. */
    uint64_t source;   /* The reductions of all runs together. */
    uint64_t rival;
} Race;

/* Runs both terms on the same `runs` seeded inputs, of many sizes and some of them partial, and
   demands more or less of each result. `rival` has the type of `source`, and no other variables. */
Race race(const Term *source, const Term *rival, unsigned runs);

#endif
