#include "front/scheme/cps.h"

#include "base/guard.h"
#include "front/calculus/named.h"
#include "front/scheme/control.h"
#include "front/scheme/notation.h"
#include "term/unify.h"

typedef struct Converter {
    Transform transform;
    const Operators *operators;
    Named named;
    Terms bound; /* The new variable for each binder of the source that is in force. */
} Converter;

static const Term *convert(Converter *converter, const Term *term);

static const Term *lambda(Converter *converter, const Term *variable, const Term *body)
{
    return named_lambda(&converter->named, variable, body);
}

static const Term *call2(const Term *function, const Term *first, const Term *second)
{
    return term_apply(function, 2, (const Term *[]){first, second});
}

/* The paper's Ψ. */
static const Term *convert_value(Converter *converter, const Term *value)
{
    if (value->kind == TERM_BOUND)
        return converter->bound.items[converter->bound.count - 1 - value->as.index];
    if (value->kind != TERM_LAMBDA)
        return value;
    const Term *variable = variable_new(value->as.name, NULL, false)->term;
    VECTOR_PUSH(&converter->bound, variable);
    const Term *body = convert(converter, value->kids[0]);
    converter->bound.count--;
    return lambda(converter, variable, body);
}

static const Term *halt(Converter *converter)
{
    const Term *x = named_variable("x");
    bool aborts = converter->operators && converter->transform != CPS_BY_NAME;
    return lambda(converter, x,
                  aborts ? operator_term(converter->operators, OP_ABORT, x, NULL) : x);
}

/* The continuation `k` as an argument for the program: the paper's J. */
static const Term *jump(Converter *converter, const Term *k)
{
    const Term *z = named_variable("z");
    const Term *d = named_variable("d");
    if (converter->transform != CPS_BY_NAME)
        return lambda(converter, z, lambda(converter, d, term_apply1(k, z)));
    const Term *f = named_variable("f");
    const Term *value = lambda(converter, f, lambda(converter, d, term_apply1(f, k)));
    return lambda(converter, z, term_apply1(z, value));
}

/* The continuation of an operator's operand, if that of the whole is `k`. */
static const Term *operand_continuation(Converter *converter, const Term *term, const Term *k)
{
    if (operator_is(term, OP_ABORT))
        return halt(converter);
    const Term *m = named_variable("m");
    const Term *next = operator_is(term, OP_CONTROL) ? halt(converter) : k;
    return lambda(converter, m, call2(m, jump(converter, k), next));
}

/* The transform of an application, from those of its two parts. */
static const Term *convert_call(Converter *converter, const Term *function, const Term *argument)
{
    const Term *k = named_variable("k");
    const Term *m = named_variable("m");
    const Term *n = named_variable("n");
    const Term *call = converter->transform == CPS_BY_NAME
                           ? call2(m, argument, k)
                           : term_apply1(argument, lambda(converter, n, call2(m, n, k)));
    return lambda(converter, k, term_apply1(function, lambda(converter, m, call)));
}

static const Term *compact(Converter *converter, const Term *term, const Term *k);

/* The paper's M : V, for an application. The continuation grows from the last argument inwards. */
static const Term *compact_call(Converter *converter, const Term *term, const Term *k)
{
    for (unsigned i = term->count - 1U;; i--) {
        bool known = i == 1 && scheme_is_value(term->kids[0]);
        const Term *m = known ? convert_value(converter, term->kids[0]) : named_variable("m");
        const Term *argument = term->kids[i];
        const Term *call = NULL;
        if (scheme_is_value(argument)) {
            call = call2(m, convert_value(converter, argument), k);
        } else {
            const Term *n = named_variable("n");
            call = compact(converter, argument, lambda(converter, n, call2(m, n, k)));
        }
        if (known)
            return call;
        k = lambda(converter, m, call);
        if (i == 1)
            return compact(converter, term->kids[0], k);
    }
}

static const Term *compact(Converter *converter, const Term *term, const Term *k)
{
    guard_stack();
    if (scheme_is_value(term))
        return term_apply1(k, convert_value(converter, term));
    if (term->kind == TERM_APPLY)
        return compact_call(converter, term, k);
    /* call/cc uses its continuation twice, and copies of copies would grow exponentially. */
    if (operator_is(term, OP_CALLCC) && k->kind != TERM_VARIABLE)
        return term_apply1(convert(converter, term), k);
    return compact(converter, term->kids[0], operand_continuation(converter, term, k));
}

static const Term *convert(Converter *converter, const Term *term)
{
    guard_stack();
    const Term *k = named_variable("k");
    if (converter->transform == CPS_COMPACT)
        return lambda(converter, k, compact(converter, term, k));
    if (term->kind == TERM_APPLY) {
        const Term *call = convert(converter, term->kids[0]);
        for (unsigned i = 1; i < term->count; i++)
            call = convert_call(converter, call, convert(converter, term->kids[i]));
        return call;
    }
    if (term->kind == TERM_CONSTRUCTOR) {
        const Term *operand = convert(converter, term->kids[0]);
        return lambda(converter, k, term_apply1(operand, operand_continuation(converter, term, k)));
    }
    const Term *value = convert_value(converter, term);
    bool computation = converter->transform == CPS_BY_NAME && term->kind != TERM_LAMBDA
                       && !scheme_is_numeral(term);
    return computation ? value : lambda(converter, k, term_apply1(k, value));
}

/* The paper's clause 8, for (C (lambda (j) M)) at the top level. */
static const Term *compact_top_level(Converter *converter, const Term *body)
{
    const Term *k = named_variable("k");
    VECTOR_PUSH(&converter->bound, jump(converter, k));
    return lambda(converter, k, compact(converter, body, halt(converter)));
}

const Term *cps_term(Transform transform, const Operators *operators, const Term *term)
{
    Converter converter = {.transform = transform, .operators = operators};
    bool top_level = transform == CPS_COMPACT && operator_is(term, OP_CONTROL)
                     && term->kids[0]->kind == TERM_LAMBDA;
    const Term *converted = top_level ? compact_top_level(&converter, term->kids[0]->kids[0])
                                      : convert(&converter, term);
    return named_close(&converter.named, converted);
}

static const Type *value_type(const CpsTypes *types, const Type *type)
{
    guard_stack();
    type = type_resolve(type);
    if (type->kind != TYPE_FUNCTION)
        return type == types->falsity ? types->answer : type;
    const Type *parameter = types->transform == CPS_BY_NAME
                                ? cps_computation_type(types, type->arguments[0])
                                : value_type(types, type->arguments[0]);
    return type_function(parameter, cps_computation_type(types, type->arguments[1]));
}

const Type *cps_computation_type(const CpsTypes *types, const Type *type)
{
    return type_function(type_function(value_type(types, type), types->answer), types->answer);
}

const Type *cps_variable_type(const CpsTypes *types, const Variable *variable, const Type *type)
{
    bool computation = types->transform == CPS_BY_NAME && !scheme_is_numeral(variable->term);
    return computation ? cps_computation_type(types, type) : value_type(types, type);
}
