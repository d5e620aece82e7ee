#include "base/diagnostic.h"

#include <string.h>
#include <unictype.h>
#include <unistr.h>
#include <uniwidth.h>

/* A long line is cut to about this many bytes on each side of the place. */
enum {
    CONTEXT_BYTES = 100,
    TAB_WIDTH = 8
};

typedef struct Style {
    const char *bold;
    const char *accent;
    const char *plain;
} Style;

PRINTF_LIKE(4, 0)
static void diagnose(Diagnostics *diagnostics, Severity severity, Span span, const char *format,
                     va_list arguments)
{
    bool is_error = severity == SEVERITY_ERROR;
    size_t earlier = is_error ? diagnostics->errors++ : diagnostics->warnings++;
    if (earlier > MAX_DIAGNOSTICS)
        return;
    Text message = {0};
    if (earlier < MAX_DIAGNOSTICS)
        text_vprintf(&message, format, arguments);
    else
        text_printf(&message, "the %s from here on are not shown",
                    is_error ? "errors" : "warnings");
    Diagnostic diagnostic = {severity, span, source_shown(text_string(&message))};
    VECTOR_PUSH(&diagnostics->list, diagnostic);
}

void diagnose_error(Diagnostics *diagnostics, Span span, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    diagnose(diagnostics, SEVERITY_ERROR, span, format, arguments);
    va_end(arguments);
}

void diagnose_warning(Diagnostics *diagnostics, Span span, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    diagnose(diagnostics, SEVERITY_WARNING, span, format, arguments);
    va_end(arguments);
}

/* Adds text in a form that cannot steer a terminal, from `column`. Returns the column after it. */
static size_t add_visible(Text *out, const char *from, const char *to, size_t column)
{
    while (from < to) {
        ucs4_t c = 0;
        size_t length = (size_t)u8_mbtouc(&c, (const uint8_t *)from, (size_t)(to - from));
        size_t width = 1;
        if (c == '\t') {
            width = TAB_WIDTH - column % TAB_WIDTH;
            text_add_spaces(out, width);
        } else if (c == '\n') {
            text_add_char(out, '\n');
        } else if (c == 0xFFFD || uc_is_cntrl(c) || uc_is_property_bidi_control(c)) {
            text_add(out, "\uFFFD");
        } else {
            width = (size_t)uc_width(c, "UTF-8");
            text_add_bytes(out, from, length);
        }
        column += width;
        from += length;
    }
    return column;
}

static void add_visible_string(Text *out, const char *string)
{
    add_visible(out, string, string + strlen(string), 0);
}

/* `at`, brought within `low` and `high` and back to the start of a character. */
static const char *clamp(const char *text, size_t at, size_t low, size_t high)
{
    at = at < low ? low : at;
    at = at > high ? high : at;
    while (at > low && (text[at] & 0xC0) == 0x80)
        at--;
    return text + at;
}

static void add_excerpt(Text *out, Span span, size_t line, const Style *style)
{
    const char *text = span.source->text;
    size_t line_start = span.source->line_starts[line - 1];
    size_t line_end = line_start + strcspn(text + line_start, "\n");
    size_t earliest = span.start > CONTEXT_BYTES ? span.start - CONTEXT_BYTES : 0;
    const char *first = clamp(text, earliest, line_start, line_end);
    const char *last = clamp(text, span.start + CONTEXT_BYTES, line_start, line_end);
    const char *start = clamp(text, span.start, line_start, line_end);
    const char *end = clamp(text, span.end, (size_t)(start - text), (size_t)(last - text));

    const char *number = text_format("%4zu", line);
    const char *opening = first > text + line_start ? "..." : "";
    text_printf(out, "%s | %s", number, opening);
    size_t start_column = add_visible(out, first, start, strlen(opening));
    size_t end_column = add_visible(out, start, end, start_column);
    add_visible(out, end, last, end_column);
    text_add(out, last < text + line_end ? "...\n" : "\n");

    text_printf(out, "%*s | %*s%s^", (int)strlen(number), "", (int)start_column, "", style->accent);
    for (size_t column = start_column + 1; column < end_column; column++)
        text_add_char(out, '~');
    text_printf(out, "%s\n", style->plain);
}

void diagnostic_render(Text *out, const Diagnostic *diagnostic, bool color)
{
    bool is_error = diagnostic->severity == SEVERITY_ERROR;
    Style style = {"", "", ""};
    if (color)
        style = (Style){"\033[1m", is_error ? "\033[1;31m" : "\033[1;35m", "\033[0m"};

    Span span = span_original(diagnostic->span);
    Position position = span_position(span);
    text_add(out, style.bold);
    add_visible_string(out, span.source ? source_shown(span.source->path) : "alike");
    if (span.source)
        text_printf(out, ":%zu:%zu", position.line, position.column);
    text_printf(out, ": %s%s:%s ", style.accent, is_error ? "error" : "warning", style.plain);
    add_visible_string(out, diagnostic->message);
    text_add_char(out, '\n');
    if (span.source)
        add_excerpt(out, span, position.line, &style);
}

void diagnostics_pass_on(Diagnostics *to, const Diagnostics *from)
{
    for (size_t at = 0; at < from->list.count; at++) {
        const Diagnostic *diagnostic = &from->list.items[at];
        (diagnostic->severity == SEVERITY_ERROR ? diagnose_error : diagnose_warning)(
            to, diagnostic->span, "%s", diagnostic->message);
    }
}
