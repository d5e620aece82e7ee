#include "cli/explore.h"

#include "cli/interrupt.h"
#include "cli/output.h"
#include "cli/pool.h"
#include "report/escape.h"
#include "report/notation.h"

enum {
    ATTEMPT_SECONDS = 10,        /* A backstop. */
    STEPS_WORTH_A_FORK = 300000, /* For each of several attempts. */
    FAILURES_BEFORE_FORK = 2,
    STEPS_IN_A_MOMENT = 5000000, /* A longer attempt runs in a worker, which can be stopped. */
};

typedef struct Explorer {
    const Options *options;
    const Module *module;
    Progress *progress;
    double start;
    const char *activity;

    /* While it proves. */
    const Attempts *attempts;
    size_t failures;
    size_t first_job; /* The attempt that the pool starts with. */
} Explorer;

static bool carry_on(void *context, const char *activity)
{
    Explorer *explorer = context;
    double timeout = explorer->options->timeout;
    explorer->activity = activity;
    progress_show(explorer->progress, activity);
    return !interrupt_seen() && (timeout <= 0 || clock_seconds() < explorer->start + timeout);
}

static void announce(void *context, const Claim *law)
{
    const Explorer *explorer = context;
    if (!explorer->progress->enabled)
        return;
    Notation notation = notation_new(explorer->module);
    progress_clear(explorer->progress);
    output_note(text_format("proved  %-5s  %s\n", law->expectation == EXPECT_LAW ? "lazy" : "total",
                            escape_line(notation_sequent(&notation, law->sequent))));
    progress_show(explorer->progress, explorer->activity);
}

static const Theorem *run_attempt(const Explorer *explorer, size_t number)
{
    return attempt_run(&explorer->attempts->items[number],
                       options_normalise_only(explorer->options), ATTEMPT_SECONDS);
}

static bool show_proving(void *context, size_t finished)
{
    (void)finished;
    Explorer *explorer = context;
    size_t count = explorer->attempts->count;
    return carry_on(context, count > 1 ? text_format("trying open conjectures again: %zu to go",
                                                     count - explorer->failures)
                                       : explorer->activity);
}

static const char *attempt_in_worker(void *context, size_t job)
{
    const Explorer *explorer = context;
    return run_attempt(explorer, explorer->first_job + job) ? "proved" : "";
}

static bool take_result(void *context, size_t job, const JobResult *result)
{
    Explorer *explorer = context;
    if (explorer->first_job + job != explorer->failures || (result->text && result->text[0]))
        return false;
    explorer->failures++;
    return true;
}

/* A theorem cannot leave its process, so the workers only pass over the attempts that fail. Steps
   alone decide that, so the next one succeeds here too. */
static void look_ahead(Explorer *explorer)
{
    explorer->first_job = explorer->failures;
    pool_run(&(Pool){.jobs = explorer->attempts->count - explorer->first_job,
                     .workers = explorer->options->jobs,
                     .seconds = 2 * ATTEMPT_SECONDS,
                     .context = explorer,
                     .work = attempt_in_worker,
                     .deliver = take_result,
                     .tick = show_proving});
}

/* A success costs twice if a worker has it first, so workers start once failure is the rule. */
static bool wants_workers(const Explorer *explorer)
{
    if (explorer->attempts->items[explorer->failures].induction)
        return false;
    uint64_t steps = explorer->attempts->items[explorer->failures].steps;
    return steps > STEPS_IN_A_MOMENT
           || (steps >= STEPS_WORTH_A_FORK && explorer->options->jobs != 1
               && explorer->failures >= FAILURES_BEFORE_FORK
               && explorer->attempts->count - explorer->failures > 1);
}

static const Theorem *prove(void *context, const Attempts *attempts, size_t *failures)
{
    Explorer *explorer = context;
    explorer->attempts = attempts;
    explorer->failures = 0;
    const Theorem *theorem = NULL;
    while (!theorem && explorer->failures < attempts->count && show_proving(explorer, 0)) {
        if (wants_workers(explorer))
            look_ahead(explorer);
        if (explorer->failures == attempts->count || !show_proving(explorer, 0))
            break;
        theorem = run_attempt(explorer, explorer->failures);
        explorer->failures += !theorem;
    }
    *failures = explorer->failures;
    return theorem;
}

Host explore_host(const Options *options, const Module *module, Progress *progress)
{
    Explorer *explorer = NEW(Explorer);
    *explorer = (Explorer){.options = options,
                           .module = module,
                           .progress = progress,
                           .start = clock_seconds(),
                           .activity = ""};
    return (Host){explorer, prove, announce, carry_on};
}
