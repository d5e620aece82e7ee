#include "front/surface/rename/resolver.h"

#include <string.h>

typedef struct Shadowed {
    Definition **cell;
    Definition *before;
} Shadowed;

size_t resolver_mark(const Resolver *resolver)
{
    return resolver->shadowed.count;
}

void resolver_restore(Resolver *resolver, size_t mark)
{
    while (resolver->shadowed.count > mark) {
        Shadowed shadowed = VECTOR_POP(&resolver->shadowed);
        *shadowed.cell = shadowed.before;
    }
}

static Definition **cell_of(Resolver *resolver, const Symbol *name)
{
    Definition **cell = map_get(&resolver->locals, name);
    if (!cell) {
        cell = NEW(Definition *);
        map_put(&resolver->locals, name, cell);
    }
    return cell;
}

void resolver_bind(Resolver *resolver, Definition *variable)
{
    Definition **cell = cell_of(resolver, variable->entity.name);
    VECTOR_PUSH(&resolver->shadowed, (Shadowed){cell, *cell});
    *cell = variable;
}

Definition *resolver_local(const Resolver *resolver, const Symbol *name)
{
    Definition *const *cell = map_get(&resolver->locals, name);
    return cell ? *cell : NULL;
}

Definition *resolver_fresh(const Resolver *resolver, const char *stem, Span span)
{
    return definition_local(resolver->unit, text_format("%s ", stem), span, DEFINED_BY_PATTERN);
}

Tree *resolver_fail(Resolver *resolver, const Fault *fault)
{
    resolver->fault = resolver->fault ? resolver->fault : fault;
    return tree_match(resolver->fault->span, 0, (TreeClauses){0});
}

Tree *resolver_error(Resolver *resolver, Span span, const char *format, ...)
{
    if (resolver->fault)
        return resolver_fail(resolver, NULL);
    Text message = {0};
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(&message, format, arguments);
    va_end(arguments);
    return resolver_fail(resolver, fault_error(resolver->unit, span, "%s", text_string(&message)));
}

bool resolver_has(const Resolver *resolver, Extension extension)
{
    return extensions_have(&resolver->unit->file->extensions, extension);
}

/* Names */

/* True for a name such as x, ys or f1'. */
static bool is_conventional(const Symbol *name)
{
    const char *rest = name->text + 1;
    rest += strspn(rest, "s");
    return rest[strspn(rest, "0123456789'")] == 0;
}

/* True if `name`, which is not in scope, may be read as a variable. Where an import may supply it,
   that is left to terms, and to the names that are variables by convention: a proof for all their
   values covers the imported one, and no counterexample is accepted. */
static bool may_imply(const Resolver *resolver, SynName name)
{
    const Question *question = resolver->question;
    if (!question || question->kind == QUESTION_RULE || name.qualifier
        || syn_is_operator(name.symbol) || syn_is_constructor(name.symbol))
        return false;
    return question->kind == QUESTION_TERM || is_conventional(name.symbol)
           || !unit_possible_suppliers(resolver->unit, name);
}

Definition *resolver_imply(Resolver *resolver, SynName name)
{
    Definition *variable =
        definition_local(resolver->unit, name.symbol->text, name.span, DEFINED_BY_PATTERN);
    *cell_of(resolver, name.symbol) = variable;
    VECTOR_PUSH(resolver->question ? &resolver->question->implied : &resolver->extra, variable);
    return variable;
}

Tree *resolver_close_rule(Resolver *resolver, Tree *body)
{
    if (resolver->extra.count == 0)
        return body;
    Tree *tree = tree_new(TREE_FREE, body->span);
    tree->as.free.variables = resolver->extra;
    tree->as.free.body = body;
    for (size_t at = 0; at < resolver->extra.count; at++)
        *cell_of(resolver, resolver->extra.items[at]->entity.name) = NULL;
    resolver->extra = (Definitions){0};
    return tree;
}

const Symbol *resolver_close_name(const Resolver *resolver, const Symbol *name)
{
    Speller speller = {0};
    for (size_t at = resolver->shadowed.count; at-- > 0;)
        speller_add(&speller, (*resolver->shadowed.items[at].cell)->entity.name);
    const Symbol *close = speller_find(&speller, name);
    return close ? close : unit_close_name(resolver->unit, NAME_OF_VALUE, name);
}

/* QuickCheck's === or ==>, which need no import; or null. In a module, an import that we lack may
   have others of these names, unless it is one that brings QuickCheck to some test framework. */
static Entity *connective(const Resolver *resolver, SynName name)
{
    if (name.qualifier
        || (strcmp(name.symbol->text, "===") != 0 && strcmp(name.symbol->text, "==>") != 0))
        return NULL;
    const char *suppliers = unit_possible_suppliers(resolver->unit, name);
    if (suppliers && !strstr(suppliers, "QuickCheck")
        && (!resolver->question || resolver->question->kind == QUESTION_RULE))
        return NULL;
    Unit *module = world_library(resolver->unit->world, "Test.QuickCheck");
    return module ? unit_export(module, NAME_OF_VALUE, name.symbol) : NULL;
}

Entity *resolver_find_global(Resolver *resolver, SynName name)
{
    if (resolver->fault)
        return NULL;
    Entity *entity = unit_find(resolver->unit, NAME_OF_VALUE, name, &resolver->fault);
    if (entity && entity_is_unusable(entity))
        resolver->fault = entity->fault;
    return resolver->fault ? NULL : entity;
}

static Entity *find_unknown(Resolver *resolver, SynName name, bool is_applied)
{
    if (unit_is_curry(resolver->unit))
        return curry_implicit_variable(resolver, name, is_applied);
    return may_imply(resolver, name) ? &resolver_imply(resolver, name)->entity
                                     : connective(resolver, name);
}

static Entity *find(Resolver *resolver, SynName name, bool is_applied)
{
    Definition *local = name.qualifier ? NULL : resolver_local(resolver, name.symbol);
    if (local)
        return &local->entity;
    Entity *entity = unit_peek(resolver->unit, NAME_OF_VALUE, name);
    if (!entity && !resolver->fault && unit_lacks(resolver->unit, NAME_OF_VALUE, name))
        entity = find_unknown(resolver, name, is_applied);
    return entity && !entity_is_unusable(entity) ? entity : resolver_find_global(resolver, name);
}

Entity *resolver_find(Resolver *resolver, SynName name)
{
    return find(resolver, name, false);
}

Entity *resolver_find_function(Resolver *resolver, SynName name)
{
    return find(resolver, name, true);
}

const ChainShape *resolver_shape(Resolver *resolver, const SynExpr *chain)
{
    size_t count = chain->as.chain.count;
    ChainLink *links = NEW_ARRAY(ChainLink, count);
    for (size_t at = 0; at < count; at++) {
        const SynLink *link = &chain->as.chain.items[at];
        const Entity *sign = at > 0 ? resolver_find_function(resolver, link->sign) : NULL;
        links[at] = (ChainLink){link->sign, sign ? curry_fixity(resolver, sign) : FIXITY_DEFAULT,
                                link->negated};
    }
    if (resolver->fault)
        return NULL;
    Diagnostic clash = {0};
    const ChainShape *shape = chain_shape(links, count, &clash);
    if (!shape)
        resolver_error(resolver, clash.span, "%s", clash.message);
    return shape;
}

/* Pieces of trees */

Tree *base_call(const Resolver *resolver, Span span, const char *name, size_t count,
                Tree *const *arguments)
{
    World *world = resolver->unit->world;
    Tree *head = syn_is_constructor(symbol_of(name))
                     ? tree_constructor(span, world_constructor(world, name))
                     : tree_variable(span, world_definition(world, name));
    return tree_apply(span, head, count, arguments);
}

Pat *base_pattern(const Resolver *resolver, Span span, const char *name, size_t count,
                  Pat *const *fields)
{
    Pats all = {0};
    for (size_t at = 0; at < count; at++)
        VECTOR_PUSH(&all, fields[at]);
    return pat_constructor(span, world_constructor(resolver->unit->world, name), all);
}

TreeClause clause_of(Pat *pattern, Tree *body)
{
    TreeClause clause = {.span = pattern->span, .body = body};
    VECTOR_PUSH(&clause.patterns, pattern);
    return clause;
}

Tree *match_of(Span span, size_t count, const TreeClause *clauses)
{
    return tree_match(span, 1, (TreeClauses){COPY_ARRAY(TreeClause, clauses, count), count, count});
}
