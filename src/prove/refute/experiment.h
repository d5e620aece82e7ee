/* experiment.h: a sequent evaluated on inputs that have holes.

   The premises and the goal are all compared at once, each as far as the holes allow, so that any
   of them can rule out every way of filling the holes. An experiment lives under a mark of its
   machine.
 */
#ifndef ALIKE_PROVE_REFUTE_EXPERIMENT_H
#define ALIKE_PROVE_REFUTE_EXPERIMENT_H

#include "prove/refute/problem.h"

/* A part of an input that is still to be chosen, or was so once. */
typedef struct Hole {
    Value *value;
    Domain *domain;
    unsigned size; /* For a random search to use. */
    /* Once it is filled: with a form, else as another hole is, else with a computed number. */
    const Form *form;
    struct Hole *parts;
    const struct Hole *twin;
} Hole;

typedef struct Experiment Experiment;

typedef enum Standing {
    STANDING_OPEN,    /* It needs a hole to be filled. */
    STANDING_CLOSED,  /* No filling gives a counterexample that can be shown. */
    STANDING_DIFFERS, /* Any filling gives one. */
    STANDING_SUSPECT, /* It does if a side that ran out of patience is bottom. */
} Standing;

typedef struct Finding {
    Standing standing;
    Hole *hole;  /* STANDING_OPEN. */
    Value *slow; /* STANDING_SUSPECT. */
} Finding;

/* Each evaluation may take `patience` steps, and values are compared to a size in proportion. The
   inputs are holes, or `inputs` if that is not null. */
Experiment *experiment_new(const Problem *problem, const Sketch *const *inputs, uint64_t patience,
                           Budget *budget);

/* By variable, if the inputs are holes. */
Hole *experiment_holes(const Experiment *experiment);

/* Evaluates as far as the holes allow. */
Finding experiment_advance(Experiment *experiment);

/* Fills an open hole with a form over new holes, until the matching experiment_retract, which also
   undoes all evaluation since. */
void experiment_choose(Experiment *experiment, Hole *hole, const Form *form);
void experiment_retract(Experiment *experiment);

/* True if some comparison has been given up for lack of patience. */
bool experiment_was_impatient(const Experiment *experiment);

/* After STANDING_DIFFERS or STANDING_SUSPECT. Open holes get least values. It outlives the
 * experiment.
 */
Witness experiment_witness(const Experiment *experiment);

#endif
