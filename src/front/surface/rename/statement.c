/* Guards, do and comprehensions: the three readings of a list of statements. */
#include "base/guard.h"
#include "front/surface/rename/resolver.h"

/* The statements after the first. */
static SynStatements others(SynStatements statements)
{
    return (SynStatements){statements.items + 1, statements.count - 1, 0};
}

/* Guards */

static bool always_holds(const Tree *test)
{
    return (test->kind == TREE_VARIABLE
            && entity_is(&test->as.use.variable->entity, "Base", "otherwise"))
           || (test->kind == TREE_CONSTRUCTOR
               && entity_is(&test->as.use.constructor->entity, "Base", "True"));
}

static Tree *guarded(Resolver *resolver, SynStatements guards, const SynExpr *body)
{
    guard_stack();
    if (guards.count == 0)
        return resolve_expression(resolver, body);
    const SynStatement *first = &guards.items[0];
    if (first->kind != SYN_STATEMENT_PLAIN && unit_is_curry(resolver->unit))
        return curry_refuse(resolver, first->span, "a pattern guard");
    if (first->kind == SYN_STATEMENT_LET) {
        OpenBlock block = block_open(resolver, first->declarations, true);
        return block_close(block, guarded(resolver, others(guards), body));
    }
    Tree *subject = resolve_expression(resolver, first->value);
    if (first->kind == SYN_STATEMENT_PLAIN && always_holds(subject))
        return guarded(resolver, others(guards), body);
    Tree *tree = tree_new(TREE_GUARD, first->span);
    tree->as.guard.subject = curry_test(resolver, subject);
    tree->as.guard.pattern = first->kind == SYN_STATEMENT_BIND
                                 ? resolve_pattern(resolver, first->pattern)
                                 : base_pattern(resolver, first->span, "True", 0, NULL);
    tree->as.guard.body = guarded(resolver, others(guards), body);
    return tree;
}

Tree *resolve_guards(Resolver *resolver, Span span, SynGuardeds bodies)
{
    Trees alternatives = {0};
    for (size_t at = 0; at < bodies.count; at++) {
        size_t mark = resolver_mark(resolver);
        Tree *alternative = guarded(resolver, bodies.items[at].guards, bodies.items[at].body);
        VECTOR_PUSH(&alternatives, alternative);
        resolver_restore(resolver, mark);
    }
    if (alternatives.count == 1)
        return alternatives.items[0];
    Tree *tree = tree_new(TREE_FIRST, span);
    tree->as.alternatives = alternatives;
    return tree;
}

/* do */

/* A program can see the argument of `fail`, so it is GHC's to the letter. */
static const char *failure_message(const Resolver *resolver, Span span)
{
    if (resolver->unit->world->options.hides_places)
        return "Pattern match failure in do expression";
    Position from = span_position(span);
    Position to = span_position((Span){span.source, span.end, span.end});
    const char *place = text_format("%zu:%zu", from.line, from.column);
    if (from.line != to.line)
        place = text_format("(%zu,%zu)-(%zu,%zu)", from.line, from.column, to.line, to.column - 1);
    else if (to.column > from.column + 1)
        place = text_format("%s-%zu", place, to.column - 1);
    return text_format("Pattern match failure in do expression at %s:%s", span.source->path, place);
}

static Tree *sequence(Resolver *resolver, SynStatements statements, const SynExpr *last)
{
    guard_stack();
    if (statements.count == 0 || resolver->fault)
        return resolve_expression(resolver, last);
    const SynStatement *first = &statements.items[0];
    Span span = first->span;
    if (first->kind == SYN_STATEMENT_LET) {
        OpenBlock block = block_open(resolver, first->declarations, false);
        return block_close(block, sequence(resolver, others(statements), last));
    }
    Tree *action = resolve_expression(resolver, first->value);
    if (first->kind == SYN_STATEMENT_PLAIN)
        return base_call(resolver, span, ">>", 2,
                         (Tree *[]){action, sequence(resolver, others(statements), last)});

    Pat *pattern = resolve_pattern(resolver, first->pattern);
    TreeClause clauses[2] = {clause_of(pattern, sequence(resolver, others(statements), last))};
    bool can_fail = !resolver->fault && pat_can_fail(pattern);
    if (can_fail) {
        Tree *message = tree_string(span, failure_message(resolver, first->pattern->span));
        clauses[1] =
            clause_of(pat_new(PAT_WILDCARD, span), base_call(resolver, span, "fail", 1, &message));
    }
    return base_call(resolver, span, ">>=", 2,
                     (Tree *[]){action, match_of(span, can_fail ? 2 : 1, clauses)});
}

Tree *resolve_do(Resolver *resolver, const SynExpr *syntax)
{
    size_t mark = resolver_mark(resolver);
    Tree *tree = sequence(resolver, syntax->as.block.statements, syntax->as.block.result);
    resolver_restore(resolver, mark);
    return tree;
}

/* Comprehensions. Each generator becomes a first-order loop (Wadler, in "The Implementation of
   Functional Programming Languages"). */

/* What follows the elements at hand: `loop rest`, or the empty list if there is no loop. */
typedef struct Sequel {
    Definition *loop;
    Definition *rest;
} Sequel;

static Tree *comprehend(Resolver *resolver, SynStatements statements, const SynExpr *element,
                        Sequel sequel);

static Tree *sequel_tree(const Resolver *resolver, Span span, Sequel sequel)
{
    if (!sequel.loop)
        return base_call(resolver, span, "[]", 0, NULL);
    Tree *rest = tree_variable(span, sequel.rest);
    return tree_apply(span, tree_variable(span, sequel.loop), 1, &rest);
}

static Pat *cell_pattern(const Resolver *resolver, Pat *head, Definition *rest)
{
    return base_pattern(resolver, head->span, ":", 2,
                        (Pat *[]){head, pat_variable(head->span, rest)});
}

static Tree *generate(Resolver *resolver, SynStatements statements, const SynExpr *element,
                      Sequel sequel)
{
    const SynStatement *first = &statements.items[0];
    Span span = first->span;
    Tree *source = resolve_expression(resolver, first->value);
    Definition *loop = definition_local(resolver->unit, "each ", span, DEFINED_BY_BODY);
    Sequel taken = {loop, resolver_fresh(resolver, "others", span)};
    Sequel skipped = {loop, resolver_fresh(resolver, "others", span)};
    Pat *pattern = resolve_pattern(resolver, first->pattern);
    Tree *body = comprehend(resolver, others(statements), element, taken);
    if (resolver->fault)
        return body;
    TreeClause clauses[] = {
        clause_of(base_pattern(resolver, span, "[]", 0, NULL), sequel_tree(resolver, span, sequel)),
        clause_of(cell_pattern(resolver, pattern, taken.rest), body),
        clause_of(cell_pattern(resolver, pat_new(PAT_WILDCARD, span), skipped.rest),
                  sequel_tree(resolver, span, skipped))};
    loop->body = match_of(span, pat_can_fail(pattern) ? 3 : 2, clauses);
    loop->mentions = tree_mentions(loop->body);
    loop->is_recursive = true;
    Tree *let = tree_new(TREE_LET, span);
    VECTOR_PUSH(&let->as.let.definitions, loop);
    let->as.let.body = tree_apply(span, tree_variable(span, loop), 1, &source);
    return let;
}

static Tree *comprehend(Resolver *resolver, SynStatements statements, const SynExpr *element,
                        Sequel sequel)
{
    guard_stack();
    if (statements.count == 0)
        return base_call(resolver, element->span, ":", 2,
                         (Tree *[]){resolve_expression(resolver, element),
                                    sequel_tree(resolver, element->span, sequel)});
    const SynStatement *first = &statements.items[0];
    if (first->kind == SYN_STATEMENT_BIND)
        return generate(resolver, statements, element, sequel);
    if (first->kind == SYN_STATEMENT_LET) {
        OpenBlock block = block_open(resolver, first->declarations, false);
        return block_close(block, comprehend(resolver, others(statements), element, sequel));
    }
    Tree *test = resolve_expression(resolver, first->value);
    return resolve_if(resolver, first->span, test,
                      comprehend(resolver, others(statements), element, sequel),
                      sequel_tree(resolver, first->span, sequel));
}

Tree *resolve_comprehension(Resolver *resolver, const SynExpr *syntax)
{
    size_t mark = resolver_mark(resolver);
    Tree *tree =
        comprehend(resolver, syntax->as.block.statements, syntax->as.block.result, (Sequel){0});
    resolver_restore(resolver, mark);
    tree->span = syntax->span;
    return tree;
}
