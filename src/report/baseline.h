/* baseline.h: an earlier JSON report, against which a run shows what got worse.

   A claim is known by its file and its name, never by its line. */
#ifndef ALIKE_REPORT_BASELINE_H
#define ALIKE_REPORT_BASELINE_H

#include "report/ruling.h"

typedef struct Baseline Baseline;

/* Reads JSON objects, in any layout, or one array of them. Null after a diagnostic. */
Baseline *baseline_read(const Source *source, Diagnostics *diagnostics);

/* Finds the baseline's files among those of this run, wherever each of the two was made
   (relocate.h). Call it once, before any comparison. */
void baseline_align(Baseline *baseline, const Phrases *files);

/* The file under which a baseline has a ruling. */
const char *baseline_file_of(const Ruling *ruling);

/* How a ruling compares with the baseline's. From good to bad, a claim is as stated, unknown, not
   as stated, and refuted on total inputs too. One entry makes at most one failure no worse. */
Change baseline_compare(Baseline *baseline, const Ruling *ruling);

#endif
