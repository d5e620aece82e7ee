/* hole.h: inputs with holes, and evaluation on them. All of it lives under a mark of the machine.
 */
#ifndef ALIKE_PROVE_REFUTE_HOLE_H
#define ALIKE_PROVE_REFUTE_HOLE_H

#include "prove/refute/problem.h"

/* A part of an input that is still to be chosen, or was so once. */
typedef struct Hole {
    Value *value;
    Domain *domain;
    /* For a random search to use: its size, and how many holes of other domains lie around it. */
    unsigned size;
    unsigned nesting;
    /* Once it is filled: with a form, else as another hole is, else with a computed number. */
    const Form *form;
    struct Hole *parts;
    const struct Hole *twin;
} Hole;

Hole *holes_new(Machine *machine, size_t count, Domain *const *domains, unsigned size);
Value **holes_values(Machine *machine, const Hole *holes, size_t count);

static inline bool hole_is_open(const Hole *hole)
{
    return value_owner(hole->value) == hole;
}

/* Its parts are new holes. */
void hole_take_form(Machine *machine, Hole *hole, const Form *form);

/* `value` is an open hole or a native number. */
void hole_take_value(Machine *machine, Hole *hole, Value *value);

/* What it holds now, with least values for what is open. It outlives the mark. */
const Sketch *hole_sketch(const Problem *problem, const Hole *hole);

typedef struct Prober {
    const Problem *problem;
    Budget *budget;
    uint64_t patience; /* Steps for each evaluation. */
    bool impatient;    /* Something has been given up for lack of it. */
} Prober;

/* A loop that breaks a promise is stuck, as if on an unspecified value. */
Head prober_force(Prober *prober, Value *value);

/* The hole that an evaluation is stuck on, or null. */
static inline Hole *hole_needed(Head head)
{
    return head.outcome == OUTCOME_STUCK ? value_owner(head.obstacle) : NULL;
}

#endif
