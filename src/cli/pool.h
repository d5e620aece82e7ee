/* pool.h: numbered jobs on forked workers, with results in order.

   A worker starts as a copy of the caller, so a job reads any of the caller's data and changes
   none. A job that overruns its time or crashes costs one result, and its worker is replaced. */
#ifndef ALIKE_CLI_POOL_H
#define ALIKE_CLI_POOL_H

#include "term/claim.h"

#include <stdbool.h>
#include <stddef.h>

/* Exactly one of the two strings is set. */
typedef struct JobResult {
    const char *text;    /* What the job returned. */
    const char *failure; /* Why it returned nothing, in words for the user. */
    Cause cause;         /* The kind of that failure. */
    double seconds;      /* How long a failed job ran. */
} JobResult;

typedef struct Pool {
    size_t jobs;
    size_t workers; /* 0 for one on each core. */
    double seconds; /* A job is killed after this time, unless it is 0. */
    void *context;
    /* Runs in a worker, under a guard. Each worker takes its jobs in rising order. */
    const char *(*work)(void *context, size_t job);
    /* Null, or what runs in the caller before a lone job, since forking costs more than most jobs
       do. It must be brief, and returns what `work` would, or null to leave the job to a worker. */
    const char *(*glance)(void *context, size_t job);
    /* Runs in the caller, in the order of the jobs. False ends the run. */
    bool (*deliver)(void *context, size_t job, const JobResult *result);
    /* Runs in the caller at least ten times a second, unless it is null. False ends the run. */
    bool (*tick)(void *context, size_t finished);
} Pool;

/* True if every job was delivered. After an interrupt (interrupt.h), it delivers the jobs that
   had finished, skipping the others. No worker outlives the call, or the caller. */
bool pool_run(const Pool *pool);

#endif
