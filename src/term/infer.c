#include "term/infer.h"

#include "base/guard.h"
#include "term/calls.h"

#include <limits.h>

#define MONOMORPHIC UINT_MAX

/* A bound variable. Unknowns in its type that are deeper than `general_above` are quantified. */
typedef struct Local {
    const Type *type;
    unsigned general_above;
} Local;

static bool fail(Inference *inference, const Term *term, const Type *actual, const Type *expected)
{
    inference->error = (TypeError){term, expected, actual};
    return false;
}

static bool expect(Inference *inference, const Term *term, const Type *actual, const Type *expected)
{
    if (type_unify(actual, expected))
        return true;
    bool fits = type_fits(actual) && type_fits(expected);
    return fail(inference, term, fits ? actual : NULL, fits ? expected : NULL);
}

static const Type *assumed_type(Inference *inference, const void *subject)
{
    const Type *type = map_get(&inference->assumed, subject);
    if (!type) {
        type = type_unknown(0);
        map_put(&inference->assumed, subject, type);
    }
    return type;
}

const Type *infer_variable(Inference *inference, const Variable *variable)
{
    return variable->type ? variable->type : assumed_type(inference, variable);
}

/* `type` as an arrow, or null if it cannot be one. */
static const Type *as_function(const Inference *inference, const Type *type)
{
    type = type_resolve(type);
    if (type->kind == TYPE_FUNCTION)
        return type;
    const Type *arrow =
        type_function(type_unknown(inference->level), type_unknown(inference->level));
    return type_unify(type, arrow) ? arrow : NULL;
}

static const Type *some_instance(const Inference *inference, const DataType *data)
{
    return type_data(data, type_unknowns(data->arity, inference->level));
}

/* The type of `term`, or null after an error. */
static const Type *synthesize(Inference *inference, const Term *term)
{
    if (term->kind == TERM_VARIABLE)
        return infer_variable(inference, term->as.variable);
    if (term->kind == TERM_FUNCTION) {
        const Function *function = term->as.function;
        return function->type ? type_instantiate(function->type, inference->level)
                              : assumed_type(inference, function);
    }
    if (term->kind == TERM_BOUND && term->as.index < inference->locals.count) {
        Local local = inference->locals.items[inference->locals.count - 1 - term->as.index];
        if (local.general_above == MONOMORPHIC)
            return local.type;
        return type_refresh(local.type, local.general_above, inference->level);
    }
    const Type *type = type_unknown(inference->level);
    bool typed = term->kind == TERM_BOUND ? fail(inference, term, type, type)
                                          : infer_check(inference, term, type);
    return typed ? type : NULL;
}

static bool check_apply(Inference *inference, const Term *term, const Type *expected)
{
    const Type *type = synthesize(inference, term->kids[0]);
    if (!type)
        return false;
    for (unsigned i = 1; i < term->count; i++) {
        const Type *arrow = as_function(inference, type);
        if (!arrow) {
            const Type *needed = as_function(inference, type_unknown(inference->level));
            return fail(inference, i == 1 ? term->kids[0] : term, type, needed);
        }
        if (!infer_check(inference, term->kids[i], arrow->arguments[0]))
            return false;
        type = arrow->arguments[1];
    }
    return expect(inference, term, type, expected);
}

static bool check_constructor(Inference *inference, const Term *term, const Type *expected)
{
    const Constructor *constructor = term->as.constructor;
    const Type *type = type_resolve(expected);
    if (type->kind != TYPE_DATA || type->as.data != constructor->data)
        type = some_instance(inference, constructor->data);
    for (unsigned i = 0; i < term->count; i++)
        if (!infer_check(inference, term->kids[i], type_of_field(constructor, i, type)))
            return false;
    return expect(inference, term, type, expected);
}

static bool check_lambda(Inference *inference, const Term *term, const Type *expected)
{
    const Type *arrow = as_function(inference, expected);
    if (!arrow) {
        const Type *actual = synthesize(inference, term);
        return actual && fail(inference, term, actual, expected);
    }
    VECTOR_PUSH(&inference->locals, (Local){arrow->arguments[0], MONOMORPHIC});
    bool typed = infer_check(inference, term->kids[0], arrow->arguments[1]);
    inference->locals.count--;
    return typed;
}

static bool check_case(Inference *inference, const Term *term, const Type *expected)
{
    const DataType *data = term->as.patterns->data;
    const Type *type = some_instance(inference, data);
    if (data->opaque)
        return fail(inference, term, type, type_unknown(inference->level));
    bool typed = infer_check(inference, term->kids[0], type);
    for (unsigned i = 1; typed && i < term->count; i++) {
        const Constructor *constructor = data->constructors.items[i - 1];
        for (unsigned field = 0; field < constructor->arity; field++) {
            Local local = {type_of_field(constructor, field, type), MONOMORPHIC};
            VECTOR_PUSH(&inference->locals, local);
        }
        typed = infer_check(inference, term->kids[i], expected);
        inference->locals.count -= constructor->arity;
    }
    return typed;
}

static bool check_let(Inference *inference, const Term *term, const Type *expected)
{
    inference->level = bounded(inference->level + 1, GREATEST_INDEX);
    const Type *type = type_unknown(inference->level);
    VECTOR_PUSH(&inference->locals, (Local){type, MONOMORPHIC});
    bool typed = infer_check(inference, term->kids[0], type)
                 && (type_fits(type) || fail(inference, term->kids[0], NULL, NULL));
    VECTOR_LAST(&inference->locals).general_above = --inference->level;
    typed = typed && infer_check(inference, term->kids[1], expected);
    inference->locals.count--;
    return typed;
}

bool infer_check(Inference *inference, const Term *term, const Type *expected)
{
    guard_stack();
    switch (term->kind) {
    case TERM_VARIABLE:
    case TERM_BOUND:
    case TERM_FUNCTION: {
        const Type *actual = synthesize(inference, term);
        return actual && expect(inference, term, actual, expected);
    }
    case TERM_BOTTOM:
        return true;
    case TERM_CONSTRUCTOR:
        return check_constructor(inference, term, expected);
    case TERM_APPLY:
        return check_apply(inference, term, expected);
    case TERM_LAMBDA:
        return check_lambda(inference, term, expected);
    case TERM_CASE:
        return check_case(inference, term, expected);
    case TERM_LET:
        return check_let(inference, term, expected);
    }
    UNREACHABLE();
}

const Type *infer_type(const Term *term, unsigned first_free)
{
    const Type *type = synthesize(&(Inference){0}, term);
    return type && type_fits(type) ? type_generalize(type, &first_free) : NULL;
}

const Type *infer_type_in_context(const Term *term)
{
    Variables variables = {0};
    term_collect_variables(term, &variables);
    unsigned first_free = 0;
    for (size_t i = 0; i < variables.count; i++)
        if (variables.items[i]->type->variables > first_free)
            first_free = variables.items[i]->type->variables;
    return infer_type(term, first_free);
}

/* Types functions that depend on each other. Each one's variables are numbered from 0. */
static bool infer_group(Function *const *functions, const Indices *group, TypeError *error)
{
    Local few[8];
    Inference inference = {.locals = {few, 0, COUNT_OF(few)}};
    for (size_t i = 0; i < group->count; i++) {
        const Function *function = functions[group->items[i]];
        const Type *type = function->type ? function->type : assumed_type(&inference, function);
        if (function->body && !infer_check(&inference, function->body, type)) {
            *error = inference.error;
            return false;
        }
    }
    for (size_t i = 0; i < group->count; i++) {
        Function *function = functions[group->items[i]];
        if (function->type)
            continue;
        const Type *type = assumed_type(&inference, function);
        if (!type_fits(type)) {
            *error = (TypeError){function->body, NULL, NULL};
            return false;
        }
        function->type = type_scheme(type);
    }
    return true;
}

bool infer_functions(Function *const *functions, size_t count, TypeError *error)
{
    /* A function that has a type already is in no group: its callers need nothing of its body. */
    CallGraph graph = {0};
    VECTOR(Function *) untyped = {0};
    Indices typed = {0};
    for (size_t i = 0; i < count; i++) {
        if (functions[i]->type)
            VECTOR_PUSH(&typed, i);
        else if (call_graph_add(&graph, functions[i]) == untyped.count)
            VECTOR_PUSH(&untyped, functions[i]);
    }
    call_graph_link(&graph, false);
    for (size_t i = 0; i < graph.groups.count; i++)
        if (!infer_group(untyped.items, &graph.groups.members[i], error))
            return false;
    for (size_t i = 0; i < typed.count; i++)
        if (!infer_group(functions, &(Indices){&typed.items[i], 1, 1}, error))
            return false;
    return true;
}

static bool occurs(const Type *unknown, const Type *type)
{
    guard_stack();
    type = type_resolve(type);
    for (unsigned i = 0; i < type->count; i++)
        if (occurs(unknown, type->arguments[i]))
            return true;
    return type == unknown;
}

/* True if unifying the types would make an unknown a part of itself. */
static bool circular(const Type *a, const Type *b)
{
    guard_stack();
    a = type_resolve(a);
    b = type_resolve(b);
    if (a->kind == TYPE_UNKNOWN || b->kind == TYPE_UNKNOWN)
        return a != b && (occurs(a, b) || occurs(b, a));
    for (unsigned i = 0; type_same_root(a, b) && i < a->count; i++)
        if (circular(a->arguments[i], b->arguments[i]))
            return true;
    return false;
}

const char *type_error_message(const TypeError *error)
{
    if (!error->actual)
        return text_format("the type of this term is too large: it has over %d parts",
                           TYPE_SIZE_LIMIT);
    bool infinite = circular(error->actual, error->expected);
    const Type *both = type_scheme(type_function(error->actual, error->expected));
    return text_format("this has type %s, but type %s is expected%s", type_show(both->arguments[0]),
                       type_show(both->arguments[1]),
                       infinite ? "; the type would be infinite" : "");
}
