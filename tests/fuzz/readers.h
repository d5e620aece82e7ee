/* readers.h: the fuzz targets that are no language, and what all targets share. */
#ifndef ALIKE_TESTS_FUZZ_READERS_H
#define ALIKE_TESTS_FUZZ_READERS_H

#include "base/diagnostic.h"

const char *render(const Diagnostics *diagnostics);

/* Aborts unless there is an error just if the reader failed. Returns `succeeded`, and empties the
   list. */
bool settle(bool succeeded, Diagnostics *diagnostics);

/* package.c */
void read_cabal(const Source *source);
void read_hpack(const Source *source);
void read_project(const Source *source);
void read_cpp(const Source *source);

/* ruling.c */
void read_ruling(const Source *source);

#endif
