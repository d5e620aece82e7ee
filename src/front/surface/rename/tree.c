#include "front/surface/rename/tree.h"

#include "base/guard.h"
#include "front/surface/syntax/fixity.h"

Definition *definition_local(Unit *home, const char *name, Span span, DefinitionKind kind)
{
    Definition *definition = NEW(Definition);
    definition->entity = (Entity){.kind = ENTITY_DEFINITION,
                                  .name = symbol_of(name),
                                  .span = span,
                                  .home = home,
                                  .fixity = FIXITY_DEFAULT};
    definition->kind = kind;
    definition->is_local = true;
    return definition;
}

Tree *tree_new(TreeKind kind, Span span)
{
    Tree *tree = NEW(Tree);
    tree->kind = kind;
    tree->span = span;
    return tree;
}

Tree *tree_variable(Span span, Definition *variable)
{
    Tree *tree = tree_new(TREE_VARIABLE, span);
    tree->as.use.variable = variable;
    return tree;
}

Tree *tree_constructor(Span span, DataCon *constructor)
{
    Tree *tree = tree_new(TREE_CONSTRUCTOR, span);
    tree->as.use.constructor = constructor;
    return tree;
}

static Tree *tree_literal(Span span, SynLiteral value)
{
    Tree *tree = tree_new(TREE_LITERAL, span);
    tree->as.literal.value = COPY_ARRAY(SynLiteral, &value, 1);
    return tree;
}

Tree *tree_integer(Span span, unsigned long number)
{
    return tree_literal(
        span, (SynLiteral){.kind = LITERAL_INTEGER, .digits = text_format("%lu", number)});
}

Tree *tree_string(Span span, const char *utf8)
{
    SynLiteral value = {.kind = LITERAL_STRING};
    for (const unsigned char *at = (const unsigned char *)utf8; *at;) {
        unsigned following = (*at >= 0xc0) + (*at >= 0xe0) + (*at >= 0xf0);
        uint32_t code = following > 0 ? *at & (0x3fU >> following) : *at;
        for (at++; following > 0; following--)
            code = code << 6 | (*at++ & 0x3fU);
        VECTOR_PUSH(&value.codes, code);
    }
    return tree_literal(span, value);
}

Tree *tree_apply(Span span, Tree *function, size_t count, Tree *const *arguments)
{
    if (count == 0)
        return function;
    Tree *tree = tree_new(TREE_APPLY, span);
    tree->as.apply.function = function;
    tree->as.apply.arguments = (Trees){COPY_ARRAY(Tree *, arguments, count), count, count};
    return tree;
}

Tree *tree_match(Span span, size_t arity, TreeClauses clauses)
{
    Tree *tree = tree_new(TREE_MATCH, span);
    tree->as.match.arity = arity;
    tree->as.match.clauses = clauses;
    return tree;
}

Pat *pat_new(PatKind kind, Span span)
{
    Pat *pattern = NEW(Pat);
    pattern->kind = kind;
    pattern->span = span;
    return pattern;
}

Pat *pat_variable(Span span, Definition *variable)
{
    Pat *pattern = pat_new(PAT_BIND, span);
    pattern->as.bind.variable = variable;
    return pattern;
}

Pat *pat_constructor(Span span, DataCon *constructor, Pats fields)
{
    Pat *pattern = pat_new(PAT_CONSTRUCTOR, span);
    pattern->as.constructor.constructor = constructor;
    pattern->as.constructor.fields = fields;
    return pattern;
}

/* Free variables. Each binder is one object, so a variable is free unless the tree binds it. */

typedef struct Mentions {
    Map seen;
    Definitions used;
    Map bound;
} Mentions;

static void visit_tree(Mentions *mentions, const Tree *tree);

static void mention(Mentions *mentions, Definition *variable)
{
    if (map_add(&mentions->seen, variable))
        VECTOR_PUSH(&mentions->used, variable);
}

static void bind_all(Mentions *mentions, Definitions variables)
{
    for (size_t at = 0; at < variables.count; at++)
        map_add(&mentions->bound, variables.items[at]);
}

static void visit_pattern(Mentions *mentions, const Pat *pattern)
{
    guard_stack();
    switch (pattern->kind) {
    case PAT_WILDCARD:
    case PAT_LITERAL:
        break;
    case PAT_BIND:
        map_add(&mentions->bound, pattern->as.bind.variable);
        if (pattern->as.bind.pattern)
            visit_pattern(mentions, pattern->as.bind.pattern);
        break;
    case PAT_CONSTRUCTOR:
        for (size_t at = 0; at < pattern->as.constructor.fields.count; at++)
            visit_pattern(mentions, pattern->as.constructor.fields.items[at]);
        break;
    case PAT_LAZY:
    case PAT_BANG:
        visit_pattern(mentions, pattern->as.inner);
        break;
    case PAT_TYPED:
        visit_pattern(mentions, pattern->as.annotated.pattern);
        break;
    case PAT_VIEW:
        visit_tree(mentions, pattern->as.view.function);
        visit_pattern(mentions, pattern->as.view.pattern);
        break;
    case PAT_EXPRESSION:
        visit_tree(mentions, pattern->as.expression.head);
        for (size_t at = 0; at < pattern->as.expression.arguments.count; at++)
            visit_pattern(mentions, pattern->as.expression.arguments.items[at]);
        break;
    }
}

static void visit_trees(Mentions *mentions, Trees trees)
{
    for (size_t at = 0; at < trees.count; at++)
        visit_tree(mentions, trees.items[at]);
}

static void visit_clause(Mentions *mentions, const TreeClause *clause)
{
    for (size_t at = 0; at < clause->patterns.count; at++)
        visit_pattern(mentions, clause->patterns.items[at]);
    visit_tree(mentions, clause->body);
}

/* A list of mentions that is there already saves a walk, so that nested lets take linear time. */
static void visit_definition(Mentions *mentions, const Definition *definition)
{
    for (size_t at = 0; at < definition->mentions.count; at++)
        mention(mentions, definition->mentions.items[at]);
    if (definition->mentions.count == 0 && definition->body)
        visit_tree(mentions, definition->body);
}

static void visit_tree(Mentions *mentions, const Tree *tree)
{
    guard_stack();
    switch (tree->kind) {
    case TREE_VARIABLE:
        mention(mentions, tree->as.use.variable);
        break;
    case TREE_CONSTRUCTOR:
    case TREE_LITERAL:
        break;
    case TREE_APPLY:
        visit_tree(mentions, tree->as.apply.function);
        visit_trees(mentions, tree->as.apply.arguments);
        break;
    case TREE_MATCH:
        for (size_t at = 0; at < tree->as.match.clauses.count; at++)
            visit_clause(mentions, &tree->as.match.clauses.items[at]);
        break;
    case TREE_LET:
        bind_all(mentions, tree->as.let.definitions);
        for (size_t at = 0; at < tree->as.let.definitions.count; at++)
            visit_definition(mentions, tree->as.let.definitions.items[at]);
        visit_tree(mentions, tree->as.let.body);
        break;
    case TREE_FIRST:
        visit_trees(mentions, tree->as.alternatives);
        break;
    case TREE_GUARD:
        visit_tree(mentions, tree->as.guard.subject);
        visit_pattern(mentions, tree->as.guard.pattern);
        visit_tree(mentions, tree->as.guard.body);
        break;
    case TREE_ANNOTATED:
        visit_tree(mentions, tree->as.annotated.value);
        break;
    case TREE_GENERALISED:
        visit_tree(mentions, tree->as.generalised.value);
        break;
    case TREE_FREE:
        bind_all(mentions, tree->as.free.variables);
        visit_tree(mentions, tree->as.free.body);
        break;
    case TREE_SIDES:
        for (size_t at = 0; at < tree->as.sides.count; at++) {
            visit_tree(mentions, tree->as.sides.items[at].left);
            if (tree->as.sides.items[at].right)
                visit_tree(mentions, tree->as.sides.items[at].right);
        }
        break;
    }
}

Definitions tree_mentions(const Tree *tree)
{
    Mentions mentions = {0};
    visit_tree(&mentions, tree);
    Definitions free = {0};
    for (size_t at = 0; at < mentions.used.count; at++)
        if (!map_get(&mentions.bound, mentions.used.items[at]))
            VECTOR_PUSH(&free, mentions.used.items[at]);
    return free;
}
