/* diagnostic.h: errors and warnings about input, as data. A zeroed list is empty. */
#ifndef ALIKE_BASE_DIAGNOSTIC_H
#define ALIKE_BASE_DIAGNOSTIC_H

#include "base/source.h"
#include "base/text.h"
#include "base/vector.h"

#include <stdbool.h>

typedef enum Severity {
    SEVERITY_ERROR,
    SEVERITY_WARNING,
} Severity;

typedef struct Diagnostic {
    Severity severity;
    Span span;
    const char *message;
} Diagnostic;

/* A list holds this many of each severity, and then one to say that there were more. */
enum {
    MAX_DIAGNOSTICS = 100
};

struct Diagnostics {
    VECTOR(Diagnostic) list;
    size_t errors;
    size_t warnings;
};

void diagnose_error(Diagnostics *diagnostics, Span span, const char *format, ...) PRINTF_LIKE(3, 4);
void diagnose_warning(Diagnostics *diagnostics, Span span, const char *format, ...)
    PRINTF_LIKE(3, 4);

/* Adds "file:line:column: error: cause", the source line, and an underline. */
void diagnostic_render(Text *out, const Diagnostic *diagnostic, bool color);

/* Reports each of `from` again, to `to`. */
void diagnostics_pass_on(Diagnostics *to, const Diagnostics *from);

#endif
