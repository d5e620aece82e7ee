/* The reports for a person. */
#include "report/escape.h"
#include "report/report.h"
#include "report/verdict.h"

#include <string.h>

static void add_note(Text *notes, const char *note)
{
    text_printf(notes, "%s%s", notes->length ? "; " : "", note);
}

/* The parts of one assertion or law are neighbours, and share its name. */
static Phrases axiom_names(const Ruling *ruling)
{
    Phrases names = {0};
    for (size_t i = 0; i < ruling->axioms.count; i++)
        if (i == 0 || strcmp(ruling->axioms.items[i].name, VECTOR_LAST(&names)) != 0)
            VECTOR_PUSH(&names, ruling->axioms.items[i].name);
    return names;
}

static void note_scopes(Text *notes, const Ruling *ruling)
{
    Answer other = ruling->total_scope ? ruling->lazy : ruling->total;
    if (ruling->total_scope)
        add_note(notes, "total");
    if (other != ANSWER_UNTRIED && other != ruling_answer(ruling)
        && !ruling_fails_trivially(ruling))
        add_note(notes,
                 text_format("%s: %s", ruling->total_scope ? "lazy" : "total", answer_name(other)));
}

/* What "proved" or "refuted" alone would leave out. */
static const char *notes_on(const Ruling *ruling)
{
    Text notes = {0};
    if (ruling->revision == REVISION_NONE)
        note_scopes(&notes, ruling);
    else if (change_qualification(ruling))
        add_note(&notes, change_qualification(ruling));
    if (ruling->equality)
        add_note(&notes, ruling->equality);
    if (ruling->instance)
        add_note(&notes, text_format("at %s", ruling->instance));
    if (ruling->trusted.count > 0)
        add_note(&notes, text_format("trusted steps: %zu", ruling->trusted.count));
    if (ruling->irreplaceable)
        add_note(&notes, "replacement not shown");
    Phrases promised = ruling->assumptions;
    VECTOR_DETACH(&promised);
    for (size_t i = 0; i < ruling->uninterpreted.count; i++)
        VECTOR_PUSH(&promised, ruling->uninterpreted.items[i]);
    if (promised.count > 0)
        add_note(&notes, text_format("assumed total: %s", verdict_list(&promised)));
    Phrases axioms = axiom_names(ruling);
    if (axioms.count > 0)
        add_note(&notes, text_format("assuming: %s", verdict_list(&axioms)));
    return notes.length ? text_format(" (%s)", text_string(&notes)) : "";
}

static void add_line(const Report *report, Text *out, const Ruling *ruling)
{
    if (ruling->revision == REVISION_UNCHANGED)
        return;
    const char *mark = verdict_mark(ruling, report->color);
    if (ruling->error) {
        text_printf(out, "%s %s", mark, verdict_in_full(ruling, false));
        return;
    }
    const char *title = text_format("%s: %s%s%s", ruling_place(ruling),
                                    ruling->stated == EXPECT_NONLAW ? "nonlaw " : "", ruling->name,
                                    notes_on(ruling));
    int width = ruling->revision == REVISION_CHANGED ? 9 : 8;
    text_printf(out, "%s %-*s %s\n", mark, width, verdict_word(ruling), escape_line(title));
    if (verdict_has_news(ruling))
        verdict_indent(out, "     ", verdict_details(ruling));
}

static void add_failure(const Report *report, Text *out, const Ruling *ruling)
{
    if (ruling_standing(ruling) != STANDING_AS_STATED)
        add_line(report, out, ruling);
}

static void add_instance(const Report *report, Text *out, Rulings laws)
{
    instance_print(out, laws, report->color);
}

static void add_failing_instance(const Report *report, Text *out, Rulings laws)
{
    Lawfulness lawfulness = instance_lawfulness(laws);
    if (lawfulness == UNLAWFUL || lawfulness == LAWFULNESS_UNKNOWN)
        add_instance(report, out, laws);
}

static void add_verdict(const Report *report, Text *out, const Ruling *ruling)
{
    text_add(out, verdict_in_full(ruling, report->color));
}

/* The failures again, since they may be few among the many that the baseline has too. */
static void print_changes(const Report *report, Text *out)
{
    const size_t *count = report->by_change;
    if (count[CHANGE_UNCOMPARED] == report->count)
        return;
    text_printf(out, "Against the baseline: %zu new, %zu worse, %zu better, %zu the same\n",
                count[CHANGE_NEW], count[CHANGE_WORSE], count[CHANGE_BETTER], count[CHANGE_SAME]);
    for (size_t i = 0; i < report->regressions.count; i++) {
        const Ruling *ruling = report->regressions.items[i];
        const char *what = ruling->error
                               ? "the file cannot be read"
                               : text_format("%s is %s", ruling->name, verdict_word(ruling));
        text_printf(out, "  %-5s  %s: %s\n", change_name(ruling->change),
                    escape_line(ruling_place(ruling)), escape_line(what));
    }
}

static void print_claim_counts(const Report *report, Text *out)
{
    const size_t *count = report->by_standing;
    size_t claims = report->count - count[STANDING_ERROR] + report->unfinished;
    text_printf(out, "%zu claim%s: %zu as stated", claims, claims == 1 ? "" : "s",
                count[STANDING_AS_STATED]);
    if (count[STANDING_CONTRARY])
        text_printf(out, ", %zu not as stated", count[STANDING_CONTRARY]);
    if (count[STANDING_UNKNOWN])
        text_printf(out, ", %zu unknown", count[STANDING_UNKNOWN]);
    if (report->unfinished)
        text_printf(out, ", %zu interrupted", report->unfinished);
}

static void print_totals(const Report *report, Text *out)
{
    size_t errors = report->by_standing[STANDING_ERROR];
    if (report->unpaired)
        changes_print_counts(out, &report->effects, report->count - errors, report->unfinished);
    else
        print_claim_counts(report, out);
    if (report->cached)
        text_printf(out, "; %zu from stored certificates", report->cached);
    if (errors)
        text_printf(out, "; %zu file%s with errors", errors, errors == 1 ? "" : "s");
    text_add_char(out, '\n');
}

/* Scripts read the totals from the last line. */
static void print_summary(const Report *report, Text *out)
{
    if (report->unpaired)
        changes_print_unpaired(out, report->unpaired);
    blockers_print(&report->blockers, out);
    print_changes(report, out);
    instance_print_counts(out, &report->instances);
    print_totals(report, out);
}

const Format format_text = {"text", .add = add_line, .finish = print_summary,
                            .add_instance = add_instance};
const Format format_failures = {"failures", .add = add_failure, .finish = print_summary,
                                .add_instance = add_failing_instance};
const Format format_verdicts = {"verdicts", .add = add_verdict};
