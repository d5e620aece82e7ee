#include "cli/session.h"

#include "base/file.h"

#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

Status session_fail(Session *session, const char *format, ...)
{
    Text message = {0};
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(&message, format, arguments);
    va_end(arguments);
    diagnose_error(&session->diagnostics, (Span){0}, "%s", text_string(&message));
    return STATUS_BAD_INPUT;
}

void session_show_diagnostics(Session *session)
{
    const Diagnostics *diagnostics = &session->diagnostics;
    if (diagnostics->list.count == 0)
        return;
    Text out = {0};
    bool color = session_colors_notes(session);
    for (size_t i = 0; i < diagnostics->list.count; i++)
        diagnostic_render(&out, &diagnostics->list.items[i], color);
    output_note(text_string(&out));
    session->diagnostics = (Diagnostics){0};
}

/* `descriptor` is negative for a file. */
static bool wants_color(const Session *session, int descriptor)
{
    const char *choice = session->options.color;
    if (choice && strcmp(choice, "auto") != 0)
        return strcmp(choice, "always") == 0;
    const char *refusal = getenv("NO_COLOR");
    const char *terminal = getenv("TERM");
    return !(refusal && *refusal) && !(terminal && strcmp(terminal, "dumb") == 0)
           && isatty(descriptor);
}

bool session_colors_output(const Session *session)
{
    return wants_color(session, session->output.path ? -1 : STDOUT_FILENO);
}

bool session_colors_notes(const Session *session)
{
    return wants_color(session, STDERR_FILENO);
}

Budget session_budget(const Session *session, uint64_t steps)
{
    const Options *options = &session->options;
    return budget_new(options->budget ? options->budget : steps, options->timeout);
}

size_t session_memory(const Session *session)
{
    size_t available = memory_available();
    return session->options.memory < available ? session->options.memory : available;
}

const char *session_memory_setting(const Session *session)
{
    return session_memory(session) < session->options.memory ? "ulimit" : "--memory";
}

Status session_out_of_budget(Session *session, const Budget *budget)
{
    output_flush(&session->output);
    session_show_diagnostics(session);
    if (budget->exhausted == EXHAUSTED_TIME)
        output_note(text_format("alike: the time limit of %g s ran out (see --timeout)\n",
                                session->options.timeout));
    else if (budget->exhausted == EXHAUSTED_STEPS)
        output_note(text_format("alike: the budget of %" PRIu64 " steps ran out (see --budget)\n",
                                budget->limit));
    return STATUS_UNKNOWN;
}

Status session_out_of_space(Session *session, GuardOutcome outcome)
{
    session->output.text.length = 0;
    output_note(outcome == GUARD_OUT_OF_STACK
                    ? "alike: the stack ran out: a term is nested too deeply\n"
                    : text_format("alike: the memory limit of %zu MB ran out (see %s)\n",
                                  session_memory(session), session_memory_setting(session)));
    return STATUS_UNKNOWN;
}

bool session_write_file(Session *session, const char *path, const Text *text)
{
    if (file_write(path, text_string(text), text->length))
        return true;
    session_fail(session, "cannot write %s: %s", path, strerror(errno));
    return false;
}
