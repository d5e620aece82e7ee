/* blockers.h: the reasons behind the unknown claims of a run, each once. A zeroed list is empty. */
#ifndef ALIKE_REPORT_BLOCKERS_H
#define ALIKE_REPORT_BLOCKERS_H

#include "report/ruling.h"

typedef struct Blockers {
    VECTOR(struct Blocker *) list;
    Map by_reason;
} Blockers;

/* Requires a ruling that stands as unknown. */
void blockers_add(Blockers *blockers, const Ruling *ruling);

/* Under a heading, those that blocked the most claims, each with its count and its first place. */
void blockers_print(const Blockers *blockers, Text *out);

#endif
