/* progress.h: a line on standard error that says how far a run has got, on a terminal only. */
#ifndef ALIKE_CLI_PROGRESS_H
#define ALIKE_CLI_PROGRESS_H

#include <stdbool.h>

typedef struct Progress {
    bool enabled;
    bool visible;
    double due; /* When it may be drawn next, on clock_seconds(). */
} Progress;

Progress progress_new(void);

/* Draws the line, unless that was done a moment ago. A quick run never shows it. */
void progress_show(Progress *progress, const char *line);

/* Takes the line away. Call it before other output, and at the end. */
void progress_clear(Progress *progress);

#endif
