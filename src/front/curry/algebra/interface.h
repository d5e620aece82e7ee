/* interface.h: interfaces, and the wiring from one to another (figures 3 and 4 of the paper).

   An interface is a tree of pairs over variables and (). The pairs and units belong to the
   translation, so evaluating them evaluates nothing of the source. */
#ifndef ALIKE_FRONT_CURRY_ALGEBRA_INTERFACE_H
#define ALIKE_FRONT_CURRY_ALGEBRA_INTERFACE_H

#include "front/curry/algebra/circuit.h"

/* A variable, a pair, or, with neither, (). */
typedef struct Interface {
    const Variable *variable;
    const struct Interface *left;
    const struct Interface *right;
} Interface;

const Interface *interface_unit(void);
const Interface *interface_variable(const Variable *variable);
const Interface *interface_pair(const Interface *left, const Interface *right);

/* The variables in pairs nested to the left; () for none. */
const Interface *interface_of(const Variables *variables);

bool interface_is_unit(const Interface *interface);
size_t interface_occurrences(const Interface *interface, const Variable *variable);

/* `from` has each variable of `to` exactly once. If `forcing`, the wiring is chosen so that it
   needs its argument whenever its result is needed, where there is such a wiring. */
const Circuit *interface_adapt(const Interface *from, const Interface *to, bool forcing);

/* `circuit`, with a fork at its start replaced by one that needs its argument, an `input`. */
const Circuit *interface_force_fork(const Interface *input, const Circuit *circuit);

/* Both in parallel, or the identity if both are. */
const Circuit *circuit_beside(const Circuit *left, const Circuit *right);

#endif
