/* haskell_parse: cuts a file into its top-level declarations, and parses each on its own. */
#include "front/common/layout.h"
#include "front/haskell/skip.h"
#include "front/haskell/tokens.h"
#include "grammar/haskell.tab.h"

#include <string.h>

typedef struct Reader {
    HsDialect dialect;
    Tokens tokens;
    HsFile *file;
    Diagnostics *diagnostics;
} Reader;

static Tokens slice(const Reader *reader, size_t from, size_t to)
{
    return (Tokens){reader->tokens.items + from, to - from, 0};
}

static Span extent(const Reader *reader, size_t from, size_t to)
{
    return span_join(reader->tokens.items[from].span, reader->tokens.items[to - 1].span);
}

/* Parses tokens `from` up to `to`. Null on an error, which is then in `parser`. */
static HsNode *attempt(const Reader *reader, int start, size_t from, size_t to, Parser *parser)
{
    size_t count = to - from + 2;
    Token *tokens = NEW_ARRAY(Token, count);
    Span first = reader->tokens.items[from].span;
    size_t end = to > from ? reader->tokens.items[to - 1].span.end : first.start;
    tokens[0] = (Token){.kind = start, .span = {first.source, first.start, first.start}};
    memcpy(tokens + 1, reader->tokens.items + from, (to - from) * sizeof *tokens);
    tokens[count - 1] =
        (Token){.span = {first.source, end, end}, .starts_line = reader->tokens.items[to].implicit};
    *parser = (Parser){.tokens = {tokens, count, count}};
    HsNode *node = NULL;
    hs_yyparse(parser, &node);
    return parser->error ? NULL : node;
}

static void report(const Reader *reader, const Parser *parser)
{
    diagnose_error(reader->diagnostics, parser->error_span, "%s", parser->error);
}

/* Null after a diagnostic. */
static HsNode *require(const Reader *reader, int start, size_t from, size_t to)
{
    Parser parser;
    HsNode *node = attempt(reader, start, from, to, &parser);
    if (!node)
        report(reader, &parser);
    return node;
}

static void add_claim(const Reader *reader, HsClaim claim, size_t from, size_t to)
{
    claim.node = require(reader, HS_TOKEN_START_CLAIM, from, to);
    if (!claim.node)
        return;
    claim.span = span_join(claim.span.source ? claim.span : extent(reader, from, to),
                           extent(reader, from, to));
    claim.text = tokens_text(&reader->tokens, extent(reader, from, to));
    VECTOR_PUSH(&reader->file->claims, claim);
}

static bool is_word(const Token *token, const char *word)
{
    return token->symbol && strcmp(token->symbol->text, word) == 0;
}

/* Reads `law NAME: ...` and its like. False if the declaration is something else. */
static bool read_law(const Reader *reader, size_t from, size_t to)
{
    const Token *first = &reader->tokens.items[from];
    bool total = is_word(first, "total");
    const Token *keyword = first + total;
    if (to - from < 3U + total || !keyword[1].symbol || !is_word(&keyword[2], ":"))
        return false;
    HsClaim claim = {.name = keyword[1].symbol->text, .span = first->span};
    if (is_word(keyword, "law"))
        claim.expectation = total ? EXPECT_TOTAL_LAW : EXPECT_LAW;
    else if (is_word(first, "nonlaw"))
        claim.expectation = EXPECT_NONLAW;
    else
        return false;
    add_claim(reader, claim, from + total + 3, to);
    return true;
}

/* Steps over a phase, such as [1] or [~2], if there is one at `from`. */
static size_t after_phase(const Reader *reader, size_t from)
{
    const Token *tokens = reader->tokens.items;
    if (tokens[from].kind != HS_TOKEN_LEFT_BRACKET)
        return from;
    size_t at = from + 1;
    at += is_word(&tokens[at], "~");
    at += tokens[at].kind == HS_TOKEN_INTEGER;
    if (at == from + 1 || tokens[at].kind != HS_TOKEN_RIGHT_BRACKET)
        return from;
    return tokens[at + 1].roles & (ROLE_CONTINUES | ROLE_BINDS) ? from : at + 1;
}

/* Steps over `forall x y.` likewise. */
static size_t after_quantifier(const Reader *reader, size_t from, size_t to)
{
    const Token *tokens = reader->tokens.items;
    for (size_t at = from; tokens[from].kind == HS_TOKEN_FORALL && at + 1 < to; at++)
        if (tokens[at].kind == HS_TOKEN_DOT)
            return at + 1;
    return from;
}

static void read_rule(const Reader *reader, size_t from, size_t to)
{
    const Token *name = &reader->tokens.items[from];
    if (name->kind != HS_TOKEN_STRING) {
        diagnose_error(reader->diagnostics, name->span, "expected the rule's name, in quotes");
        return;
    }
    size_t start = after_phase(reader, from + 1);
    Parser parser;
    HsClaim claim = {.span = extent(reader, from, to),
                     .node = attempt(reader, HS_TOKEN_START_RULE, start, to, &parser)};
    if (!claim.node && !reader->file->exotic) {
        report(reader, &parser);
        return;
    }
    Tokens tokens = slice(reader, from, to);
    if (!claim.node)
        claim.node = hs_unsupported(parser.error_span, hs_skip(&tokens, parser.error_span).what);
    claim.name = text_format("%.*s", (int)name->symbol->length - 2, name->symbol->text + 1);
    claim.text =
        tokens_text(&reader->tokens, extent(reader, after_quantifier(reader, start, to), to));
    VECTOR_PUSH(&reader->file->claims, claim);
}

static void read_declaration(const Reader *reader, size_t from, size_t to)
{
    if (reader->dialect == DIALECT_CURRY && read_law(reader, from, to))
        return;
    Parser parser;
    HsNode *node = attempt(reader, HS_TOKEN_START_DECLARATION, from, to, &parser);
    Tokens tokens = slice(reader, from, to);
    bool excused = reader->file->exotic && tokens.items[0].kind != HS_TOKEN_IMPORT;
    if (node)
        VECTOR_PUSH(&reader->file->declarations, node);
    else if (reader->dialect == DIALECT_HASKELL && (excused || hs_is_foreign_form(&tokens)))
        VECTOR_PUSH(&reader->file->skipped, hs_skip(&tokens, parser.error_span));
    else
        report(reader, &parser);
}

/* The index of the token that ends the declaration or rule at `from`. */
static size_t item_end(const Reader *reader, size_t from)
{
    size_t depth = 0;
    for (size_t at = from;; at++) {
        int kind = reader->tokens.items[at].kind;
        bool ends = kind == HS_TOKEN_SEMICOLON || kind == HS_TOKEN_RIGHT_BRACE;
        if (kind == 0 || kind == HS_TOKEN_RULES || kind == HS_TOKEN_END_RULES
            || (ends && depth == 0))
            return at;
        depth = depth + (kind == HS_TOKEN_LEFT_BRACE) - (kind == HS_TOKEN_RIGHT_BRACE);
    }
}

/* Reads the block of a module, whose first item is at `from`. */
static void read_body(const Reader *reader, size_t from)
{
    const Token *tokens = reader->tokens.items;
    size_t errors = reader->diagnostics->errors;
    const Token *pragma = NULL;
    size_t to = 0;
    do {
        to = item_end(reader, from);
        if (to > from)
            (pragma ? read_rule : read_declaration)(reader, from, to);
        if (tokens[to].kind == HS_TOKEN_RULES || tokens[to].kind == HS_TOKEN_END_RULES)
            pragma = tokens[to].kind == HS_TOKEN_RULES ? &tokens[to] : NULL;
        from = to + 1;
    } while (tokens[to].kind != 0 && tokens[to].kind != HS_TOKEN_RIGHT_BRACE);

    if (reader->diagnostics->errors > errors)
        return;
    if (pragma)
        diagnose_error(reader->diagnostics, pragma->span, "this pragma is never closed");
    else if (tokens[to].kind == 0)
        diagnose_error(reader->diagnostics, tokens[to].span,
                       "unexpected end of input; a bracket is still open");
    else if (tokens[from].kind != 0)
        diagnose_error(reader->diagnostics, tokens[from].span,
                       "unexpected '%s', which is outside the module's block of declarations",
                       span_text(tokens[from].span));
}

static void read_file(const Reader *reader)
{
    const Token *tokens = reader->tokens.items;
    size_t where = 0;
    while (tokens[where].kind != HS_TOKEN_WHERE && tokens[where].kind != 0)
        where++;
    if (where > 0) {
        reader->file->header = require(reader, HS_TOKEN_START_HEADER, 0, where);
        if (!reader->file->header)
            return;
    }
    if (tokens[where].kind == 0)
        diagnose_error(reader->diagnostics, tokens[where].span, "expected 'where'");
    else
        read_body(reader, where + 2);
}

const HsFile *haskell_parse(const Source *source, HsDialect dialect, HsStart start,
                            Diagnostics *diagnostics)
{
    size_t errors = diagnostics->errors;
    HsFile *file = NEW(HsFile);
    Reader reader = {dialect, hs_tokens(source, dialect, start, &file->extensions, diagnostics),
                     file, diagnostics};
    if (reader.tokens.count == 0)
        return NULL;
    file->tokens = reader.tokens;
    file->exotic = hs_first_exotic(&file->extensions);

    size_t end = reader.tokens.count - 1;
    end -= end > 0 && reader.tokens.items[end - 1].kind == HS_TOKEN_SEMICOLON;
    switch (start) {
    case HS_START_FILE:
        read_file(&reader);
        break;
    case HS_START_TERM:
        file->goal = require(&reader, HS_TOKEN_START_TERM, 0, end);
        break;
    case HS_START_CLAIM:
        add_claim(&reader, (HsClaim){.expectation = EXPECT_LAW}, 0, end);
        break;
    }
    return diagnostics->errors == errors ? file : NULL;
}
