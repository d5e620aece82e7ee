/* alike verify: stored proofs, checked by the kernel alone. */
#include "base/guard.h"
#include "certificate/certificate.h"
#include "cli/interrupt.h"
#include "cli/trial.h"
#include "cli/walk.h"
#include "front/module.h"
#include "report/escape.h"
#include "term/infer.h"
#include "term/inhabit.h"

#include <string.h>
#include <unistd.h>

typedef struct Verification {
    Session *session;
    const char *path;
    Status status;
    const Ruling *ruling; /* Null unless the certificate was accepted. */
} Verification;

static const char *definitions_of(const Claim *claim)
{
    Program program = {0};
    program_add_claim(&program, claim);
    Text text = {0};
    print_program(printer_new(), &text, &program, NULL);
    return text_string(&text);
}

/* A certificate may state a narrower type than the sides have, and \x -> x equals undefined at a
   type with no constructors. Then the type is a part of the claim. */
static const char *statement_show(const Sequent *statement)
{
    const Equation *goal = &statement->goal;
    const Type *widest = type_unknown(0);
    Inference inference = {0};
    infer_check(&inference, goal->left, widest);
    infer_check(&inference, goal->right, widest);
    unsigned count = sequent_type_variables(statement);
    widest = type_generalize(widest, &count);
    const Type **values = NEW_ARRAY(const Type *, count + 1);
    bool narrower = !type_match(widest, goal->type, values);
    for (unsigned i = 0; i < count; i++)
        narrower = narrower || (values[i] && values[i]->kind != TYPE_VARIABLE);
    return narrower ? text_format("%s :: %s", sequent_show(statement), type_show(goal->type))
                    : sequent_show(statement);
}

/* `statement` over variables that have the names under which it is printed. */
static const Sequent *with_printed_names(const Sequent *statement)
{
    Printer *printer = printer_new();
    print_sequent(printer, &(Text){0}, statement);
    Variables variables = sequent_variables(statement);
    Substitution renaming = {0};
    for (size_t i = 0; i < variables.count; i++) {
        const Variable *old = variables.items[i];
        const Symbol *name = symbol_of(printer_variable_name(printer, old));
        VECTOR_PUSH(&renaming, (Binding){old, variable_new(name, old->type, old->total)->term});
    }
    return sequent_substitute(statement, &renaming);
}

/* The claim is what the kernel accepted, and nothing that the file merely says. */
static const Ruling *accepted(const Options *options, const Source *source, const Theorem *theorem,
                              double start)
{
    const char *path = source->path;
    bool total = theorem_needs_total(theorem);
    const Sequent *statement = with_printed_names(theorem_statement(theorem));
    Claim claim = {.name = path,
                   .text = statement_show(statement),
                   .expectation = total ? EXPECT_TOTAL_LAW : EXPECT_LAW,
                   .sequent = statement};
    certificate_read_trusted(source, &claim);
    Verdict verdict = {.claim = &claim,
                       .lazy = total ? ANSWER_UNTRIED : ANSWER_PROVED,
                       .total = ANSWER_PROVED,
                       .theorem = theorem,
                       .checking_seconds = clock_seconds() - start};
    const Variable *vacuous = sequent_vacuous_variable(claim.sequent);
    if (vacuous)
        verdict = (Verdict){.claim = &claim,
                            .total = ANSWER_UNKNOWN,
                            .reason = text_format("the proof is right but vacuous: %s has no "
                                                  "finite, fully defined value",
                                                  type_show(vacuous->type))};
    Ruling *ruling = trial_ruling(options, NULL, &claim, &verdict, start);
    ruling->file = path;
    if (ruling->proof)
        ruling->proof = text_format("%s\nDefinitions:\n%s", ruling->proof, definitions_of(&claim));
    return ruling;
}

static void verify(void *context)
{
    Verification *job = context;
    Diagnostics *diagnostics = &job->session->diagnostics;
    const Source *source = source_read(job->path, diagnostics);
    if (!source)
        return;
    double start = clock_seconds();
    const Theorem *theorem = NULL;
    switch (certificate_verify(source, &theorem, diagnostics)) {
    case CERTIFICATE_ACCEPTED:
        job->ruling = accepted(&job->session->options, source, theorem, start);
        job->status = job->ruling->reason ? STATUS_UNKNOWN : STATUS_SUCCESS;
        return;
    case CERTIFICATE_MALFORMED:
    case CERTIFICATE_REJECTED:
        job->status = STATUS_REFUTED;
        return;
    }
}

static Status verify_file(Session *session, Report *report, const char *path)
{
    Verification job = {session, path, STATUS_BAD_INPUT, NULL};
    /* The kernel has no budget, and a file may ask it for any number of steps. */
    interrupt_at_deadline(
        session->options.timeout, STDERR_FILENO,
        text_format("alike: the time limit ran out while checking %s (see --timeout)\n", path),
        STATUS_UNKNOWN);
    GuardOutcome outcome = guard_run(verify, &job);
    interrupt_cancel_deadline();
    if (outcome != GUARD_FINISHED) {
        session_fail(session, "%s ran out while checking %s",
                     outcome == GUARD_OUT_OF_STACK ? "the stack" : "memory", path);
        job.status = STATUS_UNKNOWN;
    }
    const Ruling *ruling = job.ruling ? job.ruling : ruling_of_error(path, &session->diagnostics);
    session_show_diagnostics(session);
    Text *out = &session->output.text;
    bool for_a_person = report->format == &format_verdicts;
    if (for_a_person && job.status == STATUS_REFUTED)
        text_printf(out, "rejected %s\n", escape_line(path));
    if (for_a_person && job.ruling)
        text_printf(out, "accepted %s, at the %s scope\n", escape_line(path),
                    ruling->total_scope ? "total" : "lazy");
    if (!for_a_person || job.ruling)
        report_add(report, out, ruling);
    output_flush(&session->output);
    return job.status;
}

static bool is_certificate(const char *path)
{
    const char *dot = strrchr(path, '.');
    return dot && strcasecmp(dot, ".cert") == 0;
}

Status command_verify(Session *session)
{
    Strings paths = walk_paths(&session->options.operands, is_certificate);
    if (paths.count == 0)
        return session_fail(session, "no .cert files in %s", session->options.operands.items[0]);
    Report report = trial_report(session, &format_verdicts, &session->output.text);
    Status status = STATUS_SUCCESS;
    for (size_t i = 0; i < paths.count; i++)
        status = status_worse(status, verify_file(session, &report, paths.items[i]));
    report_finish(&report, &session->output.text, 0);
    return status;
}
