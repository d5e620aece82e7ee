#include "base/source.h"

#include "base/diagnostic.h"
#include "base/encoding.h"
#include "base/file.h"

#include <errno.h>
#include <string.h>
#include <unistr.h>

enum {
    MAX_SOURCE_MEGABYTES = 64
};

static const Source *source_new(const char *label, Decoding decoding)
{
    const char *text = decoding.text;
    size_t line_count = 1;
    for (const char *at = strchr(text, '\n'); at; at = strchr(at + 1, '\n'))
        line_count++;
    size_t *line_starts = NEW_ATOMIC_ARRAY(size_t, line_count);
    for (size_t line = 1; line < line_count; line++)
        line_starts[line] = (size_t)(strchr(text + line_starts[line - 1], '\n') + 1 - text);

    Source *source = NEW(Source);
    *source = (Source){.path = label,
                       .text = text,
                       .length = strlen(text),
                       .line_starts = line_starts,
                       .line_count = line_count,
                       .verbatim = decoding.verbatim,
                       .shifts = decoding.shifts};
    return source;
}

const Source *source_of(const char *label, const char *text)
{
    return source_new(label, (Decoding){.text = text});
}

const Source *source_decode(const char *label, const char *bytes, size_t length,
                            Diagnostics *diagnostics)
{
    Decoding decoding = encoding_decode(bytes, length);
    const Source *source = source_new(label, decoding);
    Span place = {source, decoding.fault_at, decoding.fault_at};
    if (decoding.fatal) {
        diagnose_error(diagnostics, place, "%s", decoding.fault);
        return NULL;
    }
    if (decoding.fault)
        diagnose_warning(diagnostics, place, "%s", decoding.fault);
    return source;
}

const Source *source_read(const char *path, Diagnostics *diagnostics)
{
    const char *label = strcmp(path, "-") == 0 ? "<stdin>" : path;
    Text bytes = {0};
    if (file_read(path, (size_t)MAX_SOURCE_MEGABYTES << 20, &bytes))
        return source_decode(label, text_string(&bytes), bytes.length, diagnostics);
    if (errno == EFBIG)
        diagnose_error(diagnostics, (Span){0}, "%s is larger than the limit of %d MB", label,
                       MAX_SOURCE_MEGABYTES);
    else
        diagnose_error(diagnostics, (Span){0}, "cannot read %s: %s", label, strerror(errno));
    return NULL;
}

/* What the byte at `offset` of a preprocessed source came from. */
static Span byte_origin(const Source *source, size_t offset)
{
    const TextOrigins *origins = &source->origins;
    size_t found = 0;
    for (size_t past = origins->count; past - found > 1;) {
        size_t middle = found + (past - found) / 2;
        if (origins->items[middle].offset <= offset)
            found = middle;
        else
            past = middle;
    }
    TextOrigin origin = origins->count > 0 ? origins->items[found] : (TextOrigin){0};
    if (!origin.is_copy)
        return (Span){source->original, origin.start, origin.end};
    size_t start = origin.start + offset - origin.offset;
    return (Span){source->original, start, start + 1};
}

static const char *labelled_folder;
static const char *folder_label;

void source_label_folder(const char *folder, const char *label)
{
    labelled_folder = folder;
    folder_label = label;
}

const char *source_shown(const char *text)
{
    if (!labelled_folder || !strstr(text, labelled_folder))
        return text;
    Text shown = {0};
    for (const char *at; (at = strstr(text, labelled_folder));) {
        text_add_bytes(&shown, text, (size_t)(at - text));
        text_add(&shown, folder_label);
        text = at + strlen(labelled_folder);
        text += *text == '/';
    }
    text_add(&shown, text);
    return text_string(&shown);
}

Span span_original(Span span)
{
    if (!span.source || !span.source->original)
        return span;
    Span first = byte_origin(span.source, span.start);
    size_t end = span.end > span.start ? byte_origin(span.source, span.end - 1).end : first.start;
    return (Span){first.source, first.start, end};
}

Position span_position(Span span)
{
    span = span_original(span);
    const Source *source = span.source;
    if (!source)
        return (Position){0, 0};
    size_t start = span.start < source->length ? span.start : source->length;
    size_t line = 0;
    for (size_t past = source->line_count; past - line > 1;) {
        size_t middle = line + (past - line) / 2;
        if (source->line_starts[middle] <= start)
            line = middle;
        else
            past = middle;
    }
    size_t line_start = source->line_starts[line];
    size_t before = u8_mbsnlen((const uint8_t *)source->text + line_start, start - line_start);
    return (Position){line + 1, before + 1};
}

Span span_join(Span first, Span last)
{
    if (!first.source)
        return last;
    return last.source == first.source ? (Span){first.source, first.start, last.end} : first;
}

const char *span_text(Span span)
{
    Text text = {0};
    bool after_space = false;
    for (size_t at = span.start; span.source && at < span.end && at < span.source->length; at++) {
        char c = span.source->text[at];
        bool is_space = strchr(" \t\n\f\v", c) != NULL;
        if (!is_space && after_space && text.length > 0)
            text_add_char(&text, ' ');
        if (!is_space)
            text_add_char(&text, c);
        after_space = is_space;
    }
    return text_string(&text);
}
