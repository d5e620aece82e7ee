/* session.h: one run of the program, and the steps that its commands share. */
#ifndef ALIKE_CLI_SESSION_H
#define ALIKE_CLI_SESSION_H

#include "base/guard.h"
#include "cli/options.h"
#include "cli/output.h"

struct Session {
    Options options;
    Output output;
    Diagnostics diagnostics; /* Those not yet shown. */
    /* In the repl: what stands in for FILE, so that the only operand is TERM. Else null. */
    const Module *loaded;
};

/* Gives an error that has no place in a file, and returns STATUS_BAD_INPUT. */
Status session_fail(Session *session, const char *format, ...) PRINTF_LIKE(2, 3);

/* Shows the diagnostics so far on standard error, and forgets them. */
void session_show_diagnostics(Session *session);

/* Whether to colour the output, or what goes to standard error. */
bool session_colors_output(const Session *session);
bool session_colors_notes(const Session *session);

/* What --budget and --timeout allow, with `steps` as the default. */
Budget session_budget(const Session *session, uint64_t steps);

/* The cap on the heap, in megabytes, and what sets it: "--memory" or "ulimit". */
size_t session_memory(const Session *session);
const char *session_memory_setting(const Session *session);

/* Says which limit of a budget ran out, and returns STATUS_UNKNOWN. */
Status session_out_of_budget(Session *session, const Budget *budget);

/* The same for a guard that tripped. What was not yet written is dropped. */
Status session_out_of_space(Session *session, GuardOutcome outcome);

/* Writes a file whole. False after a diagnostic. */
bool session_write_file(Session *session, const char *path, const Text *text);

#endif
