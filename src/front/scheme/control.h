/* control.h: the evaluation rules of Idealized Scheme (Griffin, 1990, sections 2 and 3), on terms
   without definitions. */
#ifndef ALIKE_FRONT_SCHEME_CONTROL_H
#define ALIKE_FRONT_SCHEME_CONTROL_H

#include "front/calculus/operator.h"
#include "front/calculus/rewrite.h"

typedef enum SchemeStrategy {
    SCHEME_VALUE,
    SCHEME_NAME,
    /* The typed rules, which work inside the term that scheme_top_level makes. */
    SCHEME_TYPED_VALUE,
    SCHEME_TYPED_NAME,
} SchemeStrategy;

/* Their names, and then null. */
extern const char *const scheme_strategies[];

static inline bool strategy_is_by_name(SchemeStrategy strategy)
{
    return strategy == SCHEME_NAME || strategy == SCHEME_TYPED_NAME;
}

static inline bool strategy_is_typed(SchemeStrategy strategy)
{
    return strategy == SCHEME_TYPED_VALUE || strategy == SCHEME_TYPED_NAME;
}

/* A variable or a lambda. */
static inline bool scheme_is_value(const Term *term)
{
    return term->kind != TERM_APPLY && term->kind != TERM_CONSTRUCTOR;
}

/* (C (lambda (k) (k term))) */
const Term *scheme_top_level(const Operators *operators, const Term *term);

Reducer scheme_reducer(SchemeStrategy strategy);

#endif
