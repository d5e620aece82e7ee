/* input.h: the inputs of a claim as HLL data that a refuter can list, and their way into the values
   of the runtime. */
#ifndef ALIKE_FRONT_CURRY_ENCODE_INPUT_H
#define ALIKE_FRONT_CURRY_ENCODE_INPUT_H

#include "front/curry/encoder.h"

/* What a variable ranges over. */
typedef enum Domain {
    DOMAIN_RELATIONS, /* Finite values. A function is a table, and may fail or choose. */
    DOMAIN_FUNCTIONS, /* The same, but a function has one value for each argument. */
    DOMAIN_PARTIAL,   /* As the first, and any part of a value may be `failed`. */
} Domain;

/* What a constructor of a type of partial values stands for. */
typedef enum PartialKind {
    PARTIAL_FAILED,
    PARTIAL_WHOLE, /* Its one field, which is a number or a character. */
    PARTIAL_CONSTRUCTOR,
} PartialKind;

typedef struct PartialOrigin {
    PartialKind kind;
    const DataType *data;
    const Constructor *constructor;
} PartialOrigin;

/* The type of the inputs that stand for a Curry type without variables, or null if there is none.
 */
const Type *input_type(Encoder *encoder, Domain domain, const Type *type);

/* The Curry type that a type of inputs stands for. */
const Type *input_source_type(const Encoder *encoder, const Type *type);

/* The runtime's value for a variable of such a type. */
const Term *input_value(Encoder *encoder, const Term *variable);

/* Null for a constructor of any other type. */
const PartialOrigin *input_origin(const Encoder *encoder, const Constructor *constructor);

#endif
