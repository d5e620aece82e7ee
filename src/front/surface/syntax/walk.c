#include "front/surface/syntax/walk.h"

#include "base/guard.h"
#include "base/map.h"

static bool any_has_variables(SynTypes types)
{
    for (size_t at = 0; at < types.count; at++)
        if (syn_type_has_variables(types.items[at]))
            return true;
    return false;
}

bool syn_type_has_variables(const SynType *type)
{
    guard_stack();
    switch (type->kind) {
    case SYN_TYPE_VARIABLE:
    case SYN_TYPE_FORALL:
        return true;
    case SYN_TYPE_CONSTRUCTOR:
    case SYN_TYPE_WILDCARD:
    case SYN_TYPE_UNSUPPORTED:
        return false;
    case SYN_TYPE_APPLY:
        return syn_type_has_variables(type->as.apply.head)
               || any_has_variables(type->as.apply.arguments);
    case SYN_TYPE_CHAIN:
        return any_has_variables(type->as.chain.operands);
    case SYN_TYPE_KINDED:
        return syn_type_has_variables(type->as.kinded.type);
    }
    UNREACHABLE();
}

/* Scopes */

static SynScope *scope_new(const SynScope *outer)
{
    SynScope *scope = NEW(SynScope);
    *scope = (SynScope){outer, .binds_types = outer && outer->binds_types};
    return scope;
}

/* Reads a pattern as an expression, whose uses are then its variables. */
typedef struct Binder {
    SynWalk walk;
    SynWalk *visitor; /* Of the views and the types in it. */
    SynScope *scope;
} Binder;

static bool bind_in(SynWalk *walk, const SynExpr *pattern, const SynScope *scope)
{
    Binder *binder = (Binder *)walk;
    if (pattern->kind != SYN_VIEW)
        return true;
    /* A view sees only the variables to its left. */
    syn_walk(binder->visitor, pattern->as.view.function, COPY_ARRAY(SynScope, binder->scope, 1));
    syn_walk(walk, pattern->as.view.pattern, scope);
    return false;
}

static void bind_name(SynWalk *walk, SynName name, const SynScope *scope)
{
    (void)scope;
    Binder *binder = (Binder *)walk;
    if (name.symbol)
        VECTOR_PUSH(&binder->scope->variables, name);
    else
        binder->scope->has_wildcard = true;
}

static void bind_type(SynWalk *walk, const SynType *type, const SynScope *scope)
{
    Binder *binder = (Binder *)walk;
    if (binder->visitor->type)
        binder->visitor->type(binder->visitor, type, scope);
    binder->scope->binds_types |= syn_type_has_variables(type);
}

static const SynScope *walk_patterns(SynWalk *walk, SynExprs patterns, const SynScope *outer)
{
    Binder binder = {{bind_in, .use = bind_name, .type = bind_type}, walk, scope_new(outer)};
    for (size_t at = 0; at < patterns.count; at++)
        syn_walk(&binder.walk, patterns.items[at], outer);
    return binder.scope;
}

static const SynScope *bound_by(const SynDecl *binding)
{
    return walk_patterns(&(SynWalk){0}, binding->as.binding.patterns, NULL);
}

size_t syn_declaration_start(const SynDecl *declaration)
{
    return declaration->kind == SYN_UNREAD ? declaration->as.unread->start
                                           : declaration->span.start;
}

SynNames syn_defined(const SynDecl *declaration)
{
    if (declaration->kind == SYN_PATTERN_BINDING)
        return bound_by(declaration)->variables;
    if (declaration->kind == SYN_UNREAD)
        return declaration->as.unread->values;
    SynNames names = {0};
    if (declaration->kind == SYN_FUNCTION)
        VECTOR_PUSH(&names, declaration->as.function.name);
    return names;
}

static bool lists(SynNames names, const Symbol *name)
{
    for (size_t at = 0; at < names.count; at++)
        if (names.items[at].symbol == name)
            return true;
    return false;
}

const SynDecl *syn_definition_of(SynDecls declarations, const Symbol *name)
{
    for (size_t at = 0; at < declarations.count; at++) {
        const SynDecl *declaration = declarations.items[at];
        if (declaration->kind == SYN_FUNCTION ? declaration->as.function.name.symbol == name
                                              : lists(syn_defined(declaration), name))
            return declaration;
    }
    return NULL;
}

const SynDecl *syn_signature_of(SynDecls declarations, const Symbol *name)
{
    for (size_t at = 0; at < declarations.count; at++)
        if (declarations.items[at]->kind == SYN_SIGNATURE
            && lists(declarations.items[at]->as.signature.names, name))
            return declarations.items[at];
    return NULL;
}

const SynScope *syn_scope_of(const SynScope *scope, SynName name)
{
    for (; scope && !name.qualifier; scope = scope->outer)
        if (lists(scope->variables, name.symbol)
            || syn_definition_of(scope->declarations, name.symbol))
            return scope;
    return NULL;
}

/* Declarations */

static void walk_guarded(SynWalk *walk, SynGuardeds bodies, const SynScope *scope)
{
    for (size_t at = 0; at < bodies.count; at++)
        syn_walk(walk, bodies.items[at].body,
                 syn_walk_statements(walk, bodies.items[at].guards, scope));
}

static void walk_clauses(SynWalk *walk, SynClauses clauses, const SynScope *outer)
{
    for (size_t at = 0; at < clauses.count; at++) {
        const SynClause *clause = &clauses.items[at];
        const SynScope *scope = walk_patterns(walk, clause->patterns, outer);
        walk_guarded(walk, clause->bodies, syn_walk_let(walk, clause->where, scope));
    }
}

void syn_walk_declaration(SynWalk *walk, const SynDecl *declaration, const SynScope *scope)
{
    if (declaration->kind == SYN_FUNCTION) {
        walk_clauses(walk, declaration->as.function.clauses, scope);
    } else if (declaration->kind == SYN_PATTERN_BINDING) {
        const SynClause *clause = &declaration->as.binding;
        walk_patterns(walk, clause->patterns, scope);
        walk_guarded(walk, clause->bodies, syn_walk_let(walk, clause->where, scope));
    } else if (declaration->kind == SYN_SIGNATURE && walk->type) {
        walk->type(walk, declaration->as.signature.type, scope);
    }
}

void syn_walk_block(SynWalk *walk, SynDecls declarations, const SynScope *scope)
{
    Map quantified = {0};
    for (size_t at = 0; at < declarations.count; at++) {
        const SynDecl *signature = declarations.items[at];
        const SynType *type =
            signature->kind == SYN_SIGNATURE ? signature->as.signature.type : NULL;
        if (type && type->kind == SYN_TYPE_FORALL && type->as.forall.is_explicit)
            for (size_t name = 0; name < signature->as.signature.names.count; name++)
                map_add(&quantified, signature->as.signature.names.items[name].symbol);
    }
    SynScope *under_forall = scope_new(scope);
    under_forall->binds_types = true;
    for (size_t at = 0; at < declarations.count; at++) {
        const SynDecl *declaration = declarations.items[at];
        bool binds_types = declaration->kind == SYN_FUNCTION
                           && map_get(&quantified, declaration->as.function.name.symbol);
        (walk->declaration ? walk->declaration : syn_walk_declaration)(
            walk, declaration, binds_types ? under_forall : scope);
    }
}

const SynScope *syn_walk_let(SynWalk *walk, SynDecls declarations, const SynScope *outer)
{
    if (declarations.count == 0)
        return outer;
    SynScope *scope = scope_new(outer);
    scope->declarations = declarations;
    for (size_t at = 0; at < declarations.count; at++)
        if (declarations.items[at]->kind == SYN_PATTERN_BINDING) {
            const SynScope *bound = bound_by(declarations.items[at]);
            scope->has_wildcard |= bound->has_wildcard;
            scope->binds_types |= bound->binds_types;
        }
    syn_walk_block(walk, declarations, scope);
    return scope;
}

/* Expressions */

const SynScope *syn_walk_statements(SynWalk *walk, SynStatements statements, const SynScope *scope)
{
    for (size_t at = 0; at < statements.count; at++) {
        const SynStatement *statement = &statements.items[at];
        const SynExpr *pattern = statement->pattern;
        if (statement->kind == SYN_STATEMENT_LET)
            scope = syn_walk_let(walk, statement->declarations, scope);
        else
            syn_walk(walk, statement->value, scope);
        if (statement->kind == SYN_STATEMENT_BIND)
            scope = walk_patterns(walk, (SynExprs){&pattern, 1, 1}, scope);
    }
    return scope;
}

static void use(SynWalk *walk, SynName name, const SynScope *scope)
{
    if (walk->use && !(name.symbol && syn_is_constructor(name.symbol)))
        walk->use(walk, name, scope);
}

static void walk_each(SynWalk *walk, size_t count, const SynExpr *const *expressions,
                      const SynScope *scope)
{
    for (size_t at = 0; at < count; at++)
        syn_walk(walk, expressions[at], scope);
}

static void walk_chain(SynWalk *walk, const SynExpr *chain, const SynScope *scope)
{
    for (size_t at = 0; at < chain->as.chain.count; at++) {
        if (at > 0)
            use(walk, chain->as.chain.items[at].sign, scope);
        syn_walk(walk, chain->as.chain.items[at].operand, scope);
    }
}

static void walk_record(SynWalk *walk, const SynExpr *record, const SynScope *scope)
{
    syn_walk(walk, record->as.record.head, scope);
    for (size_t at = 0; at < record->as.record.fields.count; at++) {
        const SynField *field = &record->as.record.fields.items[at];
        if (field->value)
            syn_walk(walk, field->value, scope);
        else
            use(walk, (SynName){field->label.symbol, .span = field->label.span}, scope);
    }
    if (record->as.record.has_wildcard)
        use(walk, (SynName){.span = record->span}, scope);
}

void syn_walk(SynWalk *walk, const SynExpr *expression, const SynScope *scope)
{
    guard_stack();
    const SynExpr *e = expression;
    if (!e || (walk->expression && !walk->expression(walk, e, scope)))
        return;
    switch (e->kind) {
    case SYN_VARIABLE:
        use(walk, e->as.name, scope);
        break;
    case SYN_CONSTRUCTOR:
    case SYN_LITERAL:
    case SYN_WILDCARD:
    case SYN_UNSUPPORTED:
        break;
    case SYN_APPLY:
        syn_walk(walk, e->as.apply.head, scope);
        walk_each(walk, e->as.apply.arguments.count, e->as.apply.arguments.items, scope);
        break;
    case SYN_TYPE_ARGUMENT:
    case SYN_TYPED:
        syn_walk(walk, e->as.typed.value, scope);
        if (walk->type)
            walk->type(walk, e->as.typed.type, scope);
        break;
    case SYN_CHAIN:
        walk_chain(walk, e, scope);
        break;
    case SYN_LEFT_SECTION:
    case SYN_RIGHT_SECTION:
        use(walk, e->as.section.sign, scope);
        syn_walk(walk, e->as.section.operand, scope);
        break;
    case SYN_TUPLE:
    case SYN_LIST:
        walk_each(walk, e->as.elements.count, e->as.elements.items, scope);
        break;
    case SYN_RANGE:
        walk_each(walk, 3, (const SynExpr *[]){e->as.range.from, e->as.range.then, e->as.range.to},
                  scope);
        break;
    case SYN_COMPREHENSION:
    case SYN_DO:
        syn_walk(walk, e->as.block.result,
                 syn_walk_statements(walk, e->as.block.statements, scope));
        break;
    case SYN_RECORD:
        walk_record(walk, e, scope);
        break;
    case SYN_LAMBDA:
    case SYN_CASE:
        syn_walk(walk, e->as.match.subject, scope);
        walk_clauses(walk, e->as.match.clauses, scope);
        break;
    case SYN_LET:
        syn_walk(walk, e->as.let.body, syn_walk_let(walk, e->as.let.declarations, scope));
        break;
    case SYN_IF:
        walk_each(walk, 3,
                  (const SynExpr *[]){e->as.branch.test, e->as.branch.yes, e->as.branch.no}, scope);
        break;
    case SYN_MULTI_IF:
        walk_guarded(walk, e->as.guarded, scope);
        break;
    case SYN_AS:
        use(walk, e->as.alias.name, scope);
        syn_walk(walk, e->as.alias.pattern, scope);
        break;
    case SYN_LAZY:
    case SYN_BANG:
        syn_walk(walk, e->as.inner, scope);
        break;
    case SYN_VIEW:
        walk_each(walk, 2, (const SynExpr *[]){e->as.view.function, e->as.view.pattern}, scope);
        break;
    }
}

bool syn_is_n_plus_k(const SynExpr *pattern)
{
    if (pattern->kind != SYN_CHAIN || pattern->as.chain.count != 2)
        return false;
    const SynLink *n = &pattern->as.chain.items[0], *k = n + 1;
    return !n->negated && n->operand->kind == SYN_VARIABLE && k->sign.symbol == symbol_of("+")
           && !k->negated && k->operand->kind == SYN_LITERAL
           && k->operand->as.literal->kind == LITERAL_INTEGER;
}
