/* alike supercompile --module: a Haskell module that can stand in for another. */
#include "cli/supercompile.h"
#include "front/haskell/haskell.h"
#include "front/haskell/residual/residual.h"
#include "prove/decide.h"

#include <string.h>

/* A small part of what diff has by default, so that a claim that passes here is quick there. */
enum {
    AUDIT_STEPS = 8000000
};

typedef struct Rewriting {
    Session *session;
    const Module *compared; /* That the decider is for. */
    Decider *decider;
} Rewriting;

static bool is_proved(void *context, const Module *module, const Claim *claim)
{
    Rewriting *rewriting = context;
    if (rewriting->compared != module) {
        DecideOptions options = {.no_refute = true,
                                 .steps = AUDIT_STEPS,
                                 .seconds = rewriting->session->options.timeout};
        rewriting->compared = module;
        rewriting->decider = decider_new(COPY_ARRAY(DecideOptions, &options, 1));
    }
    return decide(rewriting->decider, claim, claim->lemmas.items, claim->lemmas.count).theorem
           != NULL;
}

static const Term *checked_residual(void *context, const Module *module, const Term *term,
                                    const char **why)
{
    Budget budget;
    Improvement improvement =
        supercompile_term(((Rewriting *)context)->session, module, term, &budget);
    if (!improvement.residual)
        *why = "the lemmas cannot be read";
    else if (!improvement.residual->graph->complete)
        *why = !budget.exhausted                    ? "no residual is sure to be as fast"
               : budget.exhausted == EXHAUSTED_TIME ? "--timeout ran out"
                                                    : "--budget ran out";
    else if (!improvement.theorem)
        *why = "the kernel could not check its residual";
    return *why ? NULL : improvement.residual->goal;
}

static void report(const StandIn *result)
{
    for (size_t at = 0; at < result->notes.count; at++)
        output_note(text_format("%s\n", result->notes.items[at]));
    Text line = {0};
    text_printf(&line, "%zu of %zu definitions rewritten", result->rewritten.count,
                result->definitions);
    for (size_t at = 0; at < result->rewritten.count; at++)
        text_printf(&line, "%s %s", at == 0 ? ":" : ",", result->rewritten.items[at]->text);
    output_note(text_format("%s\n", text_string(&line)));
}

Status supercompile_module(Session *session, const Subject *subject)
{
    const Options *options = &session->options;
    const char *form = options->settings.emit;
    if (!subject->file || subject->term)
        return session_fail(session, "--module takes a file, and no term");
    if (subject->language != &haskell_language)
        return session_fail(session, "--module needs a Haskell module, and %s is in %s",
                            subject->file->path, subject->language->name);
    if (form && strcmp(form, "haskell") != 0)
        return session_fail(session, "--module prints Haskell, so it cannot go with --emit %s",
                            form);
    if (options->certificate)
        return session_fail(session, "--certificate holds the proof for one term, so it cannot go "
                                     "with --module");
    const Module *module = subject_module(session, subject);
    if (!module)
        return STATUS_BAD_INPUT;
    StandIn request = {checked_residual, is_proved, &(Rewriting){.session = session},
                       &options->settings, .with_claims = options->level > 1};
    haskell_stand_in(module, &request);
    if (session->diagnostics.errors > 0)
        return STATUS_BAD_INPUT;
    session_show_diagnostics(session);
    report(&request);
    session->output.text = request.text;
    return STATUS_SUCCESS;
}
