/* experiment.h: a sequent evaluated on inputs that have holes.

   The premises and the goal are all compared at once, each as far as the holes allow, so that any
   of them can rule out every way of filling the holes. It lives under a mark of its machine. */
#ifndef ALIKE_PROVE_REFUTE_EXPERIMENT_H
#define ALIKE_PROVE_REFUTE_EXPERIMENT_H

#include "prove/refute/hole.h"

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

/* The inputs are holes, or `inputs` if that is not null. With `opposing`, a goal that says that a
   test has one outcome becomes a demand for the other: that prunes far more, but misses the inputs
   on which the test is bottom. */
Experiment *experiment_new(Prober *prober, const Sketch *const *inputs, bool opposing);

/* By variable, if the inputs are holes. */
Hole *experiment_holes(const Experiment *experiment);

/* Evaluates as far as the holes allow. */
Finding experiment_advance(Experiment *experiment);

/* Null unless integers are symbolic. */
PathCondition *experiment_condition(const Experiment *experiment);

/* How many demands of the premises wait for a hole. */
size_t experiment_constraints(const Experiment *experiment);

/* Fills an open hole with a form over new holes or with a number, until the matching
   experiment_retract, which also undoes all evaluation since. After false, which is for an outcome
   that a comparison cannot have, there is nothing to do but retract. */
bool experiment_choose(Experiment *experiment, Hole *hole, const Form *form);
void experiment_choose_integer(Experiment *experiment, Hole *hole, long number);
void experiment_retract(Experiment *experiment);

/* After STANDING_DIFFERS or STANDING_SUSPECT. Open holes get least values. It outlives the mark. */
Witness experiment_witness(const Experiment *experiment);

#endif
