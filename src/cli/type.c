/* alike type: the type of a term and of its free variables, or those of a file's definitions. */
#include "cli/input.h"
#include "report/notation.h"

enum {
    TYPE_STEPS = 100000000
};

static void print_query(Text *out, const Notation *notation, const Query *query)
{
    text_printf(out, "%s\n", notation_type(notation, query->type));
    Variables variables = {0};
    term_collect_variables(query->term, &variables);
    for (size_t i = 0; i < variables.count; i++)
        text_printf(out, "  %s :: %s\n", notation_variable(notation, variables.items[i]),
                    notation_type(notation, variables.items[i]->type));
}

static void print_definitions(Text *out, const Notation *notation, const Functions *functions)
{
    for (size_t i = 0; i < functions->count; i++) {
        const Function *function = functions->items[i];
        if (!function->auxiliary && function->type)
            text_printf(out, "%s :: %s\n", notation_term(notation, term_function(function)),
                        notation_type(notation, function->type));
    }
}

Status command_type(Session *session)
{
    const Subject *subject = input_subject(session);
    if (subject && subject->language->type)
        return subject_request(session, subject, subject->language->type, TYPE_STEPS);
    const Module *module = subject ? subject_module(session, subject) : NULL;
    if (!module)
        return STATUS_BAD_INPUT;
    Notation notation = notation_new(module);
    if (!subject->term && !module->goal) {
        print_definitions(&session->output.text, &notation, &module->program->functions);
        return STATUS_SUCCESS;
    }
    const Query *query = subject_query(session, subject, module);
    if (!query)
        return STATUS_BAD_INPUT;
    print_query(&session->output.text, &notation, query);
    return STATUS_SUCCESS;
}
