#include "front/lambda/notation.h"

#include "base/guard.h"

static bool is_variable_name(const char *name)
{
    static const char *const keywords[] = {"case", "data", "forall", "import",
                                           "in",   "let",  "of",     NULL};
    return name_is_plain(name, keywords);
}

Writer lambda_writer(void)
{
    return (Writer){.accepts = is_variable_name};
}

static void write_term(Writer *writer, const Term *term, bool nameless);

static void write_operand(Writer *writer, const Term *term, bool nameless)
{
    if (term->count > 0)
        text_add_char(&writer->out, '(');
    write_term(writer, term, nameless);
    if (term->count > 0)
        text_add_char(&writer->out, ')');
}

static void write_case(Writer *writer, const Term *term)
{
    const Patterns *patterns = term->as.patterns;
    text_add(&writer->out, "case ");
    write_term(writer, term->kids[0], false);
    for (unsigned i = 0; i + 1 < term->count; i++) {
        const Constructor *constructor = patterns->data->constructors.items[i];
        text_printf(&writer->out, "%s%s", i > 0 ? "; " : " of { ", constructor->name->text);
        for (unsigned j = 0; j < constructor->arity; j++)
            text_printf(&writer->out, " %s", writer_bind(writer, patterns_name(patterns, i, j)));
        text_add(&writer->out, " -> ");
        write_term(writer, term->kids[i + 1], false);
        for (unsigned j = 0; j < constructor->arity; j++)
            writer_unbind(writer);
    }
    text_add(&writer->out, " }");
}

static void write_term(Writer *writer, const Term *term, bool nameless)
{
    guard_stack();
    Text *out = &writer->out;
    if (term->kind == TERM_APPLY) {
        for (unsigned i = 0; i < term->count; i++) {
            text_add(out, i > 0 ? " " : "");
            write_operand(writer, term->kids[i], nameless);
        }
    } else if (term->kind == TERM_LAMBDA && nameless) {
        text_add(out, "λ ");
        write_term(writer, term->kids[0], nameless);
    } else if (term->kind == TERM_LAMBDA) {
        text_printf(out, "\\%s. ", writer_bind(writer, term->as.name));
        write_term(writer, term->kids[0], nameless);
        writer_unbind(writer);
    } else if (term->kind == TERM_CASE) {
        write_case(writer, term);
    } else if (term->kind == TERM_BOUND && nameless) {
        text_printf(out, "%u", term->as.index + 1);
    } else {
        text_add(out, writer_name(writer, term));
    }
}

void lambda_write(Writer *writer, const Term *term)
{
    write_term(writer, term, false);
}

static const char *show(const Term *term, bool nameless)
{
    Writer writer = lambda_writer();
    writer_prepare(&writer, term);
    write_term(&writer, term, nameless);
    return text_string(&writer.out);
}

const char *lambda_show(const Term *term)
{
    return show(term, false);
}

const char *lambda_show_nameless(const Term *term)
{
    return show(term, true);
}

const char *lambda_show_free(const Term *term)
{
    Variables variables = {0};
    term_collect_variables(term, &variables);
    Text out = {0};
    for (size_t i = 0; i < variables.count; i++)
        text_printf(&out, "%s%s", i > 0 ? " " : "", variables.items[i]->name->text);
    return text_string(&out);
}

typedef struct Census {
    Writer writer;
    Symbols subterms;
    Map counts;
} Census;

static void count_subterms(Census *census, const Term *term)
{
    guard_stack();
    census->writer.out = (Text){0};
    lambda_write(&census->writer, term);
    const Symbol *text = symbol_of(text_string(&census->writer.out));
    size_t *count = map_get(&census->counts, text);
    if (!count) {
        count = NEW(size_t);
        map_put(&census->counts, text, count);
        VECTOR_PUSH(&census->subterms, text);
    }
    ++*count;
    if (term->kind == TERM_LAMBDA) {
        writer_bind(&census->writer, term->as.name);
        count_subterms(census, term->kids[0]);
        writer_unbind(&census->writer);
    } else if (term->kind == TERM_APPLY) {
        count_subterms(census, term_apply(term->kids[0], term->count - 2U, term->kids + 1));
        count_subterms(census, term->kids[term->count - 1]);
    }
}

const char *lambda_show_subterms(const Term *term)
{
    Census census = {.writer = lambda_writer()};
    writer_prepare(&census.writer, term);
    count_subterms(&census, term);
    Text out = {0};
    for (size_t i = 0; i < census.subterms.count; i++) {
        const Symbol *text = census.subterms.items[i];
        const size_t *count = map_get(&census.counts, text);
        text_printf(&out, "%s%zu  %s", i > 0 ? "\n" : "", *count, text->text);
    }
    return text_string(&out);
}
