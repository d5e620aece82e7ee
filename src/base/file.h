/* file.h: reading and writing whole files. A failure returns false and leaves its cause in errno.
 */
#ifndef ALIKE_BASE_FILE_H
#define ALIKE_BASE_FILE_H

#include "base/text.h"

#include <stdbool.h>

/* Adds the bytes of a file, or of standard input for "-". More than `limit` of them is EFBIG. */
bool file_read(const char *path, size_t limit, Text *out);

/* The same for the rest of a file that is open. */
bool file_read_descriptor(int descriptor, size_t limit, Text *out);

/* Writes a file whole or not at all: after a failure or a kill, what was at `path` is still there.
   A symbolic link is followed, and a device or a pipe is written to in place. */
bool file_write(const char *path, const char *bytes, size_t length);

/* Makes a folder and those above it, unless they exist. */
bool file_make_folder(const char *path);

#endif
