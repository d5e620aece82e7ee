#include "front/haskell/generate.h"

#include "base/guard.h"
#include "front/haskell/methods.h"
#include "front/haskell/types.h"
#include "term/substitute.h"

/* What guards fall through to is copied if it is no larger than this. */
enum {
    SMALL_TERM = 40
};

/* `otherwise` is what a guard that fails goes on with. */
static const Term *generate(HsInstance *instance, const HsExpression *expression,
                            const Term *otherwise);

static const Variable *temporary(const char *name)
{
    return variable_new(symbol_of(name), NULL, false);
}

static const Term *substituted(const Term *body, const Variable *variable, const Term *value)
{
    Binding binding = {variable, value};
    return term_substitute(body, &(Substitution){&binding, 1, 1});
}

/* Patterns */

static bool is_boxed(const HsPattern *pattern)
{
    return pattern->constructor && pattern->constructor->entity.owner->boxed;
}

static bool forces_nothing(const HsPattern *pattern)
{
    for (; pattern; pattern = pattern->kids.count > 0 ? pattern->kids.items[0] : NULL)
        if (pattern->kind == HS_MATCHES_LITERAL || pattern->kind == HS_MATCHES_FORCED
            || (pattern->constructor && pattern->constructor->core && !is_boxed(pattern)))
            return false;
    return true;
}

/* For a pattern that forces nothing: each variable opens the boxes around it when it is used. */
static const Pattern *unboxing_pattern(const HsPattern *pattern)
{
    const Pattern *result = pattern_wildcard();
    const Term *part = term_bound(0);
    for (; pattern; pattern = pattern->kids.count > 0 ? pattern->kids.items[0] : NULL) {
        const Term *field = term_bound(0);
        if (is_boxed(pattern))
            part = term_case(patterns_new(pattern->constructor->core->data, NULL), part, &field);
        if (pattern->binding)
            result = pattern_both(
                pattern_image(pattern->binding->variable, term_lambda(NULL, part)), result);
    }
    return result;
}

/* The fields of a record are matched in the order written (Haskell 2010, 3.17.3). */
static const Pattern *fields_pattern(const HsPattern *pattern, const Pattern *const *fields)
{
    const Constructor *constructor = pattern->constructor->core;
    if (pattern->order.count < 2)
        return pattern_constructor(constructor, fields);
    const Pattern *rest = pattern_wildcard();
    for (size_t turn = pattern->order.count; turn-- > 0;) {
        const Pattern **one = NEW_ARRAY(const Pattern *, constructor->arity);
        for (unsigned at = 0; at < constructor->arity; at++)
            one[at] = at == pattern->order.items[turn] ? fields[at] : pattern_wildcard();
        rest = pattern_both(pattern_constructor(constructor, one), rest);
    }
    return rest;
}

static const Pattern *generate_pattern(HsInstance *instance, const HsPattern *pattern)
{
    guard_stack();
    if (is_boxed(pattern) && forces_nothing(pattern))
        return unboxing_pattern(pattern);
    const Pattern **kids = NEW_ARRAY(const Pattern *, pattern->kids.count);
    for (size_t at = 0; at < pattern->kids.count; at++)
        kids[at] = generate_pattern(instance, pattern->kids.items[at]);
    switch (pattern->kind) {
    case HS_MATCHES_ANYTHING:
        return pattern_wildcard();
    case HS_MATCHES_AS: {
        const Pattern *variable = pattern_variable(pattern->binding->variable);
        return pattern->kids.count > 0 ? pattern_both(variable, kids[0]) : variable;
    }
    case HS_MATCHES_CONSTRUCTOR:
        return pattern->constructor->core ? fields_pattern(pattern, kids) : kids[0];
    case HS_MATCHES_LITERAL:
        return hs_literal_pattern(instance, pattern->literal, pattern->type);
    case HS_MATCHES_FORCED: {
        const Type *type = hs_chosen(instance->choices, pattern->type);
        return pattern_both(hs_forcing_pattern(instance, type, pattern->span), kids[0]);
    }
    case HS_MATCHES_TYPED:
        return kids[0];
    }
    UNREACHABLE();
}

static Row generate_row(HsInstance *instance, const HsClause *clause, const Term *otherwise)
{
    const Pattern **patterns = NEW_ARRAY(const Pattern *, clause->patterns.count);
    for (size_t at = 0; at < clause->patterns.count; at++)
        patterns[at] = generate_pattern(instance, clause->patterns.items[at]);
    return (Row){patterns, generate(instance, clause->body, otherwise), NULL};
}

static Rows generate_rows(HsInstance *instance, const HsExpression *match)
{
    const Variable *next = temporary("next");
    Rows rows = {0};
    for (size_t at = 0; at < match->clauses.count; at++) {
        Row row = generate_row(instance, &match->clauses.items[at], next->term);
        row.otherwise = next;
        VECTOR_PUSH(&rows, row);
    }
    return rows;
}

/* Guards */

static const Term *generate_guard(HsInstance *instance, const HsExpression *guard,
                                  const Term *otherwise)
{
    const Term *subject = generate(instance, guard->kids.items[0], otherwise);
    const Pattern *anything = pattern_wildcard();
    Row rows[] = {generate_row(instance, &guard->clauses.items[0], otherwise),
                  {&anything, otherwise, NULL}};
    return match_compile(1, &subject, &(Rows){rows, 2, 2});
}

static const Term *generate_choice(HsInstance *instance, const HsExpression *choice,
                                   const Term *otherwise)
{
    const Term *rest = otherwise;
    for (size_t at = choice->kids.count; at-- > 0;) {
        const Variable *next = temporary("next");
        const Term *first = generate(instance, choice->kids.items[at], next->term);
        const Term *inlined = substituted(first, next, rest);
        bool is_cheap =
            rest->size <= SMALL_TERM || inlined->size <= (size_t)first->size + rest->size;
        rest = is_cheap ? inlined : match_let(next, rest, first);
    }
    return rest;
}

/* Local values */

static const Term *bind_value(const Variable *variable, const Term *value, const Term *body)
{
    if (!term_mentions(body, variable))
        return body;
    if (value->count == 0 && !term_mentions(value, variable))
        return substituted(body, variable, value);
    return match_let(variable, value, body);
}

/* Values that depend on each other are the fields of one recursive tuple. */
static const Term *bind_knot(HsWorld *world, const Variables *variables, const Terms *values,
                             const Term *body)
{
    const DataType *tuple = hs_tuple_data(world, variables->count)->core;
    const Variable *knot = temporary("knot");
    Substitution parts = {0};
    for (size_t at = 0; at < variables->count; at++) {
        const Term *field = term_bound((unsigned)(variables->count - 1 - at));
        VECTOR_PUSH(&parts, (Binding){variables->items[at],
                                      term_case(patterns_new(tuple, NULL), knot->term, &field)});
    }
    const Term *whole = term_constructor(tuple->constructors.items[0], values->items);
    return bind_value(knot, term_substitute(whole, &parts), term_substitute(body, &parts));
}

static const Term *generate_let(HsInstance *instance, const HsExpression *let,
                                const Term *otherwise)
{
    const Term *body = generate(instance, let->kids.items[0], otherwise);
    for (size_t group = let->groups.count; group-- > 0;) {
        Variables variables = {0};
        Terms values = {0};
        for (size_t at = 0; at < let->groups.items[group].count; at++) {
            const HsBinding *binding = let->groups.items[group].items[at];
            if (hs_is_lifted(binding))
                continue;
            const Term *value = generate(instance, binding->value, otherwise);
            VECTOR_PUSH(&variables, binding->variable);
            VECTOR_PUSH(&values, value);
        }
        if (variables.count == 1)
            body = bind_value(variables.items[0], values.items[0], body);
        else if (variables.count > 1)
            body = bind_knot(instance->world, &variables, &values, body);
    }
    return body;
}

/* Applications */

static const Term *construct(HsInstance *instance, const HsExpression *head,
                             const Term *const *fields)
{
    const HsConstructor *constructor = head->constructor;
    if (!constructor->core)
        return fields[0];
    unsigned arity = constructor->core->arity;
    const Term **parts = COPY_ARRAY(const Term *, fields, arity);
    Terms strict = {0};
    VECTOR(const Pattern *) patterns = {0};
    for (unsigned at = 0; at < arity; at++) {
        if (!hs_is_strict(constructor, at))
            continue;
        const Type *type = type_substitute(constructor->surface->fields[at], head->types.items);
        const Pattern *force =
            hs_forcing_pattern(instance, hs_chosen(instance->choices, type), head->span);
        const Variable *value = temporary("x");
        VECTOR_PUSH(&patterns, pattern_both(force, pattern_variable(value)));
        VECTOR_PUSH(&strict, fields[at]);
        parts[at] = value->term;
    }
    const Term *whole = term_constructor(constructor->core, parts);
    Row row = {patterns.items, whole, NULL};
    return strict.count > 0 ? match_compile(strict.count, strict.items, &(Rows){&row, 1, 1})
                            : whole;
}

/* How many arguments the head takes before it is a term in its own right. */
static size_t head_arity(const HsExpression *head)
{
    if (head->kind == HS_IS_CONSTRUCTOR)
        return head->constructor->surface->arity;
    if (head->kind == HS_IS_VARIABLE && head->binding->primitive)
        return hs_primitive_arity(head->binding->primitive);
    return head->kind == HS_IS_MATCH ? head->arity : 0;
}

static const Term *saturated(HsInstance *instance, const HsExpression *head,
                             const Term *const *arguments, const Term *otherwise)
{
    if (head->kind == HS_IS_CONSTRUCTOR)
        return construct(instance, head, arguments);
    if (head->kind == HS_IS_MATCH) {
        Rows rows = generate_rows(instance, head);
        return match_compile(head->arity, arguments, &rows);
    }
    if (head->kind != HS_IS_VARIABLE)
        return generate(instance, head, otherwise);
    HsBinding *binding = head->binding;
    if (binding->primitive) {
        const Type *type =
            head->types.count > 0 ? hs_chosen(instance->choices, head->types.items[0]) : NULL;
        return hs_apply_primitive(instance, binding->primitive, type, arguments, head->span);
    }
    return hs_is_lifted(binding) ? hs_call_instance(instance, binding, &head->types, head->span)
                                 : term_variable(binding->variable);
}

static const Term *generate_call(HsInstance *instance, const HsExpression *head,
                                 const HsExpressions *given, const Term *otherwise)
{
    Terms arguments = {0};
    for (size_t at = 1; at < given->count; at++) {
        const Term *argument = generate(instance, given->items[at], otherwise);
        VECTOR_PUSH(&arguments, argument);
    }
    size_t arity = head_arity(head);
    Variables missing = {0};
    while (arguments.count < arity) {
        VECTOR_PUSH(&missing, temporary("x"));
        VECTOR_PUSH(&arguments, VECTOR_LAST(&missing)->term);
    }
    const Term *call = saturated(instance, head, arguments.items, otherwise);
    if (arguments.count > arity)
        call = term_apply(call, arguments.count - arity, arguments.items + arity);
    return term_lambdas(missing.count, missing.items, call);
}

static const Term *generate_sides(HsInstance *instance, const HsExpression *sides)
{
    const Term **terms = NEW_ARRAY(const Term *, sides->kids.count);
    for (size_t at = 0; at < sides->kids.count; at++)
        terms[at] = generate(instance, sides->kids.items[at], term_bottom());
    const HsData *tuple = hs_tuple_data(instance->world, sides->kids.count);
    return term_constructor(tuple->core->constructors.items[0], terms);
}

static const Term *generate(HsInstance *instance, const HsExpression *expression,
                            const Term *otherwise)
{
    guard_stack();
    switch (expression->kind) {
    case HS_IS_VARIABLE:
    case HS_IS_CONSTRUCTOR:
        return generate_call(instance, expression, &expression->kids, otherwise);
    case HS_IS_LITERAL:
        return hs_literal_term(instance, expression->literal, expression->types.items[0]);
    case HS_IS_APPLICATION:
        return generate_call(instance, expression->kids.items[0], &expression->kids, otherwise);
    case HS_IS_MATCH: {
        Rows rows = generate_rows(instance, expression);
        return match_function(expression->arity, &rows);
    }
    case HS_IS_LET:
        return generate_let(instance, expression, otherwise);
    case HS_IS_CHOICE:
        return generate_choice(instance, expression, otherwise);
    case HS_IS_GUARD:
        return generate_guard(instance, expression, otherwise);
    case HS_IS_TYPED:
        return generate(instance, expression->kids.items[0], otherwise);
    case HS_IS_SIDES:
        return generate_sides(instance, expression);
    }
    UNREACHABLE();
}

static void work_off(HsAgenda *agenda)
{
    for (size_t at = 0; at < agenda->count; at++) {
        HsInstance *instance = agenda->items[at];
        const Term *body = generate(instance, instance->binding->value, term_bottom());
        instance->function->body =
            term_lambdas(instance->captured.count, instance->captured.items, body);
    }
}

const Function *hs_generate_binding(HsWorld *world, HsBinding *binding)
{
    HsInstance caller = {.world = world,
                         .agenda = NEW(HsAgenda),
                         .function = function_new(binding->entity.name),
                         .binding = binding};
    Types types = {0};
    while (types.count < binding->scheme.count)
        VECTOR_PUSH(&types, hs_plain_type(world->integer));
    const Term *call = hs_call_instance(&caller, binding, &types, binding->entity.span);
    work_off(caller.agenda);
    return call->as.function;
}

const Function *hs_generate_question(HsWorld *world, const HsBinding *question,
                                     const HsChoice *choices)
{
    HsInstance instance = {.world = world,
                           .agenda = NEW(HsAgenda),
                           .function = function_new(symbol_of("claim")),
                           .binding = question,
                           .choices = choices};
    instance.function->body = generate(&instance, question->value, term_bottom());
    work_off(instance.agenda);
    return instance.function;
}
