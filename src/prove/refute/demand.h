/* demand.h: equations that inputs have to satisfy, solved as far as their holes allow.

   A hole that has to equal something is filled with it. A conjunction that is stuck is taken apart,
   so that a later conjunct can rule out a choice before an earlier one is settled. */
#ifndef ALIKE_PROVE_REFUTE_DEMAND_H
#define ALIKE_PROVE_REFUTE_DEMAND_H

#include "prove/refute/hole.h"

typedef struct Demand {
    Value *left;
    Value *right;
    Hole *waiting; /* Null until it has been looked at. */
} Demand;

/* In the order of evaluation. A list does not change, and lasts until its mark is undone. */
typedef struct Demands {
    const Demand *const *items;
    size_t count;
} Demands;

typedef struct Solver {
    Prober *prober;
    VECTOR(Demand) work;
    VECTOR(const Demand *) kept;
    uint64_t added; /* Demands, in this round. */
    bool filled;    /* A hole, in this round. */
} Solver;

/* Replaces `demands` by what is left of them, each waiting for an open hole. False if they cannot
   be met, or cannot be shown to be. */
bool demands_advance(Solver *solver, Demands *demands);

#endif
