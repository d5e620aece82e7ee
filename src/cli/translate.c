/* alike translate: into HLL from any language, and into other forms by a language's own rules. */
#include "cli/input.h"
#include "front/module.h"
#include "front/registry.h"
#include "report/ruling.h"

#include <ctype.h>
#include <strings.h>

enum {
    TRANSLATE_STEPS = 20000000
};

/* A name that HLL reads, for a claim that may have been called anything. */
static const char *law_name(const Claim *claim, Map *taken)
{
    Text base = {0};
    const char *name = claim->name ? claim->name : "";
    if (!islower((unsigned char)name[0]))
        text_add(&base, "law_");
    for (const char *at = name; *at; at++) {
        if (isalnum((unsigned char)*at))
            text_add_char(&base, *at);
        else if (base.bytes[base.length - 1] != '_' && at[1] != '\0')
            text_add_char(&base, '_');
    }
    name = text_string(&base);
    for (size_t i = 2; !map_add(taken, symbol_of(name)); i++)
        name = text_format("%s_%zu", text_string(&base), i);
    return name;
}

/* The rendering whose verdict in HLL is that of the claim itself, or null. */
static const Claim *faithful_rendering(const Claim *claim)
{
    for (; claim; claim = claim->fallback) {
        bool negative = claim->expectation == EXPECT_NONLAW;
        /* HLL has no laws for the opaque types that stand before an instance. */
        bool is_abstract =
            claim->proof_only && claim->effort > 0 && claim->fallback && claim->fallback->instance;
        if (claim->sequent && !claim->partial_result && !claim->conjunct && !is_abstract
            && !(negative ? claim->proof_only : claim->refute_only))
            return claim;
    }
    return NULL;
}

/* A printer tells all variables apart, so claims share theirs to keep their names. */
static const Sequent *share_variables(const Sequent *sequent, Map *by_name)
{
    Variables own = sequent_variables(sequent);
    Map used = {0};
    Substitution shared = {0};
    for (size_t i = 0; i < own.count; i++) {
        const Variable *variable = own.items[i];
        if (!map_add(&used, variable->name))
            continue;
        if (!map_get(by_name, variable->name))
            map_put(by_name, variable->name, variable);
        VECTOR_PUSH(&shared, (Binding){variable, term_variable(map_get(by_name, variable->name))});
    }
    return sequent_substitute(sequent, &shared);
}

static void print_claims(Printer *printer, Text *out, const Claims *claims)
{
    Map taken = {0};
    Map variables = {0};
    for (size_t i = 0; i < claims->count; i++) {
        const char *name = law_name(claims->items[i], &taken);
        const Claim *claim = faithful_rendering(claims->items[i]);
        text_add(out, i == 0 ? "\n" : "");
        if (!claim) {
            text_printf(out, "-- %s has no counterpart in HLL.\n", name);
            continue;
        }
        bool total = claim->total_only && claim->expectation == EXPECT_LAW;
        text_printf(out, "%s %s: ", expectation_name(total ? EXPECT_TOTAL_LAW : claim->expectation),
                    name);
        print_sequent(printer, out, share_variables(claim->sequent, &variables));
        text_add(out, ";\n");
    }
}

static void print_module(Text *out, const Module *module)
{
    Printer *printer = printer_new();
    print_program(printer, out, module_whole_program(module),
                  module->goal ? module->goal->term : NULL);
    print_claims(printer, out, &module->claims);
}

static Status translate_to_hll(Session *session, const Subject *subject)
{
    const Module *module = subject_module(session, subject);
    if (!module)
        return STATUS_BAD_INPUT;
    if (!subject->term) {
        print_module(&session->output.text, module);
        return STATUS_SUCCESS;
    }
    const Query *query = subject_query(session, subject, module);
    if (!query)
        return STATUS_BAD_INPUT;
    Program program = {0};
    program_add_reachable(&program, query->term);
    print_program(printer_new(), &session->output.text, &program, query->term);
    return STATUS_SUCCESS;
}

Status command_translate(Session *session)
{
    Settings *settings = &session->options.settings;
    if (!settings->to)
        return session_fail(session, "translate needs --to, as in --to hll");
    const Subject *subject = input_subject(session);
    if (!subject)
        return STATUS_BAD_INPUT;
    if (strcasecmp(settings->to, "hll") == 0) {
        settings->to = "hll";
        if (settings->emit || settings->trace)
            return session_fail(session, "--emit and --trace do not apply to --to hll");
        return translate_to_hll(session, subject);
    }
    /* The lambda calculus takes in core terms from any language. */
    const Language *translator = subject->language;
    if (!translator->translate && registry_named(settings->to) == registry_named("lam"))
        translator = registry_named("lam");
    if (!translator || !translator->translate)
        return session_fail(session, "%s translates to hll or lam, not '%s'",
                            subject->language->name, settings->to);
    return subject_request(session, subject, translator->translate, TRANSLATE_STEPS);
}
