/* compile.h: pure lambda terms in HLL, as values of the one type that lambda_runtime.hll defines.
 */
#ifndef ALIKE_FRONT_LAMBDA_COMPILE_H
#define ALIKE_FRONT_LAMBDA_COMPILE_H

#include "front/calculus/runtime.h"
#include "front/lambda/encode.h"

typedef struct LambdaCompiler {
    Runtime runtime;
    Encoder encoder;
    Map compiled; /* For each definition its function, and for each data type its encoder. */
    Map encoders; /* The set of those encoders. */
    /* For erase.h: the pure term behind a function or a node, and the variable of each level. */
    Map sources;
    Map levels;
    const Term *undefined; /* A variable named ⊥. */
} LambdaCompiler;

LambdaCompiler *lambda_compiler_new(Encoding encoding);

/* A term of type Value. Loose indices stay as they are. */
const Term *lambda_compile(LambdaCompiler *compiler, const Term *term);

/* A term of type Tree: what `term` evaluates to. */
const Term *lambda_compile_result(LambdaCompiler *compiler, const Term *term);

/* The function from `type` to Value that encodes it. The type and those of its fields are data
   types without variables. */
const Term *lambda_compile_encoder(LambdaCompiler *compiler, const Type *type);

/* The lambda term that a value of type Tree is, with a bottom for each part that is left out and
   `undefined` for each that is undefined. Null if `tree` is no such value. */
const Term *lambda_decompile(LambdaCompiler *compiler, const Term *tree);

#endif
