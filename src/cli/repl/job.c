#include "cli/repl/job.h"

#include "base/file.h"

#include <errno.h>
#include <signal.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/prctl.h>
#endif

enum {
    LONGEST_REPLY = 1 << 28
};

/* A signal handler has no argument but globals. */
static volatile sig_atomic_t running; /* A process, or 0. */
static volatile sig_atomic_t interrupted;

typedef struct Job {
    Session *session;
    JobWork *work;
    const void *context;
    Text reply;
    Status status;
} Job;

static void stop_job(int number)
{
    (void)number;
    int saved = errno;
    interrupted = 1;
    if (running > 0)
        kill(running, SIGKILL);
    errno = saved;
}

void job_catch_interrupts(void)
{
    sigaction(SIGINT, &(struct sigaction){.sa_handler = stop_job, .sa_flags = SA_RESTART}, NULL);
    /* An inherited SIG_IGN would hide how a job ended. */
    (void)signal(SIGCHLD, SIG_DFL);
}

static void do_work(void *context)
{
    Job *job = context;
    job->status = job->work(job->session, job->context, &job->reply);
}

static _Noreturn void serve(Job job, pid_t caller, int pipe)
{
#ifdef __linux__
    prctl(PR_SET_PDEATHSIG, SIGKILL);
#endif
    if (getppid() != caller)
        _exit(STATUS_UNKNOWN);
    GuardOutcome outcome = guard_run(do_work, &job);
    memory_limit(0);
    session_show_diagnostics(job.session);
    if (outcome != GUARD_FINISHED)
        _exit((int)session_out_of_space(job.session, outcome));
    if (!output_flush(&job.session->output)) {
        session_fail(job.session, "cannot write standard output: %s",
                     strerror(job.session->output.error));
        session_show_diagnostics(job.session);
        _exit(STATUS_BAD_INPUT);
    }
    output_write_all(pipe, job.reply.bytes, job.reply.length);
    _exit((int)job.status);
}

/* Returns how the process ended, as waitpid tells it. */
static int await(pid_t process, int pipe, Text *reply)
{
    running = process;
    if (interrupted)
        kill(process, SIGKILL);
    if (!file_read_descriptor(pipe, LONGEST_REPLY, reply)) {
        *reply = (Text){0};
        kill(process, SIGKILL);
    }
    running = 0;
    close(pipe);
    int ending = 0;
    while (waitpid(process, &ending, 0) < 0 && errno == EINTR)
        continue;
    return ending;
}

Status job_run(Session *session, JobWork *work, const void *context, Text *reply)
{
    int ends[2] = {-1, -1};
    pid_t caller = getpid();
    interrupted = 0;
    pid_t process = pipe(ends) == 0 ? fork() : -1;
    if (process == 0) {
        close(ends[0]);
        serve((Job){session, work, .context = context}, caller, ends[1]);
    }
    int cause = errno;
    close(ends[1]);
    if (process < 0) {
        close(ends[0]);
        return session_fail(session, "no process could be started: %s", strerror(cause));
    }
    int ending = await(process, ends[0], reply);
    if (WIFEXITED(ending))
        return (Status)WEXITSTATUS(ending);
    *reply = (Text){0};
    /* No one reads the answers any more. */
    if (WTERMSIG(ending) == SIGPIPE)
        (void)raise(SIGPIPE);
    output_note(interrupted ? "\ninterrupted\n"
                            : text_format("alike: the work died of signal %d (%s)\n",
                                          WTERMSIG(ending), strsignal(WTERMSIG(ending))));
    return STATUS_UNKNOWN;
}
