#include "cli/pool.h"

#include "base/guard.h"
#include "base/text.h"
#include "support/unit.h"

#include <errno.h>
#include <signal.h>
#include <sys/wait.h>
#include <unistd.h>

enum {
    LONG_RESULT = 300000
};

typedef struct Log {
    Text text;
    size_t delivered;
    size_t wanted;
} Log;

static bool record(void *context, size_t job, const JobResult *result)
{
    Log *log = context;
    assert_int_equal(job, log->delivered++);
    text_printf(&log->text, "%s;", result->text ? result->text : result->failure);
    return log->delivered != log->wanted;
}

static void assert_no_workers(void)
{
    assert_int_equal(waitpid(-1, NULL, WNOHANG), -1);
    assert_int_equal(errno, ECHILD);
}

static const char *square(void *context, size_t job)
{
    (void)context;
    if (job == 0)
        usleep(20000);
    return text_format("%zu", job * job);
}

TEST(pool_delivers_in_order_for_any_number_of_workers)
{
    Text expected = {0};
    for (size_t job = 0; job < 500; job++)
        text_printf(&expected, "%zu;", job * job);
    for (size_t workers = 0; workers <= 4; workers++) {
        Log log = {0};
        assert_true(
            pool_run(&(Pool){500, workers, .context = &log, .work = square, .deliver = record}));
        assert_string_equal(text_string(&log.text), text_string(&expected));
        assert_no_workers();
    }
}

TEST(pool_runs_no_jobs)
{
    assert_true(pool_run(&(Pool){0, 2, .work = square, .deliver = record}));
}

static const char *misbehave(void *context, size_t job)
{
    (void)context;
    if (job == 1)
        (void)raise(SIGKILL);
    if (job == 3)
        pause();
    if (job == 4)
        guard_trip(GUARD_OUT_OF_MEMORY);
    if (job == 5)
        _exit(7);
    return "fine";
}

TEST(pool_loses_only_the_jobs_that_die_or_overrun)
{
    for (size_t workers = 1; workers <= 3; workers += 2) {
        Log log = {0};
        assert_true(pool_run(
            &(Pool){7, workers, 0.5, .context = &log, .work = misbehave, .deliver = record}));
        assert_string_equal(text_string(&log.text),
                            "fine;the worker died of signal 9 (Killed);fine;the time limit ran out;"
                            "memory ran out;the worker died with status 7;fine;");
        assert_no_workers();
    }
}

static const char *ramble(void *context, size_t job)
{
    (void)context;
    Text text = {0};
    text_add_spaces(&text, LONG_RESULT + job);
    return text_string(&text);
}

TEST(pool_carries_results_longer_than_a_pipe)
{
    Log log = {0};
    assert_true(pool_run(&(Pool){3, 2, .context = &log, .work = ramble, .deliver = record}));
    assert_int_equal(log.text.length, 3 * LONG_RESULT + 3 + 3);
}

TEST(pool_stops_its_workers_when_no_more_is_wanted)
{
    Log log = {.wanted = 1};
    assert_false(pool_run(&(Pool){4, 4, .context = &log, .work = misbehave, .deliver = record}));
    assert_string_equal(text_string(&log.text), "fine;");
    assert_no_workers();
}
