#include "front/scheme/typing.h"

#include "base/guard.h"
#include "front/scheme/notation.h"
#include "front/scheme/proposition.h"
#include "term/unify.h"

Typing typing_new(const Scope *scope, Diagnostics *diagnostics)
{
    return (Typing){.scope = scope,
                    .diagnostics = diagnostics,
                    .falsity = type_data(data_new(symbol_of("⊥"), 0), NULL),
                    .integer = type_data(data_new(symbol_of("int"), 0), NULL)};
}

const Type *typing_assumption(Typing *typing, const Variable *variable)
{
    const Type *type = map_get(&typing->assumptions, variable);
    if (!type) {
        type = scheme_is_numeral(variable->term) ? typing->integer : type_unknown(0);
        map_put(&typing->assumptions, variable, type);
        VECTOR_PUSH(&typing->free, variable);
    }
    return type;
}

bool typing_require(Typing *typing, const Type *actual, const Type *expected, Span span,
                    const char *what)
{
    if (type_unify(actual, expected))
        return true;
    TypeNames names = {0};
    const char *has = proposition_type(&names, actual);
    diagnose_error(typing->diagnostics, span, "%s has type %s, where %s is needed", what, has,
                   proposition_type(&names, expected));
    return false;
}

static const Type *infer(Typing *typing, const Term *term, Span around);

static const Type *infer_apply(Typing *typing, const Term *term, Span span)
{
    const Type *type = infer(typing, term->kids[0], span);
    for (unsigned i = 1; type && i < term->count; i++) {
        const Type *argument = infer(typing, term->kids[i], span);
        const Type *parameter = type_unknown(0);
        const Type *result = type_unknown(0);
        if (!argument
            || !typing_require(typing, type, type_function(parameter, result), span,
                               "what is applied here")
            || !typing_require(typing, argument, parameter, span,
                               text_format("argument %u here", i)))
            return NULL;
        type = result;
    }
    return type;
}

static const Type *infer_operator(Typing *typing, const Term *term, Span span)
{
    const Type *operand = infer(typing, term->kids[0], span);
    const Type *result = type_unknown(0);
    const Type *needed = typing->falsity;
    if (operator_is(term, OP_CONTROL))
        needed = type_function(type_function(result, typing->falsity), typing->falsity);
    else if (operator_is(term, OP_CALLCC))
        needed = type_function(type_function(result, type_unknown(0)), result);
    const char *what = text_format("the operand of %s", term->as.constructor->name->text);
    return operand && typing_require(typing, operand, needed, span, what) ? result : NULL;
}

static const Type *infer(Typing *typing, const Term *term, Span around)
{
    guard_stack();
    Span span = scope_span(typing->scope, term, around);
    if (term->kind == TERM_VARIABLE)
        return typing_assumption(typing, term->as.variable);
    if (term->kind == TERM_BOUND)
        return typing->locals.items[typing->locals.count - 1 - term->as.index];
    if (term->kind == TERM_FUNCTION)
        return infer(typing, term->as.function->body, span);
    if (term->kind == TERM_APPLY)
        return infer_apply(typing, term, span);
    if (term->kind == TERM_CONSTRUCTOR)
        return infer_operator(typing, term, span);
    VECTOR_PUSH(&typing->locals, type_unknown(0));
    const Type *result = infer(typing, term->kids[0], span);
    const Type *parameter = VECTOR_POP(&typing->locals);
    return result ? type_function(parameter, result) : NULL;
}

const Type *typing_infer(Typing *typing, LocatedTerm subject)
{
    return infer(typing, subject.term, subject.span);
}
