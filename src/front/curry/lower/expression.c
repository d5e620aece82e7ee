/* Expressions and patterns. */
#include "front/curry/lower/lower.h"

#include "base/guard.h"

#include <string.h>

const Core *lower_error(Site site, Span span, const char *format, ...)
{
    Text message = {0};
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(&message, format, arguments);
    va_end(arguments);
    diagnose_error(site.lowering->diagnostics, span, "%s", text_string(&message));
    return core_tuple(site.lowering->lowered->program, span, &(Cores){0});
}

Site lower_helper(Site site, Span span, size_t arity)
{
    Operation *helper = operation_new(site.draft->operation->name, span, PROVENANCE_MADE, arity);
    helper->is_anonymous = true;
    return (Site){site.lowering, draft_new(&site.lowering->drafts, helper, site.draft)};
}

const Core *lower_call(Site helper, Span span, size_t count, const Core *const *arguments)
{
    return core_call(span, helper.draft->operation, count, arguments);
}

const Core *lower_new_variable(Site site, Span span, const Symbol *name)
{
    return core_variable(span, draft_variable(site.draft, name));
}

const Core *lower_binder(Site site, const Definition *variable)
{
    const char *name = variable->entity.name->text;
    const Core *core =
        lower_new_variable(site, variable->entity.span, symbol_intern(name, strcspn(name, " ")));
    map_put(&site.lowering->lowered->meanings, variable, core);
    return core;
}

static void add_rule(Site helper, Span span, const Core *pattern, const Core *body)
{
    DraftRule rule = {.span = span, .body = body};
    VECTOR_PUSH(&rule.patterns, pattern);
    VECTOR_PUSH(&helper.draft->rules, rule);
}

const Core *lower_annotation(Site site, const Core *core, const SynType *annotation)
{
    const Type *type = lower_signature(site.lowering, annotation);
    Site helper = lower_helper(site, core->span, 1);
    helper.draft->operation->signature = type_function(type, type);
    const Core *same = lower_new_variable(helper, core->span, symbol_of("x"));
    add_rule(helper, core->span, same, same);
    return lower_call(helper, core->span, 1, &core);
}

const Core *lower_if(Site site, Span span, const Core *test, const Core *yes, const Core *no)
{
    const Constructor *const *truth = site.lowering->lowered->program->boolean->constructors.items;
    Site helper = lower_helper(site, span, 1);
    add_rule(helper, span, core_constructor(span, truth[true], 0, NULL), yes);
    if (no)
        add_rule(helper, span, core_constructor(span, truth[false], 0, NULL), no);
    return lower_call(helper, span, 1, &test);
}

/* Names */

static const Core *lower_variable(Site site, Span span, const Definition *variable)
{
    const Core *meaning = map_get(&site.lowering->lowered->meanings, variable);
    if (!meaning)
        return lower_error(site, span, "%s is in this pattern already",
                           variable->entity.name->text);
    if (meaning->kind == CORE_VARIABLE)
        return core_variable(span, meaning->as.variable);
    return meaning->kind == CORE_CALL ? core_call(span, meaning->as.operation, 0, NULL) : meaning;
}

const Core *lower_constructor(Site site, Span span, const DataCon *constructor)
{
    const DataType *data = lower_data_type(site.lowering->lowered, constructor->entity.owner);
    return core_constructor(span, data->constructors.items[constructor->index], 0, NULL);
}

/* Patterns */

static const Core *applied_to_patterns(Site site, Span span, const Core *head, Pats patterns)
{
    Cores arguments = {0};
    for (size_t i = 0; i < patterns.count; i++)
        VECTOR_PUSH(&arguments, lower_pattern(site, patterns.items[i]));
    return core_apply(span, head, arguments.count, arguments.items);
}

static const Core *lower_alias(Site site, const Pat *alias)
{
    const Core *pattern = lower_pattern(site, alias->as.bind.pattern);
    if (!core_is_term(pattern))
        pattern = lower_error(site, alias->span, "a function pattern cannot be given a name");
    map_put(&site.lowering->lowered->meanings, alias->as.bind.variable, pattern);
    return pattern;
}

const Core *lower_pattern(Site site, const Pat *pattern)
{
    guard_stack();
    Span span = pattern->span;
    switch (pattern->kind) {
    case PAT_WILDCARD:
        return lower_new_variable(site, span, symbol_of("_"));
    case PAT_BIND:
        return pattern->as.bind.pattern ? lower_alias(site, pattern)
                                        : lower_binder(site, pattern->as.bind.variable);
    case PAT_CONSTRUCTOR:
        return applied_to_patterns(
            site, span, lower_constructor(site, span, pattern->as.constructor.constructor),
            pattern->as.constructor.fields);
    case PAT_LITERAL:
        return lower_literal(site, span, &pattern->as.literal);
    case PAT_EXPRESSION:
        return applied_to_patterns(site, span, lower_expression(site, pattern->as.expression.head),
                                   pattern->as.expression.arguments);
    case PAT_TYPED: /* The variable of a claim. */
        return lower_annotation(site, lower_pattern(site, pattern->as.annotated.pattern),
                                pattern->as.annotated.type);
    case PAT_LAZY:
    case PAT_BANG:
    case PAT_VIEW:
        break; /* The renamer has refused them. */
    }
    UNREACHABLE();
}

/* Expressions */

/* A local operation with a rule for each clause. */
static const Core *lower_clauses(Site site, Span span, size_t arity, size_t count,
                                 const TreeClause *clauses)
{
    Site helper = lower_helper(site, span, arity);
    for (size_t i = 0; i < count; i++) {
        DraftRule rule = lower_rule(helper, &clauses[i], NULL);
        VECTOR_PUSH(&helper.draft->rules, rule);
    }
    return lower_call(helper, span, 0, NULL);
}

static const Core *lower_application(Site site, const Tree *tree)
{
    const Tree *function = tree->as.apply.function;
    /* The clauses of a record update have several patterns, and do not overlap. */
    bool is_case = function->kind == TREE_MATCH && !function->as.match.is_flexible
                   && function->as.match.arity == 1;
    const Core *head = is_case ? NULL : lower_expression(site, function);
    Cores arguments = {0};
    for (size_t i = 0; i < tree->as.apply.arguments.count; i++)
        VECTOR_PUSH(&arguments, lower_expression(site, tree->as.apply.arguments.items[i]));
    return is_case ? lower_case(site, tree->span, arguments.items[0], function->as.match.clauses)
                   : core_apply(tree->span, head, arguments.count, arguments.items);
}

const Core *lower_expression(Site site, const Tree *tree)
{
    guard_stack();
    switch (tree->kind) {
    case TREE_VARIABLE:
        return lower_variable(site, tree->span, tree->as.use.variable);
    case TREE_CONSTRUCTOR:
        return lower_constructor(site, tree->span, tree->as.use.constructor);
    case TREE_LITERAL:
        return lower_literal(site, tree->span, &tree->as.literal);
    case TREE_APPLY:
        return lower_application(site, tree);
    case TREE_MATCH:
        return lower_clauses(site, tree->span, tree->as.match.arity, tree->as.match.clauses.count,
                             tree->as.match.clauses.items);
    case TREE_LET:
    case TREE_FREE:
        return lower_clauses(site, tree->span, 0, 1,
                             &(TreeClause){.span = tree->span, .body = (Tree *)tree});
    case TREE_ANNOTATED:
        return lower_annotation(site, lower_expression(site, tree->as.annotated.value),
                                tree->as.annotated.type);
    case TREE_GENERALISED:
        return lower_expression(site, tree->as.generalised.value);
    case TREE_FIRST:
    case TREE_GUARD:
    case TREE_SIDES:
        break; /* They are no expressions. */
    }
    UNREACHABLE();
}
