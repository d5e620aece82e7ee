/* measure.c: times whole processes.

       measure RUNS SECONDS OUTPUT COMMAND...

   Prints the median wall time in milliseconds, the peak resident memory in megabytes of the largest
   process, and the last exit status. What the last run printed is left in OUTPUT. A run is killed
   after SECONDS, and then has status 124. It is in C because a child's peak memory starts at its
   parent's. */
#include <fcntl.h>
#include <signal.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

enum {
    MAX_RUNS = 10000,
    STATUS_TIMEOUT = 124,
    STATUS_NOT_RUN = 127,
    STATUS_SIGNAL = 128
};

static double milliseconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec * 1e3 + (double)now.tv_nsec / 1e6;
}

static void interrupt_wait(int signal_number)
{
    (void)signal_number;
}

static int run(char **command, int output, unsigned seconds)
{
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, output, STDOUT_FILENO);
    pid_t child = 0;
    int error = posix_spawnp(&child, command[0], &actions, NULL, command, environ);
    posix_spawn_file_actions_destroy(&actions);
    if (error)
        return STATUS_NOT_RUN;

    int status = 0;
    alarm(seconds);
    if (waitpid(child, &status, 0) < 0) {
        kill(child, SIGKILL);
        waitpid(child, &status, 0);
        return STATUS_TIMEOUT;
    }
    return WIFEXITED(status) ? WEXITSTATUS(status) : STATUS_SIGNAL + WTERMSIG(status);
}

static int compare_times(const void *left, const void *right)
{
    double difference = *(const double *)left - *(const double *)right;
    return (difference > 0) - (difference < 0);
}

int main(int argc, char **argv)
{
    size_t runs = argc > 4 ? strtoul(argv[1], NULL, 10) : 0;
    if (runs < 1 || runs > MAX_RUNS) {
        fputs("usage: measure RUNS SECONDS OUTPUT COMMAND...\n", stderr);
        return 2;
    }
    unsigned seconds = (unsigned)strtoul(argv[2], NULL, 10);
    sigaction(SIGALRM, &(struct sigaction){.sa_handler = interrupt_wait}, NULL);

    double times[MAX_RUNS];
    size_t done = 0;
    int status = 0;
    while (done < runs && status != STATUS_TIMEOUT) {
        /* Only the last run writes to a file, so that the median does not time the disk. */
        const char *path = done + 1 == runs ? argv[3] : "/dev/null";
        int output = open(path, O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0666);
        if (output < 0) {
            perror(path);
            return 2;
        }
        double start = milliseconds();
        status = run(argv + 4, output, seconds);
        times[done++] = milliseconds() - start;
        close(output);
    }

    struct rusage usage;
    getrusage(RUSAGE_CHILDREN, &usage);
    qsort(times, done, sizeof times[0], compare_times);
    printf("%.3f %.1f %d\n", times[done / 2], (double)usage.ru_maxrss / 1024, status);
    return 0;
}
