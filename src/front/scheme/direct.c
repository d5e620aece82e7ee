/* The normal forms of the transforms have these shapes, where k is a continuation variable:

                      by value                      by name
       computation    \k. answer                    \k. answer, or x
       value          x, or \x. computation         a numeral, or \x. computation
       answer         k value, x value K, or x      k value, or x K
       K              k, or \x. answer              k, \m. m computation K, or \m. m */
#include "front/scheme/direct.h"

#include "base/guard.h"
#include "front/calculus/named.h"
#include "front/scheme/control.h"

typedef struct Local {
    const Term *variable;
    bool continuation;
    size_t uses;
} Local;

typedef struct Inverter {
    const Operators *operators;
    bool by_name;
    Named named;
    VECTOR(Local *) locals;
} Inverter;

static const Term *computation(Inverter *inverter, const Term *form);
static const Term *answer(Inverter *inverter, const Term *form, const Local *current);

static Local *enter(Inverter *inverter, bool continuation)
{
    Local *local = NEW(Local);
    *local = (Local){named_variable(continuation ? "k" : "x"), continuation, 0};
    VECTOR_PUSH(&inverter->locals, local);
    return local;
}

static Local *local_of(const Inverter *inverter, const Term *form)
{
    if (form->kind != TERM_BOUND)
        return NULL;
    return inverter->locals.items[inverter->locals.count - 1 - form->as.index];
}

static const Term *leaf(const Inverter *inverter, const Term *form)
{
    Local *local = local_of(inverter, form);
    if (!local)
        return form->kind == TERM_VARIABLE ? form : term_bottom();
    local->uses++;
    return local->variable;
}

static const Term *abort_with(const Inverter *inverter, const Term *term)
{
    return operator_term(inverter->operators, OP_ABORT, term, NULL);
}

static const Term *value(Inverter *inverter, const Term *form)
{
    if (form->kind != TERM_LAMBDA)
        return leaf(inverter, form);
    const Local *parameter = enter(inverter, false);
    const Term *body = computation(inverter, form->kids[0]);
    inverter->locals.count--;
    return named_lambda(&inverter->named, parameter->variable, body);
}

/* `body` with `term` in place of `variable`, if that is what is evaluated first; or null. */
static const Term *evaluated_first(const Term *body, const Term *variable, const Term *term)
{
    guard_stack();
    if (body == variable)
        return term;
    if (body->kind != TERM_APPLY && !operator_is(body, OP_ABORT))
        return NULL;
    const Term *head = body->kids[0];
    unsigned kid = body->kind == TERM_APPLY && head != variable && scheme_is_value(head) ? 1 : 0;
    const Term *filled = evaluated_first(body->kids[kid], variable, term);
    return filled ? term_with_kid(body, kid, filled) : NULL;
}

static const Term *deliver(Inverter *inverter, const Term *to, const Term *term,
                           const Local *current);

static const Term *deliver_by_value(Inverter *inverter, const Local *result, const Term *rest,
                                    const Term *term, const Local *current)
{
    const Term *body = answer(inverter, rest, current);
    const Term *nested = result->uses == 1 ? evaluated_first(body, result->variable, term) : NULL;
    return nested ? nested
                  : term_apply1(named_lambda(&inverter->named, result->variable, body), term);
}

static const Term *deliver_by_name(Inverter *inverter, const Local *result, const Term *rest,
                                   const Term *term, const Local *current)
{
    if (local_of(inverter, rest) == result)
        return abort_with(inverter, term);
    if (rest->kind != TERM_APPLY)
        return term_bottom();
    if (rest->count == 2 && local_of(inverter, rest->kids[1]) == result)
        return deliver(inverter, rest->kids[0], term, current);
    if (rest->count != 3 || local_of(inverter, rest->kids[0]) != result)
        return term_bottom();
    term = term_apply1(term, computation(inverter, rest->kids[1]));
    return deliver(inverter, rest->kids[2], term, current);
}

/* What passes the result of `term` to the continuation `to`, where `current` is in force. */
static const Term *deliver(Inverter *inverter, const Term *to, const Term *term,
                           const Local *current)
{
    guard_stack();
    if (to->kind != TERM_LAMBDA)
        return local_of(inverter, to) == current
                   ? term
                   : abort_with(inverter, term_apply1(leaf(inverter, to), term));
    const Local *result = enter(inverter, false);
    term = inverter->by_name ? deliver_by_name(inverter, result, to->kids[0], term, current)
                             : deliver_by_value(inverter, result, to->kids[0], term, current);
    inverter->locals.count--;
    return term;
}

static const Term *answer(Inverter *inverter, const Term *form, const Local *current)
{
    if (form->kind == TERM_BOTTOM)
        return form;
    if (form->kind != TERM_APPLY)
        return abort_with(inverter, value(inverter, form));
    const Local *head = local_of(inverter, form->kids[0]);
    if (head && head->continuation && form->count == 2)
        return deliver(inverter, form->kids[0], value(inverter, form->kids[1]), current);
    if (form->count != (inverter->by_name ? 2 : 3))
        return term_bottom();
    const Term *term = leaf(inverter, form->kids[0]);
    if (!inverter->by_name)
        term = term_apply1(term, value(inverter, form->kids[1]));
    return deliver(inverter, form->kids[form->count - 1], term, current);
}

static const Term *computation(Inverter *inverter, const Term *form)
{
    guard_stack();
    if (form->kind != TERM_LAMBDA)
        return leaf(inverter, form);
    const Local *k = enter(inverter, true);
    const Term *body = answer(inverter, form->kids[0], k);
    inverter->locals.count--;
    if (k->uses == 0)
        return body;
    return operator_term(inverter->operators, OP_CALLCC,
                         named_lambda(&inverter->named, k->variable, body), NULL);
}

const Term *direct_style(const Operators *operators, bool by_name, const Term *form)
{
    Inverter inverter = {.operators = operators, .by_name = by_name};
    return named_close(&inverter.named, computation(&inverter, form));
}
