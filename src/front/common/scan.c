#include "front/common/scan.h"

#include <string.h>
#include <unictype.h>
#include <unistr.h>

enum {
    TAB_WIDTH = 8
};

Scan scan_start(const Source *source, Diagnostics *diagnostics)
{
    return (Scan){
        .diagnostics = diagnostics, .span = {source, 0, 0}, .next_column = 1, .fresh_line = true};
}

static bool continues_character(char byte)
{
    return (byte & 0xC0) == 0x80;
}

static bool starts_wide_character(char byte)
{
    return (byte & 0xC0) == 0xC0;
}

static void apply_shifts(Scan *scan, size_t offset)
{
    const Shifts *shifts = &scan->shifts;
    while (scan->next_shift < shifts->count && shifts->items[scan->next_shift].offset <= offset) {
        int column = (int)scan->next_column + shifts->items[scan->next_shift++].columns;
        scan->next_column = column > 1 ? (unsigned)column : 1;
    }
}

void scan_advance(Scan *scan, size_t length)
{
    scan->span.start = scan->span.end;
    scan->span.end += length;
    scan->column = scan->next_column;
    for (size_t at = scan->span.start; at < scan->span.end; at++) {
        char byte = scan->span.source->text[at];
        if (byte == '\n') {
            scan->next_column = 1;
            scan->fresh_line = true;
        } else if (byte == '\t') {
            scan->next_column += TAB_WIDTH - (scan->next_column - 1) % TAB_WIDTH;
        } else if (!continues_character(byte)) {
            scan->next_column++;
        }
        apply_shifts(scan, at + 1);
    }
}

void scan_mark(Scan *scan, int kind, unsigned roles)
{
    Token token = {kind, roles, scan->column, scan->fresh_line, false, NULL, scan->span};
    VECTOR_PUSH(&scan->tokens, token);
    scan->fresh_line = false;
}

void scan_word(Scan *scan, int kind, unsigned roles)
{
    Span span = scan->span;
    scan_mark(scan, kind, roles);
    VECTOR_LAST(&scan->tokens).symbol =
        symbol_intern(span.source->text + span.start, span.end - span.start);
}

/* The character at byte `at` of the source, and its place. */
static ucs4_t character_at(const Source *source, size_t at, Span *place)
{
    ucs4_t character = 0;
    int length = u8_mbtouc(&character, (const uint8_t *)source->text + at, source->length - at);
    *place = (Span){source, at, at + (size_t)length};
    return character;
}

static void reject_character(Scan *scan, size_t at)
{
    Span place;
    ucs4_t character = character_at(scan->span.source, at, &place);
    if (scan->failed)
        return;
    if (uc_is_graph(character) && character < 0x80)
        diagnose_error(scan->diagnostics, place, "unexpected character '%s'", span_text(place));
    else if (uc_is_graph(character))
        diagnose_error(scan->diagnostics, place, "unexpected character '%s' (U+%04X)",
                       span_text(place), character);
    else
        diagnose_error(scan->diagnostics, place, "unexpected character U+%04X", character);
    scan->failed = true;
}

static bool fits_name(ucs4_t character)
{
    enum {
        PRIME = 0x2032
    };
    return character == PRIME || uc_is_property_id_continue(character)
           || uc_is_general_category(character, UC_NUMBER);
}

void scan_name(Scan *scan, int lower, int upper)
{
    const Source *source = scan->span.source;
    Span place;
    for (size_t at = scan->span.start; at < scan->span.end; at++)
        if (starts_wide_character(source->text[at]) && !fits_name(character_at(source, at, &place)))
            reject_character(scan, at);
    ucs4_t first = character_at(scan->span.source, scan->span.start, &place);
    scan_word(scan, uc_is_upper(first) ? upper : lower, 0);
}

void scan_open_comment(Scan *scan)
{
    if (scan->comment_depth++ == 0)
        scan->comment = scan->span;
}

bool scan_close_comment(Scan *scan)
{
    return --scan->comment_depth == 0;
}

void scan_stray(Scan *scan)
{
    reject_character(scan, scan->span.start);
}

void scan_fail(Scan *scan, const char *message)
{
    if (!scan->failed)
        diagnose_error(scan->diagnostics, scan->span, "%s", message);
    scan->failed = true;
}

bool scan_finish(Scan *scan)
{
    if (scan->comment_depth > 0) {
        scan->span = scan->comment;
        scan_fail(scan, "this comment is never closed");
    }
    size_t end = scan->tokens.count > 0 ? VECTOR_LAST(&scan->tokens).span.end : 0;
    Token last = {.span = {scan->span.source, end, end}};
    VECTOR_PUSH(&scan->tokens, last);
    return !scan->failed;
}

/* The first token that ends after byte `start`. */
static size_t first_after(const Tokens *tokens, size_t start)
{
    size_t low = 0;
    size_t high = tokens->count;
    while (low < high) {
        size_t middle = low + (high - low) / 2;
        if (tokens->items[middle].span.end <= start)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

const char *tokens_text(const Tokens *tokens, Span span)
{
    Text text = {0};
    size_t previous_end = span.start;
    size_t open_blocks = 0;
    for (size_t at = first_after(tokens, span.start); at < tokens->count; at++) {
        const Token *token = &tokens->items[at];
        if (token->span.start >= span.end && !(token->implicit && open_blocks > 0))
            break;
        if (token->implicit) {
            char mark = token->symbol->text[0];
            open_blocks = open_blocks + (mark == '{') - (mark == '}');
            text_printf(&text, mark == ';' ? "%c" : " %c", mark);
            continue;
        }
        if (token->span.start > previous_end)
            text_add_char(&text, ' ');
        text_add_bytes(&text, span.source->text + token->span.start,
                       token->span.end - token->span.start);
        previous_end = token->span.end;
    }
    return text_string(&text);
}

/* Flex does not say how large a block was when it resizes it. */
typedef union Header {
    size_t bytes;
    max_align_t alignment;
} Header;

void *scan_allocate(size_t bytes)
{
    Header *header = memory_alloc(sizeof(Header) + bytes);
    header->bytes = bytes;
    return header + 1;
}

void *scan_reallocate(void *block, size_t bytes)
{
    size_t held = block ? ((Header *)block)[-1].bytes : 0;
    void *resized = scan_allocate(bytes);
    return block ? memcpy(resized, block, held < bytes ? held : bytes) : resized;
}
