/* compile.h: typed terms of the symmetric lambda calculus and of CCL in HLL, where each runs to
   the normal form that a strategy of rules.h gives it. */
#ifndef ALIKE_FRONT_SYMMETRIC_COMPILE_H
#define ALIKE_FRONT_SYMMETRIC_COMPILE_H

#include "front/calculus/runtime.h"
#include "front/symmetric/rules.h"

typedef struct SymmetricCompiler {
    const Operators *operators;
    bool combinatory; /* The source is CCL. */
    Priority priority;
    Runtime runtime;
    Map definitions;
} SymmetricCompiler;

SymmetricCompiler symmetric_compiler(const Operators *operators, bool combinatory,
                                     Priority priority);

/* The name of the type of normal forms in the runtime library. */
const char *symmetric_result_type(const SymmetricCompiler *compiler);

/* A closed term of that type. */
const Term *symmetric_compile(SymmetricCompiler *compiler, const Term *term);

/* The term that a value of that type is, with a bottom for each part that is left out. */
const Term *symmetric_decompile(SymmetricCompiler *compiler, const Term *value);

#endif
