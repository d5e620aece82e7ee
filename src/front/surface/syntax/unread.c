#include "front/surface/syntax/unread.h"

#include "front/common/layout.h"
#include "front/surface/syntax/tokens.h"
#include "grammar/surface.tab.h"

static bool declares_type(const Token *first)
{
    return first->kind == SYN_TOKEN_DATA || first->kind == SYN_TOKEN_NEWTYPE
           || first->kind == SYN_TOKEN_TYPE;
}

const char *unread_kind(const Tokens *declaration, bool is_member)
{
    const Token *first = &declaration->items[0];
    if (first->kind == SYN_TOKEN_FOREIGN)
        return "the foreign declaration";
    if (!declares_type(first) || declaration->count < 2)
        return NULL;
    if (is_member)
        return "the associated type";
    if (first[1].kind == SYN_TOKEN_INSTANCE)
        return "the instance of a family";
    if (syn_spelt(&first[1], "family"))
        return first->kind == SYN_TOKEN_TYPE ? "the type family" : "the data family";
    return NULL;
}

static int depth_change(const Token *token)
{
    bool opens = token->kind == SYN_TOKEN_LEFT_PAREN || token->kind == SYN_TOKEN_LEFT_BRACKET
                 || token->kind == SYN_TOKEN_LEFT_BRACE;
    bool closes = token->kind == SYN_TOKEN_RIGHT_PAREN || token->kind == SYN_TOKEN_RIGHT_BRACKET
                  || token->kind == SYN_TOKEN_RIGHT_BRACE;
    return opens - closes;
}

/* The index of the first =, |, ::, <- or `where` outside brackets, or else the count. */
static size_t left_side_end(const Tokens *tokens)
{
    long depth = 0;
    for (size_t at = 0; at < tokens->count; at++) {
        int kind = tokens->items[at].kind;
        if (depth == 0
            && (kind == SYN_TOKEN_EQUALS || kind == SYN_TOKEN_BAR || kind == SYN_TOKEN_HAS_TYPE
                || kind == SYN_TOKEN_WHERE || kind == SYN_TOKEN_DRAWN))
            return at;
        depth += depth_change(&tokens->items[at]);
    }
    return tokens->count;
}

static bool has_heading(const Token *first)
{
    return declares_type(first) || first->kind == SYN_TOKEN_CLASS
           || first->kind == SYN_TOKEN_INSTANCE || first->kind == SYN_TOKEN_DERIVING
           || first->kind == SYN_TOKEN_FOREIGN;
}

bool unread_is_expression(const Tokens *declaration)
{
    const Token *first = &declaration->items[0];
    return !has_heading(first) && first->kind != SYN_TOKEN_INFIX && first->kind != SYN_TOKEN_DEFAULT
           && left_side_end(declaration) == declaration->count;
}

static bool is_variable(const Token *token)
{
    return token->kind == SYN_TOKEN_NAME || token->kind == SYN_TOKEN_SIGN
           || token->kind == SYN_TOKEN_DOT || token->kind == SYN_TOKEN_MINUS
           || token->kind == SYN_TOKEN_STAR;
}

static bool is_capital(const Token *token)
{
    return token->kind == SYN_TOKEN_CONSTRUCTOR || token->kind == SYN_TOKEN_CONSTRUCTOR_SIGN;
}

static void add_name(SynNames *names, const Token *token)
{
    SynName name = syn_name(token);
    for (size_t at = 0; at < names->count; at++)
        if (names->items[at].symbol == name.symbol && names->items[at].qualifier == name.qualifier)
            return;
    VECTOR_PUSH(names, name);
}

/* The names in each `a, (+), B ::`, which are methods, labels, constructors or foreign functions.
   In `(a :: K)` there is none. */
static void find_signatures(const Tokens *tokens, size_t from, SynNames *found)
{
    bool wanted = false;
    for (size_t at = tokens->count; at-- > from;) {
        const Token *token = &tokens->items[at];
        int kind = token->kind;
        if (wanted && (is_variable(token) || is_capital(token))) {
            bool is_word = kind == SYN_TOKEN_NAME || kind == SYN_TOKEN_CONSTRUCTOR;
            size_t start = at - (at > 0 && !is_word);
            int before = start > 0 ? tokens->items[start - 1].kind : 0;
            if (before != SYN_TOKEN_LEFT_PAREN)
                add_name(found, token);
            wanted = before == SYN_TOKEN_COMMA;
        } else if (kind != SYN_TOKEN_COMMA && kind != SYN_TOKEN_LEFT_PAREN
                   && kind != SYN_TOKEN_RIGHT_PAREN) {
            wanted = kind == SYN_TOKEN_HAS_TYPE;
        }
    }
}

/* The capitals that may start a variant of a data type, or stand between its two fields. */
static void find_constructors(const Tokens *tokens, size_t from, SynNames *found)
{
    long depth = 0;
    bool is_gadt = false;
    for (size_t at = from; at < tokens->count && tokens->items[at].kind != SYN_TOKEN_DERIVING;
         at++) {
        const Token *token = &tokens->items[at];
        int before = token[-1].kind;
        bool starts = before == SYN_TOKEN_EQUALS || before == SYN_TOKEN_BAR
                      || before == SYN_TOKEN_DOT || before == SYN_TOKEN_IMPLIES
                      || before == SYN_TOKEN_BACKQUOTE;
        is_gadt = is_gadt || token->kind == SYN_TOKEN_WHERE;
        if (!is_gadt && is_capital(token)
            && (token->kind == SYN_TOKEN_CONSTRUCTOR ? starts && depth == 0 : depth <= 1))
            add_name(found, token);
        depth += depth_change(token);
    }
}

/* The variables that an equation or a signature may be about: its operator or its first name if it
   has a plain form, and else every one on its left side. */
static void find_subjects(const Tokens *tokens, SynNames *found)
{
    size_t end = left_side_end(tokens);
    const Token *subject = tokens->items[0].kind == SYN_TOKEN_NAME ? &tokens->items[0] : NULL;
    long depth = 0;
    for (size_t at = 1; at < end; at++) {
        const Token *token = &tokens->items[at];
        depth += depth_change(token - 1);
        if (depth == 0 && is_variable(token)
            && (token->kind != SYN_TOKEN_NAME || token[-1].kind == SYN_TOKEN_BACKQUOTE)) {
            subject = token;
            break;
        }
        if (depth == 0
            && ((token->roles & ROLE_CONTINUES) || (at == 1 && token->kind == SYN_TOKEN_AT)))
            subject = NULL;
    }
    if (subject)
        add_name(found, subject);
    for (size_t at = 0; !subject && at < end; at++)
        if (is_variable(&tokens->items[at]))
            add_name(found, &tokens->items[at]);
}

/* The tokens from after the keywords and any context: "Shape a", or "Eq (Tree a)". */
static Tokens heading(const Tokens *tokens)
{
    size_t end = left_side_end(tokens);
    size_t first = 1;
    for (size_t at = 1; at < end; at++) {
        const Token *token = &tokens->items[at];
        if (token->kind == SYN_TOKEN_IMPLIES || token->kind == SYN_TOKEN_INSTANCE
            || token->kind == SYN_TOKEN_INCOHERENT || token->kind == SYN_TOKEN_OVERLAPS
            || token->kind == SYN_TOKEN_DOT || (at == 1 && syn_spelt(token, "family")))
            first = at + 1;
    }
    return (Tokens){VECTOR_FROM(tokens, first), end > first ? end - first : 0, 0};
}

/* The class or the type that a heading is about, which may stand between its first two parameters;
   or null. */
static const Token *heading_subject(const Tokens *words)
{
    const Token *subject = NULL;
    long depth = 0;
    for (size_t at = 0; at < words->count; at++) {
        const Token *token = &words->items[at];
        bool is_sign = token->kind == SYN_TOKEN_SIGN || token->kind == SYN_TOKEN_CONSTRUCTOR_SIGN;
        if (is_sign && depth == 0)
            return token;
        if (!subject && (is_sign || is_capital(token)))
            subject = token;
        depth += depth_change(token);
    }
    return subject;
}

static void add_built_in(SynNames *names, const Symbol *name, const Token *token)
{
    VECTOR_PUSH(names, (SynName){.symbol = name, .span = token->span});
}

/* The type constructors in the head of an instance, also those that are syntax. It finds none if
   the type after the class, as in `C (f Int)`, may be one that applies a variable. */
static void find_head_types(const Tokens *words, const Token *type_class, SynNames *found)
{
    const Token *end = words->items + words->count, *first = type_class + 1;
    while (first < end && first->kind == SYN_TOKEN_LEFT_PAREN)
        first++;
    if (first + 1 < end && first->kind == SYN_TOKEN_NAME
        && (first[1].kind == SYN_TOKEN_NAME || first[1].kind == SYN_TOKEN_CONSTRUCTOR
            || depth_change(&first[1]) > 0))
        return;
    size_t commas = 0;
    for (const Token *token = words->items; token < end; token++)
        if (token != type_class && (is_capital(token) || token->kind == SYN_TOKEN_SIGN))
            add_name(found, token);
        else if (token->kind == SYN_TOKEN_LEFT_BRACKET)
            add_built_in(found, symbol_of("[]"), token);
        else if (token->kind == SYN_TOKEN_ARROW)
            add_built_in(found, symbol_of("->"), token);
        else if (token->kind == SYN_TOKEN_COMMA)
            add_built_in(found, syn_tuple_name(++commas + 1), token);
        else if (token->kind == SYN_TOKEN_RIGHT_PAREN && token[-1].kind == SYN_TOKEN_LEFT_PAREN)
            add_built_in(found, syn_tuple_name(0), token);
}

static void find_declared(const Tokens *tokens, SynUnread *unread)
{
    const Token *first = &tokens->items[0];
    Tokens words = heading(tokens);
    const Token *subject = heading_subject(&words);
    if (first->kind == SYN_TOKEN_INSTANCE || first->kind == SYN_TOKEN_DERIVING) {
        unread->instance = subject ? syn_name(subject) : (SynName){0};
        unread->is_splice = !subject;
        if (subject)
            find_head_types(&words, subject, &unread->subject);
        return;
    }
    bool is_foreign = first->kind == SYN_TOKEN_FOREIGN;
    bool adds_to_family = tokens->count > 1 && first[1].kind == SYN_TOKEN_INSTANCE;
    if (subject && !is_foreign && !adds_to_family)
        add_name(&unread->types, subject);
    if (first->kind == SYN_TOKEN_TYPE || (is_foreign && syn_spelt(&first[1], "export")))
        return;
    size_t end = left_side_end(tokens);
    find_signatures(tokens, is_foreign ? 0 : end, &unread->values);
    if (declares_type(first))
        find_constructors(tokens, end, &unread->values);
}

static SynDecl *unread_new(const Tokens *tokens, Span span, const char *what)
{
    SynUnread *unread = NEW(SynUnread);
    unread->what = what;
    const Token *first = &tokens->items[0];
    unread->start = first->span.start;
    if (has_heading(first)) {
        find_declared(tokens, unread);
    } else if (first->kind == SYN_TOKEN_PATTERN) {
        size_t end = left_side_end(tokens);
        for (size_t at = 1; at < end; at++)
            if (is_capital(&tokens->items[at]))
                add_name(&unread->values, &tokens->items[at]);
    } else if (unread_is_expression(tokens)) {
        unread->is_splice = true;
    } else {
        find_subjects(tokens, &unread->values);
    }
    return syn_declaration((SynDecl){SYN_UNREAD, span, .as.unread = unread});
}

const SynDecl *unread_of_kind(const Tokens *declaration, const char *kind)
{
    Tokens words = has_heading(&declaration->items[0]) ? heading(declaration) : (Tokens){0};
    if (words.count > 0)
        kind = text_format("%s `%s`", kind,
                           span_text(span_join(words.items[0].span, VECTOR_LAST(&words).span)));
    return unread_new(declaration, declaration->items[0].span, kind);
}

const char *unread_syntax(Span error, const char *lacking)
{
    const char *place = error.end > error.start
                            ? text_format("the syntax at `%s`", span_text(error))
                            : "this syntax";
    return text_format("%s, which may be that of %s,", place, lacking);
}

const SynDecl *unread_at(const Tokens *declaration, Span error, const char *lacking)
{
    return unread_new(declaration, error, unread_syntax(error, lacking));
}
