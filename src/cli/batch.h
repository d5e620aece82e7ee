/* batch.h: the claims that a run of check is about, in the order of its report. */
#ifndef ALIKE_CLI_BATCH_H
#define ALIKE_CLI_BATCH_H

#include "cli/session.h"
#include "report/names.h"
#include "report/ruling.h"

/* A claim, or a file that could not be read. */
typedef struct Task {
    const char *path;
    const Module *module;
    size_t index;  /* In module->claims. */
    Ruling *error; /* If set, there is no module. */
    Label label;
    Origin origin;
} Task;

typedef VECTOR(Task) Tasks;

/* Requires a task that is no error. */
const Claim *task_claim(const Task *task);

/* Gives a ruling the name and the origin that `task` has in this run. */
void task_place(const Task *task, Ruling *ruling);

/* Reads the files and folders among the operands, shows their diagnostics, and applies --only and
   --shard. False after an error if nothing at all was found, in any shard. */
bool batch_collect(Session *session, Tasks *tasks);

/* The last part of that: names the tasks, and applies --only and --shard. */
bool batch_select(Session *session, Tasks *tasks);

#endif
