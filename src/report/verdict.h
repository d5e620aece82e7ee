/* verdict.h: a ruling in words, as every format shows it to a person. */
#ifndef ALIKE_REPORT_VERDICT_H
#define ALIKE_REPORT_VERDICT_H

#include "report/ruling.h"

/* The claim with its variables, then the evidence at each scope, in whole lines. */
const char *verdict_details(const Ruling *ruling);

/* The same, after the answer. */
const char *verdict_in_full(const Ruling *ruling, bool color);

/* The answer at the scope that counts: "refuted", or for a changed function "different". */
const char *verdict_word(const Ruling *ruling);

/* One sentence on a claim that did not come out as stated. */
const char *verdict_complaint(const Ruling *ruling);

/* Why a ruling does not fail the run. Requires one that has an excuse. */
const char *verdict_excuse(const Ruling *ruling);

/* `word` in the colour of a standing, if `color` is set. */
const char *verdict_paint(const char *word, Standing standing, bool color);

/* Adds `lines`, with `prefix` before each that is not empty. */
void verdict_indent(Text *out, const char *prefix, const char *lines);

/* "a, b, c" */
const char *verdict_list(const Phrases *phrases);

/* "ok  ", "warn" or "FAIL", for the start of a line. */
const char *verdict_mark(const Ruling *ruling, bool color);

/* True if a list of rulings should show the details of this one. */
bool verdict_has_news(const Ruling *ruling);

#endif
