#include "front/surface/rename/world.h"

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

static bool is_within(Span inner, Span outer)
{
    return inner.source == outer.source && inner.start >= outer.start && inner.end <= outer.end;
}

/* True inside a class, an instance or a deriving clause, which the first release passed over. */
static bool concerns_classes(const SynFile *file, Span span)
{
    for (size_t at = 0; at < file->declarations.count; at++) {
        const SynDecl *declaration = file->declarations.items[at];
        if (!is_within(span, declaration->span))
            continue;
        const SynData *data = declaration->kind == SYN_DATA ? declaration->as.data : NULL;
        return declaration->kind == SYN_CLASS || declaration->kind == SYN_INSTANCE
               || (data && data->deriving.count > 0
                   && span.start >= data->deriving.items[0].constraint->span.start);
    }
    return false;
}

const Fault *fault_error(Unit *unit, Span span, const char *format, ...)
{
    Text text = {0};
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(&text, format, arguments);
    va_end(arguments);
    const char *message = text_string(&text);
    if (unit->is_library || (unit->world->options.is_lax && concerns_classes(unit->file, span)))
        return fault_of(span, message, false);
    if (unit->is_excused)
        return fault_new(span,
                         "this may rest on an import or an extension that is not supported yet: %s",
                         message);
    bool is_error = !unit->world->trusts_packages || !unit->component->package;
    if (is_error)
        diagnose_error(unit->world->diagnostics, span, "%s", message);
    else
        diagnose_warning(unit->world->diagnostics, span, "%s; " ONLY_CLAIMS_SPOILT, message);
    const Fault *fault = fault_of(span, message, is_error);
    unit->error = unit->error ? unit->error : fault;
    return fault;
}

const char *fault_explain(const Fault *fault)
{
    const Source *source = fault->span.source;
    if (!source || strncmp(source->path, LIBRARY_LABEL, strlen(LIBRARY_LABEL)) == 0)
        return fault->message;
    return text_format("%s (%s, line %zu)", fault->message, source->path,
                       span_position(fault->span).line);
}
