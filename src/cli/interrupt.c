#include "cli/interrupt.h"

#include "base/budget.h"
#include "base/memory.h"
#include "cli/output.h"

#include <signal.h>
#include <string.h>
#include <sys/time.h>
#include <unistd.h>

/* A signal handler has no argument but globals. */
static volatile sig_atomic_t noted;
static volatile struct {
    int descriptor;
    const char *text;
    int status;
} farewell;

/* timeout(1) signals the process and then its group, which is one request and not two. */
static void note(int number)
{
    static double first_at;
    if (!noted) {
        first_at = clock_seconds();
        noted = number;
    } else if (clock_seconds() - first_at > 1) {
        interrupt_resume();
    }
}

void interrupt_catch(void)
{
    static const int numbers[] = {SIGINT, SIGTERM, SIGHUP};
    struct sigaction action = {.sa_handler = note};
    sigfillset(&action.sa_mask);
    for (size_t i = 0; i < COUNT_OF(numbers); i++) {
        struct sigaction before;
        /* nohup asked for its signal to be ignored. */
        if (sigaction(numbers[i], NULL, &before) == 0
            && (before.sa_handler != SIG_IGN || numbers[i] != SIGHUP))
            sigaction(numbers[i], &action, NULL);
    }
}

bool interrupt_seen(void)
{
    return noted != 0;
}

void interrupt_resume(void)
{
    if (!noted)
        return;
    (void)signal(noted, SIG_DFL);
    (void)raise(noted);
}

static void give_up(int number)
{
    (void)number;
    output_write_all(farewell.descriptor, farewell.text, strlen(farewell.text));
    _exit(farewell.status);
}

void interrupt_at_deadline(double seconds, int descriptor, const char *text, int status)
{
    farewell.descriptor = descriptor;
    farewell.text = text;
    farewell.status = status;
    sigaction(SIGALRM, &(struct sigaction){.sa_handler = give_up}, NULL);
    time_t whole = (time_t)seconds;
    struct timeval delay = {whole, (suseconds_t)((seconds - (double)whole) * 1e6)};
    setitimer(ITIMER_REAL, &(struct itimerval){.it_value = delay}, NULL);
}

void interrupt_cancel_deadline(void)
{
    setitimer(ITIMER_REAL, &(struct itimerval){0}, NULL);
}
