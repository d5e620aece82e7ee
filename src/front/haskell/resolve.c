#include "front/haskell/resolver.h"

#include "base/components.h"
#include "base/guard.h"
#include "front/haskell/block.h"
#include "front/haskell/desugar.h"

#include <string.h>

static HsExpression *resolve(HsResolver *resolver, const HsNode *node);
static void resolve_definition(HsResolver *resolver, HsBinding *binding);

static HsExpression *expression_new(HsExpressionKind kind, Span span)
{
    HsExpression *expression = NEW(HsExpression);
    *expression = (HsExpression){.kind = kind, .span = span};
    return expression;
}

static HsExpression *with_kid(HsExpression *expression, HsExpression *kid)
{
    VECTOR_PUSH(&expression->kids, kid);
    return expression;
}

static HsExpression *applied(HsExpression *head, Span span, HsExpression *argument)
{
    if (head->kind != HS_IS_APPLICATION)
        head = with_kid(expression_new(HS_IS_APPLICATION, span), head);
    head->span = span;
    return with_kid(head, argument);
}

static HsExpression *constructor_expression(const HsConstructor *constructor, Span span)
{
    HsExpression *expression = expression_new(HS_IS_CONSTRUCTOR, span);
    expression->constructor = constructor;
    return expression;
}

/* True if `node` names the library's variable `name`. */
static bool is_library(HsResolver *resolver, const HsNode *node, const char *name)
{
    if (node->kind != HS_VARIABLE || strcmp(node->name->text, name) != 0)
        return false;
    const HsBinding *binding = hs_peek(resolver, node);
    return binding && !binding->parent && binding->entity.home->built_in;
}

/* True if `node` is a property with a remark for QuickCheck, which may use what we lack. */
static bool is_remark(HsResolver *resolver, const HsNode *node)
{
    static const struct {
        const char *name;
        size_t arguments;
    } remarks[] = {{"once", 1},           {"verbose", 1},        {"noShrinking", 1},
                   {"label", 2},          {"collect", 2},        {"classify", 3},
                   {"counterexample", 2}, {"withMaxSuccess", 2}, {"tabulate", 3}};
    for (size_t at = 0; at < COUNT_OF(remarks); at++)
        if (hs_arguments(node).count == remarks[at].arguments
            && is_library(resolver, hs_head(node), remarks[at].name))
            return true;
    return false;
}

/* `node` with its operators grouped, with f $ x as f x, and without a remark. */
static const HsNode *simplified(HsResolver *resolver, const HsNode *node)
{
    guard_stack();
    node = hs_shaped(resolver, node);
    HsNodes arguments = hs_arguments(node);
    if (arguments.count == 2 && is_library(resolver, hs_head(node), "$")) {
        const HsNode *function = simplified(resolver, arguments.items[0]);
        node = hs_call(node->span, hs_head(function),
                       hs_append(hs_arguments(function), arguments.items[1]));
    }
    return is_remark(resolver, node) ? simplified(resolver, VECTOR_LAST(&node->kids)) : node;
}

/* Blocks */

HsGroups hs_dependency_groups(const HsBindings *bindings)
{
    Map numbers = {0};
    for (size_t at = 0; at < bindings->count; at++)
        map_put(&numbers, bindings->items[at], COPY_ARRAY(size_t, &at, 1));
    Indices *edges = NEW_ARRAY(Indices, bindings->count);
    for (size_t at = 0; at < bindings->count; at++) {
        const HsBindings *mentions = &bindings->items[at]->mentions;
        for (size_t next = 0; next < mentions->count; next++) {
            const size_t *number = map_get(&numbers, mentions->items[next]);
            if (number)
                VECTOR_PUSH(&edges[at], *number);
        }
    }
    Components components = components_find(edges, bindings->count);
    HsGroups groups = {0};
    for (size_t component = 0; component < components.count; component++) {
        HsBindings group = {0};
        for (size_t at = 0; at < components.members[component].count; at++)
            VECTOR_PUSH(&group, bindings->items[components.members[component].items[at]]);
        VECTOR_PUSH(&groups, group);
    }
    return groups;
}

/* A let that has no body yet. Its variables stay in scope. */
static HsExpression *open_let(HsResolver *resolver, const HsNode *declarations)
{
    HsBlock block = {0};
    hs_block_add(&block, resolver->module, &declarations->kids, resolver->trouble);
    hs_block_fix(&block, &block.by_name, resolver->trouble);
    for (size_t at = 0; at < block.bindings.count; at++) {
        hs_require_equations(block.bindings.items[at], resolver->trouble);
        hs_bind(resolver, block.bindings.items[at]);
    }
    for (size_t at = 0; !resolver->trouble->message && at < block.bindings.count; at++)
        resolve_definition(resolver, block.bindings.items[at]);
    HsExpression *let = expression_new(HS_IS_LET, declarations->span);
    let->groups = hs_dependency_groups(&block.bindings);
    return let;
}

static HsExpression *resolve_let(HsResolver *resolver, const HsNode *node)
{
    HsMark mark = hs_mark(resolver);
    const HsNode *block = node->kids.items[0];
    HsExpression *let = open_let(resolver, block);
    with_kid(let, resolve(resolver, hs_force_bangs(&block->kids, node->kids.items[1])));
    hs_restore(resolver, mark);
    return let;
}

/* Clauses and guards */

static void add_clause(HsResolver *resolver, HsExpression *match, HsNodes patterns, HsNode *body)
{
    HsMark mark = hs_mark(resolver);
    HsNodes deferred = {0};
    HsClause clause = {hs_resolve_patterns(resolver, patterns, &deferred), NULL};
    clause.body = resolve(resolver, hs_let(deferred, body));
    hs_restore(resolver, mark);
    VECTOR_PUSH(&match->clauses, clause);
}

static HsExpression *match_new(Span span, size_t arity)
{
    HsExpression *match = expression_new(HS_IS_MATCH, span);
    match->arity = arity;
    return match;
}

static HsExpression *resolve_alternatives(HsResolver *resolver, Span span, HsNodes alternatives)
{
    HsExpression *match = match_new(span, 1);
    for (size_t at = 0; at < alternatives.count; at++)
        add_clause(resolver, match, hs_leading(alternatives.items[at]),
                   alternatives.items[at]->kids.items[1]);
    return match;
}

static HsExpression *resolve_case(HsResolver *resolver, const HsNode *node)
{
    HsExpression *scrutinee = resolve(resolver, VECTOR_LAST(&node->kids));
    return applied(resolve_alternatives(resolver, node->span, hs_leading(node)), node->span,
                   scrutinee);
}

static HsExpression *resolve_guarded(HsResolver *resolver, const HsNode *node)
{
    HsNode *first = node->kids.items[0];
    if (node->kids.count == 1)
        return resolve(resolver, first);
    HsNode *rest =
        hs_node(HS_GUARDED, node->span, (HsNodes){node->kids.items + 1, node->kids.count - 1, 0});
    if (first->kind == HS_BLOCK)
        return resolve(resolver, hs_let(first->kids, rest));
    if (is_library(resolver, first, "otherwise"))
        return resolve(resolver, rest);

    bool is_test = first->kind != HS_GENERATOR;
    HsExpression *guard = with_kid(expression_new(HS_IS_GUARD, node->span),
                                   resolve(resolver, is_test ? first : first->kids.items[1]));
    HsNode *pattern = is_test ? hs_prelude_name("True", first->span) : first->kids.items[0];
    add_clause(resolver, guard, hs_append((HsNodes){0}, pattern), rest);
    return guard;
}

static HsExpression *with_resolved(HsResolver *resolver, HsExpression *expression, HsNodes kids)
{
    for (size_t at = 0; at < kids.count; at++)
        with_kid(expression, resolve(resolver, kids.items[at]));
    return expression;
}

/* Other expressions */

static HsExpression *apply_all(HsResolver *resolver, HsExpression *head, Span span,
                               HsNodes arguments)
{
    for (size_t at = 0; at < arguments.count; at++)
        head = applied(head, span, resolve(resolver, arguments.items[at]));
    return head;
}

static HsExpression *resolve_application(HsResolver *resolver, const HsNode *node)
{
    HsNode *head = hs_head(node);
    HsNodes arguments = hs_arguments(node);
    /* No one sees the message of an error, so it may use what we lack, such as show. */
    if (is_library(resolver, head, "error")) {
        head = hs_prelude_name("undefined", node->span);
        arguments = (HsNodes){arguments.items + 1, arguments.count - 1, 0};
    }
    return apply_all(resolver, resolve(resolver, head), node->span, arguments);
}

static HsExpression *resolve_list(HsResolver *resolver, const HsNode *node)
{
    HsConstructor *const *constructors = resolver->module->world->list->constructors.items;
    HsExpressions elements =
        with_resolved(resolver, expression_new(HS_IS_CHOICE, node->span), node->kids)->kids;
    HsExpression *list = constructor_expression(constructors[0], node->span);
    while (elements.count > 0) {
        HsExpression *cell = constructor_expression(constructors[1], node->span);
        list = applied(applied(cell, node->span, VECTOR_POP(&elements)), node->span, list);
    }
    return list;
}

static HsExpression *resolve_typed(HsResolver *resolver, const HsNode *node)
{
    HsExpression *typed =
        with_resolved(resolver, expression_new(HS_IS_TYPED, node->span), hs_leading(node));
    HsMark mark = hs_mark(resolver);
    const Type *type = hs_annotation(resolver, node->kids.items[1]);
    hs_restore(resolver, mark);
    VECTOR_PUSH(&typed->types, type);
    return typed;
}

static HsExpression *resolve_atom(HsResolver *resolver, const HsNode *node)
{
    HsExpression *atom = expression_new(HS_IS_LITERAL, node->span);
    if (node->kind == HS_INTEGER || node->kind == HS_CHARACTER) {
        atom->literal = node;
    } else if (node->kind == HS_VARIABLE) {
        atom->kind = HS_IS_VARIABLE;
        atom->binding = hs_use(resolver, node);
    } else if (node->kind == HS_CONSTRUCTOR) {
        atom->kind = HS_IS_CONSTRUCTOR;
        atom->constructor =
            (const HsConstructor *)hs_find(resolver->module, HS_VALUES, node, resolver->trouble);
    } else if (node->kind == HS_UNSUPPORTED) {
        hs_lack(resolver->trouble, node->span, node->name->text);
    } else {
        hs_fail(resolver->trouble, node->span, "this is a pattern, where an expression is needed");
    }
    return atom;
}

static HsExpression *resolve(HsResolver *resolver, const HsNode *node)
{
    guard_stack();
    node = simplified(resolver, node);
    if (resolver->trouble->message)
        return expression_new(HS_IS_LITERAL, node->span);
    const HsNode *plainer = hs_desugar(resolver->module, node, resolver->trouble);
    if (plainer)
        return resolve(resolver, plainer);

    if (node->kind == HS_APPLY)
        return resolve_application(resolver, node);
    if (node->kind == HS_TUPLE) {
        const HsData *tuple = hs_tuple_data(resolver->module->world, node->kids.count);
        return apply_all(resolver, constructor_expression(tuple->constructors.items[0], node->span),
                         node->span, node->kids);
    }
    if (node->kind == HS_LIST || node->kind == HS_STRING)
        return resolve_list(resolver, node);
    if (node->kind == HS_LAMBDA) {
        HsExpression *match = match_new(node->span, node->kids.count - 1);
        add_clause(resolver, match, hs_leading(node), VECTOR_LAST(&node->kids));
        return match;
    }
    if (node->kind == HS_LAMBDA_CASE)
        return resolve_alternatives(resolver, node->span, node->kids);
    if (node->kind == HS_CASE)
        return resolve_case(resolver, node);
    if (node->kind == HS_LET)
        return resolve_let(resolver, node);
    if (node->kind == HS_GUARDS)
        return with_resolved(resolver, expression_new(HS_IS_CHOICE, node->span), node->kids);
    if (node->kind == HS_GUARDED)
        return resolve_guarded(resolver, node);
    return node->kind == HS_TYPED ? resolve_typed(resolver, node) : resolve_atom(resolver, node);
}

/* Definitions */

/* The variables after an explicit forall stay in scope, as with ScopedTypeVariables. */
static void read_signature(HsResolver *resolver, HsBinding *binding)
{
    if (!binding->signature)
        return;
    HsTypeReader reader = {resolver->module, resolver->trouble, HS_UNBOUND_QUANTIFIED,
                           resolver->type_names};
    binding->scheme = hs_read_scheme(&reader, binding->signature);
    if (binding->signature->kind == HS_FORALL)
        resolver->type_names = reader.names;
}

static void resolve_definition(HsResolver *resolver, HsBinding *binding)
{
    HsMark mark = hs_mark(resolver);
    resolver->current = binding;
    read_signature(resolver, binding);
    HsExpression *match = match_new(binding->entity.span, 0);
    for (size_t at = 0; at < binding->equations.count; at++) {
        const HsNode *equation = binding->equations.items[at];
        HsNodes parameters = {0};
        hs_defined(equation->kids.items[0], &parameters);
        if (at > 0 && parameters.count != match->arity)
            hs_fail(resolver->trouble, equation->kids.items[0]->span,
                    "the equations of %s have different numbers of parameters",
                    binding->entity.name->text);
        match->arity = parameters.count;
        add_clause(resolver, match, parameters, equation->kids.items[1]);
    }
    bool is_lambda = match->arity == 0 && match->clauses.count == 1
                     && match->clauses.items[0].body->kind == HS_IS_MATCH;
    binding->value = is_lambda ? match->clauses.items[0].body : match;
    resolver->current = binding->parent;
    hs_restore(resolver, mark);
}

void hs_resolve_binding(HsBinding *binding, HsTrouble *trouble)
{
    HsResolver resolver = {.module = binding->entity.home, .trouble = trouble};
    resolve_definition(&resolver, binding);
}

/* Questions */

/* The operands of `node` if it applies the library's `name` to `count` of them, or else null. */
static HsNode *const *operands(HsResolver *resolver, const HsNode *node, const char *name,
                               size_t count)
{
    bool applies = hs_arguments(node).count == count && is_library(resolver, hs_head(node), name);
    return applies ? hs_arguments(node).items : NULL;
}

/* `node` without the functions that only make a property of it. */
static const HsNode *bare_statement(HsResolver *resolver, const HsNode *node)
{
    for (;;) {
        node = simplified(resolver, node);
        HsNode *const *inner = operands(resolver, node, "property", 1);
        inner = inner ? inner : operands(resolver, node, "bool", 1);
        if (!inner)
            return node;
        node = inner[0];
    }
}

static void add_equation(HsResolver *resolver, const HsNode *statement)
{
    HsQuestion *question = resolver->question;
    HsNode *const *by_eq = operands(resolver, statement, "===", 2);
    HsNode *const *sides = statement->kind == HS_EQUALITY ? statement->kids.items : by_eq;
    question->uses_eq = question->uses_eq || by_eq;
    question->needs_eq |=
        by_eq && hs_peek(resolver, hs_head(statement))->entity.home->name != symbol_of("Tip");
    with_kid(question->sides, resolve(resolver, sides ? sides[0] : statement));
    with_kid(question->sides,
             resolve(resolver, sides ? sides[1] : hs_prelude_name("True", statement->span)));
}

static void add_premise(HsResolver *resolver, const HsNode *statement)
{
    guard_stack();
    statement = bare_statement(resolver, statement);
    HsNode *const *both = operands(resolver, statement, ".&&.", 2);
    both = both ? both : operands(resolver, statement, "&&", 2);
    if (both) {
        add_premise(resolver, both[0]);
        add_premise(resolver, both[1]);
    } else {
        add_equation(resolver, statement);
    }
}

/* The sides, under the local definitions that the conclusion starts with. */
static HsExpression *add_conclusion(HsResolver *resolver, const HsNode *statement)
{
    guard_stack();
    statement = bare_statement(resolver, statement);
    HsNode *const *implication = operands(resolver, statement, "==>", 2);
    if (implication) {
        add_premise(resolver, implication[0]);
        return add_conclusion(resolver, implication[1]);
    }
    HsNode *body = statement->kind == HS_LET ? statement->kids.items[1] : NULL;
    if (body && body->kind != HS_GUARDS
        && hs_force_bangs(&statement->kids.items[0]->kids, body) == body) {
        HsExpression *let = open_let(resolver, statement->kids.items[0]);
        return with_kid(let, add_conclusion(resolver, body));
    }
    add_equation(resolver, statement);
    return resolver->question->sides;
}

static HsClause resolve_claim(HsResolver *resolver, const HsNode *claim)
{
    const HsNodes *statements = &claim->kids.items[1]->kids;
    const HsNode *where = claim->kids.items[2];
    HsNodes deferred = {0};
    HsClause clause = {hs_resolve_patterns(resolver, claim->kids.items[0]->kids, &deferred), NULL};
    if (hs_force_bangs(&where->kids, (HsNode *)claim) != claim)
        hs_lack(resolver->trouble, where->span, "a bang pattern in the where of a claim");
    clause.body = open_let(resolver, where);
    for (size_t at = 0; at + 1 < statements->count; at++)
        add_premise(resolver, statements->items[at]);
    with_kid(clause.body, add_conclusion(resolver, VECTOR_LAST(statements)));
    return clause;
}

void hs_resolve_question(HsQuestion *question, HsTrouble *trouble)
{
    HsBinding *binding = &question->binding;
    HsResolver resolver = {.module = binding->entity.home,
                           .trouble = trouble,
                           .question = question,
                           .current = binding};
    read_signature(&resolver, binding);
    question->sides = expression_new(HS_IS_SIDES, question->node->span);
    HsClause clause = {0};
    if (question->node->kind == HS_CLAIM)
        clause = resolve_claim(&resolver, question->node);
    else
        clause.body = with_kid(question->sides, resolve(&resolver, question->node));

    for (size_t at = 0; at < question->implied.count; at++) {
        HsPattern *pattern = NEW(HsPattern);
        *pattern = (HsPattern){.kind = HS_MATCHES_AS, .binding = question->implied.items[at]};
        VECTOR_PUSH(&clause.patterns, pattern);
    }
    binding->value = match_new(question->node->span, clause.patterns.count);
    VECTOR_PUSH(&binding->value->clauses, clause);
}
