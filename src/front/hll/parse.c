/* hll_parse: feeds the grammar a token at a time, so that only one item's are ever held. */
#include "front/common/layout.h"
#include "front/hll/syntax.h"
#include "grammar/hll.tab.h"

typedef struct Stream {
    Scan scan; /* Its one token is the current one. */
    void *scanner;
    Layout *layout;
    bool ended; /* The layout rule has had the last token. */
} Stream;

static Stream *stream_new(const Source *source, HllStart start, Diagnostics *diagnostics)
{
    static const int first_tokens[] = {[HLL_START_FILE] = HLL_TOKEN_START_FILE,
                                       [HLL_START_TERM] = HLL_TOKEN_START_TERM,
                                       [HLL_START_CLAIM] = HLL_TOKEN_START_CLAIM};
    Stream *stream = NEW(Stream);
    stream->scan = scan_start(source, diagnostics);
    scan_mark(&stream->scan, first_tokens[start], 0);
    stream->scanner = hll_scanner(&stream->scan);
    return stream;
}

/* Moves to the next token. False if the current one is the last. */
static bool advance(Stream *stream)
{
    Tokens *tokens = &stream->scan.tokens;
    if (tokens->items[0].kind == HLL_TOKEN_END)
        return false;
    if (!hll_scan(stream->scanner))
        scan_finish(&stream->scan);
    tokens->items[0] = VECTOR_POP(tokens);
    return true;
}

static void refill(void *supply)
{
    Stream *stream = supply;
    if (stream->ended)
        return;
    layout_add(stream->layout, stream->scan.tokens.items);
    stream->ended = !advance(stream);
}

/* False if the text has a lexical error, which is then reported. */
static bool attempt(Stream *stream, bool free_margin, Parser *parser, HllFile *file)
{
    LayoutRules rules = {.open = HLL_TOKEN_LEFT_BRACE,
                         .separator = HLL_TOKEN_SEMICOLON,
                         .close = HLL_TOKEN_RIGHT_BRACE,
                         .free_margin = free_margin};
    *parser = (Parser){.refill = refill, .supply = stream};
    stream->layout = layout_new(&rules, &parser->tokens);
    *file = (HllFile){0};
    hll_yyparse(parser, file);
    while (advance(stream))
        continue;
    return !stream->scan.failed;
}

/* True if lines have to separate items: the file has no semicolon outside all brackets. */
static bool lacks_semicolons(const Source *source)
{
    Diagnostics unheard = {0};
    Stream *stream = stream_new(source, HLL_START_FILE, &unheard);
    long depth = 0;
    while (advance(stream)) {
        const Token *token = stream->scan.tokens.items;
        if (depth == 0 && token->kind == HLL_TOKEN_SEMICOLON)
            return false;
        depth += ((token->roles & ROLE_OPENS) != 0) - ((token->roles & ROLE_CLOSES) != 0);
    }
    return true;
}

const HllFile *hll_parse(const Source *source, HllStart start, Diagnostics *diagnostics)
{
    /* In HOSC's files indentation means nothing, so where there are semicolons that reading comes
       first. If both readings fail, the one that got further knows best why. */
    HllFile *file = NEW(HllFile);
    bool by_lines = start == HLL_START_FILE && lacks_semicolons(source);
    Parser parser;
    if (!attempt(stream_new(source, start, diagnostics), by_lines, &parser, file))
        return NULL;
    if (parser.error && start == HLL_START_FILE && !by_lines) {
        Parser second;
        attempt(stream_new(source, start, diagnostics), true, &second, file);
        if (!second.error || second.error_span.start > parser.error_span.start)
            parser = second;
    }
    if (!parser.error)
        return file;
    diagnose_error(diagnostics, parser.error_span, "%s", parser.error);
    return NULL;
}
