/* erase.h: the lambda term that a compiled one has become, partway through a proof. */
#ifndef ALIKE_FRONT_LAMBDA_ERASE_H
#define ALIKE_FRONT_LAMBDA_ERASE_H

#include "front/lambda/compile.h"

/* A term, pure but for case expressions, with the Böhm tree that `term` stands for, be that a
   value, a tree or data to be encoded. Its free variables stay, and a binder that a tree has
   counted becomes one more. What is undefined is the compiler's `undefined`. A bottom stands for a
   part that is no lambda term. */
const Term *lambda_erase(LambdaCompiler *compiler, const Term *term);

/* True for a function that the prover has defined, and that lambda_erase makes a variable of. */
bool lambda_is_helper(LambdaCompiler *compiler, const Function *function);

#endif
