#include "front/surface/syntax/tokens.h"

#include "front/common/layout.h"
#include "front/surface/syntax/parse.h"
#include "front/surface/syntax/preprocess.h"
#include "grammar/surface.tab.h"

#include <assert.h>
#include <ctype.h>
#include <string.h>

/* Pragmas */

void syn_scan_extension(SynScan *scan, const char *name)
{
    Extensions changed = scan->extensions;
    extensions_add(&changed, name, scan->scan.span);
    if (scan->scan.tokens.count == 0)
        scan->extensions = changed;
    else /* GHC ignores a pragma that is not at the top. */
        scan->extensions.lacking = changed.lacking;
}

/* GHC looks for these before it preprocesses, and only as far as the first directive or token. */
static bool sets_macro(const SynScan *scan, const char *option)
{
    Span span = scan->scan.span;
    const char *text = span.source->text;
    const char *directive = strstr(text, "\n#");
    bool is_cut = text[span.end] == '#' && !text_starts_with(text + span.end, "#-}");
    return (text_starts_with(option, "-D") || text_starts_with(option, "-U"))
           && !strchr(option, '"') && !is_cut && scan->scan.tokens.count == 0
           && !text_starts_with(text, "#") && (!directive || directive > text + span.start);
}

void syn_scan_option(SynScan *scan, const char *option)
{
    static const char *const preprocessing[] = {"-D", "-U", "-F", "-pgm", "-optP", "-fplugin"};
    if (sets_macro(scan, option)) {
        preprocess_add_option(&scan->extensions, option);
        return;
    }
    scan->has_late_macro =
        scan->has_late_macro || text_starts_with(option, "-D") || text_starts_with(option, "-U");
    if (text_starts_with(option, "-X"))
        syn_scan_extension(scan, option + 2);
    else if (strcmp(option, "-cpp") == 0)
        syn_scan_extension(scan, "CPP");
    else if (text_starts_with(option, "-fdefer-") || strcmp(option, "-fglasgow-exts") == 0)
        syn_scan_extension(scan, option);
    for (size_t at = 0; at < COUNT_OF(preprocessing); at++)
        if (text_starts_with(option, preprocessing[at]))
            extensions_taint(&scan->extensions, text_format("the option %s", option),
                             scan->scan.span);
}

/* Tokens that depend on their surroundings */

bool syn_spelt(const Token *token, const char *text)
{
    return token->symbol && strcmp(token->symbol->text, text) == 0;
}

static bool is_wordlike(char byte)
{
    return isalnum((unsigned char)byte) || (byte & 0x80) || byte == '_' || byte == '\''
           || byte == '"';
}

static bool follows_closely(const Token *token)
{
    const char *text = token->span.source->text + token->span.start;
    if (token->span.start == 0)
        return false;
    if (text[-1] == '}')
        return token->span.start < 2 || text[-2] != '-';
    return is_wordlike(text[-1]) || text[-1] == ')' || text[-1] == ']';
}

static bool precedes_closely(const Token *token)
{
    const char *text = token->span.source->text + token->span.end;
    return is_wordlike(text[0]) || text[0] == '(' || text[0] == '['
           || (text[0] == '{' && text[1] != '-');
}

/* True if a sign is apart from what comes before it and close to what follows, as in f !x. */
static bool is_prefix(const Token *token)
{
    return !follows_closely(token) && precedes_closely(token);
}

static Token as(const Token *token, int kind, unsigned roles)
{
    Token changed = *token;
    changed.kind = kind;
    changed.roles = roles;
    return changed;
}

static Token refine_sign(const Extensions *extensions, const Token *token)
{
    if (!is_prefix(token))
        return *token;
    if (syn_spelt(token, "!"))
        return as(token, SYN_TOKEN_BANG, 0);
    if (syn_spelt(token, "~"))
        return as(token, SYN_TOKEN_TILDE, 0);
    if (extensions_have(extensions, EXTENSION_TEMPLATE_HASKELL)
        && (syn_spelt(token, "$") || syn_spelt(token, "$$")))
        return as(token, SYN_TOKEN_SPLICE, 0);
    return *token;
}

/* `token` is in a list that ends with one of kind 0, and `before` is the kind before it. */
static Token refine(const Extensions *extensions, int before, const Token *token)
{
    bool is_curry = extensions->dialect == DIALECT_OF_CURRY;
    switch (token->kind) {
    case SYN_TOKEN_SIGN:
        return refine_sign(extensions, token);
    case SYN_TOKEN_AT:
        return is_prefix(token) ? as(token, SYN_TOKEN_TYPE_AT, 0) : *token;
    case SYN_TOKEN_DOT:
        if (extensions_have(extensions, EXTENSION_OVERLOADED_RECORD_DOT) && precedes_closely(token))
            return as(token, SYN_TOKEN_EXOTIC, 0);
        return *token;
    case SYN_TOKEN_LAMBDA:
        return token[1].kind == SYN_TOKEN_CASE ? as(token, SYN_TOKEN_LAMBDA, 0) : *token;
    case SYN_TOKEN_CASE:
        return before == SYN_TOKEN_LAMBDA ? as(token, SYN_TOKEN_CASE, ROLE_BLOCK) : *token;
    case SYN_TOKEN_IF:
        if (token[1].kind == SYN_TOKEN_BAR || token[1].kind == SYN_TOKEN_LEFT_BRACE)
            return as(token, SYN_TOKEN_IF, ROLE_BLOCK | ROLE_GUARDS);
        return *token;
    case SYN_TOKEN_NAME:
        if (is_curry && syn_spelt(token, "free"))
            return as(token, SYN_TOKEN_FREE, 0);
        if (is_curry && syn_spelt(token, "fcase"))
            return as(token, SYN_TOKEN_FCASE, ROLE_OPENS);
        return *token;
    default:
        return *token;
    }
}

/* A semicolon may stand before `then` and `else`, where it parts nothing. */
static bool is_inside_conditional(const Token *token)
{
    return token->kind == SYN_TOKEN_SEMICOLON
           && (token[1].kind == SYN_TOKEN_THEN || token[1].kind == SYN_TOKEN_ELSE);
}

/* Rules */

/* Where we are in a RULES pragma. */
typedef struct RulePlace {
    unsigned column; /* Where its rules start; 0 outside one. */
    bool has_equals; /* The current rule has got to its right side. */
} RulePlace;

static bool is_at_margin(const Token *token, unsigned column)
{
    return token->kind == SYN_TOKEN_STRING && token->starts_line && token->column <= column;
}

/* True if an equals sign comes before the pragma ends or the next rule may start. */
static bool heads_rule(const Token *name)
{
    const Token *token = name + 1;
    while (token->kind != 0 && token->kind != SYN_TOKEN_END_RULES && token->kind != SYN_TOKEN_EQUALS
           && !is_at_margin(token, name->column))
        token++;
    return token->kind == SYN_TOKEN_EQUALS;
}

/* True if `token` is the name of a rule that no semicolon parts from the one before. */
static bool starts_next_rule(RulePlace *place, int before, const Token *token)
{
    bool starts = is_at_margin(token, place->column)
                  && (token->column == 1
                      || (place->has_equals && before != SYN_TOKEN_EQUALS && heads_rule(token)));
    place->has_equals = !starts && (place->has_equals || token->kind == SYN_TOKEN_EQUALS);
    if (token->kind == SYN_TOKEN_END_RULES)
        *place = (RulePlace){0};
    else if (before == SYN_TOKEN_RULES)
        *place = (RulePlace){token->column, false};
    return starts;
}

/* Scanning */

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
        if (token->kind != SYN_TOKEN_STRING && token->kind != SYN_TOKEN_CHARACTER)
            continue;
        const char *first = seek_quote(&quote, source->text + token->span.start);
        const char *last = seek_quote(&quote, source->text + token->span.end - 1);
        token->symbol = symbol_intern(first, (size_t)(last - first) + 1);
    }
}

static bool is_whole(Span span)
{
    return span.start == 0 && span.end == span.source->length;
}

static Span whole_of(const Source *source)
{
    return (Span){source, 0, source->length};
}

/* Scans `text`, which stands for `span` byte for byte. */
static SynScan scan_text(Span span, const char *text, Extensions extensions,
                         Diagnostics *diagnostics)
{
    SynScan scan = {.scan = scan_start(span.source, diagnostics), .extensions = extensions};
    scan.scan.span.start = scan.scan.span.end = span.start;
    if (is_whole(span))
        scan.scan.shifts = span.source->shifts;
    syn_scan(&scan, text, span.end - span.start);
    return scan;
}

/* Only the pragmas of a file say whether it is to be preprocessed, so it may be scanned twice. */
static SynScan scan_code(Span span, Extensions extensions, Diagnostics *diagnostics)
{
    if (!is_whole(span))
        return scan_text(span, span.source->text + span.start, extensions, diagnostics);
    if (span.source->original)
        span = whole_of(span.source->original);
    const char *text = preprocess_literate(span.source, &extensions);
    SynScan first = scan_text(span, text, extensions, NEW(Diagnostics));
    if (extensions_have(&first.extensions, EXTENSION_CPP)) {
        extensions_add(&extensions, "CPP", span);
        extensions.cpp = first.extensions.cpp;
        if (first.has_late_macro)
            extensions_taint(&extensions, "an option -D or -U that GHC may not see", span);
        span = whole_of(preprocess(span.source, &extensions));
        text = span.source->text;
    } else if (!first.scan.failed) {
        first.scan.diagnostics = diagnostics;
        return first;
    }
    return scan_text(span, text, extensions, diagnostics);
}

Tokens syn_tokens(Span span, bool is_module, Extensions *extensions, Diagnostics *diagnostics)
{
    SynScan scan = scan_code(span, *extensions, diagnostics);
    if (!scan_finish(&scan.scan))
        return (Tokens){0};
    *extensions = scan.extensions;
    const Tokens *code = &scan.scan.tokens;
    if (is_whole(span)) {
        span = whole_of(scan.scan.span.source);
        restore_literals(span.source, code);
    }

    static const LayoutRules rules = {.open = SYN_TOKEN_LEFT_BRACE,
                                      .separator = SYN_TOKEN_SEMICOLON,
                                      .close = SYN_TOKEN_RIGHT_BRACE,
                                      .nested_deeper = true,
                                      .binds_once = true};
    size_t room = code->count + code->count / 4 + 4;
    Tokens out = {NEW_ARRAY(Token, room), 0, room};
    Layout *layout = layout_new(&rules, &out);
    if (is_module && code->items[0].kind != SYN_TOKEN_MODULE)
        layout_add(layout, &(Token){.kind = SYN_TOKEN_WHERE,
                                    .roles = ROLE_BLOCK | ROLE_WHERE,
                                    .span = {span.source, span.start, span.start}});
    RulePlace place = {0};
    for (size_t at = 0; at < code->count; at++) {
        const Token *token = &code->items[at];
        int before = at > 0 ? token[-1].kind : 0;
        if (is_inside_conditional(token))
            continue;
        if (starts_next_rule(&place, before, token))
            layout_add(layout,
                       &(Token){.kind = SYN_TOKEN_SEMICOLON,
                                .roles = ROLE_ENDS,
                                .span = {span.source, token[-1].span.end, token[-1].span.end}});
        Token refined = refine(extensions, before, token);
        layout_add(layout, &refined);
    }
    return out;
}

const Symbol *surface_module_name(const Source *source, bool *is_readable)
{
    Span whole = {source, 0, source->length};
    SynScan scan = scan_code(whole, extensions_default(DIALECT_OF_HASKELL), NEW(Diagnostics));
    const Tokens *tokens = &scan.scan.tokens;
    bool has_header = tokens->count > 1 && tokens->items[0].kind == SYN_TOKEN_MODULE;
    *is_readable = has_header || !scan.scan.failed;
    return has_header ? tokens->items[1].symbol : NULL;
}
