/* Workers take jobs from a counter in shared memory, so none of them ever waits for the caller.
   Each sends its results down a pipe of its own, as "JOB KIND TEXT" and a NUL. */
#include "cli/pool.h"

#include "base/arena.h"
#include "base/budget.h"
#include "base/guard.h"
#include "base/memory.h"
#include "base/text.h"
#include "cli/interrupt.h"
#include "cli/output.h"

#include <assert.h>
#include <errno.h>
#include <poll.h>
#include <sched.h>
#include <signal.h>
#include <stdatomic.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/prctl.h>
#endif

#define NO_JOB SIZE_MAX

enum {
    TICK_MILLISECONDS = 50,
    NAP_MILLISECONDS = 10,
    JOBS_WORTH_A_NAP = 100,
    JOBS_WORTH_AN_ARENA = 1000,
    /* Larger jobs leave lemmas for the next, which are worth more than a fresh process. */
    SMALL_JOB_BYTES = 2 << 20,
    EXIT_JOBS_ARE_LARGE = 3,
    READ_BYTES = 1 << 14,
    KIND_TEXT = '+',
    KIND_FAILURE = '-',
};

typedef struct Activity {
    _Atomic size_t job;
    _Atomic double since;
} Activity;

/* The memory that the caller shares with its workers. */
typedef struct Board {
    _Atomic size_t next_job;
    Activity activities[];
} Board;

typedef struct Worker {
    pid_t process; /* 0 if none is running. */
    Activity *activity;
    struct pollfd *pipe;
    Text unread;
    size_t overdue; /* The job that it was killed for. */
} Worker;

typedef struct Run {
    const Pool *pool;
    Board *board;
    size_t worker_count;
    Worker *workers;
    struct pollfd *pipes;
    struct pollfd *hangups; /* The same pipes, watched only for their end. */
    size_t running;
    bool has_arenas;
    const JobResult **waiting; /* By job: results that are not yet delivered. */
    size_t finished;
    size_t delivered;
    const char *trouble; /* Why a job that no worker answered for has no result. */
} Run;

typedef struct Job {
    const Pool *pool;
    size_t number;
    const char *message;
} Job;

static size_t count_cores(void)
{
#ifdef CPU_COUNT
    cpu_set_t allowed;
    if (sched_getaffinity(0, sizeof allowed, &allowed) == 0)
        return (size_t)CPU_COUNT(&allowed);
#endif
    long online = sysconf(_SC_NPROCESSORS_ONLN);
    return online > 0 ? (size_t)online : 1;
}

static void do_job(void *context)
{
    Job *job = context;
    const char *text = job->pool->work(job->pool->context, job->number);
    job->message = text_format("%zu%c%s", job->number, KIND_TEXT, text);
}

static _Noreturn void serve(const Run *run, Activity *activity, int pipe)
{
    if (run->has_arenas)
        arena_open();
    for (size_t done = 1;; done++) {
        Job job = {run->pool, atomic_fetch_add(&run->board->next_job, 1), NULL};
        if (job.number >= run->pool->jobs)
            _exit(EXIT_SUCCESS);
        activity->since = clock_seconds();
        activity->job = job.number;
        GuardOutcome outcome = guard_run(do_job, &job);
        if (outcome != GUARD_FINISHED)
            job.message = text_format("%zu%c%s ran out", job.number, KIND_FAILURE,
                                      outcome == GUARD_OUT_OF_STACK ? "the stack" : "memory");
        /* Waiting for a slow reader is not the job's time. */
        activity->since = 0;
        if (!output_write_all(pipe, job.message, strlen(job.message) + 1))
            _exit(EXIT_FAILURE);
        /* A guard leaves half-changed data behind, so the next job gets a fresh process. */
        if (outcome != GUARD_FINISHED)
            _exit(EXIT_SUCCESS);
        if (arena_spent() > 0)
            _exit(arena_spent() / done > SMALL_JOB_BYTES ? EXIT_JOBS_ARE_LARGE : EXIT_SUCCESS);
    }
}

/* Ctrl-C reaches every process of the terminal, and the caller decides what it means. */
static void become_worker(const Run *run, pid_t caller)
{
    (void)signal(SIGINT, SIG_IGN);
    (void)signal(SIGTERM, SIG_DFL);
#ifdef __linux__
    prctl(PR_SET_PDEATHSIG, SIGKILL);
#endif
    if (getppid() != caller)
        _exit(EXIT_FAILURE);
    for (size_t i = 0; i < run->worker_count; i++)
        if (run->workers[i].process)
            close(run->pipes[i].fd);
}

static void start_worker(Run *run, Worker *worker)
{
    assert(worker->process == 0);
    int ends[2] = {-1, -1};
    pid_t caller = getpid();
    worker->activity->job = NO_JOB;
    worker->activity->since = 0;
    pid_t process = pipe(ends) == 0 ? fork() : -1;
    if (process == 0) {
        close(ends[0]);
        become_worker(run, caller);
        serve(run, worker->activity, ends[1]);
    }
    if (process < 0) {
        run->trouble = text_format("no worker could be started: %s", strerror(errno));
        close(ends[0]);
    } else {
        worker->process = process;
        worker->unread = (Text){0};
        worker->overdue = NO_JOB;
        *worker->pipe = (struct pollfd){.fd = ends[0], .events = POLLIN};
        run->running++;
    }
    close(ends[1]);
}

/* Keeps a result, unless the job has one already. */
static void finish_job(Run *run, size_t job, JobResult result)
{
    if (job < run->delivered || job >= run->pool->jobs || run->waiting[job])
        return;
    run->waiting[job] = COPY_ARRAY(JobResult, &result, 1);
    assert(!result.text != !result.failure && run->finished < run->pool->jobs);
    run->finished++;
}

static void take_message(Run *run, const char *message)
{
    char *kind = NULL;
    size_t job = strtoul(message, &kind, 10);
    const char *text = text_format("%s", kind + 1);
    finish_job(run, job,
               *kind == KIND_TEXT ? (JobResult){.text = text}
                                  : (JobResult){.failure = text, .cause = CAUSE_MEMORY});
}

/* Takes what a worker has sent. False once it will send no more. */
static bool receive(Run *run, Worker *worker)
{
    char bytes[READ_BYTES];
    ssize_t count = read(worker->pipe->fd, bytes, sizeof bytes);
    if (count <= 0)
        return count < 0 && errno == EINTR;
    const char *start = bytes;
    const char *end = bytes + count;
    for (const char *nul; (nul = memchr(start, '\0', (size_t)(end - start))); start = nul + 1) {
        text_add(&worker->unread, start);
        take_message(run, text_string(&worker->unread));
        worker->unread.length = 0;
    }
    text_add_bytes(&worker->unread, start, (size_t)(end - start));
    return true;
}

/* Returns the status that the worker ended with. */
static int reap(Run *run, Worker *worker)
{
    assert(worker->process != 0 && run->running > 0);
    int status = 0;
    while (waitpid(worker->process, &status, 0) < 0 && errno == EINTR)
        continue;
    close(worker->pipe->fd);
    worker->pipe->fd = -1;
    worker->process = 0;
    run->running--;
    return status;
}

/* A SIGKILL that the pool did not send is taken for the system's answer to a lack of memory. */
static JobResult result_of_death(const Worker *worker, int status)
{
    if (worker->overdue == worker->activity->job)
        return (JobResult){.failure = "the time limit ran out", .cause = CAUSE_TIME};
    if (WIFSIGNALED(status))
        return (JobResult){.failure = text_format("the worker died of signal %d (%s)",
                                                  WTERMSIG(status), strsignal(WTERMSIG(status))),
                           .cause = WTERMSIG(status) == SIGKILL ? CAUSE_MEMORY : CAUSE_UNSUPPORTED};
    return (JobResult){.failure =
                           text_format("the worker died with status %d", WEXITSTATUS(status))};
}

static void replace_worker(Run *run, Worker *worker)
{
    int status = reap(run, worker);
    if (interrupt_seen())
        return;
    run->has_arenas &= !WIFEXITED(status) || WEXITSTATUS(status) != EXIT_JOBS_ARE_LARGE;
    double since = worker->activity->since;
    JobResult result = result_of_death(worker, status);
    result.seconds = since > 0 ? clock_seconds() - since : 0;
    finish_job(run, worker->activity->job, result);
    /* One that died before its first job would die again. */
    if (run->board->next_job < run->pool->jobs && worker->activity->job != NO_JOB)
        start_worker(run, worker);
}

static void kill_if_overdue(const Run *run, Worker *worker)
{
    size_t job = worker->activity->job;
    double since = worker->activity->since;
    if (run->pool->seconds > 0 && since > 0 && clock_seconds() - since > run->pool->seconds) {
        worker->overdue = job;
        kill(worker->process, SIGKILL);
    }
}

/* Waking for every quick result would take time from the workers. One that ends cuts it short. */
static void nap(Run *run)
{
    for (size_t i = 0; i < run->worker_count; i++)
        run->hangups[i] = (struct pollfd){.fd = run->pipes[i].fd};
    poll(run->hangups, run->worker_count, NAP_MILLISECONDS);
}

static void attend_workers(Run *run)
{
    if (run->pool->jobs - run->finished > JOBS_WORTH_A_NAP * run->worker_count)
        nap(run);
    if (poll(run->pipes, run->worker_count, TICK_MILLISECONDS) < 0)
        return;
    for (size_t i = 0; i < run->worker_count; i++) {
        Worker *worker = &run->workers[i];
        if (!worker->process)
            continue;
        if (!worker->pipe->revents)
            kill_if_overdue(run, worker);
        else if (!receive(run, worker))
            replace_worker(run, worker);
    }
}

/* Delivers results up to the first gap, or past all gaps. False if the caller wants no more. */
static bool deliver(Run *run, bool past_gaps)
{
    for (; run->delivered < run->pool->jobs; run->delivered++) {
        const JobResult *result = run->waiting[run->delivered];
        if (!result && !past_gaps)
            break;
        run->waiting[run->delivered] = NULL;
        if (result && !run->pool->deliver(run->pool->context, run->delivered, result))
            return false;
    }
    return true;
}

static void stop_workers(Run *run)
{
    for (size_t i = 0; i < run->worker_count; i++) {
        Worker *worker = &run->workers[i];
        if (!worker->process)
            continue;
        kill(worker->process, SIGKILL);
        while (receive(run, worker))
            continue;
        reap(run, worker);
    }
}

static void start_workers(Run *run)
{
    /* An inherited SIG_IGN would hide how a worker ended. */
    (void)signal(SIGCHLD, SIG_DFL);
    for (size_t i = 0; i < run->worker_count; i++) {
        run->pipes[i].fd = -1;
        run->workers[i] = (Worker){.activity = &run->board->activities[i], .pipe = &run->pipes[i]};
        start_worker(run, &run->workers[i]);
    }
}

/* False if the caller wants no more. */
static bool supervise(Run *run)
{
    const Pool *pool = run->pool;
    bool wanted = true;
    start_workers(run);
    while (wanted && run->running > 0 && run->finished < pool->jobs && !interrupt_seen()) {
        attend_workers(run);
        wanted = deliver(run, false) && (!pool->tick || pool->tick(pool->context, run->finished));
    }
    stop_workers(run);
    return wanted;
}

bool pool_run(const Pool *pool)
{
    const char *text = pool->jobs == 1 && pool->glance ? pool->glance(pool->context, 0) : NULL;
    if (text)
        return pool->deliver(pool->context, 0, &(JobResult){.text = text});

    Run run = {.pool = pool, .trouble = "the worker died"};
    run.worker_count = pool->workers ? pool->workers : count_cores();
    if (run.worker_count > pool->jobs)
        run.worker_count = pool->jobs;
    run.workers = NEW_ARRAY(Worker, run.worker_count);
    run.pipes = NEW_ATOMIC_ARRAY(struct pollfd, run.worker_count);
    run.hangups = NEW_ATOMIC_ARRAY(struct pollfd, run.worker_count);
    run.has_arenas = pool->jobs >= JOBS_WORTH_AN_ARENA && arena_is_worthwhile();
    run.waiting = NEW_ARRAY(const JobResult *, pool->jobs);

    size_t bytes = sizeof(Board) + run.worker_count * sizeof(Activity);
    run.board = mmap(NULL, bytes, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    if (run.board == MAP_FAILED)
        guard_trip(GUARD_OUT_OF_MEMORY);
    bool wanted = supervise(&run);
    munmap(run.board, bytes);
    if (!wanted)
        return false;

    for (size_t job = run.delivered; job < pool->jobs && !interrupt_seen(); job++)
        finish_job(&run, job, (JobResult){.failure = run.trouble});
    return deliver(&run, true) && run.finished == pool->jobs;
}
