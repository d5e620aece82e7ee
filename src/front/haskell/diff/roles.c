#include "front/haskell/diff/roles.h"

#include "front/surface/syntax/walk.h"
#include "grammar/surface.tab.h"

typedef struct Finder {
    SynWalk walk;
    const Passage *passage;
    Role *roles;
    Map scopes;      /* Those whose binders are marked, as a set. */
    SynNames labels; /* A pun is both a variable and a field. */
} Finder;

/* The first token that ends after byte `start`, or the count. */
static size_t token_at(const Passage *passage, size_t start)
{
    size_t low = 0, high = passage->count;
    while (low < high) {
        size_t middle = low + (high - low) / 2;
        if (passage->tokens[middle].span.end <= start)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

static void mark_name(const Finder *finder, const Symbol *name, Span span, Role role)
{
    size_t at = token_at(finder->passage, span.start);
    if (at < finder->passage->count && finder->passage->tokens[at].symbol == name)
        finder->roles[at] = role;
}

/* In a type, a name without a capital is a variable. */
static void mark_type(const Finder *finder, Span span)
{
    const Passage *passage = finder->passage;
    for (size_t at = token_at(passage, span.start);
         at < passage->count && passage->tokens[at].span.end <= span.end; at++) {
        int kind = passage->tokens[at].kind;
        finder->roles[at] = kind == SYN_TOKEN_NAME ? ROLE_OF_LOCAL : ROLE_OF_TYPE;
        /* Under DataKinds it may be a constructor of values. */
        if (kind != SYN_TOKEN_NAME && passage->unit->file->extensions.lacking)
            finder->roles[at] = ROLE_UNSURE;
    }
}

static void mark_names(const Finder *finder, SynNames names)
{
    for (size_t at = 0; at < names.count; at++)
        mark_name(finder, names.items[at].symbol, names.items[at].span, ROLE_OF_LOCAL);
}

static void mark_binders(const Finder *finder, const SynDecl *declaration)
{
    mark_names(finder, declaration->kind == SYN_SIGNATURE ? declaration->as.signature.names
                                                          : syn_defined(declaration));
    SynClauses clauses =
        declaration->kind == SYN_FUNCTION ? declaration->as.function.clauses : (SynClauses){0};
    for (size_t at = 0; at < clauses.count; at++)
        mark_name(finder, declaration->as.function.name.symbol, clauses.items[at].span,
                  ROLE_OF_LOCAL);
}

static bool visit_expression(SynWalk *walk, const SynExpr *expression, const SynScope *scope)
{
    Finder *finder = (Finder *)walk;
    for (; scope && map_add(&finder->scopes, scope); scope = scope->outer) {
        mark_names(finder, scope->variables);
        for (size_t at = 0; at < scope->declarations.count; at++)
            mark_binders(finder, scope->declarations.items[at]);
    }
    if (expression->kind == SYN_CONSTRUCTOR)
        mark_name(finder, expression->as.name.symbol, expression->span, ROLE_OF_VALUE);
    for (size_t at = 0; expression->kind == SYN_RECORD && at < expression->as.record.fields.count;
         at++)
        VECTOR_PUSH(&finder->labels, expression->as.record.fields.items[at].label);
    return true;
}

static void visit_use(SynWalk *walk, SynName name, const SynScope *scope)
{
    if (name.symbol)
        mark_name((Finder *)walk, name.symbol, name.span,
                  syn_scope_of(scope, name) ? ROLE_OF_LOCAL : ROLE_OF_VALUE);
}

static void visit_type(SynWalk *walk, const SynType *type, const SynScope *scope)
{
    (void)scope;
    mark_type((Finder *)walk, type->span);
}

/* Equations that have no type in them name only values, in their patterns too. */
static void mark_equations(const Finder *finder, size_t start)
{
    const Passage *passage = finder->passage;
    for (size_t at = start; at < passage->count; at++) {
        int kind = passage->tokens[at].kind;
        if (kind == SYN_TOKEN_HAS_TYPE || kind == SYN_TOKEN_TYPE_AT || kind == SYN_TOKEN_QUOTE
            || kind == SYN_TOKEN_TYPE || kind == SYN_TOKEN_DATA || kind == SYN_TOKEN_NEWTYPE)
            return;
    }
    for (size_t at = start; at < passage->count; at++)
        finder->roles[at] = ROLE_OF_VALUE;
}

static void visit_declaration(Finder *finder, const SynDecl *declaration)
{
    SynDecls members = {0};
    if (declaration->kind == SYN_DATA || declaration->kind == SYN_SYNONYM) {
        mark_type(finder, declaration->span);
        const SynData *data = declaration->kind == SYN_DATA ? declaration->as.data : NULL;
        for (size_t at = 0; data && at < data->constructors.count; at++) {
            SynName name = data->constructors.items[at].name;
            mark_name(finder, name.symbol, name.span, ROLE_OF_LOCAL);
        }
    } else if (declaration->kind == SYN_INSTANCE) {
        mark_type(finder, declaration->as.instance->type->span);
        members = declaration->as.instance->members;
        if (members.count > 0)
            mark_equations(finder, token_at(finder->passage, members.items[0]->span.start));
    } else if (declaration->kind == SYN_FUNCTION) {
        mark_equations(finder, 0);
    } else if (declaration->kind == SYN_CLASS) {
        members = declaration->as.type_class->members;
    }
    syn_walk_declaration(&finder->walk, declaration, NULL);
    for (size_t at = 0; at < members.count; at++) {
        const SynDecl *member = members.items[at];
        syn_walk_declaration(&finder->walk, member, NULL);
        if (member->kind == SYN_FUNCTION || member->kind == SYN_SIGNATURE)
            mark_binders(finder, member);
    }
}

const Role *passage_roles(const Passage *passage)
{
    Finder finder = {{.expression = visit_expression, .use = visit_use, .type = visit_type},
                     passage,
                     .roles = NEW_ATOMIC_ARRAY(Role, passage->count + 1)};
    if (passage->declaration)
        visit_declaration(&finder, passage->declaration);
    for (size_t at = 0; at < finder.labels.count; at++)
        finder.roles[token_at(passage, finder.labels.items[at].span.start)] = ROLE_UNSURE;
    return finder.roles;
}

/* For each token, the method in whose equations it stands, or null. */
static const Symbol **methods_of_tokens(const Passage *passage)
{
    const Symbol **methods = NEW_ARRAY(const Symbol *, passage->count + 1);
    SynDecls members = passage_members(passage);
    for (size_t next = 0; next < members.count; next++) {
        const SynDecl *member = members.items[next];
        if (member->kind != SYN_FUNCTION)
            continue;
        for (size_t at = token_at(passage, member->span.start);
             at < passage->count
             && (passage->tokens[at].implicit || passage->tokens[at].span.end <= member->span.end);
             at++)
            methods[at] = member->as.function.name.symbol;
    }
    return methods;
}

/* `methods` is from methods_of_tokens. */
static Passage tokens_of_method(const Passage *passage, const Symbol *const *methods,
                                const Symbol *method)
{
    Token *tokens = NEW_ARRAY(Token, passage->count + 1);
    size_t count = 0;
    for (size_t at = 0; at < passage->count; at++)
        if (methods[at] == method)
            tokens[count++] = passage->tokens[at];
    while (count > 0 && tokens[count - 1].implicit)
        count--;
    return (Passage){passage->unit, tokens, .count = count};
}

Passage passage_part(const Passage *passage, const Symbol *method)
{
    return tokens_of_method(passage, methods_of_tokens(passage), method);
}

Excerpt passage_excerpt(const Passage *passage, const Symbol *method)
{
    const Symbol **methods = methods_of_tokens(passage);
    const Role *all = passage_roles(passage);
    Role *roles = NEW_ATOMIC_ARRAY(Role, passage->count + 1);
    for (size_t at = 0, count = 0; at < passage->count; at++)
        if (methods[at] == method)
            roles[count++] = all[at];
    return (Excerpt){tokens_of_method(passage, methods, method), roles};
}
