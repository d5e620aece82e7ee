/* progress.h: what becomes of a smallest counterexample as it is pushed down a proof.

   A counterexample has a side that shows a constructor which the other side lacks, and these
   quantities: the steps that this side takes, the depth of that constructor, the measure of the
   cited node, and the size of each variable. Cited nodes, once for each side, are the vertices of a
   size-change problem (descent.h). docs/soundness.md justifies each arc. */
#ifndef ALIKE_KERNEL_PROGRESS_H
#define ALIKE_KERNEL_PROGRESS_H

#include "kernel/descent.h"
#include "kernel/proof.h"

/* A node that may be cited. */
typedef struct Anchor {
    const Proof *node;
    size_t number; /* Distinct within one proof, and small. */
    Variables variables;
    Variables infinite; /* Those that a premise may force to be infinite, and so have no size. */
} Anchor;

/* When a quantity last lost its bound, and when it last shrank. */
typedef struct Trace {
    size_t lost;
    size_t shrunk;
} Trace;

/* An anchor above the present goal. */
typedef struct Passed {
    const Anchor *anchor;
    size_t time;
    const struct Passed *earlier;
} Passed;

/* The way from the root of a tree to a goal. A zeroed trail is at a root. */
typedef struct Trail {
    bool untimed; /* Steps do not count, as in the total fragment. */
    size_t time;
    size_t sides_mixed; /* When the goal last gave way to an unrelated equation. */
    Trace steps[2];
    Trace depth;
    const Revealed *revealed;
    const Passed *passed;
} Trail;

const Anchor *anchor_new(const Proof *node, size_t number);

/* Notes that the present goal is the statement of `anchor`. */
void trail_pass(Trail *trail, const Anchor *anchor);

/* Moves on to subgoal number `child` of a step that applies to `goal`. */
void trail_follow(Trail *trail, const Sequent *goal, const Proof *step, size_t child);

/* Adds the moves to `target`, which `step` cites, from every anchor on the trail. */
void trail_cite(const Trail *trail, const Proof *step, const Anchor *target, Moves *moves);

#endif
