/* alike compare: the goals of two programs, as one claim. */
#include "cli/input.h"
#include "cli/trial.h"
#include "front/link.h"
#include "front/module.h"
#include "report/notation.h"

static void match_variables(Link *link, const Term *host, const Term *guest)
{
    Variables own = {0};
    Variables others = {0};
    term_collect_variables(host, &own);
    term_collect_variables(guest, &others);
    Map by_name = {0};
    for (size_t i = 0; i < own.count; i++)
        map_put(&by_name, own.items[i]->name, own.items[i]);
    for (size_t i = 0; i < others.count; i++) {
        const Variable *twin = map_get(&by_name, others.items[i]->name);
        if (twin)
            link_variable(link, others.items[i], twin);
    }
}

/* "T, with x :: U" */
static const char *describe_goal(const Module *module)
{
    Notation notation = notation_new(module);
    Text out = {0};
    text_add(&out, notation_type(&notation, module->goal->type));
    Variables variables = {0};
    term_collect_variables(module->goal->term, &variables);
    for (size_t i = 0; i < variables.count; i++)
        text_printf(&out, ", %s%s :: %s", i ? "" : "with ",
                    notation_variable(&notation, variables.items[i]),
                    notation_type(&notation, variables.items[i]->type));
    return text_string(&out);
}

/* The likely cause of a clash between types that look the same. */
static const char *name_rival_types(Link *link, const Program *host, const Program *guest)
{
    Text out = {0};
    for (size_t i = 0; i < guest->data_types.count; i++) {
        const DataType *own = guest->data_types.items[i];
        const DataType *other = program_data(host, own->name);
        if (other && link_data(link, own) != other)
            text_printf(&out, "%s%s", out.length ? ", " : "; the files disagree on the type ",
                        own->name->text);
    }
    return text_string(&out);
}

static const Sequent *equate_goals(Session *session, const Module *first, const Module *second)
{
    const Program *host = module_whole_program(first);
    Program guest = {0};
    program_add_open_term(&guest, second->goal->term);
    Link *link = link_new(host, &guest);
    match_variables(link, first->goal->term, second->goal->term);
    Equation goals = {first->goal->term, link_term(link, second->goal->term), NULL};
    const Sequent *sequent = sequent_infer(sequent_new((Equations){0}, goals), NULL);
    if (!sequent)
        diagnose_error(&session->diagnostics, second->goal->span,
                       "this goal has type %s, but that of %s has type %s%s", describe_goal(second),
                       first->source->path, describe_goal(first),
                       name_rival_types(link, host, &guest));
    return sequent;
}

static const char *goal_text(const Module *module)
{
    Notation notation = notation_new(module);
    return module_is_compiled(module) && module->goal->span.source
               ? span_text(module->goal->span)
               : notation_term(&notation, module->goal->term);
}

Status command_compare(Session *session)
{
    const Module *first = input_module(session, session->options.operands.items[0]);
    const Module *second = input_module(session, session->options.operands.items[1]);
    if (!first || !second || !input_goal(session, first) || !input_goal(session, second))
        return STATUS_BAD_INPUT;
    bool compiled = module_is_compiled(first) || module_is_compiled(second);
    if (compiled && first->language != second->language)
        return session_fail(session, "cannot compare %s with %s; translate both --to hll",
                            first->language->name, second->language->name);
    if (first->language == second->language && first->language->compare) {
        const Claim *own = first->language->compare(first, second, &session->diagnostics);
        return own ? trial_run(session, first, own) : STATUS_BAD_INPUT;
    }
    Claim *claim = NEW(Claim);
    claim->sequent = equate_goals(session, first, second);
    if (!claim->sequent)
        return STATUS_BAD_INPUT;
    claim->span = first->goal->span;
    claim->text = text_format("%s = %s", goal_text(first), goal_text(second));
    claim->program = first->program;
    claim->proof_only = compiled;
    claim->inconclusive = "the goals of two files in this language can be proved equal, but not "
                          "different; state the claim in one file";
    claim->equality = compiled ? "observational equivalence of the translations into HLL" : NULL;
    return trial_run(session, first, claim);
}
