/* signature.h: a vocabulary made first-order and many-sorted, so that enumeration needs no type
   inference.

   One element type stands for every type variable. The sorts are the types that the vocabulary
   then mentions, and a polymorphic symbol is used at every instance that stays within them. Laws
   get their general types back when they are stated (state.h). */
#ifndef ALIKE_CONJECTURE_SIGNATURE_H
#define ALIKE_CONJECTURE_SIGNATURE_H

#include "conjecture/vocabulary.h"

/* Bit i stands for the variable with number i. */
typedef uint64_t VariableSet;

enum {
    MOST_VARIABLES = 64,
    LARGEST_SIZE = 16, /* Of an expression that is enumerated. */
};

typedef struct Sort {
    const Type *type;
    unsigned number;
    unsigned arity;                /* 0 unless it is a function type. */
    const struct Sort **arguments; /* Of a function type. */
    const struct Sort *result;     /* After all the arguments. */
    VariableSet variables;         /* Their numbers are consecutive. */
} Sort;

typedef enum OperatorKind {
    OPERATOR_CONSTRUCTOR,
    OPERATOR_VARIABLE,
    OPERATOR_FUNCTION,
    OPERATOR_COMPOSITION, /* Of two function variables. It is stated as a lambda. */
} OperatorKind;

typedef struct Operator {
    OperatorKind kind;
    unsigned rank;    /* Its place in the signature, which orders expressions. */
    unsigned number;  /* Of a variable. */
    const Type *type; /* Polymorphic, but for a variable. */
    const Term *term; /* A constructor with fields is a lambda. */
    const Constructor *constructor;
    const Sort *sort; /* Of a variable. */
    unsigned copy;    /* Tells apart the copies of a variable, which the order leaves tied. */
} Operator;

/* One way to apply an operator. It may leave arguments out, and then its result is a function. */
typedef struct Shape {
    const Operator *head;
    unsigned count;
    const Sort **arguments;
    const Sort *result;
} Shape;

typedef VECTOR(Shape) Shapes;

typedef struct Signature {
    Reach reach;
    VECTOR(Sort *) sorts;
    VECTOR(const Operator *) operators; /* By rank: constructors, variables, then functions. */
    VECTOR(const Operator *) variables; /* By number. */
    Shapes shapes;                      /* By the rank of the head. */
    unsigned around_function; /* The fewest symbols that go with a function as an argument. */
} Signature;

const Signature *signature_new(const Vocabulary *vocabulary, Reach reach);

/* A constructor as a function of its fields. */
const Term *constructor_term(const Constructor *constructor);

/* True if, of each sort, `variables` holds the first few. */
bool signature_uses_first_variables(const Signature *signature, VariableSet variables);

#endif
