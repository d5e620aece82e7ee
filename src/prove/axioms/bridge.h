/* bridge.h: proofs that an uninterpreted function equals the definition that was read from its
   axioms, and the passage of theorems from one to the other. */
#ifndef ALIKE_PROVE_AXIOMS_BRIDGE_H
#define ALIKE_PROVE_AXIOMS_BRIDGE_H

#include "prove/search/goal.h"

typedef struct Bridge {
    const Function *symbol;
    const Term *cases; /* From cases.h, over the uninterpreted functions. */
    Function *defined; /* Its body is the same, over their definitions. */
    const Fact *fact;  /* `symbol xs = defined xs` for total xs, once that is proved. */
} Bridge;

typedef VECTOR(Bridge *) Bridges;

/* Proves the facts of `group`, whose definitions call each other, from `axioms`. The prover has
   those as lemmas too. `known` finds each bridge that is needed, by either of its functions. */
bool bridges_prove(Prover *prover, const Facts *axioms, const Map *known, const Bridges *group);

/* A proof of `statement`, which differs from that of `theorem` only in that calls on total terms
   have crossed known bridges, in either direction. Null if it fails. */
const Theorem *bridges_cross(Prover *prover, const Map *known, const Theorem *theorem,
                             const Sequent *statement);

#endif
