/* The bodies of definitions, and local blocks. */
#include "base/components.h"
#include "base/guard.h"
#include "front/surface/rename/resolver.h"

static bool has_guards(const SynClause *clause)
{
    return clause->bodies.items[0].guards.count > 0;
}

static TreeClause resolve_clause(Resolver *resolver, const SynClause *syntax)
{
    size_t mark = resolver_mark(resolver);
    resolver->depth++;
    TreeClause clause = {syntax->span, resolve_patterns(resolver, syntax->patterns), NULL};
    OpenBlock block = block_open(resolver, syntax->where, has_guards(syntax));
    clause.body = block_close(block, resolve_guards(resolver, syntax->span, syntax->bodies));
    resolver_restore(resolver, mark);
    if (--resolver->depth == 0)
        clause.body = resolver_close_rule(resolver, clause.body);
    return clause;
}

Tree *resolve_match(Resolver *resolver, Span span, size_t arity, SynClauses clauses)
{
    TreeClauses resolved = {0};
    for (size_t at = 0; !resolver->fault && at < clauses.count; at++) {
        TreeClause clause = resolve_clause(resolver, &clauses.items[at]);
        VECTOR_PUSH(&resolved, clause);
    }
    return tree_match(span, arity, resolved);
}

static Tree *resolve_equations(Resolver *resolver, const Definition *definition)
{
    SynClauses clauses = definition->resolving->clauses;
    size_t arity = clauses.items[0].patterns.count;
    for (size_t at = 1; at < clauses.count; at++)
        if (clauses.items[at].patterns.count != arity)
            return resolver_error(resolver, clauses.items[at].span,
                                  "the equations of %s have different numbers of parameters",
                                  definition->entity.name->text);
    bool is_curry = unit_is_curry(resolver->unit);
    if (!is_curry && arity == 0 && clauses.count == 1 && !has_guards(&clauses.items[0]))
        return resolve_clause(resolver, &clauses.items[0]).body;
    Tree *match = resolve_match(
        resolver, span_join(clauses.items[0].span, VECTOR_LAST(&clauses).span), arity, clauses);
    match->as.match.is_flexible = is_curry;
    return match;
}

/* `case whole of pattern -> x`, where x is the variable `name` of the pattern, or () if that is
   null. The pattern binds nothing outside. */
static Tree *select_from(Resolver *resolver, Definition *whole, const SynExpr *syntax,
                         const Symbol *name)
{
    Span span = syntax->span;
    size_t mark = resolver_mark(resolver);
    Pat *pattern = resolve_pattern(resolver, syntax);
    Tree *part = name && !resolver->fault ? tree_variable(span, resolver_local(resolver, name))
                                          : base_call(resolver, span, "()", 0, NULL);
    resolver_restore(resolver, mark);
    Tree *subject = tree_variable(span, whole);
    return tree_apply(span, match_of(span, 1, (TreeClause[]){clause_of(pattern, part)}), 1,
                      &subject);
}

static Tree *resolve_part(Resolver *resolver, const Definition *part)
{
    const SynExpr *pattern = part->syntax->as.binding.patterns.items[0];
    while (pattern->kind == SYN_LAZY || pattern->kind == SYN_BANG)
        pattern = pattern->as.inner;
    return select_from(resolver, part->resolving->whole, pattern, part->entity.name);
}

static Tree *resolve_body(Resolver *resolver, const Definition *definition)
{
    const Resolving *resolving = definition->resolving;
    switch (resolving->origin) {
    case ORIGIN_EQUATIONS:
        return resolve_equations(resolver, definition);
    case ORIGIN_PART:
        return resolve_part(resolver, definition);
    case ORIGIN_SELECTOR:
        return resolve_selector(resolver, definition);
    case ORIGIN_MATCHER:
        return resolve_matcher(resolver, resolving->synonym);
    case ORIGIN_BUILDER:
        return resolve_builder(resolver, resolving->synonym);
    case ORIGIN_NONE:
        break;
    }
    UNREACHABLE();
}

static void define(Resolver *resolver, Definition *definition)
{
    Tree *body = resolve_body(resolver, definition);
    definition->resolving->origin = ORIGIN_NONE;
    if (resolver->fault)
        return;
    definition->body = body;
    definition->mentions = tree_mentions(body);
}

const Fault *resolve_definition(Definition *definition)
{
    if (!definition->entity.fault && definition->resolving
        && definition->resolving->origin != ORIGIN_NONE) {
        Resolver resolver = {.unit = definition->entity.home};
        define(&resolver, definition);
        definition->entity.fault = resolver.fault;
    }
    return definition->entity.fault;
}

Definition *definition_of_expression(Unit *unit, const char *stem, const SynExpr *expression)
{
    SynClause clause = {.span = expression->span};
    VECTOR_PUSH(&clause.bodies, (SynGuarded){.body = expression});
    Resolving resolving = {.origin = ORIGIN_EQUATIONS};
    VECTOR_PUSH(&resolving.clauses, clause);
    return definition_new(unit, name_made_up(stem, expression->span), resolving);
}

/* Blocks */

static void extend(OpenBlock *block, Tree *tree, Tree **body)
{
    *(block->body ? block->body : &block->outermost) = tree;
    block->body = body;
}

static void add_groups(OpenBlock *block, Definitions definitions)
{
    Map numbers = {0};
    for (size_t at = 0; at < definitions.count; at++)
        map_put(&numbers, definitions.items[at], &definitions.items[at]);
    Indices *edges = NEW_ARRAY(Indices, definitions.count);
    for (size_t at = 0; at < definitions.count; at++) {
        Definition *definition = definitions.items[at];
        for (size_t next = 0; next < definition->mentions.count; next++) {
            Definition **place = map_get(&numbers, definition->mentions.items[next]);
            if (place)
                VECTOR_PUSH(&edges[at], (size_t)(place - definitions.items));
            definition->is_recursive = definition->is_recursive || place == &definitions.items[at];
        }
    }
    Components components = components_find(edges, definitions.count);
    for (size_t group = 0; group < components.count; group++) {
        const Indices *members = &components.members[group];
        Tree *let = tree_new(TREE_LET, definitions.items[members->items[0]]->entity.span);
        for (size_t at = 0; at < members->count; at++) {
            Definition *member = definitions.items[members->items[at]];
            member->is_recursive = member->is_recursive || members->count > 1;
            VECTOR_PUSH(&let->as.let.definitions, member);
        }
        extend(block, let, &let->as.let.body);
    }
}

/* If the pattern does not match, the result is bottom, and not the next alternative. */
static void add_forcing(Resolver *resolver, OpenBlock *block, StrictBinding binding,
                        bool is_guarded)
{
    Span span = binding.whole->entity.span;
    Pat *pattern = pat_new(PAT_BANG, span);
    pattern->as.inner = pat_new(PAT_WILDCARD, span);
    Tree *subject = binding.pattern ? select_from(resolver, binding.whole, binding.pattern, NULL)
                                    : tree_variable(span, binding.whole);
    if (is_guarded) {
        Tree *guard = tree_new(TREE_GUARD, span);
        guard->as.guard.pattern = pattern;
        guard->as.guard.subject = subject;
        extend(block, guard, &guard->as.guard.body);
    } else {
        Tree *match = match_of(span, 1, (TreeClause[]){clause_of(pattern, NULL)});
        extend(block, tree_apply(span, match, 1, &subject), &match->as.match.clauses.items[0].body);
    }
    block->is_strict = true;
}

static void add_free(Resolver *resolver, OpenBlock *block, Definitions variables)
{
    for (size_t at = 0; at < variables.count; at++) {
        variables.items[at]->is_local = true;
        resolver_bind(resolver, variables.items[at]);
    }
    Tree *tree = tree_new(TREE_FREE, variables.items[0]->entity.span);
    tree->as.free.variables = variables;
    extend(block, tree, &tree->as.free.body);
}

OpenBlock block_open(Resolver *resolver, SynDecls declarations, bool is_guarded)
{
    OpenBlock open = {0};
    if (declarations.count == 0 || resolver->fault)
        return open;
    Block block = block_read(resolver->unit, declarations);
    resolver->fault = block.fault;
    if (!block.fault && !unit_is_curry(resolver->unit))
        resolver->fault = block_check_fixities(resolver->unit, declarations, 1, &block.by_name);
    if (block.free.count > 0)
        add_free(resolver, &open, block.free);
    Map fixities = {0};
    block_add_fixities(declarations, &fixities);
    for (size_t at = 0; at < block.definitions.count; at++) {
        Definition *definition = block.definitions.items[at];
        const Fixity *fixity = map_get(&fixities, definition->entity.name);
        definition->entity.fixity = fixity ? *fixity : FIXITY_DEFAULT;
        definition->is_local = true;
        if (definition->kind == DEFINED_AS_PRIMITIVE)
            resolver_error(resolver, definition->entity.span, "a primitive cannot be local");
        resolver_bind(resolver, definition);
    }
    for (size_t at = 0; !resolver->fault && at < block.definitions.count; at++)
        define(resolver, block.definitions.items[at]);
    if (resolver->fault)
        return open;
    add_groups(&open, block.definitions);
    for (size_t at = 0; at < block.strict.count; at++)
        add_forcing(resolver, &open, block.strict.items[at], is_guarded);
    return open;
}

Tree *block_close(OpenBlock block, Tree *body)
{
    if (!block.outermost)
        return body;
    *block.body = body;
    return block.outermost;
}
