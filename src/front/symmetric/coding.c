#include "front/symmetric/coding.h"

#include "base/guard.h"
#include "front/calculus/rewrite.h"
#include "term/substitute.h"

static const Term *combinator(const Operators *operators, Operator op, const Term *first,
                              const Term *second)
{
    const Term *head = operator_term(operators, op, NULL, NULL);
    return term_apply(head, (size_t)(first != NULL) + (second != NULL),
                      (const Term *[]){first, second});
}

/* The paper's l, for the variable of index 0. */
static const Term *bracket(const Operators *operators, const Term *term)
{
    guard_stack();
    if (operator_is(term, OP_STAR))
        return combinator(operators, OP_C, bracket(operators, term->kids[0]),
                          bracket(operators, term->kids[1]));
    if (strengthen(&term))
        return combinator(operators, OP_K, term, NULL);
    if (term->kind == TERM_BOUND) {
        const Term *k = combinator(operators, OP_K, NULL, NULL);
        return combinator(operators, OP_S, k, k);
    }
    const Term *function = term_apply(term->kids[0], term->count - 2U, term->kids + 1);
    return combinator(operators, OP_S, bracket(operators, function),
                      bracket(operators, term->kids[term->count - 1]));
}

const Term *coding_to_ccl(const Operators *operators, const Term *term)
{
    guard_stack();
    const Term *kids[2] = {0};
    for (unsigned i = 0; i < term->count; i++) {
        kids[i] = coding_to_ccl(operators, term->kids[i]);
        if (!kids[i] || kids[i]->size > TERM_SIZE_LIMIT / 4)
            return NULL;
    }
    if (term->kind == TERM_LAMBDA)
        return kids[0] ? bracket(operators, kids[0]) : NULL;
    if (operator_is(term, OP_PAIR))
        return combinator(operators, OP_P, kids[0], kids[1]);
    if (operator_is(term, OP_SIGMA1) || operator_is(term, OP_SIGMA2))
        return combinator(operators, operator_is(term, OP_SIGMA1) ? OP_Q1 : OP_Q2, kids[0], NULL);
    return term_rebuild(term, kids);
}

/* \y. head * operand, both being under the new binder already. */
static const Term *await(const Operators *operators, const Term *head, const Term *operand)
{
    return term_lambda(symbol_of("y"), operator_term(operators, OP_STAR, head, operand));
}

/* The paper's [u, v]. */
static const Term *call(const Operators *operators, const Term *function, const Term *argument)
{
    const Term *stack = operator_term(operators, OP_PAIR, term_shift(argument, 1), term_bound(0));
    return await(operators, term_shift(function, 1), stack);
}

/* The paper's π, with the digits of `path`, of the variable of index 0. */
static const Term *project(const Operators *operators, const char *path)
{
    guard_stack();
    if (*path == '\0')
        return term_bound(0);
    const Term *choice =
        operator_term(operators, *path == '1' ? OP_SIGMA1 : OP_SIGMA2, term_bound(0), NULL);
    return await(operators, term_shift(project(operators, path + 1), 1), choice);
}

static const Term *call_parts(const Operators *operators, const char *function,
                              const char *argument)
{
    return call(operators, project(operators, function), project(operators, argument));
}

/* The two sides of the star in the body of ψ of a combinator. */
static void combinator_body(const Operators *operators, Operator op, const Term **sides)
{
    const Term *first = project(operators, "1");
    sides[0] = first;
    sides[1] = project(operators, "22");
    if (op == OP_S) {
        sides[0] =
            call(operators, call_parts(operators, "1", "122"), call_parts(operators, "12", "122"));
        sides[1] = project(operators, "222");
    } else if (op == OP_C) {
        sides[0] = call_parts(operators, "1", "22");
        sides[1] = call_parts(operators, "12", "22");
    } else if (op == OP_P) {
        sides[0] = operator_term(operators, OP_PAIR, first, project(operators, "12"));
    } else if (op != OP_K) {
        sides[0] = operator_term(operators, op == OP_Q1 ? OP_SIGMA1 : OP_SIGMA2, first, NULL);
        sides[1] = project(operators, "2");
    }
}

const Term *coding_to_symmetric(const Operators *operators, const Term *term)
{
    guard_stack();
    if (term->kind == TERM_VARIABLE)
        return term;
    if (term->count == 0) {
        const Term *sides[2];
        combinator_body(operators, operator_of(term), sides);
        return term_lambda(symbol_of("x"), operator_term(operators, OP_STAR, sides[0], sides[1]));
    }
    const Term *coded = coding_to_symmetric(operators, term->kids[0]);
    for (unsigned i = 1; i < term->count; i++) {
        const Term *next = coding_to_symmetric(operators, term->kids[i]);
        coded = term->kind == TERM_APPLY ? call(operators, coded, next)
                                         : operator_term(operators, OP_STAR, coded, next);
    }
    return coded;
}
