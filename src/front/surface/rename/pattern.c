#include "base/guard.h"
#include "front/surface/rename/resolver.h"
#include "front/surface/syntax/walk.h"

/* The patterns of one clause. */
typedef struct Matching {
    Resolver *resolver;
    Map bound; /* Their variables so far, by name. */
} Matching;

static Pat *match(Matching *matching, const SynExpr *syntax);

static Pat *not_a_pattern(Matching *matching, Span span)
{
    resolver_error(matching->resolver, span, "this is not a pattern");
    return pat_new(PAT_WILDCARD, span);
}

static Pats match_all(Matching *matching, SynExprs syntax)
{
    Pats patterns = {0};
    for (size_t at = 0; at < syntax.count; at++) {
        Pat *pattern = match(matching, syntax.items[at]);
        VECTOR_PUSH(&patterns, pattern);
    }
    return patterns;
}

/* In Curry: a call of `head`, or with no arguments a variable that the patterns have already. */
static Pat *expression_pattern(Span span, Tree *head, Pats arguments)
{
    Pat *pattern = pat_new(PAT_EXPRESSION, span);
    pattern->as.expression.head = head;
    pattern->as.expression.arguments = arguments;
    return pattern;
}

static Pat *match_variable(Matching *matching, SynName name)
{
    Resolver *resolver = matching->resolver;
    if (name.qualifier)
        resolver_error(resolver, name.span, "%s cannot be qualified in a pattern",
                       name.symbol->text);
    else if (map_get(&matching->bound, name.symbol))
        resolver_error(resolver, name.span, "%s appears twice in these patterns",
                       name.symbol->text);
    Definition *variable =
        definition_local(resolver->unit, name.symbol->text, name.span, DEFINED_BY_PATTERN);
    map_put(&matching->bound, name.symbol, variable);
    resolver_bind(resolver, variable);
    return pat_variable(name.span, variable);
}

static Pat *match_constructor(Matching *matching, Span span, SynName name, Pats fields)
{
    Resolver *resolver = matching->resolver;

    Entity *entity = resolver_find_global(resolver, name);
    if (!entity)
        return pat_new(PAT_WILDCARD, span);
    bool is_synonym = entity->kind == ENTITY_PATTERN_SYNONYM;
    unsigned arity = is_synonym ? ((PatternSynonym *)entity)->arity : ((DataCon *)entity)->arity;
    if (arity != fields.count)
        resolver_error(resolver, span,
                       "the constructor %s has %u field%s, but this pattern gives it %zu",
                       name.symbol->text, arity, arity == 1 ? "" : "s", fields.count);
    return is_synonym ? synonym_pattern(resolver, span, (PatternSynonym *)entity, fields)
                      : pat_constructor(span, (DataCon *)entity, fields);
}

static Pat *match_application(Matching *matching, const SynExpr *syntax)
{
    const SynExpr *head = syntax->as.apply.head;
    if (head->kind == SYN_TYPE_ARGUMENT)
        return match(matching, head);
    if (head->kind != SYN_CONSTRUCTOR && unit_is_curry(matching->resolver->unit)) {
        Tree *function = resolve_head(matching->resolver, head);
        return expression_pattern(syntax->span, function,
                                  match_all(matching, syntax->as.apply.arguments));
    }
    if (head->kind != SYN_CONSTRUCTOR)
        return not_a_pattern(matching, syntax->span);
    return match_constructor(matching, syntax->span, head->as.name,
                             match_all(matching, syntax->as.apply.arguments));
}

static Pat *view_of(Span span, Tree *function, Pat *inner)
{
    Pat *pattern = pat_new(PAT_VIEW, span);
    pattern->as.view.function = function;
    pattern->as.view.pattern = inner;
    return pattern;
}

/* An overloaded string is compared by ==. */
static Pat *match_literal(Matching *matching, const SynExpr *syntax)
{
    Resolver *resolver = matching->resolver;
    Span span = syntax->span;
    Tree *value = resolve_expression(resolver, syntax);
    if (value->kind != TREE_APPLY) {
        Pat *pattern = pat_new(PAT_LITERAL, span);
        pattern->as.literal.value = syntax->as.literal;
        return pattern;
    }
    Definition *subject = resolver_fresh(resolver, "x", span);
    Tree *test =
        base_call(resolver, span, "==", 2, (Tree *[]){tree_variable(span, subject), value});
    return view_of(span,
                   match_of(span, 1, (TreeClause[]){clause_of(pat_variable(span, subject), test)}),
                   base_pattern(resolver, span, "True", 0, NULL));
}

static Pat *match_shape(Matching *matching, const SynLink *links, const ChainShape *shape)
{
    guard_stack();
    const SynLink *link = &links[shape->link];
    if (shape->kind == CHAIN_OPERAND)
        return match(matching, link->operand);
    if (shape->kind == CHAIN_NEGATE) {
        Pat *number = match_shape(matching, links, shape->right);
        if (number->kind != PAT_LITERAL || number->as.literal.is_negative
            || (number->as.literal.value->kind != LITERAL_INTEGER
                && number->as.literal.value->kind != LITERAL_FRACTION))
            return not_a_pattern(matching, number->span);
        number->as.literal.is_negative = true;
        return number;
    }
    bool is_call = !syn_is_constructor(link->sign.symbol);
    if (is_call && !unit_is_curry(matching->resolver->unit))
        return not_a_pattern(matching, link->sign.span);
    SynExpr sign = {SYN_VARIABLE, link->sign.span, .as.name = link->sign};
    Tree *function = is_call ? resolve_head(matching->resolver, &sign) : NULL;
    Pat *left = match_shape(matching, links, shape->left);
    Pat *right = match_shape(matching, links, shape->right);
    Pats fields = {0};
    VECTOR_PUSH(&fields, left);
    VECTOR_PUSH(&fields, right);
    Span span = span_join(left->span, right->span);
    return is_call ? expression_pattern(span, function, fields)
                   : match_constructor(matching, span, link->sign, fields);
}

static Pat *match_chain(Matching *matching, const SynExpr *syntax)
{
    if (!unit_is_curry(matching->resolver->unit) && syn_is_n_plus_k(syntax)) {
        resolver_fail(matching->resolver, fault_unsupported(syntax->span, "an n+k pattern"));
        return match(matching, syntax->as.chain.items[0].operand);
    }
    const ChainShape *shape = resolver_shape(matching->resolver, syntax);
    return shape ? match_shape(matching, syntax->as.chain.items, shape)
                 : pat_new(PAT_WILDCARD, syntax->span);
}

static Pat *match_tuple(Matching *matching, const SynExpr *syntax)
{
    for (size_t at = 0; at < syntax->as.elements.count; at++)
        if (!syntax->as.elements.items[at])
            return not_a_pattern(matching, syntax->span);
    Pats fields = match_all(matching, syntax->as.elements);
    return base_pattern(matching->resolver, syntax->span, syn_tuple_name(fields.count)->text,
                        fields.count, fields.items);
}

static Pat *match_list(Matching *matching, const SynExpr *syntax)
{
    Pats elements = match_all(matching, syntax->as.elements);
    Pat *list = base_pattern(matching->resolver, syntax->span, "[]", 0, NULL);
    while (elements.count > 0)
        list = base_pattern(matching->resolver, syntax->span, ":", 2,
                            (Pat *[]){VECTOR_POP(&elements), list});
    return list;
}

/* The fields are matched in the order in which they are written. */
static Pat *match_record(Matching *matching, const SynExpr *syntax)
{
    Resolver *resolver = matching->resolver;
    if (syntax->as.record.head->kind != SYN_CONSTRUCTOR)
        return not_a_pattern(matching, syntax->span);
    DataCon *constructor = record_constructor(resolver, syntax);
    RecordFields given =
        constructor ? record_fields(resolver, syntax, constructor, true) : (RecordFields){0};
    if (!constructor || resolver->fault)
        return pat_new(PAT_WILDCARD, syntax->span);
    size_t arity = constructor->arity;
    Pats fields = {NEW_ARRAY(Pat *, arity), arity, arity};
    size_t *order = NEW_ATOMIC_ARRAY(size_t, arity);
    size_t count = 0;
    for (; count < given.count; count++) {
        order[count] = given.items[count].position;
        fields.items[order[count]] = match(matching, given.items[count].value);
    }
    for (size_t at = 0; at < arity; at++) {
        if (!fields.items[at]) {
            fields.items[at] = pat_new(PAT_WILDCARD, syntax->span);
            order[count++] = at;
        }
    }
    Pat *pattern = pat_constructor(syntax->span, constructor, fields);
    pattern->as.constructor.order = order;
    return pattern;
}

static Pat *match_wrapped(Matching *matching, const SynExpr *syntax)
{
    Pat *pattern = NULL;
    if (syntax->kind == SYN_AS) {
        pattern = match_variable(matching, syntax->as.alias.name);
        pattern->span = syntax->span;
        pattern->as.bind.pattern = match(matching, syntax->as.alias.pattern);
    } else if (syntax->kind == SYN_TYPED) {
        pattern = pat_new(PAT_TYPED, syntax->span);
        pattern->as.annotated.pattern = match(matching, syntax->as.typed.value);
        pattern->as.annotated.type = syntax->as.typed.type;
    } else if (syntax->kind == SYN_VIEW) {
        Tree *function = resolve_expression(matching->resolver, syntax->as.view.function);
        pattern = view_of(syntax->span, function, match(matching, syntax->as.view.pattern));
    } else {
        pattern = pat_new(syntax->kind == SYN_LAZY ? PAT_LAZY : PAT_BANG, syntax->span);
        pattern->as.inner = match(matching, syntax->as.inner);
    }
    return pattern;
}

static Pat *match(Matching *matching, const SynExpr *syntax)
{
    guard_stack();
    if (curry_refuses(matching->resolver, syntax, true))
        return pat_new(PAT_WILDCARD, syntax->span);
    switch (syntax->kind) {
    case SYN_WILDCARD:
        return pat_new(PAT_WILDCARD, syntax->span);
    case SYN_VARIABLE:
        if (unit_is_curry(matching->resolver->unit)
            && map_get(&matching->bound, syntax->as.name.symbol))
            return expression_pattern(syntax->span, resolve_expression(matching->resolver, syntax),
                                      (Pats){0});
        return match_variable(matching, syntax->as.name);
    case SYN_CONSTRUCTOR:
        return match_constructor(matching, syntax->span, syntax->as.name, (Pats){0});
    case SYN_LITERAL:
        return match_literal(matching, syntax);
    case SYN_APPLY:
        return match_application(matching, syntax);
    case SYN_CHAIN:
        return match_chain(matching, syntax);
    case SYN_TUPLE:
        return match_tuple(matching, syntax);
    case SYN_LIST:
        return match_list(matching, syntax);
    case SYN_RECORD:
        return match_record(matching, syntax);
    case SYN_AS:
    case SYN_TYPED:
    case SYN_VIEW:
    case SYN_LAZY:
    case SYN_BANG:
        return match_wrapped(matching, syntax);
    case SYN_TYPE_ARGUMENT:
    case SYN_UNSUPPORTED:
        resolver_fail(matching->resolver,
                      fault_unsupported(syntax->span, syntax->kind == SYN_UNSUPPORTED
                                                          ? syntax->as.what
                                                          : "a type argument in a pattern"));
        return pat_new(PAT_WILDCARD, syntax->span);
    case SYN_LEFT_SECTION:
    case SYN_RIGHT_SECTION:
    case SYN_RANGE:
    case SYN_COMPREHENSION:
    case SYN_DO:
    case SYN_LAMBDA:
    case SYN_CASE:
    case SYN_LET:
    case SYN_IF:
    case SYN_MULTI_IF:
        return not_a_pattern(matching, syntax->span);
    }
    UNREACHABLE();
}

Pats resolve_patterns(Resolver *resolver, SynExprs syntax)
{
    return match_all(&(Matching){.resolver = resolver}, syntax);
}

Pat *resolve_pattern(Resolver *resolver, const SynExpr *syntax)
{
    return match(&(Matching){.resolver = resolver}, syntax);
}

bool pat_can_fail(const Pat *pattern)
{
    guard_stack();
    switch (pattern->kind) {
    case PAT_WILDCARD:
    case PAT_LAZY:
        return false;
    case PAT_BIND:
        return pattern->as.bind.pattern && pat_can_fail(pattern->as.bind.pattern);
    case PAT_CONSTRUCTOR:
        for (size_t at = 0; at < pattern->as.constructor.fields.count; at++)
            if (pat_can_fail(pattern->as.constructor.fields.items[at]))
                return true;
        return pattern->as.constructor.constructor->entity.owner->constructors.count > 1;
    case PAT_BANG:
        return pat_can_fail(pattern->as.inner);
    case PAT_TYPED:
        return pat_can_fail(pattern->as.annotated.pattern);
    case PAT_VIEW:
        return pat_can_fail(pattern->as.view.pattern);
    case PAT_LITERAL:
    case PAT_EXPRESSION:
        return true;
    }
    UNREACHABLE();
}
