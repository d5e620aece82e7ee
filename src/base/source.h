/* source.h: input text, and places in it. */
#ifndef ALIKE_BASE_SOURCE_H
#define ALIKE_BASE_SOURCE_H

#include "base/vector.h"

#include <stdbool.h>
#include <stddef.h>

typedef struct Diagnostics Diagnostics;

/* Up to `offset` in the clean text, the line as it was saved has `columns` more characters than
   the shifts before this one account for. */
typedef struct Shift {
    size_t offset;
    int columns;
} Shift;

typedef VECTOR(Shift) Shifts;

/* From `offset` on, a text that was made from another stands for bytes `start` up to `end` of that;
   or it is a copy of what follows `start`. */
typedef struct TextOrigin {
    size_t offset;
    size_t start;
    size_t end;
    bool is_copy;
} TextOrigin;

typedef VECTOR(TextOrigin) TextOrigins;

/* However the file was saved, `text` is valid UTF-8 with LF line ends, no byte-order mark, no
   NUL inside and one NUL after it. Scanners need to know no other form. */
typedef struct Source {
    const char *path; /* As the user wrote it, or a label such as "<claim>". */
    const char *text;
    size_t length;
    const size_t *line_starts;
    size_t line_count;
    /* The same in UTF-8 with every character as it was saved, or null if that is `text`. The two
       have the same quotes, so a scanner that knows where its literals are can find them here. */
    const char *verbatim;
    Shifts shifts;                 /* Where the columns of the two part ways. */
    const struct Source *original; /* What a preprocessor made this from, or null. */
    TextOrigins origins;           /* In the order of their offsets. */
} Source;

/* Bytes `start` up to `end` of a source. It is the location type of every grammar. */
typedef struct Span {
    const Source *source; /* Null for no place. */
    size_t start;
    size_t end;
} Span;

/* Both count from 1; a column counts characters. */
typedef struct Position {
    size_t line;
    size_t column;
} Position;

/* Reads and decodes a file, or standard input for "-". Null after a diagnostic. */
const Source *source_read(const char *path, Diagnostics *diagnostics);

/* Decodes bytes that came from elsewhere, such as an argument. Null after a diagnostic. */
const Source *source_decode(const char *label, const char *bytes, size_t length,
                            Diagnostics *diagnostics);

/* Wraps text that is in the clean form already. */
const Source *source_of(const char *label, const char *text);

/* From now on a path below `folder`, which is temporary, is shown with `label` in place of the
   folder and its slash. One folder at a time has a label. */
void source_label_folder(const char *folder, const char *label);

/* A path, or a message with paths in it, as the user should see it. */
const char *source_shown(const char *text);

/* The same place in the file as it was written. */
Span span_original(Span span);

/* Where the span starts in the file as it was written. */
Position span_position(Span span);

/* From the start of `first` to the end of `last`. */
Span span_join(Span first, Span last);

/* The text of a span, with each run of white space as one space. */
const char *span_text(Span span);

#endif
