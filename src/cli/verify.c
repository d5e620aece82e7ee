/* alike verify: stored proofs, checked by the kernel alone. */
#include "base/guard.h"
#include "certificate/certificate.h"
#include "cli/interrupt.h"
#include "cli/trial.h"
#include "cli/walk.h"
#include "front/module.h"
#include "prove/accept.h"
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
    print_program(printer_new_verbatim(), &text, &program, NULL);
    return text_string(&text);
}

static void print_verbatim(const Module *module, Printer *printer, Text *out, const Term *term)
{
    (void)module;
    (void)printer;
    print_term(printer_new_verbatim(), out, term);
}

/* The claim, its variables and the steps of its proof all show under the certificate's names. */
static const Language certificate_language = {.name = "certificate", .print_term = print_verbatim};

/* The type that the sides of `equation` allow. What they leave open gets variables from `*next`. */
static const Type *widest_type(const Equation *equation, unsigned *next)
{
    const Type *widest = type_unknown(0);
    Inference inference = {0};
    infer_check(&inference, equation->left, widest);
    infer_check(&inference, equation->right, widest);
    return type_generalize(widest, next);
}

/* A certificate may state a narrower type than the sides allow, or tie it to another type in the
   statement, and \x -> x equals undefined at a type with no constructors. Then every type that its
   sides leave open is a part of the claim. */
static const char *statement_show(const Sequent *statement)
{
    unsigned count = sequent_type_variables(statement);
    bool *used = NEW_ATOMIC_ARRAY(bool, count);
    Variables variables = sequent_variables(statement);
    for (size_t i = 0; i < variables.count; i++)
        type_mark_variables(variables.items[i]->type, count, used);

    size_t premises = statement->premises.count;
    bool *open = NEW_ATOMIC_ARRAY(bool, premises + 1);
    bool narrower = false;
    for (size_t i = 0; i <= premises; i++) {
        const Equation *equation = i < premises ? &statement->premises.items[i] : &statement->goal;
        unsigned next = count;
        const Type *widest = widest_type(equation, &next);
        const Type **values = NEW_ARRAY(const Type *, next);
        open[i] = next > count;
        narrower = narrower || !type_match(widest, equation->type, values);
        for (unsigned j = count; j < next && !narrower; j++) {
            narrower = values[j]->kind != TYPE_VARIABLE || used[values[j]->as.index];
            type_mark_variables(values[j], count, used);
        }
    }
    Text text = {0};
    print_typed_sequent(printer_new_verbatim(), &text, statement, narrower ? open : NULL);
    return text_string(&text);
}

/* The claim is what the kernel accepted, and nothing that the file merely says. */
static const Ruling *accepted(const Options *options, const Source *source, const Theorem *theorem,
                              double start)
{
    const char *path = source->path;
    bool total = theorem_needs_total(theorem);
    const Sequent *statement = theorem_meaning(theorem);
    Claim claim = {.name = path,
                   .text = statement_show(statement),
                   .expectation = total ? EXPECT_TOTAL_LAW : EXPECT_LAW,
                   .sequent = statement};
    Sequents assumed = theorem_assumptions(theorem);
    Map statements = {0}; /* By the address of their names. */
    for (size_t i = 0; i < assumed.count; i++) {
        const char *name = text_format("axiom %zu", i + 1);
        VECTOR_PUSH(&claim.assumptions, (Assumption){name, assumed.items[i], false});
        map_put(&statements, name, assumed.items[i]);
    }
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
    const Module module = {.language = &certificate_language, .source = source};
    Ruling *ruling = trial_ruling(options, &module, &claim, &verdict, start);
    /* A report may abridge a large statement, or leave out a type that it depends on. */
    for (size_t i = 0; i < ruling->axioms.count; i++) {
        Axiom *axiom = &ruling->axioms.items[i];
        axiom->statement = statement_show(map_get(&statements, axiom->name));
    }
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
