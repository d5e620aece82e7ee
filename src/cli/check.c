/* alike check: every claim in some files and folders, on a pool of workers. */
#include "cli/check.h"

#include "base/file.h"
#include "cli/cache.h"
#include "cli/interrupt.h"
#include "cli/pool.h"
#include "cli/progress.h"
#include "cli/trial.h"
#include "report/json.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

enum {
    STEPS_BEFORE_FORKING = 200000
};

typedef struct Check {
    Session *session;
    Tasks tasks;
    Modules libraries;

    /* In a worker: the module that it is working on. */
    const Module *module;
    Decider *decider;

    /* In the caller. */
    Report report;
    Report log; /* With -o, what standard error shows, so that a failure needs no second look. */
    Progress progress;
    Status storing; /* Whether every proof was stored. */
} Check;

/* A worker sends a ruling as a line of JSON, and then any error in storing its proof. But the
   caller works alone, so the usual success comes as finished text, after one of these marks. */
enum {
    MARK_FRESH = 'f',
    MARK_CACHED = 'c',
};

static const char *message_of(const Check *check, size_t job, const Ruling *ruling)
{
    if (!check->report.format->add || check->report.gate.baseline || ruling->law
        || ruling->revision == REVISION_CHANGED || ruling_standing(ruling) != STANDING_AS_STATED)
        return ruling_to_json(ruling);
    Text text = {0};
    text_add_char(&text, ruling->cached ? MARK_CACHED : MARK_FRESH);
    report_add(&(Report){check->report.format, check->report.color,
                         .unpaired = check->report.unpaired, .count = job},
               &text, ruling);
    return text_string(&text);
}

static const char *decide_task(void *context, size_t job)
{
    Check *check = context;
    const Options *options = &check->session->options;
    const Task *task = &check->tasks.items[job];
    if (task->error)
        return "";
    if (task_claim(task)->revision == REVISION_UNCHANGED) {
        Ruling *ruling = ruling_of_unchanged(task->module, task_claim(task), options->total);
        task_place(task, ruling);
        return message_of(check, job, ruling);
    }
    /* The modules of a diff share their program and their lemmas. */
    if (!check->module || check->module->program != task->module->program
        || (check->module != task->module && check->libraries.count > 0))
        check->decider = trial_decider(options, &check->libraries, task->module, NULL);
    check->module = task->module;

    const Claim *claim = task_claim(task);
    Claims lemmas = {task->module->claims.items, task->index, task->index};
    if (claim->revision != REVISION_NONE)
        lemmas = (Claims){claim->lemmas.items, claim->lemmas.count, claim->lemmas.count};
    double start = clock_seconds();
    const char *path = options->certificate ? cache_path(options, task->module, claim) : NULL;
    const Claim *rendering = claim;
    const Theorem *known = path ? cache_recall(path, &rendering) : NULL;
    Verdict verdict = decide_knowing(check->decider, rendering, lemmas.items, lemmas.count, known);
    Ruling *ruling = trial_ruling(options, task->module, claim, &verdict, start);
    task_place(task, ruling);
    ruling->cached = known && verdict.theorem == known;
    if (path && verdict.theorem && !ruling->cached
        && !cache_store(path, verdict.claim, verdict.theorem))
        return text_format("%s\ncannot write %s: %s", ruling_to_json(ruling), path,
                           strerror(errno));
    return message_of(check, job, ruling);
}

/* Only for a claim whose verdict is the same on any budget that settles it. */
static const char *glance_at_task(void *context, size_t job)
{
    Check *check = context;
    Options brief = check->session->options;
    const Task *task = &check->tasks.items[job];
    const Claim *claim = task->error ? NULL : task_claim(task);
    if (!claim || task->index > 0 || brief.certificate || brief.budget || check->libraries.count > 0
        || claim->fallback || claim->revision != REVISION_NONE)
        return NULL;
    brief.budget = STEPS_BEFORE_FORKING;
    double start = clock_seconds();
    Verdict verdict =
        decide(trial_decider(&brief, &check->libraries, task->module, NULL), claim, NULL, 0);
    if (verdict.lazy == ANSWER_UNKNOWN || verdict.total == ANSWER_UNKNOWN)
        return NULL;
    Ruling *ruling = trial_ruling(&check->session->options, task->module, claim, &verdict, start);
    task_place(task, ruling);
    return message_of(check, job, ruling);
}

static Ruling *ruling_of_result(const Check *check, const Task *task, const JobResult *result)
{
    if (task->error)
        return task->error;
    const char *failure = result->failure;
    Ruling *ruling =
        failure ? NULL : ruling_from_json(result->text, strcspn(result->text, "\n"), &failure);
    if (ruling)
        return ruling;
    const Options *options = &check->session->options;
    const Claim *claim = task_claim(task);
    /* A stored proof may be what overran, since the kernel has no budget. */
    if (options->certificate)
        unlink(cache_path(options, task->module, claim));
    ruling = ruling_new(task->module, claim, options->total);
    ruling_give_up(ruling, result->cause, failure);
    ruling->seconds = result->seconds;
    return ruling;
}

static void show_log(Check *check, const Text *text)
{
    if (text->length == 0 || !check->session->output.path)
        return;
    progress_clear(&check->progress);
    output_note(text_string(text));
}

static bool report_task(void *context, size_t job, const JobResult *result)
{
    Check *check = context;
    const char *text = result->text ? result->text : "";
    if (text[0] == MARK_FRESH || text[0] == MARK_CACHED) {
        bool cached = text[0] == MARK_CACHED;
        report_add_success(&check->report, &check->session->output.text, text + 1, cached);
        Text failure = {0};
        report_add_success(&check->log, &failure, "", cached);
        show_log(check, &failure);
        return true;
    }
    const Task *task = &check->tasks.items[job];
    Ruling *ruling = ruling_of_result(check, task, result);
    task_place(task, ruling);
    const char *error = strchr(text, '\n');
    if (error && check->storing == STATUS_SUCCESS)
        check->storing = session_fail(check->session, "%s", error + 1);
    const Ruling *marked = report_add(&check->report, &check->session->output.text, ruling);
    if (check->session->output.path) {
        Text failure = {0};
        report_add(&check->log, &failure, marked);
        show_log(check, &failure);
    }
    return true;
}

static bool show_progress(void *context, size_t finished)
{
    Check *check = context;
    Output *output = &check->session->output;
    if (output->text.length > 0 && !output->path)
        progress_clear(&check->progress);
    if (!output_flush(output))
        return false;
    size_t next = check->report.count;
    if (next < check->tasks.count && !check->tasks.items[next].error) {
        const Task *task = &check->tasks.items[next];
        const char *name = task->label.name;
        progress_show(&check->progress, text_format("[%zu/%zu] %s: %s", finished,
                                                    check->tasks.count, task->path, name));
    }
    return true;
}

static bool prepare_cache(Session *session)
{
    const char *folder = session->options.certificate;
    if (!folder || file_make_folder(folder))
        return true;
    session_fail(session, "cannot keep certificates in %s: %s", folder, strerror(errno));
    return false;
}

static void align_baseline(Baseline *baseline, const Tasks *tasks)
{
    Phrases files = {0};
    for (size_t i = 0; i < tasks->count; i++) {
        const Task *task = &tasks->items[i];
        const Source *source = task->error ? NULL : task_claim(task)->span.source;
        VECTOR_PUSH(&files, source ? source->path : task->path);
    }
    baseline_align(baseline, &files);
}

Status check_run(Session *session, Collector *collect, void *context, const Unpaired *unpaired)
{
    const Options *options = &session->options;
    Check check = {.session = session};
    Gate gate;
    if (!trial_gate(session, &gate) || !library_load(session, &check.libraries)
        || !collect(session, context, &check.tasks) || !prepare_cache(session))
        return STATUS_BAD_INPUT;
    check.report = trial_report(session, &format_text, &session->output.text);
    check.report.unpaired = unpaired;
    check.report.gate = gate;
    if (gate.baseline)
        align_baseline(gate.baseline, &check.tasks);
    check.log = (Report){
        .format = &format_failures, .color = session_colors_notes(session), .unpaired = unpaired};
    check.progress = progress_new();
    /* In a pipe, the reader may be drawing on the same terminal. */
    check.progress.enabled &= session->output.path || isatty(STDOUT_FILENO);

    interrupt_catch();
    pool_run(&(Pool){.jobs = check.tasks.count,
                     .workers = options->jobs,
                     .seconds = trial_hard_limit(options),
                     .context = &check,
                     .work = decide_task,
                     .glance = glance_at_task,
                     .deliver = report_task,
                     .tick = show_progress});
    progress_clear(&check.progress);

    size_t unfinished = check.tasks.count - check.report.count;
    report_finish(&check.report, &session->output.text, unfinished);
    Text summary = {0};
    report_finish(&check.log, &summary, unfinished);
    show_log(&check, &summary);
    return status_worse(trial_status(&check.report), check.storing);
}

static bool collect_operands(Session *session, void *context, Tasks *tasks)
{
    (void)context;
    return batch_collect(session, tasks);
}

Status command_check(Session *session)
{
    return check_run(session, collect_operands, NULL, NULL);
}
