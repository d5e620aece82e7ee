/* output.h: where results go: to standard output as they come, or to a file at the end. */
#ifndef ALIKE_CLI_OUTPUT_H
#define ALIKE_CLI_OUTPUT_H

#include "base/text.h"

#include <stdbool.h>

/* Commands add to `text`. */
typedef struct Output {
    const char *path; /* Null for standard output. */
    Text text;
    int error; /* The errno of the first failure, or 0. */
} Output;

/* `path` may be null or "-" for standard output. Sets `error` if the file plainly cannot be
   written, so that no work is done in vain. */
Output output_new(const char *path);

/* Sends on the text so far, unless it is for a file. False once a write has failed. */
bool output_flush(Output *output);

/* Sends on the rest, or writes the file whole. False if anything was lost. */
bool output_close(Output *output);

/* Writes to standard error. Nothing can be done about a failure there. */
void output_note(const char *text);

/* False on failure, with the cause in errno. It may be called from a signal handler. */
bool output_write_all(int descriptor, const char *bytes, size_t length);

#endif
