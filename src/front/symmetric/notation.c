#include "front/symmetric/notation.h"

#include "base/guard.h"
#include "front/calculus/writer.h"
#include "front/symmetric/rules.h"

static bool is_symmetric_name(const char *name)
{
    static const char *const keywords[] = {"s1", "s2", "σ1", "σ2", "π1", "π2", NULL};
    return name_is_plain(name, keywords);
}

static bool is_ccl_name(const char *name)
{
    static const char *const keywords[] = {"K", "S", "C", "P", "Q1", "Q2", "I", NULL};
    return name_is_plain(name, keywords);
}

static void write_term(Writer *writer, const Term *term);

static void write_between(Writer *writer, const char *before, const Term *term, const char *after)
{
    text_add(&writer->out, before);
    write_term(writer, term);
    text_add(&writer->out, after);
}

static void write_operand(Writer *writer, const Term *term, bool bracketed)
{
    write_between(writer, bracketed ? "(" : "", term, bracketed ? ")" : "");
}

static void write_application(Writer *writer, const Term *term)
{
    bool identity = ccl_starts_with_identity(term);
    text_add(&writer->out, identity ? "I" : "");
    for (unsigned i = identity ? 3 : 0; i < term->count; i++) {
        const Term *kid = term->kids[i];
        text_add(&writer->out, i > 0 ? " " : "");
        write_operand(writer, kid, kid->count > 0 && !ccl_is_identity(kid));
    }
}

static void write_term(Writer *writer, const Term *term)
{
    guard_stack();
    if (term->kind == TERM_APPLY) {
        write_application(writer, term);
    } else if (term->kind == TERM_LAMBDA) {
        text_printf(&writer->out, "\\%s. ", writer_bind(writer, term->as.name));
        write_term(writer, term->kids[0]);
        writer_unbind(writer);
    } else if (term->kind != TERM_CONSTRUCTOR) {
        text_add(&writer->out, writer_name(writer, term));
    } else if (operator_is(term, OP_STAR)) {
        write_operand(writer, term->kids[0], term->kids[0]->kind == TERM_LAMBDA);
        text_add(&writer->out, " * ");
        write_operand(writer, term->kids[1], term->kids[1]->kind == TERM_LAMBDA);
    } else if (operator_is(term, OP_PAIR)) {
        write_between(writer, "<", term->kids[0], ", ");
        write_between(writer, "", term->kids[1], ">");
    } else {
        text_add(&writer->out, term->as.constructor->name->text);
        if (term->count > 0)
            write_operand(writer, term->kids[0], true);
    }
}

static const char *show(const Term *term, bool (*accepts)(const char *name))
{
    Writer writer = {.accepts = accepts};
    writer_prepare(&writer, term);
    write_term(&writer, term);
    return text_string(&writer.out);
}

const char *symmetric_show(const Term *term)
{
    return show(term, is_symmetric_name);
}

const char *ccl_show(const Term *term)
{
    return show(term, is_ccl_name);
}
