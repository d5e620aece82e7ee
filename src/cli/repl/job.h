/* job.h: one piece of work in a process of its own. Ctrl-C, a full heap or a crash ends only that,
   and it changes nothing of the caller's. */
#ifndef ALIKE_CLI_REPL_JOB_H
#define ALIKE_CLI_REPL_JOB_H

#include "cli/session.h"

/* Writes its own output. What it adds to `reply` goes back to the caller. */
typedef Status JobWork(Session *session, const void *context, Text *reply);

/* From now on Ctrl-C stops the running job, and else does nothing. */
void job_catch_interrupts(void);

/* A job that does not end by itself has no reply, and gets a note and STATUS_UNKNOWN. */
Status job_run(Session *session, JobWork *work, const void *context, Text *reply);

#endif
