#include "front/scheme/control.h"

#include "front/scheme/notation.h"
#include "term/substitute.h"

const char *const scheme_strategies[] = {"value", "name", "typed-value", "typed-name", NULL};

/* An application with a hole for one of its kids. */
typedef struct Hole {
    const Term *term;
    unsigned kid;
} Hole;

/* An evaluation context, from the outside in. */
typedef VECTOR(Hole) Context;

/* The context around `term`, when the whole is moved under `binders` more binders. */
static const Term *plug(const Context *context, const Term *term, int binders)
{
    for (size_t i = context->count; i > 0; i--) {
        Hole hole = context->items[i - 1];
        const Term *frame = term_with_kid(hole.term, hole.kid, term_bottom());
        term = term_with_kid(term_shift(frame, binders), hole.kid, term);
    }
    return term;
}

/* Goes down to the subterm whose turn it is. */
static const Term *decompose(const Term *term, bool by_name, Context *context)
{
    while (term->kind == TERM_APPLY) {
        unsigned kid = scheme_is_value(term->kids[0]) ? 1 : 0;
        if (kid == 1 && (by_name || scheme_is_value(term->kids[1])))
            break;
        VECTOR_PUSH(context, (Hole){term, kid});
        term = term->kids[kid];
    }
    return term;
}

/* (lambda (z) (A E[z])) */
static const Term *reify(const Operators *operators, const Context *context)
{
    const Term *resumed = plug(context, term_bound(0), 1);
    return term_lambda(symbol_of("z"), operator_term(operators, OP_ABORT, resumed, NULL));
}

static Rewrite step_in(Context *context, const Term *term, bool by_name)
{
    const Term *redex = decompose(term, by_name, context);
    if (redex->kind == TERM_APPLY && redex->kids[0]->kind == TERM_LAMBDA) {
        const Term *body = term_instantiate(redex->kids[0]->kids[0], 1, redex->kids + 1);
        return (Rewrite){by_name ? "beta-n" : "beta-v",
                         plug(context, apply_to_rest(body, redex, 1), 0)};
    }
    if (redex->kind != TERM_CONSTRUCTOR)
        return (Rewrite){0};
    const char *rule = redex->as.constructor->name->text;
    if (operator_is(redex, OP_ABORT))
        return (Rewrite){rule, redex->kids[0]};
    const Term *call = term_apply1(redex->kids[0], reify(operators_of(redex), context));
    return (Rewrite){rule, operator_is(redex, OP_CONTROL) ? call : plug(context, call, 0)};
}

static Rewrite step_typed(const Term *term, bool by_name)
{
    if (!operator_is(term, OP_CONTROL) || term->kids[0]->kind != TERM_LAMBDA)
        return (Rewrite){0};
    const Term *body = term->kids[0]->kids[0];
    Context context = {0};
    /* The top-level continuation waits for a value, by name too. */
    if (body->kind == TERM_APPLY && body->count == 2 && term_equal(body->kids[0], term_bound(0))) {
        VECTOR_PUSH(&context, (Hole){body, 1});
        body = body->kids[1];
        if (scheme_is_value(body) && strengthen(&body))
            return (Rewrite){"t-Ce", body};
    }
    Rewrite inner = step_in(&context, body, by_name);
    if (inner.term)
        inner.rule = text_format("t-%s", inner.rule);
    return rewrite_inside(term, 0, rewrite_inside(term->kids[0], 0, inner));
}

static Rewrite step_by_value(const Term *term)
{
    return step_in(&(Context){0}, term, false);
}

static Rewrite step_by_name(const Term *term)
{
    return step_in(&(Context){0}, term, true);
}

static Rewrite step_typed_by_value(const Term *term)
{
    return step_typed(term, false);
}

static Rewrite step_typed_by_name(const Term *term)
{
    return step_typed(term, true);
}

const Term *scheme_top_level(const Operators *operators, const Term *term)
{
    const Term *body = term_lambda(symbol_of("k"), term_apply1(term_bound(0), term));
    return operator_term(operators, OP_CONTROL, body, NULL);
}

Reducer scheme_reducer(SchemeStrategy strategy)
{
    static Rewrite (*const steps[])(const Term *) = {
        [SCHEME_VALUE] = step_by_value,
        [SCHEME_NAME] = step_by_name,
        [SCHEME_TYPED_VALUE] = step_typed_by_value,
        [SCHEME_TYPED_NAME] = step_typed_by_name,
    };
    return (Reducer){steps[strategy], NULL, scheme_show, true};
}
