/* narrow.h: searches through the ways of filling an experiment's holes. Only a hole that evaluation
   needs is ever filled, so one experiment stands for all the inputs that agree on what was looked
   at (Lindblad, 2007; Runciman, Naylor and Lindblad, 2008). */
#ifndef ALIKE_PROVE_REFUTE_NARROW_H
#define ALIKE_PROVE_REFUTE_NARROW_H

#include "base/random.h"
#include "prove/refute/experiment.h"

typedef struct Search Search;

struct Search {
    const Problem *problem;
    Budget *budget;
    uint64_t patience;
    /* Is told of each experiment that differs or is suspect. True ends the search. */
    bool (*accept)(const Search *search, const Experiment *experiment, Finding finding);
    void *context;
};

/* A search of all inputs up to some cost, which can be put down and taken up again. A zeroed one
   starts at the least inputs. */
typedef struct Sweep {
    unsigned bound;
    VECTOR(size_t) position; /* The forms that were chosen where it stopped, innermost first. */
    bool bounded;            /* At this bound, some form was too costly. */
    bool impatient;          /* At this bound, some comparison was given up. */
    bool met_integers;       /* Their forms are not all of them. */
} Sweep;

typedef enum Ending {
    ENDING_ACCEPTED,
    ENDING_PAUSED,
    ENDING_FINISHED,
} Ending;

/* Goes on with a sweep for about `steps`. The inputs are `inputs` if that is not null. */
Ending narrow_sweep(const Search *search, Sweep *sweep, const Sketch *const *inputs,
                    uint64_t steps);

/* Tries random inputs of up to `size` for about `steps`, with some backtracking around each, which
   is what gets past premises. True if one was accepted. */
bool narrow_at_random(const Search *search, Random *random, unsigned size, uint64_t steps);

/* The same with symbolic integers: it chooses the shapes of inputs and the outcomes of comparisons,
   and solves for integers that give those. */
bool narrow_symbolically(const Search *search, Random *random, unsigned size, uint64_t steps);

#endif
