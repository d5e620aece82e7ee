/* alike supercompile: the residual program of a term, or its process tree. */
#include "cli/supercompile.h"
#include "certificate/certificate.h"

#include "cli/library.h"
#include "front/haskell/claims/claims.h"
#include "front/haskell/haskell.h"
#include "front/haskell/print/print.h"
#include "front/haskell/residual/residual.h"
#include "front/module.h"
#include "report/notation.h"
#include "report/picture.h"
#include "term/substitute.h"

#include <string.h>

enum {
    LEVEL_2_STEPS = 20 * SUPERCOMPILE_STEPS
};

Improvement supercompile_term(Session *session, const Module *module, const Term *term,
                              Budget *budget)
{
    *budget =
        session_budget(session, session->options.level == 1 ? SUPERCOMPILE_STEPS : LEVEL_2_STEPS);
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

static bool wants_haskell_module(const char *form, const Module *module)
{
    return module->language == &haskell_language && (!form || strcmp(form, "haskell") == 0);
}

static void emit(Text *out, const char *form, const Module *module, const Query *query,
                 const Residual *residual)
{
    const Program *program = residual_program(module, query, residual->goal);
    if (wants_haskell_module(form, module)) {
        Variables parameters = haskell_query_heading(module->state, query)->variables;
        haskell_print_program(module, out, program,
                              term_lambdas(parameters.count, parameters.items, residual->goal));
        return;
    }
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

/* Prints a residual that has the types of its source. If that cannot be done it prints nothing, has
   no residual, and sets `why`. */
static Improvement emit_native(Session *session, const Subject *subject, const Module *module,
                               Budget *budget, const char **why)
{
    session_show_diagnostics(session);
    Diagnostics before = session->diagnostics;
    module = haskell_native_module(module, session->options.level > 1);
    const Query *query = subject_query(session, subject, module);
    Improvement improvement =
        query ? supercompile_term(session, module, query->term, budget) : (Improvement){0};
    *why = improvement.residual ? haskell_print_goal(module, &session->output.text, query,
                                                     improvement.residual->goal)
                                : VECTOR_LAST(&session->diagnostics.list).message;
    if (!*why)
        return improvement;
    session->diagnostics = before;
    return (Improvement){0};
}

static Improvement emit_residual(Session *session, const Subject *subject, const Module *module,
                                 Budget *budget)
{
    const char *form = session->options.settings.emit;
    const char *why = NULL;
    Improvement improvement = wants_haskell_module(form, module)
                                  ? emit_native(session, subject, module, budget, &why)
                                  : (Improvement){0};
    const Query *query = improvement.residual ? NULL : subject_query(session, subject, module);
    if (!query)
        return improvement;
    improvement = supercompile_term(session, module, query->term, budget);
    if (!improvement.residual)
        return improvement;
    emit(&session->output.text, form, module, query, improvement.residual);
    if (why)
        diagnose_warning(&session->diagnostics, (Span){0},
                         "the program has types of its own, and Integer for Int: %s", why);
    return improvement;
}

Status command_supercompile(Session *session)
{
    Options *options = &session->options;
    if (options->lemmas.count > 0)
        options->level = 2;
    const Subject *subject = input_subject(session);
    if (subject && options->is_module)
        return supercompile_module(session, subject);
    const Module *module = subject ? subject_module(session, subject) : NULL;
    if (!module)
        return STATUS_BAD_INPUT;
    Budget budget = {0};
    Improvement improvement = emit_residual(session, subject, module, &budget);
    const Residual *residual = improvement.residual;
    if (!residual)
        return STATUS_BAD_INPUT;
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
