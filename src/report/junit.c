/* JUnit XML: a suite for each file. A claim that came out against its statement is a failure; an
   unknown one, like a file that cannot be read, is an error. One that has an excuse is skipped. */
#include "report/escape.h"
#include "report/report.h"
#include "report/verdict.h"

#include <string.h>

static const char *attribute(const char *text)
{
    return escape_xml(escape_line(text));
}

static void print_totals(Text *out, const Ruling *const *rulings, size_t count, size_t extra)
{
    size_t failures = 0;
    size_t errors = extra;
    size_t skipped = 0;
    double seconds = 0;
    for (size_t i = 0; i < count; i++) {
        Standing standing = ruling_standing(rulings[i]);
        if (rulings[i]->excuse)
            skipped++;
        else if (standing == STANDING_CONTRARY)
            failures++;
        else if (standing != STANDING_AS_STATED)
            errors++;
        seconds += rulings[i]->seconds;
    }
    text_printf(out, " tests=\"%zu\" failures=\"%zu\" errors=\"%zu\"", count + extra, failures,
                errors);
    if (skipped)
        text_printf(out, " skipped=\"%zu\"", skipped);
    text_printf(out, " time=\"%.3f\">\n", seconds);
}

static void print_case(Text *out, const Ruling *ruling)
{
    Standing standing = ruling_standing(ruling);
    const char *file = attribute(ruling->file);
    const char *details = escape_xml(verdict_in_full(ruling, false));
    text_printf(out,
                "    <testcase name=\"%s\" classname=\"%s\" file=\"%s\" line=\"%zu\""
                " time=\"%.3f\">\n",
                attribute(ruling->name), file, file, ruling->position.line, ruling->seconds);
    if (standing == STANDING_AS_STATED) {
        text_printf(out, "      <system-out>%s</system-out>\n", details);
    } else if (ruling->excuse) {
        text_printf(out, "      <skipped message=\"%s (%s)\">%s</skipped>\n",
                    attribute(verdict_complaint(ruling)), verdict_excuse(ruling), details);
    } else {
        const char *element = standing == STANDING_CONTRARY ? "failure" : "error";
        text_printf(out, "      <%s type=\"%s\" message=\"%s\">%s</%s>\n", element,
                    ruling->error ? "input" : answer_name(ruling_answer(ruling)),
                    attribute(verdict_complaint(ruling)), details, element);
    }
    text_add(out, "    </testcase>\n");
}

static void print_suite(Text *out, const Ruling *const *rulings, size_t count)
{
    text_printf(out, "  <testsuite name=\"%s\"", attribute(rulings[0]->file));
    print_totals(out, rulings, count, 0);
    for (size_t i = 0; i < count; i++)
        print_case(out, rulings[i]);
    text_add(out, "  </testsuite>\n");
}

static void print_interruption(Text *out, size_t unfinished)
{
    text_add(out, "  <testsuite name=\"alike\"");
    print_totals(out, NULL, 0, 1);
    text_printf(out,
                "    <testcase name=\"interrupted\" classname=\"alike\">\n"
                "      <error type=\"interrupted\" message=\"claims left unchecked: %zu\"/>\n"
                "    </testcase>\n  </testsuite>\n",
                unfinished);
}

static void print_suites(const Report *report, Text *out)
{
    const Ruling *const *all = report->rulings.items;
    size_t count = report->rulings.count;
    text_add(out, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"alike\"");
    print_totals(out, all, count, report->unfinished > 0);
    for (size_t start = 0, end = 0; start < count; start = end) {
        while (end < count && strcmp(all[end]->file, all[start]->file) == 0)
            end++;
        print_suite(out, all + start, end - start);
    }
    if (report->unfinished)
        print_interruption(out, report->unfinished);
    text_add(out, "</testsuites>\n");
}

const Format format_junit = {"junit", .finish = print_suites};
