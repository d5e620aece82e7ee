/* The alike program: parse the arguments, run one command under a guard, deliver its output. */
#include "base/guard.h"
#include "cli/help.h"
#include "cli/interrupt.h"
#include "cli/session.h"
#include "config.h"

#include <signal.h>
#include <string.h>

typedef struct Invocation {
    Session session;
    Status status;
} Invocation;

static void run_command(void *context)
{
    Invocation *invocation = context;
    Session *session = &invocation->session;
    const Options *options = &session->options;
    if (options->help)
        help_print(&session->output.text, options->command);
    else if (options->version)
        text_add(&session->output.text, PACKAGE_STRING "\n");
    else
        invocation->status = options->command->run(session);
}

static Status run_guarded(Invocation *invocation)
{
    Session *session = &invocation->session;
    memory_limit(session_memory(session));
    GuardOutcome outcome = guard_run(run_command, invocation);
    memory_limit(0);
    session_show_diagnostics(session);
    return outcome == GUARD_FINISHED ? invocation->status : session_out_of_space(session, outcome);
}

/* A run that failed before it had a result leaves an existing output file alone. */
static Status deliver(Session *session, Status status)
{
    Output *output = &session->output;
    bool due = status == STATUS_SUCCESS || output->text.length > 0;
    if (due ? output_close(output) : !output->error)
        return status;
    session_fail(session, "cannot write %s: %s", output->path ? output->path : "standard output",
                 strerror(output->error));
    session_show_diagnostics(session);
    return STATUS_BAD_INPUT;
}

static Status refuse_usage(Session *session, const char *problem)
{
    const Command *command = session->options.command;
    session_fail(session, "%s", problem);
    session_show_diagnostics(session);
    output_note(
        text_format("Try 'alike %s%s--help'.\n", command ? command->name : "", command ? " " : ""));
    return STATUS_BAD_INPUT;
}

int main(int argc, char **argv)
{
    memory_init();
    /* A limit on file size should fail the write, and not kill us in the middle of it. */
    (void)signal(SIGXFSZ, SIG_IGN);

    Invocation invocation = {.status = STATUS_SUCCESS};
    Session *session = &invocation.session;
    if (argc < 2) {
        Text help = {0};
        help_print(&help, NULL);
        output_note(text_string(&help));
        return STATUS_BAD_INPUT;
    }
    const char *problem = options_parse(&session->options, (size_t)argc - 1, argv + 1);
    if (problem)
        return (int)refuse_usage(session, problem);
    session->output = output_new(session->options.output);
    Status status =
        deliver(session, session->output.error ? STATUS_BAD_INPUT : run_guarded(&invocation));
    interrupt_resume();
    return (int)status;
}
