/* claims.h: a claim about the values of two expressions, as sequents of HLL.

   No one sequent is both exact and easy to reason about, so a claim is a chain of them, each good
   for a proof or for a counterexample, and each naming the semantics that its verdict is about. */
#ifndef ALIKE_FRONT_CURRY_ENCODE_CLAIMS_H
#define ALIKE_FRONT_CURRY_ENCODE_CLAIMS_H

#include "front/curry/encoder.h"
#include "term/claim.h"

const Claim *curry_claim(Encoder *encoder, const Statement *statement);

/* The type of a variable of such a sequent, in Curry's terms. */
const Type *curry_claim_type(Encoder *encoder, const Type *type);

#endif
