/* equate.h: equations between lambda terms, as claims about their trees in HLL.

   The terms are run here first, but only to choose how to put the question. docs/lambda.md says
   why each rendering is faithful. */
#ifndef ALIKE_FRONT_LAMBDA_EQUATE_H
#define ALIKE_FRONT_LAMBDA_EQUATE_H

#include "front/lambda/compile.h"

/* Makes `claim` about two pure terms: beta-eta conversion if both show a normal form, and else
   the equality of their Böhm trees. True in the first case. */
bool lambda_equate(LambdaCompiler *compiler, const Term *left, const Term *right, Claim *claim);

/* Makes `claim` about the Böhm trees of two pure terms, in which each loose index is the encoding
   of one of `variables`, the last of them being index 0. */
void lambda_equate_for_all(LambdaCompiler *compiler, const Variables *variables, const Term *left,
                           const Term *right, Claim *claim);

#endif
