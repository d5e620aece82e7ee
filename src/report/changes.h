/* changes.h: the report of diff, for a person. */
#ifndef ALIKE_REPORT_CHANGES_H
#define ALIKE_REPORT_CHANGES_H

#include "report/ruling.h"

/* What a change did to a function. */
typedef enum Effect {
    EFFECT_NONE,    /* It is the same on all inputs. */
    EFFECT_PARTIAL, /* It is the same on finite, defined inputs, and that is the scope that counts.
                     */
    EFFECT_DIFFERENT,
    EFFECT_UNKNOWN,
} Effect;

typedef struct EffectCounts {
    size_t of[EFFECT_UNKNOWN + 1];
} EffectCounts;

/* These three require a ruling that is REVISION_CHANGED. */
Effect change_effect(const Ruling *ruling);

/* "same", "different" or "unknown". */
const char *change_word(const Ruling *ruling);

/* On which inputs that is so, where the word alone would say too much; or null. */
const char *change_qualification(const Ruling *ruling);

/* A line for each function that only one version has. */
void changes_print_unpaired(Text *out, const Unpaired *unpaired);

/* "9 functions: 5 unchanged, 3 same, 1 different", without a line break. Those of the `ruled`
   functions that have no effect counted are unchanged. */
void changes_print_counts(Text *out, const EffectCounts *counts, size_t ruled, size_t unfinished);

#endif
