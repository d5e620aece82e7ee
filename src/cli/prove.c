/* alike prove: one claim, or that a constructor never occurs. */
#include "cli/input.h"
#include "cli/trial.h"
#include "front/module.h"
#include "front/registry.h"
#include "report/notation.h"
#include "term/never.h"

#include <string.h>

static const Claim *read_never(Session *session, const Module *module, const Query *query)
{
    const char *name = session->options.never;
    Program *program = module_whole_program(module);
    program_add_open_term(program, query->term);
    const Constructor *constructor = program_constructor(module->program, symbol_of(name));
    if (!constructor)
        constructor = program_constructor(program, symbol_of(name));
    const char *objection = text_format("there is no constructor %s", name);
    Notation notation = notation_new(module);
    Claim heading = {.span = query->span,
                     .text =
                         text_format("never %s in %s", name, notation_term(&notation, query->term)),
                     .program = module->program};
    const Claim *claim =
        constructor ? never_claim(&heading, query->term, constructor, &objection) : NULL;
    if (!claim)
        diagnose_error(&session->diagnostics, query->span, "%s", objection);
    return claim;
}

static Status prove_never(Session *session)
{
    const Subject *subject = input_subject(session);
    if (subject && subject->language->eval)
        return session_fail(session, "--never does not apply to %s", subject->language->name);
    const Module *module = subject ? subject_module(session, subject) : NULL;
    const Query *query = module ? subject_query(session, subject, module) : NULL;
    const Claim *claim = query ? read_never(session, module, query) : NULL;
    return claim ? trial_run(session, module, claim) : STATUS_BAD_INPUT;
}

Status command_prove(Session *session)
{
    if (session->options.never)
        return prove_never(session);
    const Strings *operands = &session->options.operands;
    const char *text = VECTOR_LAST(operands);
    if (operands->count == 1 && registry_knows_extension(text) && !strchr(text, '='))
        return session_fail(session,
                            "prove needs a claim after %s; alike check decides those in it", text);
    const Module *module = input_module(session, operands->count == 2 ? operands->items[0] : NULL);
    const Claim *claim = module ? input_claim(session, module, text) : NULL;
    return claim ? trial_run(session, module, claim) : STATUS_BAD_INPUT;
}
