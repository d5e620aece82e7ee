#include "front/surface/rename/scope.h"

#include <string.h>

static const Fault *fault_of(Span span, const char *message, bool is_error)
{
    Fault fault = {message, span, is_error};
    return COPY_ARRAY(Fault, &fault, 1);
}

const Fault *fault_unsupported(Span span, const char *what)
{
    return fault_new(span, "%s is not supported yet", what);
}

const Fault *fault_new(Span span, const char *format, ...)
{
    Text message = {0};
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(&message, format, arguments);
    va_end(arguments);
    return fault_of(span, text_string(&message), false);
}

const Fault *fault_error(Unit *unit, Span span, const char *format, ...)
{
    Text text = {0};
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(&text, format, arguments);
    va_end(arguments);
    const char *message = text_string(&text);
    if (unit->is_library || lenient_passes_over(unit, span, false))
        return fault_of(span, message, false);
    if (unit->is_excused)
        return fault_new(span,
                         "this may rest on an import or an extension that is not supported yet: %s",
                         message);
    bool is_error = !unit->world->trusts_packages || !unit->component->package;
    if (is_error)
        diagnose_error(unit->world->diagnostics, span, "%s", message);
    else
        diagnose_warning(unit->world->diagnostics, span, "%s; " ONLY_CLAIMS_TAINTED, message);
    const Fault *fault = fault_of(span, message, is_error);
    unit->error = unit->error ? unit->error : fault;
    return fault;
}

const char *fault_explain(const Fault *fault)
{
    const Source *source = fault->span.source;
    if (!source || strncmp(source->path, LIBRARY_LABEL, strlen(LIBRARY_LABEL)) == 0)
        return fault->message;
    return text_format("%s (%s, line %zu)", source_shown(fault->message),
                       source_shown(source->path), span_position(fault->span).line);
}
