/* scratch.h: a temporary folder that is removed however the program ends, even by SIGKILL. */
#ifndef ALIKE_CLI_SCRATCH_H
#define ALIKE_CLI_SCRATCH_H

#include <stdbool.h>
#include <sys/types.h>

typedef struct Scratch {
    const char *path; /* Absolute, and free of symbolic links. */
    pid_t sweeper;    /* It removes the folder when `lifeline` closes. */
    int lifeline;
} Scratch;

/* Makes one under $TMPDIR. False on failure, with the cause in errno and the place in `path`. */
bool scratch_open(Scratch *scratch);

/* Returns when the folder is gone. Requires that the processes forked since have ended. */
void scratch_close(const Scratch *scratch);

#endif
