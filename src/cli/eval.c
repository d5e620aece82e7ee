/* alike eval: the value of a term, by need. */
#include "base/guard.h"
#include "cli/input.h"
#include "eval/readback.h"
#include "report/notation.h"

#include <inttypes.h>

enum {
    EVAL_STEPS = 1000000000,
    /* Without --depth, a value shows whole if it ends within these limits... */
    WHOLE_SIZE = 150000,
    ROUND_STEPS = 1000000,
    ROUNDS = 80,
    /* ...and else to this depth. */
    PREVIEW_DEPTH = 12,
};

typedef struct Evaluation {
    Machine *machine;
    Value *value;
    Budget *budget;
    Reading reading;
    Reductions reductions;
} Evaluation;

/* Replaces a preview by the whole value, if that ends. Each round goes on from the last. They are
   short, so that an endless value shows its size before it has cost much. */
static void read_whole(void *context)
{
    Evaluation *evaluation = context;
    for (unsigned round = 0; round < ROUNDS; round++) {
        Budget share = budget_share(evaluation->budget, ROUND_STEPS);
        Reading reading = value_read(evaluation->machine, evaluation->value, WHOLE_SIZE, &share);
        budget_settle(evaluation->budget, &share);
        if (!reading.cut && !reading.exhausted) {
            evaluation->reading = reading;
            evaluation->reductions = machine_reductions(evaluation->machine);
        }
        if (reading.cut || !reading.exhausted || reading.term->size > WHOLE_SIZE)
            return;
    }
}

static Evaluation evaluate(const Term *term, size_t depth, Budget *budget)
{
    Machine *machine = machine_new();
    Value *value = machine_load(machine, term);
    Reading reading = value_read(machine, value, depth ? depth : PREVIEW_DEPTH, budget);
    Evaluation evaluation = {machine, value, budget, reading, machine_reductions(machine)};
    if (depth || !reading.cut || reading.exhausted)
        return evaluation;
    if (guard_run(read_whole, &evaluation) != GUARD_FINISHED)
        memory_limit(0); /* The heap is full, and only the preview is left to print. */
    return evaluation;
}

static const char *describe(Reductions reductions)
{
    return text_format(
        "reductions: %" PRIu64 " (%" PRIu64 " calls, %" PRIu64 " cases, %" PRIu64 " arithmetic)\n",
        reductions_total(reductions), reductions.calls, reductions.cases, reductions.arithmetic);
}

Status command_eval(Session *session)
{
    const Subject *subject = input_subject(session);
    if (subject && subject->language->eval)
        return subject_request(session, subject, subject->language->eval, EVAL_STEPS);
    const Module *module = subject ? subject_module(session, subject) : NULL;
    const Query *query = module ? subject_query(session, subject, module) : NULL;
    if (!query)
        return STATUS_BAD_INPUT;
    session_show_diagnostics(session);

    const Settings *settings = &session->options.settings;
    Budget budget = session_budget(session, EVAL_STEPS);
    Evaluation result = evaluate(query->term, settings->depth, &budget);
    Notation notation = notation_new(module);
    text_printf(&session->output.text, "%s\n",
                notation_value(&notation, result.reading.term, query->type));
    output_flush(&session->output);
    if (result.reading.cut && !settings->depth)
        output_note(text_format("alike: shown to depth %d (see --depth)\n", PREVIEW_DEPTH));
    if (settings->stats)
        output_note(describe(result.reductions));
    return result.reading.exhausted ? session_out_of_budget(session, &budget) : STATUS_SUCCESS;
}
