/* fields.h: the syntax that .cabal files and cabal.project share: fields, in nested sections. */
#ifndef ALIKE_FRONT_HASKELL_PACKAGE_FIELDS_H
#define ALIKE_FRONT_HASKELL_PACKAGE_FIELDS_H

#include "base/diagnostic.h"

/* Some text, and where it was written. */
typedef struct Phrase {
    const char *text;
    Span span;
} Phrase;

typedef VECTOR(Phrase) Phrases;
typedef VECTOR(const struct Field *) Fields;

/* "name: value", or a section "name value" with fields under it. */
typedef struct Field {
    const char *name; /* In lower case. */
    Span span;        /* Of the name. */
    Phrases lines;    /* The value. A section has exactly one, which may be empty. */
    bool is_section;
    Fields fields;
} Field;

/* Reads layout or braces. Stops at the first error. */
Fields fields_parse(const Source *source, Diagnostics *diagnostics);

bool field_is(const Field *field, const char *name);

/* The words of a value, which white space parts, and so do any of `separators`. A word in double
   quotes may hold either. */
Phrases field_words(const Field *field, const char *separators);

/* Part of a phrase. Its place is that of the whole, unless the phrase stands in its file as it is.
 */
Phrase phrase_part(Phrase phrase, size_t start, size_t end);

#endif
