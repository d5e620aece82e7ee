/* report.h: rulings in one of the formats, written as they arrive where the format allows. */
#ifndef ALIKE_REPORT_REPORT_H
#define ALIKE_REPORT_REPORT_H

#include "report/baseline.h"
#include "report/blockers.h"
#include "report/changes.h"
#include "report/instances.h"

typedef struct Report Report;

typedef struct Format {
    const char *name;
    /* Null for a format that needs all rulings before it writes any. */
    void (*add)(const Report *report, Text *out, const Ruling *ruling);
    void (*finish)(const Report *report, Text *out); /* Or null. */
    const char *heading;                             /* Or null. */
    /* Null, or what takes the laws of an instance all at once, in place of `add`. */
    void (*add_instance)(const Report *report, Text *out, Rulings laws);
} Format;

/* Which of the rulings that are not as stated make a run fail. With a zeroed gate, all do. */
typedef struct Gate {
    bool admits_unknown;
    Baseline *baseline; /* Or null. */
} Gate;

/* Set the first four fields, and leave the others zero. */
struct Report {
    const Format *format;
    bool color;
    Gate gate;
    const Unpaired *unpaired; /* Null unless it is the report of a diff. */
    size_t count;
    size_t by_standing[STANDING_ERROR + 1];
    size_t failing[STANDING_ERROR + 1]; /* Those of them that have no excuse. */
    size_t by_change[CHANGE_BETTER + 1];
    Rulings regressions; /* Those that fail, if there is a baseline. */
    Blockers blockers;   /* Of the unknown claims that are part of a package. */
    Rulings laws;        /* Those of the last instance, while more may follow. */
    InstanceCounts instances;
    EffectCounts effects; /* Of the functions that have changed. */
    size_t cached;
    size_t unfinished; /* Claims that an interrupt left without a ruling. */
    Rulings rulings;   /* Kept only for a format without `add`. */
};

extern const Format format_text;     /* A line for each claim, more for failures, and a summary. */
extern const Format format_failures; /* The same, without the claims that came out as stated. */
extern const Format format_verdicts; /* Every verdict in full. */
extern const Format format_json;
extern const Format format_junit;
extern const Format format_tap;
extern const Format format_sarif;

/* Requires the name of a format that --format offers. */
const Format *format_named(const char *name);

void report_start(const Report *report, Text *out);

/* Returns the ruling as the gate has marked it. A report with a zeroed gate keeps such marks. */
const Ruling *report_add(Report *report, Text *out, const Ruling *ruling);

/* Adds the text that a format with `add` made elsewhere, of a claim that came out as stated.
   Requires a report without a baseline, and a claim that is no law of an instance. */
void report_add_success(Report *report, Text *out, const char *text, bool cached);

void report_finish(Report *report, Text *out, size_t unfinished);

#endif
