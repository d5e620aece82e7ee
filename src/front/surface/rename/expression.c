#include "base/guard.h"
#include "front/surface/rename/remark.h"
#include "front/surface/rename/resolver.h"
#include "front/surface/syntax/walk.h"

Tree *const *call_of(const Tree *tree, const char *module, const char *name, size_t count)
{
    if (tree->kind != TREE_APPLY || tree->as.apply.arguments.count != count)
        return NULL;
    const Tree *head = tree->as.apply.function;
    return head->kind == TREE_VARIABLE && entity_is(&head->as.use.variable->entity, module, name)
               ? tree->as.apply.arguments.items
               : NULL;
}

static bool names(const Tree *tree, const char *module, const char *name)
{
    return tree->kind == TREE_VARIABLE && entity_is(&tree->as.use.variable->entity, module, name);
}

static const Remark *remark_named(const Tree *function)
{
    return function->kind == TREE_VARIABLE ? remark_of(&function->as.use.variable->entity) : NULL;
}

int remark_arguments(const Tree *function)
{
    const Remark *remark = remark_named(function);
    return remark ? (int)remark->arguments : -1;
}

static Tree *resolve_name(Resolver *resolver, SynName name, bool is_applied)
{
    Entity *entity =
        is_applied ? resolver_find_function(resolver, name) : resolver_find(resolver, name);
    if (!entity)
        return resolver_fail(resolver, NULL);
    if (entity->kind == ENTITY_CONSTRUCTOR)
        return tree_constructor(name.span, (DataCon *)entity);
    if (entity->kind == ENTITY_DEFINITION)
        return tree_variable(name.span, (Definition *)entity);
    Definition *builder = ((PatternSynonym *)entity)->builder;
    return builder ? tree_variable(name.span, builder)
                   : resolver_error(resolver, name.span, "%s can be used only in patterns",
                                    name.symbol->text);
}

/* Applications */

Tree *resolve_head(Resolver *resolver, const SynExpr *syntax)
{
    return syntax->kind == SYN_VARIABLE ? resolve_name(resolver, syntax->as.name, true)
                                        : resolve_expression(resolver, syntax);
}

/* The application of a match is a case, and takes in no more arguments. */
static bool is_call(const Tree *tree)
{
    return tree->kind == TREE_APPLY && tree->as.apply.function->kind != TREE_MATCH;
}

static Tree *applied(Span span, Tree *function, Tree *argument)
{
    Tree *const *dollar = call_of(function, "Base", "$", 1);
    if (dollar && !unit_is_curry(function->as.apply.function->as.use.variable->entity.home))
        return applied(span, dollar[0], argument);
    if (!is_call(function))
        return tree_apply(span, function, 1, &argument);
    VECTOR_PUSH(&function->as.apply.arguments, argument);
    function->span = span;
    return function;
}

/* What may stand for the next argument if no one sees it: the message of an error, or a remark on a
   test. Null for any other. A test evaluates a condition, which is taken to be defined. */
static Tree *substitute_for_next(const Resolver *resolver, Span span, const Tree *function)
{
    Tree *const *dollar = call_of(function, "Base", "$", 1);
    if (dollar)
        return substitute_for_next(resolver, span, dollar[0]);
    const Remark *remark = remark_named(is_call(function) ? function->as.apply.function : function);
    size_t position = is_call(function) ? function->as.apply.arguments.count + 1 : 1;
    if (remark && position == remark->condition)
        return base_call(
            resolver, span, "_model", 2,
            (Tree *[]){tree_string(span, "labels"), base_call(resolver, span, "True", 0, NULL)});
    bool is_unseen = remark ? position <= remark->arguments
                            : names(function, "Base", "error")
                                  || names(function, "Base", "errorWithoutStackTrace");
    return is_unseen ? base_call(resolver, span, "undefined", 0, NULL) : NULL;
}

/* What stands for some code that is left out, and so no longer settles any type. */
typedef struct Omission {
    SynWalk walk;
    const Resolver *resolver;
    Tree *substitute;
} Omission;

/* The variable that `name` means, if its uses may decide its type; or null. */
static Definition *inferred_variable(const Resolver *resolver, SynName name)
{
    Definition *variable = name.qualifier ? NULL : resolver_local(resolver, name.symbol);
    if (variable)
        return variable->signature ? NULL : variable;
    Entity *entity = unit_peek(resolver->unit, NAME_OF_VALUE, name);
    bool is_own = entity && entity->kind == ENTITY_DEFINITION && entity->home == resolver->unit;
    return is_own && ((Definition *)entity)->is_restricted ? (Definition *)entity : NULL;
}

static void note_omitted_use(SynWalk *walk, SynName name, const SynScope *scope)
{
    Omission *omission = (Omission *)walk;
    Definition *variable = name.symbol && !syn_scope_of(scope, name)
                               ? inferred_variable(omission->resolver, name)
                               : NULL;
    if (variable)
        omission->substitute =
            base_call(omission->resolver, name.span, "_omitted", 2,
                      (Tree *[]){tree_variable(name.span, variable), omission->substitute});
}

/* `argument` has just been resolved, from `syntax`. If it is ignored, it may use what we lack. */
static Tree *applied_leniently(Resolver *resolver, Span span, Tree *function, Tree *argument,
                               const SynExpr *syntax)
{
    bool is_lacking = resolver->fault && !resolver->fault->is_error;
    Tree *substitute = is_lacking ? substitute_for_next(resolver, span, function) : NULL;
    if (!substitute)
        return applied(span, function, argument);
    resolver->fault = NULL;
    Omission omission = {{.use = note_omitted_use}, resolver, substitute};
    if (!resolver->unit->is_library && !unit_is_curry(resolver->unit))
        syn_walk(&omission.walk, syntax, NULL);
    return applied(span, function, omission.substitute);
}

static Tree *resolve_application(Resolver *resolver, const SynExpr *syntax)
{
    Tree *tree = resolve_head(resolver, syntax->as.apply.head);
    SynExprs arguments = syntax->as.apply.arguments;
    for (size_t at = 0; !resolver->fault && at < arguments.count; at++)
        tree = applied_leniently(resolver, syntax->span, tree,
                                 resolve_expression(resolver, arguments.items[at]),
                                 arguments.items[at]);
    return tree;
}

/* The part of a chain that `shape` covers. */
static SynExpr chain_part(const SynLink *links, const ChainShape *shape)
{
    const ChainShape *first = shape, *last = shape;
    while (first->kind != CHAIN_OPERAND)
        first = first->kind == CHAIN_NEGATE ? first->right : first->left;
    while (last->kind != CHAIN_OPERAND)
        last = last->right;
    return (SynExpr){SYN_CHAIN,
                     .as.chain = {(SynLink *)&links[first->link], last->link - first->link + 1, 0}};
}

static Tree *resolve_shape(Resolver *resolver, const SynLink *links, const ChainShape *shape)
{
    guard_stack();
    const SynLink *link = &links[shape->link];
    if (shape->kind == CHAIN_OPERAND)
        return resolve_expression(resolver, link->operand);
    if (shape->kind == CHAIN_NEGATE) {
        Tree *operand = resolve_shape(resolver, links, shape->right);
        return base_call(resolver, operand->span, "negate", 1, &operand);
    }
    Tree *left = resolve_shape(resolver, links, shape->left);
    Tree *sign = resolve_name(resolver, link->sign, true);
    if (resolver->fault)
        return left;
    Span start = left->span;
    Tree *section = applied(start, sign, left);
    Tree *right = resolve_shape(resolver, links, shape->right);
    if (!resolver->fault)
        return applied(span_join(start, right->span), section, right);
    SynExpr operand = chain_part(links, shape->right);
    return applied_leniently(resolver, start, section, right, &operand);
}

static Tree *resolve_chain(Resolver *resolver, const SynExpr *syntax)
{
    const ChainShape *shape = resolver_shape(resolver, syntax);
    if (!shape)
        return resolver_fail(resolver, NULL);
    Tree *tree = resolve_shape(resolver, syntax->as.chain.items, shape);
    tree->span = syntax->span;
    return tree;
}

static Tree *resolve_section(Resolver *resolver, const SynExpr *syntax)
{
    Span span = syntax->span;
    Tree *sign = resolve_name(resolver, syntax->as.section.sign, true);
    Tree *operand = resolve_expression(resolver, syntax->as.section.operand);
    if (syntax->kind == SYN_LEFT_SECTION)
        return applied(span, sign, operand);
    if (unit_is_curry(resolver->unit))
        return base_call(resolver, span, "flip", 2, (Tree *[]){sign, operand});
    Definition *parameter = resolver_fresh(resolver, "x", span);
    Tree *body = applied(span, applied(span, sign, tree_variable(span, parameter)), operand);
    return match_of(span, 1, (TreeClause[]){clause_of(pat_variable(span, parameter), body)});
}

static Tree *resolve_type_argument(Resolver *resolver, const SynExpr *syntax)
{
    Tree *tree = resolve_expression(resolver, syntax->as.typed.value);
    if (tree->kind != TREE_VARIABLE && tree->kind != TREE_CONSTRUCTOR)
        return resolver_fail(
            resolver, fault_unsupported(syntax->span, "a type argument that follows no name"));
    VECTOR_PUSH(&tree->as.use.written, syntax->as.typed.type);
    return tree;
}

/* Data */

static Tree *resolve_literal(Resolver *resolver, const SynExpr *syntax)
{
    if (syntax->as.literal->kind == LITERAL_FRACTION
        && resolver_has(resolver, EXTENSION_NUM_DECIMALS))
        return resolver_fail(resolver,
                             fault_unsupported(syntax->span, "a decimal under NumDecimals"));
    Tree *tree = tree_new(TREE_LITERAL, syntax->span);
    tree->as.literal.value = syntax->as.literal;
    if (syntax->as.literal->kind == LITERAL_STRING
        && resolver_has(resolver, EXTENSION_OVERLOADED_STRINGS))
        return base_call(resolver, syntax->span, "fromString", 1, &tree);
    return tree;
}

static Tree *resolve_tuple(Resolver *resolver, const SynExpr *syntax)
{
    Span span = syntax->span;
    TreeClause clause = {.span = span};
    Trees fields = {0};
    for (size_t at = 0; at < syntax->as.elements.count; at++) {
        const SynExpr *element = syntax->as.elements.items[at];
        Definition *missing = element ? NULL : resolver_fresh(resolver, "x", span);
        Tree *field =
            element ? resolve_expression(resolver, element) : tree_variable(span, missing);
        VECTOR_PUSH(&fields, field);
        if (missing)
            VECTOR_PUSH(&clause.patterns, pat_variable(span, missing));
    }
    clause.body =
        base_call(resolver, span, syn_tuple_name(fields.count)->text, fields.count, fields.items);
    if (clause.patterns.count == 0)
        return clause.body;
    return tree_match(span, clause.patterns.count,
                      (TreeClauses){COPY_ARRAY(TreeClause, &clause, 1), 1, 1});
}

static Tree *resolve_list(Resolver *resolver, const SynExpr *syntax)
{
    Trees elements = {0};
    for (size_t at = 0; at < syntax->as.elements.count; at++) {
        Tree *element = resolve_expression(resolver, syntax->as.elements.items[at]);
        VECTOR_PUSH(&elements, element);
    }
    Tree *list = base_call(resolver, syntax->span, "[]", 0, NULL);
    while (elements.count > 0)
        list = base_call(resolver, syntax->span, ":", 2, (Tree *[]){VECTOR_POP(&elements), list});
    return list;
}

static Tree *resolve_range(Resolver *resolver, const SynExpr *syntax)
{
    const SynExpr *parts[] = {syntax->as.range.from, syntax->as.range.then, syntax->as.range.to};
    Tree *bounds[COUNT_OF(parts)];
    size_t count = 0;
    for (size_t at = 0; at < COUNT_OF(parts); at++)
        if (parts[at])
            bounds[count++] = resolve_expression(resolver, parts[at]);
    if (unit_is_curry(resolver->unit) && !parts[1] && parts[2] && parts[0]->kind == SYN_LITERAL
        && parts[0]->as.literal->kind == LITERAL_CHARACTER)
        return base_call(resolver, syntax->span, "characters'", count, bounds);
    return base_call(resolver, syntax->span,
                     text_format("enumFrom%s%s", parts[1] ? "Then" : "", parts[2] ? "To" : ""),
                     count, bounds);
}

/* Control */

Tree *resolve_if(const Resolver *resolver, Span span, Tree *test, Tree *yes, Tree *no)
{
    TreeClause clauses[] = {clause_of(base_pattern(resolver, test->span, "True", 0, NULL), yes),
                            clause_of(base_pattern(resolver, test->span, "False", 0, NULL), no)};
    Tree *match = match_of(span, COUNT_OF(clauses), clauses);
    match->as.match.is_flexible = unit_is_curry(resolver->unit);
    return tree_apply(span, match, 1, &test);
}

static Tree *resolve_branch(Resolver *resolver, const SynExpr *syntax)
{
    Tree *test = resolve_expression(resolver, syntax->as.branch.test);
    Tree *yes = resolve_expression(resolver, syntax->as.branch.yes);
    return resolve_if(resolver, syntax->span, test, yes,
                      resolve_expression(resolver, syntax->as.branch.no));
}

static Tree *resolve_multi_if(Resolver *resolver, const SynExpr *syntax)
{
    SynClause clause = {.span = syntax->span, .bodies = syntax->as.guarded};
    return resolve_match(resolver, syntax->span, 0, (SynClauses){&clause, 1, 1});
}

static Tree *resolve_function(Resolver *resolver, const SynExpr *syntax)
{
    SynClauses clauses = syntax->as.match.clauses;
    Tree *subject =
        syntax->as.match.subject ? resolve_expression(resolver, syntax->as.match.subject) : NULL;
    Tree *match = resolve_match(resolver, syntax->span,
                                clauses.count > 0 ? clauses.items[0].patterns.count : 1, clauses);
    match->as.match.is_flexible =
        syntax->as.match.is_flexible || (!subject && unit_is_curry(resolver->unit));
    return subject ? tree_apply(syntax->span, match, 1, &subject) : match;
}

static Tree *resolve_let(Resolver *resolver, const SynExpr *syntax)
{
    size_t mark = resolver_mark(resolver);
    OpenBlock block = block_open(resolver, syntax->as.let.declarations, false);
    Tree *tree = block_close(block, resolve_expression(resolver, syntax->as.let.body));
    resolver_restore(resolver, mark);
    tree->span = syntax->span;
    return tree;
}

static Tree *resolve_typed(Resolver *resolver, const SynExpr *syntax)
{
    Tree *tree = tree_new(TREE_ANNOTATED, syntax->span);
    tree->as.annotated.value = resolve_expression(resolver, syntax->as.typed.value);
    tree->as.annotated.type = syntax->as.typed.type;
    return tree;
}

Tree *resolve_expression(Resolver *resolver, const SynExpr *syntax)
{
    guard_stack();
    if (resolver->fault || curry_refuses(resolver, syntax, false))
        return resolver_fail(resolver, NULL);
    switch (syntax->kind) {
    case SYN_VARIABLE:
    case SYN_CONSTRUCTOR:
        return resolve_name(resolver, syntax->as.name, false);
    case SYN_LITERAL:
        return resolve_literal(resolver, syntax);
    case SYN_APPLY:
        return resolve_application(resolver, syntax);
    case SYN_TYPE_ARGUMENT:
        return resolve_type_argument(resolver, syntax);
    case SYN_TYPED:
        return resolve_typed(resolver, syntax);
    case SYN_CHAIN:
        return resolve_chain(resolver, syntax);
    case SYN_LEFT_SECTION:
    case SYN_RIGHT_SECTION:
        return resolve_section(resolver, syntax);
    case SYN_TUPLE:
        return resolve_tuple(resolver, syntax);
    case SYN_LIST:
        return resolve_list(resolver, syntax);
    case SYN_RANGE:
        return resolve_range(resolver, syntax);
    case SYN_COMPREHENSION:
        return resolve_comprehension(resolver, syntax);
    case SYN_DO:
        return resolve_do(resolver, syntax);
    case SYN_RECORD:
        return resolve_record(resolver, syntax);
    case SYN_LAMBDA:
    case SYN_CASE:
        return resolve_function(resolver, syntax);
    case SYN_LET:
        return resolve_let(resolver, syntax);
    case SYN_IF:
        return resolve_branch(resolver, syntax);
    case SYN_MULTI_IF:
        return resolve_multi_if(resolver, syntax);
    case SYN_WILDCARD:
    case SYN_AS:
    case SYN_LAZY:
    case SYN_BANG:
    case SYN_VIEW:
        if (syntax->kind == SYN_WILDCARD && unit_is_curry(resolver->unit))
            return curry_unknown(resolver, syntax->span);
        if (syntax->kind == SYN_BANG && resolver->is_building)
            return resolve_expression(resolver, syntax->as.inner);
        return resolver_error(resolver, syntax->span,
                              "this is a pattern, where an expression is needed");
    case SYN_UNSUPPORTED:
        return resolver_fail(resolver, fault_unsupported(syntax->span, syntax->as.what));
    }
    UNREACHABLE();
}
