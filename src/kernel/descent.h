/* descent.h: size-change termination (Lee, Jones and Ben-Amram, 2001).

   It decides both whether the cycles of a proof make progress and whether functions terminate. */
#ifndef ALIKE_KERNEL_DESCENT_H
#define ALIKE_KERNEL_DESCENT_H

#include "term/term.h"

/* How a quantity after a move compares with one before it. */
typedef enum Arc {
    ARC_UNRELATED,
    ARC_KEEPS, /* No larger. */
    ARC_SHRINKS,
} Arc;

/* A move between vertices, each of which has its own row of natural-number quantities. */
typedef struct Move {
    size_t from;
    size_t to;
    size_t before; /* How many quantities each end has. */
    size_t after;
    uint8_t arcs[]; /* By quantity before, then by quantity after. */
} Move;

typedef VECTOR(const Move *) Moves;

Move *move_new(size_t from, size_t before, size_t to, size_t after);

/* True if on every infinite path of moves some quantity would shrink for ever. Also false if that
   takes too long to decide. */
bool descent_holds(const Moves *moves);

/* What case analysis has revealed, latest first: that a variable equals a term. */
typedef struct Revealed {
    const Variable *variable;
    const Term *value;
    const struct Revealed *earlier;
} Revealed;

const Revealed *reveal(const Revealed *earlier, const Variable *variable, const Term *value);

/* `term` with all that has been revealed put in. */
const Term *revealed_value(const Revealed *revealed, const Term *term);

/* Compares the number of constructors in `term` with that in the value of `variable`. */
Arc descent_compare(const Revealed *revealed, const Variable *variable, const Term *term);

#endif
