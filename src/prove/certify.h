/* certify.h: turns a process graph into a proof that its term equals its residual.

   The proof follows the graph: the left side takes each node's step, and the right side takes the
   matching step of the residual program. Each node that a fold leads to becomes a statement of its
   own, so the loops of the graph are the cycles of the proof. */
#ifndef ALIKE_PROVE_CERTIFY_H
#define ALIKE_PROVE_CERTIFY_H

#include "kernel/proof.h"
#include "super/residualize.h"

/* A proof, for the kernel to check, whose statement is `source = residual->goal` at `type`, over
   the source's own variables. Those have types, and none is total. Null if some configuration has
   no type. */
const Proof *certify_residual(const Residual *residual, const Type *type);

/* Extends a proof by a step that replaces all of `side` by its residual. The source of that is the
   side under `renaming`, which maps variables to variables. False where certify_residual is null.
 */
bool certify_rewrite(Proof **end, size_t side, const Residual *residual, const Type *type,
                     const Substitution *renaming);

/* Adds a step by `rule` at `*end`, which is a proof without a rule so far, and moves `*end` to its
   one child. Returns the step. */
Proof *proof_extend(Proof **end, Rule rule);

#endif
