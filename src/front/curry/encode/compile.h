/* compile.h: Curry into HLL, as computations for runtime.hll. */
#ifndef ALIKE_FRONT_CURRY_ENCODE_COMPILE_H
#define ALIKE_FRONT_CURRY_ENCODE_COMPILE_H

#include "front/curry/encode/runtime.h"
#include "front/curry/program.h"

typedef enum Semantics {
    SEMANTICS_LAZY,   /* An argument is evaluated when a rule needs it. */
    SEMANTICS_STRICT, /* Every argument must have a value, as in the relational semantics. */
} Semantics;

typedef struct Compiler {
    const Runtime *runtime;
    const DataType *boolean;
    size_t data_count;
    Semantics semantics;
    const Type *code; /* The type of a computation. */
    Map functions;    /* By operation. */
    Map demands;
    Operations waiting;
} Compiler;

/* A compiler for expressions over the data types that `program` has by now: `earlier`, if that is
   one, or else a new one. */
Compiler *compiler_for(const CurryProgram *program, Semantics semantics, Compiler *earlier);

/* The typed function for a typed operation, which takes values and gives a computation. */
const Function *compile_operation(Compiler *compiler, const Operation *operation);

/* The computation of `core`. `values` maps its variables to terms of type Value. */
const Term *compile_expression(Compiler *compiler, const Core *core, const Map *values);

#endif
