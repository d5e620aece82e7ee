/* expand.h: macro expansion, a line at a time, as in the traditional mode of GCC's preprocessor.

   That mode works on characters, and knows neither Haskell's comments nor its names. A quote of
   either kind hides macros up to its match or the end of the line. A backslash joins two lines. A C
   comment leaves nothing behind. Arguments are expanded only once they stand in the body. */
#ifndef ALIKE_FRONT_SURFACE_SYNTAX_EXPAND_H
#define ALIKE_FRONT_SURFACE_SYNTAX_EXPAND_H

#include "base/text.h"
#include "front/surface/syntax/macro.h"

typedef enum LineKind {
    LINE_OF_CODE,
    LINE_OF_CONDITION,  /* The operand of `defined` is left alone. A comment is a space. */
    LINE_OF_DEFINITION, /* Nothing is expanded. A comment is a MACRO_SEAM. */
    LINE_AS_WRITTEN,    /* Nothing is expanded. A comment is a space. */
} LineKind;

typedef struct Expansion {
    Text text;
    TextOrigins origins;
} Expansion;

/* A file that is being read. */
typedef struct Expander {
    const Macros *macros;
    const char *text;
    const char *at;
    /* The directive of the main file that led here, where all its text is placed; or null. */
    const TextOrigin *inclusion;
    size_t *room;           /* How many more bytes macros may add. */
    const char *trouble;    /* The first thing that could not be done, as a noun phrase; or null. */
    bool has_unknown_value; /* A macro such as __DATE__ became a name that is not in scope. */
} Expander;

/* Reads to the end of the line and past it, and adds the result, without that newline. */
void expand_line(Expander *expander, LineKind kind, Expansion *out);

#endif
