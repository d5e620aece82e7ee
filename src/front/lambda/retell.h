/* retell.h: the terms of a proof, and its open subgoals, as the file would write them. */
#ifndef ALIKE_FRONT_LAMBDA_RETELL_H
#define ALIKE_FRONT_LAMBDA_RETELL_H

#include "front/lambda/compile.h"

/* No two variables that one Reteller has shown look alike, nor like a name of the file. */
typedef struct Reteller Reteller;

Reteller *reteller_new(const Module *module, LambdaCompiler *compiler);

/* A core term, of which the end is left out if it is long. */
const char *retell_term(Reteller *reteller, const Term *term);

/* A claim that says what `sequent` does, or null if the syntax has none, or no short one. */
const char *retell_claim(Reteller *reteller, const Sequent *sequent);

#endif
