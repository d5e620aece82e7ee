/* library.h: a discovery as a self-contained HLL file. */
#ifndef ALIKE_DISCOVER_LIBRARY_H
#define ALIKE_DISCOVER_LIBRARY_H

#include "discover/discover.h"
#include "term/print.h"

/* Says a law again in the user's own language, on one line. */
typedef struct Gloss {
    const char *(*show)(const void *context, const Sequent *law);
    const void *context;
} Gloss;

/* Adds the definitions that `vocabulary` needs, then the laws, each with a name, then the open
   conjectures as comments. Each has its gloss in a comment above it, unless `gloss` is null. */
void library_print(Text *out, const Vocabulary *vocabulary, const Discovery *discovery,
                   const Gloss *gloss);

/* The usual name for the shape of `equation`: "Comm", "Assoc", or null. */
const char *law_shape(const Equation *equation);

/* The oldest format that can hold the library: integers and opaque types came with 2. */
int library_version(const Vocabulary *vocabulary);

#endif
