/* library.h: a discovery as a self-contained HLL file. */
#ifndef ALIKE_DISCOVER_LIBRARY_H
#define ALIKE_DISCOVER_LIBRARY_H

#include "discover/discover.h"
#include "term/print.h"

/* Adds the definitions that `vocabulary` needs, then the laws, each with a name, then the open
   conjectures as comments. */
void library_print(Text *out, const Vocabulary *vocabulary, const Discovery *discovery);

#endif
