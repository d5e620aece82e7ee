/* spelling.h: finds the name that a misspelt one was meant to be. A zeroed Speller is empty.

   Two names are close if dropping at most one letter from each, and ignoring case, makes them
   equal. That covers a letter added, lost or changed, and two letters swapped, and a look-up takes
   the same time however many names there are. */
#ifndef ALIKE_FRONT_COMMON_SPELLING_H
#define ALIKE_FRONT_COMMON_SPELLING_H

#include "base/map.h"
#include "base/symbol.h"

typedef struct Speller {
    Map by_variant;
} Speller;

/* Names that are added earlier are preferred. */
void speller_add(Speller *speller, const Symbol *name);

/* A close name, or null. A very short or very long name is close to none. */
const Symbol *speller_find(const Speller *speller, const Symbol *name);

/* "; did you mean NAME?" if there is a close name, or else "". */
const char *speller_hint(const Speller *speller, const Symbol *name);

#endif
