/* operator.h: the constants and special forms of the calculi.

   A term of a calculus is a core term without a type: lambdas, applications and variables are the
   core's own, and every other form is a constructor of the data type made here. So the calculi
   share the core's binders, substitution and alpha-equality. No engine ever sees such a term. */
#ifndef ALIKE_FRONT_CALCULUS_OPERATOR_H
#define ALIKE_FRONT_CALCULUS_OPERATOR_H

#include "term/term.h"

typedef enum Operator {
    OP_CONTROL, /* Scheme's three. */
    OP_ABORT,
    OP_CALLCC,
    OP_STAR, /* In the symmetric calculus and in CCL. */
    OP_PAIR,
    OP_SIGMA1,
    OP_SIGMA2,
    OP_K, /* The combinators, which have no operands: they are applied. */
    OP_S,
    OP_C,
    OP_P,
    OP_Q1,
    OP_Q2,
} Operator;

/* Terms are comparable only if their operators come from one table. */
typedef DataType Operators;

const Operators *operators_new(void);

/* Operands that the operator does not take are null. */
const Term *operator_term(const Operators *operators, Operator op, const Term *first,
                          const Term *second);

/* Requires a constructor. */
static inline Operator operator_of(const Term *term)
{
    return (Operator)term->as.constructor->index;
}

static inline bool operator_is(const Term *term, Operator op)
{
    return term->kind == TERM_CONSTRUCTOR && operator_of(term) == op;
}

/* The table that a constructor came from. */
static inline const Operators *operators_of(const Term *term)
{
    return term->as.constructor->data;
}

#endif
