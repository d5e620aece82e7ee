#include "cli/explore.h"

#include "cli/interrupt.h"
#include "cli/output.h"
#include "cli/pool.h"
#include "report/escape.h"
#include "report/notation.h"

enum {
    ATTEMPT_SECONDS = 10,        /* A backstop. */
    STEPS_WORTH_A_FORK = 300000, /* For each of several attempts. */
    STEPS_IN_A_MOMENT = 5000000, /* A longer attempt runs in a worker, which can be stopped. */
};

typedef struct Explorer {
    const Options *options;
    const Module *module;
    Progress *progress;
    double start;
    const char *activity;

    /* While the pool runs. */
    const Attempts *attempts;
    size_t failures;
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
    Explorer *explorer = context;
    size_t count = explorer->attempts->count;
    return carry_on(context, count > 1 ? text_format("trying harder [%zu/%zu]", finished, count)
                                       : explorer->activity);
}

static const char *attempt_in_worker(void *context, size_t job)
{
    return run_attempt(context, job) ? "proved" : "";
}

static bool take_result(void *context, size_t job, const JobResult *result)
{
    Explorer *explorer = context;
    if (job != explorer->failures || (result->text && result->text[0]))
        return false;
    explorer->failures++;
    return true;
}

/* A theorem cannot leave its process, so the workers only find out which attempt is the first to
   succeed. Steps alone decide that, so it succeeds here too. */
static void look_ahead(Explorer *explorer)
{
    pool_run(&(Pool){.jobs = explorer->attempts->count,
                     .workers = explorer->options->jobs,
                     .seconds = 2 * ATTEMPT_SECONDS,
                     .context = explorer,
                     .work = attempt_in_worker,
                     .deliver = take_result,
                     .tick = show_proving});
}

static const Theorem *prove(void *context, const Attempts *attempts, size_t *failures)
{
    Explorer *explorer = context;
    explorer->attempts = attempts;
    explorer->failures = 0;
    uint64_t steps = attempts->items[0].steps;
    if (steps > STEPS_IN_A_MOMENT
        || (steps >= STEPS_WORTH_A_FORK && attempts->count > 2 && explorer->options->jobs != 1))
        look_ahead(explorer);
    for (*failures = explorer->failures;
         *failures < attempts->count && show_proving(explorer, *failures); ++*failures) {
        const Theorem *theorem = run_attempt(explorer, *failures);
        if (theorem)
            return theorem;
    }
    return NULL;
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
