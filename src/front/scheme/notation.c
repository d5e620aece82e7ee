#include "front/scheme/notation.h"

#include "base/guard.h"
#include "front/calculus/writer.h"

#include <string.h>

/* Names come from the scanner, or from a translation that knows the keywords. */
static bool is_variable_name(const char *name)
{
    return name[0] != '\0';
}

static void write_term(Writer *writer, const Term *term)
{
    guard_stack();
    Text *out = &writer->out;
    if (term->kind == TERM_APPLY) {
        for (unsigned i = 1; i < term->count; i++)
            text_add_char(out, '(');
        write_term(writer, term->kids[0]);
        for (unsigned i = 1; i < term->count; i++) {
            text_add_char(out, ' ');
            write_term(writer, term->kids[i]);
            text_add_char(out, ')');
        }
    } else if (term->kind == TERM_LAMBDA) {
        text_printf(out, "(lambda (%s) ", writer_bind(writer, term->as.name));
        write_term(writer, term->kids[0]);
        writer_unbind(writer);
        text_add_char(out, ')');
    } else if (term->kind == TERM_CONSTRUCTOR) {
        text_printf(out, "(%s ", term->as.constructor->name->text);
        write_term(writer, term->kids[0]);
        text_add_char(out, ')');
    } else {
        text_add(out, writer_name(writer, term));
    }
}

const char *scheme_show(const Term *term)
{
    Writer writer = {.accepts = is_variable_name};
    writer_prepare(&writer, term);
    write_term(&writer, term);
    return text_string(&writer.out);
}

bool scheme_is_numeral(const Term *term)
{
    if (term->kind != TERM_VARIABLE)
        return false;
    const char *digits = term->as.variable->name->text;
    digits += digits[0] == '-';
    return digits[0] != '\0' && digits[strspn(digits, "0123456789")] == '\0';
}
