/* check.h: deciding a batch of claims on a pool of workers, and reporting on them. */
#ifndef ALIKE_CLI_CHECK_H
#define ALIKE_CLI_CHECK_H

#include "cli/batch.h"
#include "report/report.h"

/* Makes the tasks of a run, as batch_collect does. False after an error. */
typedef bool Collector(Session *session, void *context, Tasks *tasks);

/* All that `check` does, for the tasks of `collect`. `unpaired` is null, or what `collect` fills
   in for a diff. */
Status check_run(Session *session, Collector *collect, void *context, const Unpaired *unpaired);

#endif
