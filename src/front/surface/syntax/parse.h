/* parse.h: from text to the trees of syntax.h. Each returns null after a diagnostic. */
#ifndef ALIKE_FRONT_SURFACE_SYNTAX_PARSE_H
#define ALIKE_FRONT_SURFACE_SYNTAX_PARSE_H

#include "front/surface/syntax/syntax.h"

/* A file whose pragmas add to `initial`. It is literate if its path ends in .lhs, and places are
   those of the file as written. A declaration or a rule in a syntax that we lack becomes unread.
   One that is wrong is an error, unless an extension is lacking. */
const SynFile *surface_parse_file(const Source *source, Extensions initial,
                                  Diagnostics *diagnostics);

/* Some whole lines of a file, which start at its margin: a header, imports, declarations or rules,
   in that order. The cost is that of the span, however long the source. */
const SynFile *surface_parse_span(Span span, Extensions extensions, Diagnostics *diagnostics);

const SynClaim *surface_parse_claim(const Source *source, Extensions extensions,
                                    Diagnostics *diagnostics);

/* A term, as the bare goal of a claim. */
const SynClaim *surface_parse_term(const Source *source, Extensions extensions,
                                   Diagnostics *diagnostics);

/* The name in the header of a Haskell file, which is only scanned; or null. `is_readable` is set
   to false if even that much cannot be told. It reports nothing. */
const Symbol *surface_module_name(const Source *source, bool *is_readable);

#endif
