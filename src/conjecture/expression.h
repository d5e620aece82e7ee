/* expression.h: operators applied to arguments, without binders. They are smaller than core terms
   and quicker to order, match and rewrite. Their depth is small, so nothing here guards the stack.
 */
#ifndef ALIKE_CONJECTURE_EXPRESSION_H
#define ALIKE_CONJECTURE_EXPRESSION_H

#include "conjecture/signature.h"

typedef struct Expression {
    const Operator *head;
    const Sort *sort; /* Null for the result of a rewrite, which ignores types. */
    uint64_t hash;
    VariableSet variables;
    uint32_t symbols; /* A bit for each constructor and function inside, by rank modulo 32. */
    uint16_t size;    /* Symbols and variables. */
    uint16_t count;
    const struct Expression *kids[];
} Expression;

typedef VECTOR(const Expression *) Expressions;

const Expression *expression_new(const Operator *head, const Sort *sort, unsigned count,
                                 const Expression *const *kids);

/* `expression` with another kid, and without a sort. */
const Expression *expression_with_kid(const Expression *expression, unsigned at,
                                      const Expression *kid);

/* By hash: a collision costs a conjecture at worst. */
static inline bool expression_equal(const Expression *a, const Expression *b)
{
    return a->hash == b->hash;
}

static inline bool expression_is_variable(const Expression *expression)
{
    return expression->count == 0 && expression->head->kind == OPERATOR_VARIABLE;
}

static inline bool expression_is_primitive(const Expression *expression)
{
    const Operator *head = expression->head;
    return head->kind == OPERATOR_FUNCTION && head->term->as.function->primitive;
}

/* True if no variable occurs twice, but for those that stand for functions. Requires sorts. */
bool expression_is_linear(const Expression *expression);

/* Orders by size, then by head, then by kids. A smaller part makes a smaller whole. */
int expression_compare(const Expression *a, const Expression *b);

/* Values for the variables in `bound`. The other entries mean nothing. */
typedef struct Assignment {
    VariableSet bound;
    const Expression *values[MOST_VARIABLES];
} Assignment;

/* Extends `found` so that it maps `pattern` to `expression`. On failure it may have grown. */
bool expression_match(const Expression *pattern, const Expression *expression, Assignment *found);

/* Requires a value for each variable of `pattern`. */
const Expression *expression_instantiate(const Expression *pattern, const Assignment *assignment);

/* As a core term, over the variables of the signature. */
const Term *expression_term(const Expression *expression);

#endif
