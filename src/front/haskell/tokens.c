#include "front/haskell/tokens.h"

#include "front/common/layout.h"
#include "grammar/haskell.tab.h"

#include <assert.h>
#include <string.h>

typedef struct Refiner {
    HsDialect dialect;
    bool splices;
    unsigned rule_column; /* Inside a RULES pragma, where its rules start; else 0. */
    Tokens out;
} Refiner;

const HsNode *hs_find_extension(const HsNodes *extensions, const char *name)
{
    for (size_t at = 0; at < extensions->count; at++)
        if (strcmp(extensions->items[at]->name->text, name) == 0)
            return extensions->items[at];
    return NULL;
}

static bool spelt(const Token *token, const char *text)
{
    return token->symbol && strcmp(token->symbol->text, text) == 0;
}

/* True if a sign is apart from what comes before it and close to what follows, as in f !x. */
static bool is_prefix(const Token *token)
{
    const char *text = token->span.source->text;
    return (token->span.start == 0 || strchr(" \t\n([{,;\\", text[token->span.start - 1]))
           && !strchr(" \t\n)", text[token->span.end]);
}

static Token as(Token token, int kind, unsigned roles)
{
    token.kind = kind;
    token.roles = roles;
    return token;
}

static Token refine(const Refiner *refiner, const Token *token)
{
    int before = refiner->out.count > 0 ? VECTOR_LAST(&refiner->out).kind : 0;
    if (token->kind == HS_TOKEN_SIGN && is_prefix(token)) {
        if (spelt(token, "!") || spelt(token, "~"))
            return as(*token, spelt(token, "!") ? HS_TOKEN_BANG : HS_TOKEN_TILDE, 0);
        if (refiner->splices && (spelt(token, "$") || spelt(token, "$$")))
            return as(*token, HS_TOKEN_EXOTIC, 0);
    }
    if (token->kind == HS_TOKEN_AT && is_prefix(token))
        return as(*token, HS_TOKEN_TYPE_AT, 0);
    if (token->kind == HS_TOKEN_CASE && before == HS_TOKEN_LAMBDA)
        return as(*token, HS_TOKEN_CASE, ROLE_BLOCK);
    if (refiner->dialect == DIALECT_CURRY && spelt(token, "free"))
        return as(*token, HS_TOKEN_FREE, 0);
    if (refiner->dialect == DIALECT_CURRY && spelt(token, "fcase"))
        return as(*token, HS_TOKEN_FCASE, ROLE_OPENS);
    return *token;
}

/* Ends the rule before, if `token` is the name of the next. */
static void separate_rules(Refiner *refiner, const Token *token)
{
    if (token->kind == HS_TOKEN_END_RULES)
        refiner->rule_column = 0;
    if (token->kind != HS_TOKEN_STRING || refiner->out.count == 0)
        return;
    Span before = VECTOR_LAST(&refiner->out).span;
    if (VECTOR_LAST(&refiner->out).kind == HS_TOKEN_RULES)
        refiner->rule_column = token->column;
    else if (token->starts_line && token->column <= refiner->rule_column)
        VECTOR_PUSH(&refiner->out, (Token){.kind = HS_TOKEN_SEMICOLON,
                                           .roles = ROLE_ENDS,
                                           .span = {before.source, before.end, before.end}});
}

static void add_extension(HsNodes *extensions, Span span, const Symbol *name)
{
    VECTOR_PUSH(extensions, hs_node(HS_CONSTRUCTOR, span, (HsNodes){0}));
    VECTOR_LAST(extensions)->name = name;
}

/* The tokens that are code, with those of pragmas and of the preprocessor taken out. */
static Tokens take_extensions(Tokens tokens, HsNodes *extensions)
{
    size_t kept = 0;
    for (size_t at = 0; at < tokens.count; at++) {
        const Token *token = &tokens.items[at];
        if (token->kind == HS_TOKEN_EXTENSION)
            add_extension(extensions, token->span, token->symbol);
        else if (token->kind == HS_TOKEN_DIRECTIVE)
            add_extension(extensions, token->span, symbol_of("#"));
        else
            tokens.items[kept++] = *token;
    }
    tokens.count = kept;
    return tokens;
}

/* The same quote, in the clean text and in the verbatim one. */
typedef struct Quote {
    const char *clean;
    const char *verbatim;
} Quote;

/* Moves on to the quote at `place` in the clean text. */
static const char *seek_quote(Quote *quote, const char *place)
{
    static const char quotes[] = "\"'";
    for (;; quote->clean++, quote->verbatim++) {
        quote->clean += strcspn(quote->clean, quotes);
        quote->verbatim += strcspn(quote->verbatim, quotes);
        assert(*quote->clean && *quote->clean == *quote->verbatim);
        if (quote->clean == place)
            return quote->verbatim;
    }
}

/* Decoding only guesses where the literals are, so it may have cleaned the inside of one. */
static void restore_literals(const Source *source, const Tokens *tokens)
{
    Quote quote = {source->text, source->verbatim};
    for (size_t at = 0; source->verbatim && at < tokens->count; at++) {
        Token *token = &tokens->items[at];
        if (token->kind != HS_TOKEN_STRING && token->kind != HS_TOKEN_CHARACTER)
            continue;
        const char *first = seek_quote(&quote, source->text + token->span.start);
        const char *last = seek_quote(&quote, source->text + token->span.end - 1);
        token->symbol = symbol_intern(first, (size_t)(last - first) + 1);
    }
}

/* The C preprocessor knows neither Haskell's comments nor its strings. Wherever they stand, it
   obeys directives, joins a line that ends in a backslash to the next, and drops C's comments. */
static void find_preprocessing(const Source *source, HsNodes *extensions)
{
    if (!hs_find_extension(extensions, "CPP") && !hs_find_extension(extensions, "-cpp"))
        return;
    for (size_t at = 0; at < source->length; at++) {
        const char *text = source->text + at;
        bool directs = at > 0 && text[-1] == '\n' && text[0] == '#' && text[1] != '-';
        bool joins = text[0] == '\\' && text[1 + strspn(text + 1, " \t")] == '\n';
        if (directs || joins || (text[0] == '/' && text[1] == '*')) {
            add_extension(extensions, (Span){source, at, at + 1}, symbol_of("#"));
            return;
        }
    }
}

Tokens hs_tokens(const Source *source, HsDialect dialect, HsStart start, HsNodes *extensions,
                 Diagnostics *diagnostics)
{
    Scan scan = scan_start(source, diagnostics);
    scan.shifts = source->shifts;
    hs_scan(&scan);
    if (!scan_finish(&scan))
        return (Tokens){0};
    Tokens code = take_extensions(scan.tokens, extensions);
    restore_literals(source, &code);
    find_preprocessing(source, extensions);

    Refiner refiner = {dialect, hs_find_extension(extensions, "TemplateHaskell"), 0, {0}};
    refiner.out = (Tokens){NEW_ARRAY(Token, code.count + 1), 0, code.count + 1};
    if (start == HS_START_FILE && code.items[0].kind != HS_TOKEN_MODULE)
        VECTOR_PUSH(&refiner.out, (Token){.kind = HS_TOKEN_WHERE,
                                          .roles = ROLE_BLOCK | ROLE_WHERE,
                                          .span = {source, 0, 0}});
    for (size_t at = 0; at < code.count; at++) {
        separate_rules(&refiner, &code.items[at]);
        Token token = refine(&refiner, &code.items[at]);
        VECTOR_PUSH(&refiner.out, token);
    }
    LayoutRules rules = {.open = HS_TOKEN_LEFT_BRACE,
                         .separator = HS_TOKEN_SEMICOLON,
                         .close = HS_TOKEN_RIGHT_BRACE,
                         .nested_deeper = true};
    return layout_apply(&refiner.out, &rules);
}
