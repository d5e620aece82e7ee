/* hole.h: inputs with holes, and evaluation on them. All of it lives under a mark of the machine.
 */
#ifndef ALIKE_PROVE_REFUTE_HOLE_H
#define ALIKE_PROVE_REFUTE_HOLE_H

#include "prove/refute/condition.h"
#include "prove/refute/problem.h"

typedef struct Prober {
    const Problem *problem;
    Budget *budget;
    uint64_t patience;        /* Steps for each evaluation. */
    bool impatient;           /* Something has been given up for lack of it. */
    PathCondition *condition; /* Null unless integers are symbolic. */
} Prober;

/* From now on, an integer is born as an unknown and is never chosen. A comparison that depends on
   one is a hole instead, and the outcome that fills it joins the path condition. */
void prober_make_symbolic(Prober *prober);

/* A part of an input that is still to be chosen, or was so once. */
typedef struct Hole {
    Value *value;
    Domain *domain;
    /* For a random search to use: its size, and how many holes of other domains lie around it. */
    unsigned size;
    unsigned nesting;
    /* Once it is filled: with a form, else as another hole is, else with an integer. */
    const Form *form;
    struct Hole *parts;
    const struct Hole *twin;
    const Term *comparison; /* If it is no input, but the outcome of this. */
} Hole;

Hole *holes_new(Prober *prober, size_t count, Domain *const *domains, unsigned size);
Value **holes_values(Machine *machine, const Hole *holes, size_t count);

static inline bool hole_is_open(const Hole *hole)
{
    return value_owner(hole->value) == hole;
}

/* Its parts are new holes. False if it is a comparison that cannot be given this outcome. */
bool hole_take_form(Prober *prober, Hole *hole, const Form *form);

/* `value` is an open hole or a native number. */
void hole_take_value(Machine *machine, Hole *hole, Value *value);

/* What it holds now, with least values for what is open. It outlives the mark. */
const Sketch *hole_sketch(const Prober *prober, const Hole *hole);

/* A loop that breaks a promise is stuck, as if on an unspecified value. */
Head prober_force(Prober *prober, Value *value);

/* True if two integers are equal, or differ, as `equal` asks. Formulas are made so if they can be.
 */
bool prober_relate(Prober *prober, const Value *left, const Value *right, bool equal);

/* The hole that an evaluation is stuck on, or null. */
static inline Hole *hole_needed(Head head)
{
    return head.outcome == OUTCOME_STUCK ? value_owner(head.blocker) : NULL;
}

#endif
