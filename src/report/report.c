#include "report/report.h"

#include "base/guard.h"

#include <string.h>

const Format *format_named(const char *name)
{
    static const Format *const formats[] = {&format_text, &format_json, &format_junit, &format_tap,
                                            &format_sarif};
    for (size_t i = 0; i < COUNT_OF(formats); i++)
        if (strcmp(formats[i]->name, name) == 0)
            return formats[i];
    UNREACHABLE();
}

void report_start(const Report *report, Text *out)
{
    if (report->format->heading)
        text_add(out, report->format->heading);
}

void report_add(Report *report, Text *out, const Ruling *ruling)
{
    report->count++;
    report->by_standing[ruling_standing(ruling)]++;
    report->cached += ruling->cached;
    if (report->format->add)
        report->format->add(report, out, ruling);
    else
        VECTOR_PUSH(&report->rulings, ruling);
}

void report_add_success(Report *report, Text *out, const char *text, bool cached)
{
    report->count++;
    report->by_standing[STANDING_AS_STATED]++;
    report->cached += cached;
    text_add(out, text);
}

void report_finish(Report *report, Text *out, size_t unfinished)
{
    report->unfinished = unfinished;
    if (report->format->finish)
        report->format->finish(report, out);
}
