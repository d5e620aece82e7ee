/* preprocess.h: what GHC does to a file before it scans it.

   Each step returns a text of the same length, with spaces in place of what is not code. So every
   token keeps its place in the file as written. */
#ifndef ALIKE_FRONT_SURFACE_SYNTAX_PREPROCESS_H
#define ALIKE_FRONT_SURFACE_SYNTAX_PREPROCESS_H

#include "front/surface/syntax/extension.h"

/* What a package and the command line tell the C preprocessor. */
struct CppSettings {
    /* In order, as GHC takes them: -DNAME, -DNAME=VALUE, -DNAME(A,B)=VALUE or -UNAME. */
    VECTOR(const char *) macros;
    VECTOR(const char *) folders; /* Searched by #include. */
    /* The build gives no other macros than these and GHC's own, as when a package describes it. */
    bool is_complete;
};

/* The code of a source: in one whose path ends in .lhs, that after > or in a code environment. */
const char *preprocess_literate(const Source *source);

/* Obeys the conditional directives of the C preprocessor in `text`, as for GHC 9.0 with base 4.15.
   Anything else that the preprocessor would do is noted in `extensions` as spoiling the module, and
   so is a condition on any other macro. */
const char *preprocess_conditionals(const Source *source, const char *text, Extensions *extensions);

#endif
