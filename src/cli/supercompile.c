/* alike supercompile: the residual program of a term, or its process tree. */
#include "certificate/certificate.h"
#include "cli/input.h"
#include "cli/library.h"
#include "front/haskell/print/print.h"
#include "front/module.h"
#include "prove/improve.h"
#include "report/notation.h"
#include "report/picture.h"

#include <string.h>

enum {
    LEVEL_2_STEPS = 20 * SUPERCOMPILE_STEPS
};

/* Without a residual after a diagnostic. */
static Improvement transform(Session *session, const Module *module, const Term *term,
                             Budget *budget)
{
    if (session->options.level == 1)
        return improve_plainly(term, budget);
    Modules libraries = {0};
    if (!library_load(session, &libraries))
        return (Improvement){0};
    Program *host = module_whole_program(module);
    program_add_open_term(host, term);
    Claims laws = library_link(&libraries, host);
    for (size_t i = 0; i < module->claims.count; i++)
        if (module->claims.items[i]->sequent && module->claims.items[i]->expectation == EXPECT_LAW)
            VECTOR_PUSH(&laws, module->claims.items[i]);
    return improve(term, &laws, budget);
}

/* The source's data types stay, so that the residual can be run on the source's inputs. */
static const Program *residual_program(const Module *module, const Query *query, const Term *goal)
{
    Program source = {0};
    program_add_open_term(&source, query->term);
    Program *program = NEW(Program);
    const DataTypes *declared = &module->program->data_types;
    for (size_t i = 0; i < declared->count; i++)
        if (program_data(&source, declared->items[i]->name) == declared->items[i])
            program_add_data(program, declared->items[i]);
    for (size_t i = 0; i < source.data_types.count; i++)
        program_add_data(program, source.data_types.items[i]);
    program_add_reachable(program, goal);
    return program;
}

static void emit(Text *out, const char *form, const Module *module, const Query *query,
                 const Residual *residual)
{
    const Program *program = residual_program(module, query, residual->goal);
    if (form && strcmp(form, "haskell") == 0) {
        Variables parameters = {0};
        term_collect_variables(query->term, &parameters);
        haskell_export(out, program, residual->goal, query->type, &parameters);
        return;
    }
    Text text = {0};
    bool as_hll = form && strcmp(form, "hll") == 0;
    if (module->language->print_program && !as_hll)
        module->language->print_program(module, &text, program, residual->goal);
    else
        print_program(printer_new(), &text, program, residual->goal);
    if (!form || as_hll) {
        text_add(out, text_string(&text));
        return;
    }
    Picture *picture = picture_of_graph(module, residual->graph);
    picture->aside_title = "Residual program";
    picture->aside = text_string(&text);
    picture_draw(out, picture, form);
}

/* A certificate on standard output takes the place of the program. */
static Status keep_proof(Session *session, const Theorem *theorem)
{
    const char *path = session->options.certificate;
    if (theorem == NULL)
        diagnose_warning(&session->diagnostics, (Span){0},
                         "the kernel could not check this program against its source%s",
                         path ? text_format(", so %s was not written", path) : "");
    if (theorem == NULL || path == NULL)
        return STATUS_SUCCESS;
    Text text = {0};
    certificate_write(&text, theorem, NULL);
    if (strcmp(path, "-") == 0)
        session->output.text = text;
    else if (!session_write_file(session, path, &text))
        return STATUS_BAD_INPUT;
    return STATUS_SUCCESS;
}

Status command_supercompile(Session *session)
{
    Options *options = &session->options;
    if (options->lemmas.count > 0)
        options->level = 2;
    const Subject *subject = input_subject(session);
    const Module *module = subject ? subject_module(session, subject) : NULL;
    const Query *query = module ? subject_query(session, subject, module) : NULL;
    if (!query)
        return STATUS_BAD_INPUT;
    Budget budget =
        session_budget(session, options->level == 1 ? SUPERCOMPILE_STEPS : LEVEL_2_STEPS);
    Improvement improvement = transform(session, module, query->term, &budget);
    const Residual *residual = improvement.residual;
    if (!residual)
        return STATUS_BAD_INPUT;
    emit(&session->output.text, options->settings.emit, module, query, residual);
    if (!residual->graph->complete && !budget.exhausted)
        diagnose_warning(&session->diagnostics, (Span){0},
                         "the program is left as it is: no residual was both well typed and sure "
                         "to be as fast");
    else if (!residual->graph->complete)
        diagnose_warning(&session->diagnostics, (Span){0},
                         "%s: the program is correct, but only partly supercompiled",
                         budget.exhausted == EXHAUSTED_TIME ? "--timeout ran out"
                                                            : "--budget ran out");
    return keep_proof(session, improvement.theorem);
}
