/* alike supercompile: the residual program of a term, or its process tree. */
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

/* Null after a diagnostic. */
static const Residual *transform(Session *session, const Module *module, const Term *term,
                                 Budget *budget)
{
    if (session->options.level == 1)
        return supercompile(term, budget);
    Modules libraries = {0};
    if (!library_load(session, &libraries))
        return NULL;
    Program *host = module_whole_program(module);
    program_add_open_term(host, term);
    Claims laws = library_link(&libraries, host);
    for (size_t i = 0; i < module->claims.count; i++)
        if (module->claims.items[i]->sequent && module->claims.items[i]->expectation == EXPECT_LAW)
            VECTOR_PUSH(&laws, module->claims.items[i]);
    return improve(term, &laws, budget).residual;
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
    const Residual *residual = transform(session, module, query->term, &budget);
    if (!residual)
        return STATUS_BAD_INPUT;
    emit(&session->output.text, options->settings.emit, module, query, residual);
    if (!residual->graph->complete)
        diagnose_warning(&session->diagnostics, (Span){0},
                         "%s: the program is correct, but only partly supercompiled",
                         budget.exhausted == EXHAUSTED_TIME ? "--timeout ran out"
                                                            : "--budget ran out");
    return STATUS_SUCCESS;
}
