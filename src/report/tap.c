/* The Test Anything Protocol, version 13, with the plan last. */
#include "report/escape.h"
#include "report/report.h"
#include "report/verdict.h"

static void add_test(const Report *report, Text *out, const Ruling *ruling)
{
    bool ok = ruling_standing(ruling) == STANDING_AS_STATED;
    /* Other formats have a place for the file. */
    const char *name =
        ruling->name_shared ? text_format("%s (%s)", ruling->name, ruling->file) : ruling->name;
    /* A bare "# TODO" or "# SKIP" in a name would turn a failure into a pass. */
    text_printf(out, "%s %zu - %s%s\n", ok ? "ok" : "not ok", report->count,
                escape_with_backslash(name, "#"),
                ruling->excuse ? text_format(" # TODO %s", verdict_excuse(ruling)) : "");
    if (!ok && !ruling->error)
        text_printf(out, "# %s\n", escape_line(ruling_place(ruling)));
    if (!ok || ruling->proof || ruling_assumes(ruling))
        verdict_indent(out, "# ", verdict_in_full(ruling, false));
}

static void print_plan(const Report *report, Text *out)
{
    text_printf(out, "1..%zu\n", report->count + report->unfinished);
    if (report->unfinished)
        text_add(out, "Bail out! Interrupted.\n");
}

const Format format_tap = {"tap", add_test, print_plan, .heading = "TAP version 13\n"};
