#include "front/haskell/package/fields.h"

#include "base/guard.h"

#include <ctype.h>
#include <string.h>

typedef struct FieldReader {
    const Source *source;
    size_t at;
    size_t braces; /* How many sections in braces are open. */
    Diagnostics *diagnostics;
    bool failed;
} FieldReader;

static char peek(const FieldReader *reader)
{
    return reader->source->text[reader->at];
}

static void fail(FieldReader *reader, size_t at, const char *message)
{
    if (!reader->failed)
        diagnose_error(reader->diagnostics,
                       (Span){reader->source, at, at + (at < reader->source->length)}, "%s",
                       message);
    reader->failed = true;
}

/* Steps over white space and comments. */
static void skip_blanks(FieldReader *reader)
{
    const char *text = reader->source->text;
    for (;;) {
        reader->at += strspn(text + reader->at, " \t\n\f");
        if (strncmp(text + reader->at, "--", 2) != 0)
            return;
        reader->at += strcspn(text + reader->at, "\n");
    }
}

/* That of the current line. A tab counts for one, as in Cabal. */
static long indentation(const FieldReader *reader)
{
    const char *text = reader->source->text;
    size_t start = reader->at;
    while (start > 0 && text[start - 1] != '\n')
        start--;
    return (long)strspn(text + start, " \t");
}

/* Takes `length` bytes, and returns them without the white space around them. */
static Phrase take(FieldReader *reader, size_t length)
{
    const char *text = reader->source->text;
    Span span = {reader->source, reader->at, reader->at + length};
    reader->at = span.end;
    while (span.start < span.end && isspace((unsigned char)text[span.start]))
        span.start++;
    while (span.start < span.end && isspace((unsigned char)text[span.end - 1]))
        span.end--;
    return (Phrase){text_format("%.*s", (int)(span.end - span.start), text + span.start), span};
}

/* The length of the rest of the line, up to any brace that closes a section. */
static size_t value_length(const FieldReader *reader)
{
    const char *text = reader->source->text + reader->at;
    size_t length = 0;
    for (long depth = 0; text[length] && text[length] != '\n'; length++) {
        depth += (text[length] == '{') - (text[length] == '}');
        if (depth < 0 && reader->braces > 0)
            break;
    }
    return length;
}

static void read_value(FieldReader *reader, long margin, Field *field)
{
    do {
        VECTOR_PUSH(&field->lines, take(reader, value_length(reader)));
        skip_blanks(reader);
    } while (peek(reader) && !(peek(reader) == '}' && reader->braces > 0)
             && indentation(reader) > margin);
}

static Fields read_fields(FieldReader *reader, long margin);

static void read_section(FieldReader *reader, long margin, Field *section)
{
    const char *text = reader->source->text + reader->at;
    size_t length = 0;
    while (!strchr("\n{}", text[length])
           && !(isspace((unsigned char)text[length]) && strncmp(text + length + 1, "--", 2) == 0))
        length++;
    section->is_section = true;
    VECTOR_PUSH(&section->lines, take(reader, length));
    skip_blanks(reader);
    if (peek(reader) != '{') {
        section->fields = read_fields(reader, margin);
        return;
    }
    size_t brace = reader->at++;
    reader->braces++;
    section->fields = read_fields(reader, -1);
    reader->braces--;
    if (peek(reader) == '}')
        reader->at++;
    else
        fail(reader, brace, "this brace is never closed");
}

static const Field *read_field(FieldReader *reader)
{
    const char *text = reader->source->text;
    long margin = indentation(reader);
    size_t start = reader->at;
    Text name = {0};
    for (; isalnum((unsigned char)peek(reader)) || (peek(reader) && strchr("-_.", peek(reader)));
         reader->at++)
        text_add_char(&name, (char)tolower((unsigned char)peek(reader)));
    Field *field = NEW(Field);
    *field = (Field){.name = text_string(&name), .span = {reader->source, start, reader->at}};
    size_t colon = reader->at + strspn(text + reader->at, " \t");
    if (name.length == 0) {
        fail(reader, start, "expected the name of a field or a section");
    } else if (text[colon] == ':') {
        reader->at = colon + 1;
        read_value(reader, margin, field);
    } else {
        read_section(reader, margin, field);
    }
    return field;
}

/* Those that are indented by more than `margin`. */
static Fields read_fields(FieldReader *reader, long margin)
{
    guard_stack();
    Fields fields = {0};
    for (skip_blanks(reader);
         !reader->failed && peek(reader) && peek(reader) != '}' && indentation(reader) > margin;
         skip_blanks(reader)) {
        const Field *field = read_field(reader);
        VECTOR_PUSH(&fields, field);
    }
    return fields;
}

Fields fields_parse(const Source *source, Diagnostics *diagnostics)
{
    FieldReader reader = {.source = source, .diagnostics = diagnostics};
    Fields fields = read_fields(&reader, -1);
    if (peek(&reader))
        fail(&reader, reader.at, "this brace closes nothing");
    return fields;
}

bool field_is(const Field *field, const char *name)
{
    return strcmp(field->name, name) == 0;
}

Phrase phrase_part(Phrase phrase, size_t start, size_t end)
{
    Span span = phrase.span;
    if (span.end - span.start == strlen(phrase.text))
        span = (Span){span.source, span.start + start, span.start + end};
    return (Phrase){text_format("%.*s", (int)(end - start), phrase.text + start), span};
}

/* The word in quotes at `*at`, which moves past it. */
static Phrase quoted_word(Phrase line, size_t *at)
{
    size_t start = (*at)++;
    Text word = {0};
    for (; line.text[*at] && line.text[*at] != '"'; ++*at) {
        *at += line.text[*at] == '\\' && line.text[*at + 1];
        text_add_char(&word, line.text[*at]);
    }
    *at += line.text[*at] == '"';
    return (Phrase){text_string(&word), phrase_part(line, start, *at).span};
}

Phrases field_words(const Field *field, const char *separators)
{
    const char *gaps = text_format(" \t\n%s", separators);
    Phrases words = {0};
    for (size_t next = 0; next < field->lines.count; next++) {
        Phrase line = field->lines.items[next];
        for (size_t at = strspn(line.text, gaps); line.text[at];
             at += strspn(line.text + at, gaps)) {
            size_t start = at;
            if (line.text[at] == '"') {
                VECTOR_PUSH(&words, quoted_word(line, &at));
            } else {
                at += strcspn(line.text + at, gaps);
                VECTOR_PUSH(&words, phrase_part(line, start, at));
            }
        }
    }
    return words;
}
