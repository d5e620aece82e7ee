/* beta.h: the rules and strategies of the lambda calculus, on terms without definitions. */
#ifndef ALIKE_FRONT_LAMBDA_BETA_H
#define ALIKE_FRONT_LAMBDA_BETA_H

#include "front/calculus/rewrite.h"

typedef enum LambdaStrategy {
    LAMBDA_NORMAL,      /* The leftmost outermost redex. */
    LAMBDA_APPLICATIVE, /* The leftmost innermost one. */
    LAMBDA_HEAD,        /* The head redex, under lambdas too. */
    LAMBDA_WEAK_HEAD,   /* The head redex, unless the term is a lambda. */
    LAMBDA_BETA_ETA,    /* Normal order, with eta as a second rule. */
} LambdaStrategy;

/* Their names, and then null. */
extern const char *const lambda_strategies[];

Reducer lambda_reducer(LambdaStrategy strategy);

#endif
