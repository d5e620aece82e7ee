#include "report/report.h"

#include "base/guard.h"

#include <assert.h>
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

static const Ruling *pass_gate(const Gate *gate, const Ruling *ruling)
{
    if (!gate->baseline && !gate->admits_unknown)
        return ruling;
    Ruling *marked = COPY_ARRAY(Ruling, ruling, 1);
    if (gate->baseline)
        marked->change = baseline_compare(gate->baseline, ruling);
    Standing standing = ruling_standing(ruling);
    bool no_worse = marked->change == CHANGE_SAME || marked->change == CHANGE_BETTER;
    if (standing != STANDING_AS_STATED && no_worse)
        marked->excuse = EXCUSE_BASELINE;
    else if (standing == STANDING_UNKNOWN && gate->admits_unknown)
        marked->excuse = EXCUSE_FAIL_ON;
    return marked;
}

static void end_instance(Report *report, Text *out)
{
    if (report->laws.count == 0)
        return;
    report->instances.by_lawfulness[instance_lawfulness(report->laws)]++;
    report->format->add_instance(report, out, report->laws);
    report->laws = (Rulings){0};
}

static void add_law(Report *report, Text *out, const Ruling *ruling)
{
    VECTOR_PUSH(&report->laws, ruling);
    if (report->laws.count == ruling->laws)
        end_instance(report, out);
}

const Ruling *report_add(Report *report, Text *out, const Ruling *ruling)
{
    if (report->laws.count > 0 && !instance_has_both(report->laws.items[0], ruling))
        end_instance(report, out);
    ruling = pass_gate(&report->gate, ruling);
    Standing standing = ruling_standing(ruling);
    report->count++;
    report->by_standing[standing]++;
    report->failing[standing] += ruling_fails(ruling);
    report->by_change[ruling->change]++;
    if (ruling->change != CHANGE_UNCOMPARED && ruling_fails(ruling))
        VECTOR_PUSH(&report->regressions, ruling);
    if (standing == STANDING_UNKNOWN && ruling->package)
        blockers_add(&report->blockers, ruling);
    if (ruling->revision == REVISION_CHANGED)
        report->effects.of[change_effect(ruling)]++;
    report->cached += ruling->cached;
    if (ruling->law && report->format->add_instance)
        add_law(report, out, ruling);
    else if (report->format->add)
        report->format->add(report, out, ruling);
    else
        VECTOR_PUSH(&report->rulings, ruling);
    return ruling;
}

void report_add_success(Report *report, Text *out, const char *text, bool cached)
{
    assert(!report->gate.baseline);
    end_instance(report, out);
    report->count++;
    report->by_standing[STANDING_AS_STATED]++;
    report->by_change[CHANGE_UNCOMPARED]++;
    report->cached += cached;
    text_add(out, text);
}

void report_finish(Report *report, Text *out, size_t unfinished)
{
    end_instance(report, out);
    report->unfinished = unfinished;
    if (report->format->finish)
        report->format->finish(report, out);
}
