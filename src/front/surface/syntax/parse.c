/* Cuts a file into its declarations, and parses each on its own. */
#include "front/surface/syntax/parse.h"

#include "front/common/layout.h"
#include "front/surface/syntax/tokens.h"
#include "front/surface/syntax/unread.h"
#include "grammar/surface.tab.h"

#include <string.h>

typedef struct Reader {
    SynFile *file;
    Token *tokens;
    Diagnostics *diagnostics;
} Reader;

static Tokens slice(const Reader *reader, size_t from, size_t to)
{
    return (Tokens){reader->tokens + from, to - from, 0};
}

static Span extent(const Reader *reader, size_t from, size_t to)
{
    return span_join(reader->tokens[from].span, reader->tokens[to - 1].span);
}

/* Parses tokens `from` up to `to`. Any error is in the result. */
static SynParser attempt(const Reader *reader, int start, size_t from, size_t to)
{
    size_t count = to - from + 2;
    Token *tokens = NEW_ARRAY(Token, count);
    Span first = reader->tokens[from].span;
    size_t end = to > from ? reader->tokens[to - 1].span.end : first.start;
    tokens[0] = (Token){.kind = start, .span = {first.source, first.start, first.start}};
    memcpy(tokens + 1, reader->tokens + from, (to - from) * sizeof *tokens);
    tokens[count - 1] =
        (Token){.span = {first.source, end, end}, .starts_line = reader->tokens[to].implicit};
    SynParser parser = {.input.tokens = {tokens, count, count}, .file = reader->file};
    syn_yyparse(&parser);
    return parser;
}

static void report(const Reader *reader, const SynParser *parser)
{
    diagnose_error(reader->diagnostics, parser->input.error_span, "%s", parser->input.error);
}

/* What may have brought syntax that we lack, or null. */
static const char *excuse(const Reader *reader)
{
    const Extensions *extensions = &reader->file->extensions;
    if (extensions->dialect == DIALECT_OF_CURRY)
        return NULL;
    if (extensions_have(extensions, EXTENSION_TEMPLATE_HASKELL))
        return "Template Haskell";
    return extensions->taint ? "an extension" : extensions->lacking;
}

/* Claims */

/* Marks the foralls at `from` as those of a claim, and steps over them. */
static size_t take_quantifiers(const Reader *reader, size_t from, size_t to)
{
    Token *tokens = reader->tokens;
    size_t depth = 0;
    for (size_t at = from; tokens[from].kind == SYN_TOKEN_FORALL && at + 1 < to; at++) {
        depth += (tokens[at].kind == SYN_TOKEN_LEFT_PAREN)
                 - (size_t)(tokens[at].kind == SYN_TOKEN_RIGHT_PAREN);
        if (depth == 0 && tokens[at].kind == SYN_TOKEN_EQUALS)
            break;
        if (depth == 0 && tokens[at].kind == SYN_TOKEN_DOT) {
            tokens[from].kind = SYN_TOKEN_QUANTIFIER;
            from = at + 1;
        }
    }
    return from;
}

/* Null after a diagnostic. */
static SynClaim *read_claim(const Reader *reader, int start, size_t from, size_t to)
{
    if (start == SYN_TOKEN_START_CLAIM && reader->tokens[from].kind == SYN_TOKEN_FORALL) {
        take_quantifiers(reader, from, to);
        reader->tokens[from].kind = SYN_TOKEN_QUANTIFIER;
    }
    SynParser parser = attempt(reader, start, from, to);
    if (parser.input.error) {
        report(reader, &parser);
        return NULL;
    }
    parser.claim->expectation = EXPECT_LAW;
    parser.claim->span = extent(reader, from, to);
    parser.claim->text = tokens_text(&reader->file->tokens, parser.claim->span);
    return parser.claim;
}

/* Reads Curry's `law NAME: ...` and its like. False if the declaration is something else. */
static bool read_law(const Reader *reader, size_t from, size_t to)
{
    const Token *first = &reader->tokens[from];
    bool is_total = syn_spelt(first, "total");
    const Token *keyword = first + is_total;
    if (to - from < 3U + is_total || !keyword[1].symbol || !syn_spelt(&keyword[2], ":"))
        return false;
    Expectation expectation = is_total ? EXPECT_TOTAL_LAW : EXPECT_LAW;
    if (syn_spelt(first, "nonlaw"))
        expectation = EXPECT_NONLAW;
    else if (!syn_spelt(keyword, "law"))
        return false;
    SynClaim *claim = read_claim(reader, SYN_TOKEN_START_CLAIM, from + is_total + 3, to);
    if (claim) {
        claim->name = keyword[1].symbol->text;
        claim->expectation = expectation;
        claim->span = extent(reader, from, to);
        VECTOR_PUSH(&reader->file->claims, claim);
    }
    return true;
}

/* Steps over a phase, such as [1] or [~2], if there is one at `from`. */
static size_t after_phase(const Reader *reader, size_t from)
{
    const Token *tokens = reader->tokens;
    if (tokens[from].kind != SYN_TOKEN_LEFT_BRACKET)
        return from;
    size_t at = from + 1;
    at += syn_spelt(&tokens[at], "~");
    at += tokens[at].kind == SYN_TOKEN_INTEGER;
    if (at == from + 1 || tokens[at].kind != SYN_TOKEN_RIGHT_BRACKET)
        return from;
    return tokens[at + 1].roles & (ROLE_CONTINUES | ROLE_BINDS) ? from : at + 1;
}

static void read_rule(const Reader *reader, size_t from, size_t to)
{
    const Token *name = &reader->tokens[from];
    if (name->kind != SYN_TOKEN_STRING) {
        diagnose_error(reader->diagnostics, name->span, "expected the rule's name, in quotes");
        return;
    }
    size_t start = after_phase(reader, from + 1);
    size_t equation = take_quantifiers(reader, start, to);
    bool is_claim = reader->file->extensions.allows_premises;
    SynParser parser =
        attempt(reader, is_claim ? SYN_TOKEN_START_CLAIM : SYN_TOKEN_START_RULE, start, to);
    if (parser.input.error && !excuse(reader)) {
        report(reader, &parser);
        return;
    }
    SynClaim *claim = parser.input.error ? NEW(SynClaim) : parser.claim;
    if (parser.input.error)
        claim->unread = unread_syntax(parser.input.error_span, excuse(reader));
    claim->name = text_format("%.*s", (int)name->symbol->length - 2, name->symbol->text + 1);
    claim->expectation = EXPECT_LAW;
    claim->span = extent(reader, from, to);
    claim->text = tokens_text(&reader->file->tokens, extent(reader, equation, to));
    VECTOR_PUSH(&reader->file->claims, claim);
}

/* Declarations */

/* The index of the token that ends the declaration or rule at `from`. */
static size_t item_end(const Reader *reader, size_t from)
{
    size_t depth = 0;
    for (size_t at = from;; at++) {
        int kind = reader->tokens[at].kind;
        bool ends = kind == SYN_TOKEN_SEMICOLON || kind == SYN_TOKEN_RIGHT_BRACE;
        if (kind == 0 || kind == SYN_TOKEN_RULES || kind == SYN_TOKEN_END_RULES
            || (ends && depth == 0))
            return at;
        depth = depth + (kind == SYN_TOKEN_LEFT_BRACE) - (kind == SYN_TOKEN_RIGHT_BRACE);
    }
}

/* The index of the first `where` from `from`, or else `to`. */
static size_t find_where(const Reader *reader, size_t from, size_t to)
{
    while (from < to && reader->tokens[from].kind != SYN_TOKEN_WHERE)
        from++;
    return from;
}

/* Marks the words that are keywords only in a declaration such as this. */
static void find_keywords(const Reader *reader, size_t from, size_t to)
{
    Token *tokens = reader->tokens;
    if (syn_spelt(&tokens[from], "pattern")
        && extensions_have(&reader->file->extensions, EXTENSION_PATTERN_SYNONYMS))
        tokens[from].kind = SYN_TOKEN_PATTERN;
    bool derives = false;
    for (size_t at = from + 1; at < to; at++) {
        bool is_strategy = tokens[at - 1].kind == SYN_TOKEN_DERIVING;
        derives = derives || is_strategy;
        if (is_strategy && syn_spelt(&tokens[at], "stock"))
            tokens[at].kind = SYN_TOKEN_STOCK;
        else if (is_strategy && syn_spelt(&tokens[at], "anyclass"))
            tokens[at].kind = SYN_TOKEN_ANYCLASS;
        else if (derives && syn_spelt(&tokens[at], "via"))
            tokens[at].kind = SYN_TOKEN_VIA;
    }
}

static void read_declaration(const Reader *reader, int start, size_t from, size_t to,
                             SynDecls *block);

/* Reads the block from the `where` at `where` into a class or an instance, which ends at `to`. */
static void read_members(const Reader *reader, size_t where, size_t to, SynDecl *owner)
{
    SynDecls *members = owner->kind == SYN_CLASS ? &((SynClass *)owner->as.type_class)->members
                                                 : &((SynInstance *)owner->as.instance)->members;
    owner->span = span_join(owner->span, reader->tokens[to - 1].span);
    size_t end = where + 1;
    while (end + 1 < to && reader->tokens[end].kind != SYN_TOKEN_RIGHT_BRACE) {
        size_t from = end + 1;
        end = item_end(reader, from);
        if (end > from)
            read_declaration(reader, SYN_TOKEN_START_MEMBER, from, end, members);
    }
    if (end + 1 < to)
        diagnose_error(reader->diagnostics, reader->tokens[end + 1].span,
                       "unexpected '%s', which is outside the block of methods",
                       span_text(reader->tokens[end + 1].span));
}

static void read_declaration(const Reader *reader, int start, size_t from, size_t to,
                             SynDecls *block)
{
    Tokens tokens = slice(reader, from, to);
    bool is_member = start == SYN_TOKEN_START_MEMBER;
    const Extensions *extensions = &reader->file->extensions;
    const char *kind = unread_kind(&tokens, is_member);
    if (!is_member && extensions_have(extensions, EXTENSION_TEMPLATE_HASKELL)
        && unread_is_expression(&tokens))
        kind = "a splice of Template Haskell";
    if (kind && extensions->dialect == DIALECT_OF_HASKELL) {
        VECTOR_PUSH(block, unread_of_kind(&tokens, kind));
        return;
    }

    int first = tokens.items[0].kind;
    bool has_members = first == SYN_TOKEN_CLASS || first == SYN_TOKEN_INSTANCE;
    size_t end = has_members ? find_where(reader, from, to) : to;
    SynParser parser = attempt(reader, start, from, end);
    const char *lacking = excuse(reader);
    if (!lacking && extensions->is_lax && (is_member || has_members || extensions->is_novel))
        lacking = "an extension";
    if (parser.input.error && !lacking) {
        report(reader, &parser);
    } else if (parser.passed_over) {
        VECTOR_PUSH(block, unread_of_kind(&tokens, parser.passed_over));
    } else if (parser.input.error) {
        VECTOR_PUSH(block, unread_at(&tokens, parser.input.error_span, lacking));
    } else {
        if (end < to)
            read_members(reader, end, to, parser.declaration);
        syn_declare(block, parser.declaration);
    }
}

/* Without its header or one of its imports, no name of a module is sure. */
static void read_interface(const Reader *reader, int start, size_t from, size_t to)
{
    SynParser parser = attempt(reader, start, from, to);
    Span place = parser.input.error_span;
    if (parser.input.error && excuse(reader))
        extensions_taint(&reader->file->extensions, unread_syntax(place, excuse(reader)), place);
    else if (parser.input.error)
        report(reader, &parser);
}

static void read_item(const Reader *reader, size_t from, size_t to)
{
    const Token *first = &reader->tokens[from];
    if (reader->file->extensions.dialect == DIALECT_OF_CURRY && read_law(reader, from, to))
        return;
    if (first->kind == SYN_TOKEN_TYPE && syn_spelt(&first[1], "role"))
        return; /* A role only forbids some uses of coerce. */
    if (first->kind == SYN_TOKEN_IMPORT) {
        read_interface(reader, SYN_TOKEN_START_IMPORT, from, to);
        return;
    }
    find_keywords(reader, from, to);
    read_declaration(reader, SYN_TOKEN_START_DECLARATION, from, to, &reader->file->declarations);
}

/* Reads the block of a module, whose first item is at `from`. */
static void read_body(const Reader *reader, size_t from)
{
    const Token *tokens = reader->tokens;
    size_t errors = reader->diagnostics->errors;
    const Token *pragma = NULL;
    size_t to = 0;
    do {
        to = item_end(reader, from);
        if (to > from)
            (pragma ? read_rule : read_item)(reader, from, to);
        if (tokens[to].kind == SYN_TOKEN_RULES || tokens[to].kind == SYN_TOKEN_END_RULES)
            pragma = tokens[to].kind == SYN_TOKEN_RULES ? &tokens[to] : NULL;
        from = to + 1;
    } while (tokens[to].kind != 0 && tokens[to].kind != SYN_TOKEN_RIGHT_BRACE);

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

static void read_module(const Reader *reader)
{
    size_t errors = reader->diagnostics->errors;
    size_t where = find_where(reader, 0, reader->file->tokens.count - 1);
    if (where > 0)
        read_interface(reader, SYN_TOKEN_START_HEADER, 0, where);
    if (where > 1 && reader->tokens[1].kind == SYN_TOKEN_CONSTRUCTOR)
        reader->file->name = syn_module_name(&reader->tokens[1]);
    if (reader->diagnostics->errors > errors)
        return;
    if (reader->tokens[where].kind == 0)
        diagnose_error(reader->diagnostics, reader->tokens[where].span, "expected 'where'");
    else
        read_body(reader, where + 2);
}

/* Its tokens are null after a diagnostic. */
static Reader reader_new(Span span, bool is_module, Extensions extensions, Diagnostics *diagnostics)
{
    SynFile *file = NEW(SynFile);
    file->source = span.source;
    file->extensions = extensions;
    file->tokens = syn_tokens(span, is_module, &file->extensions, diagnostics);
    if (file->tokens.count > 0) /* It may be preprocessed. */
        file->source = VECTOR_LAST(&file->tokens).span.source;
    return (Reader){file, file->tokens.items, diagnostics};
}

const SynFile *surface_parse_span(Span span, Extensions extensions, Diagnostics *diagnostics)
{
    size_t errors = diagnostics->errors;
    Reader reader = reader_new(span, true, extensions, diagnostics);
    if (!reader.tokens)
        return NULL;
    read_module(&reader);
    return diagnostics->errors == errors ? reader.file : NULL;
}

const SynFile *surface_parse_file(const Source *source, Extensions initial,
                                  Diagnostics *diagnostics)
{
    return surface_parse_span((Span){source, 0, source->length}, initial, diagnostics);
}

static const SynClaim *parse_alone(const Source *source, int start, Extensions extensions,
                                   Diagnostics *diagnostics)
{
    Reader reader = reader_new((Span){source, 0, source->length}, false, extensions, diagnostics);
    if (!reader.tokens)
        return NULL;
    size_t end = reader.file->tokens.count - 1;
    end -= end > 0 && reader.tokens[end - 1].kind == SYN_TOKEN_SEMICOLON;
    return read_claim(&reader, start, 0, end);
}

const SynClaim *surface_parse_claim(const Source *source, Extensions extensions,
                                    Diagnostics *diagnostics)
{
    return parse_alone(source, SYN_TOKEN_START_CLAIM, extensions, diagnostics);
}

const SynClaim *surface_parse_term(const Source *source, Extensions extensions,
                                   Diagnostics *diagnostics)
{
    return parse_alone(source, SYN_TOKEN_START_TERM, extensions, diagnostics);
}
