#include "cli/trial.h"

#include "certificate/certificate.h"
#include "cli/interrupt.h"
#include "front/module.h"
#include "report/picture.h"
#include "report/verdict.h"

#include <string.h>
#include <unistd.h>

Decider *trial_decider(const Options *options, const Modules *libraries, const Module *module,
                       const Claim *claim)
{
    DecideOptions *settings = NEW(DecideOptions);
    settings->total = options->total;
    settings->normalise_only = options_normalise_only(options);
    settings->no_refute = options->no_refute;
    settings->overflow = options->overflow;
    settings->steps = options->budget;
    settings->seconds = options->timeout;
    if (libraries->count > 0) {
        Program *host = module_whole_program(module);
        program_add_claim(host, claim);
        settings->library = library_link(libraries, host);
    }
    return decider_new(settings);
}

double trial_hard_limit(const Options *options)
{
    return options->timeout > 0 ? 1.1 * options->timeout + 1 : 0;
}

Ruling *trial_ruling(const Options *options, const Module *module, const Claim *claim,
                     const Verdict *verdict, double start)
{
    double seconds = clock_seconds() - start;
    Ruling *ruling = ruling_new(module, claim, options->total);
    ruling->seconds = seconds;
    ruling_settle(ruling, module, verdict);
    if (options->explain && verdict->theorem)
        ruling->proof = picture_as_text(picture_of_proof(module, verdict->claim, verdict->theorem));
    return ruling;
}

bool trial_gate(Session *session, Gate *gate)
{
    const Options *options = &session->options;
    *gate = (Gate){.admits_unknown = strcmp(options->fail_on, "refuted") == 0};
    if (!options->baseline)
        return true;
    const Source *source = source_read(options->baseline, &session->diagnostics);
    gate->baseline = source ? baseline_read(source, &session->diagnostics) : NULL;
    return gate->baseline != NULL;
}

Report trial_report(const Session *session, const Format *text, Text *out)
{
    const Format *format = format_named(session->options.format);
    Report report = {.format = format == &format_text ? text : format,
                     .color = session_colors_output(session)};
    report_start(&report, out);
    return report;
}

Status trial_status(const Report *report)
{
    if (report->failing[STANDING_ERROR])
        return STATUS_BAD_INPUT;
    if (report->failing[STANDING_CONTRARY])
        return STATUS_REFUTED;
    return report->failing[STANDING_UNKNOWN] || report->unfinished ? STATUS_UNKNOWN
                                                                   : STATUS_SUCCESS;
}

static Status report_one(const Session *session, Text *out, const Ruling *ruling)
{
    Report report = trial_report(session, &format_verdicts, out);
    report_add(&report, out, ruling);
    report_finish(&report, out, 0);
    return trial_status(&report);
}

static bool certificate_is_output(const Options *options)
{
    return options->certificate && strcmp(options->certificate, "-") == 0;
}

/* A picture or a certificate on standard output sends the verdict to standard error. */
static bool verdict_is_displaced(const Options *options)
{
    return options->settings.emit || certificate_is_output(options);
}

/* One claim is not worth a fork, so an alarm stands in for the pool's hard limit. */
static void arm_deadline(const Session *session, const Module *module, const Claim *claim)
{
    const Options *options = &session->options;
    Ruling *ruling = ruling_new(module, claim, options->total);
    ruling_give_up(ruling, CAUSE_TIME, "the time limit ran out");
    ruling->seconds = trial_hard_limit(options);
    Text farewell = {0};
    report_one(session, &farewell, ruling);
    bool elsewhere = session->output.path || verdict_is_displaced(options);
    interrupt_at_deadline(ruling->seconds, elsewhere ? STDERR_FILENO : STDOUT_FILENO,
                          text_string(&farewell), STATUS_UNKNOWN);
}

static bool save_certificate(Session *session, const Verdict *verdict)
{
    const char *path = session->options.certificate;
    if (!verdict->theorem) {
        diagnose_warning(&session->diagnostics, (Span){0}, "no proof, so %s was not written", path);
        return true;
    }
    Text text = {0};
    certificate_write(&text, verdict->theorem, verdict->claim);
    certificate_write_trusted(&text, verdict->claim);
    if (certificate_is_output(&session->options)) {
        text_add(&session->output.text, text_string(&text));
        return true;
    }
    return session_write_file(session, path, &text);
}

static void draw(Session *session, const Module *module, const Verdict *verdict,
                 const Ruling *ruling)
{
    Picture *picture = picture_of_proof(module, verdict->claim, verdict->theorem);
    picture->title = ruling->claim;
    Program definitions = {0};
    if (!module || !module->language->summarise_proof)
        program_add_claim(&definitions, verdict->claim);
    Text aside = {0};
    text_printf(&aside, "%s\n", verdict_in_full(ruling, false));
    print_program(printer_new(), &aside, &definitions, NULL);
    picture->aside_title = "Verdict and definitions";
    picture->aside = text_string(&aside);
    picture_draw(&session->output.text, picture, session->options.settings.emit);
}

/* The first rendering of the chain that has the proved one. Those before it still have a say. */
static const Claim *first_rendering(ProvedClaim proved)
{
    for (const Claim *at = proved.claim->generated; at; at = at->fallback)
        if (at == proved.rendering)
            return proved.claim->generated;
    return proved.claim;
}

static Verdict decide_after(Decider *decider, const Module *module, const Claim *claim,
                            ProvedClaims proved)
{
    Claims lemmas = {0};
    ProvedClaim own = {claim, claim, NULL};
    for (size_t i = 0; i < module->claims.count; i++)
        VECTOR_PUSH(&lemmas, module->claims.items[i]);
    for (size_t i = 0; i < proved.count; i++) {
        decider_learn(decider, proved.items[i].rendering, proved.items[i].theorem);
        VECTOR_PUSH(&lemmas, proved.items[i].rendering);
        if (proved.items[i].claim == claim)
            own = proved.items[i];
    }
    return decide_knowing(decider, first_rendering(own), lemmas.items, lemmas.count, own.theorem);
}

Status trial_run(Session *session, const Module *module, const Claim *claim)
{
    return trial_run_knowing(session, module, claim, (ProvedClaims){0}, &(Verdict){0});
}

Status trial_run_knowing(Session *session, const Module *module, const Claim *claim,
                         ProvedClaims proved, Verdict *result)
{
    const Options *options = &session->options;
    Modules libraries = {0};
    if (!library_load(session, &libraries))
        return STATUS_BAD_INPUT;
    session_show_diagnostics(session);
    Decider *decider = trial_decider(options, &libraries, module, claim);

    arm_deadline(session, module, claim);
    double start = clock_seconds();
    Verdict verdict = decide_after(decider, module, claim, proved);
    interrupt_cancel_deadline();
    *result = verdict;

    const Ruling *ruling = trial_ruling(options, module, claim, &verdict, start);
    Text note = {0};
    Status status =
        report_one(session, verdict_is_displaced(options) ? &note : &session->output.text, ruling);
    output_note(text_string(&note));
    if (options->settings.emit && verdict.theorem)
        draw(session, module, &verdict, ruling);
    output_flush(&session->output);
    return options->certificate && !save_certificate(session, &verdict) ? STATUS_BAD_INPUT : status;
}
