#include "report/verdict.h"

#include "report/changes.h"
#include "report/escape.h"

#include <string.h>
#include <uniwidth.h>

#define TOTAL_INPUTS "finite, fully defined"

const char *verdict_paint(const char *word, Standing standing, bool color)
{
    static const char *const colors[] = {[STANDING_AS_STATED] = "32",
                                         [STANDING_CONTRARY] = "1;31",
                                         [STANDING_UNKNOWN] = "1;33",
                                         [STANDING_ERROR] = "1;31"};
    return color ? text_format("\033[%sm%s\033[0m", colors[standing], word) : word;
}

const char *verdict_mark(const Ruling *ruling, bool color)
{
    if (ruling->excuse)
        return verdict_paint("warn", STANDING_UNKNOWN, color);
    return verdict_paint(ruling_fails(ruling) ? "FAIL" : "ok  ", ruling_standing(ruling), color);
}

bool verdict_has_news(const Ruling *ruling)
{
    return ruling_standing(ruling) != STANDING_AS_STATED || ruling->proof || ruling->overflow
           || (ruling->revision == REVISION_CHANGED && ruling->refutation);
}

void verdict_indent(Text *out, const char *prefix, const char *lines)
{
    while (*lines) {
        size_t length = strcspn(lines, "\n");
        if (length > 0)
            text_add(out, prefix);
        text_add_bytes(out, lines, length);
        text_add_char(out, '\n');
        lines += length + (lines[length] == '\n');
    }
}

const char *verdict_list(const Phrases *phrases)
{
    Text out = {0};
    for (size_t i = 0; i < phrases->count; i++)
        text_printf(&out, "%s%s", i ? ", " : "", phrases->items[i]);
    return text_string(&out);
}

static void print_variables(Text *out, const Fields *variables, bool total)
{
    if (variables->count > 0)
        text_add(out, total ? "    for all " TOTAL_INPUTS " " : "    for all ");
    for (size_t i = 0; i < variables->count; i++)
        text_printf(out, "%s%s :: %s", i ? ", " : "", variables->items[i].name,
                    variables->items[i].value);
}

static void print_claim(Text *out, const Ruling *ruling)
{
    text_add(out, escape_line(ruling->claim));
    /* A script has the variables, with their types. */
    if (ruling_answer(ruling) != ANSWER_REFUTED || !ruling->refutation
        || ruling->refutation->script.count == 0)
        print_variables(out, &ruling->variables, ruling->total_scope);
    text_add_char(out, '\n');
}

static void print_assumptions(Text *out, const Ruling *ruling)
{
    if (ruling->assumptions.count > 0)
        text_printf(out, "  assuming that these terminate and cover every case: %s\n",
                    verdict_list(&ruling->assumptions));
    if (ruling->uninterpreted.count > 0)
        text_printf(out, "  assuming that these, whatever they are, are total: %s\n",
                    verdict_list(&ruling->uninterpreted));
    for (size_t i = 0; i < ruling->axioms.count; i++) {
        const Axiom *axiom = &ruling->axioms.items[i];
        text_printf(out, "  assuming %s: %s", escape_line(axiom->name),
                    escape_line(axiom->statement));
        print_variables(out, &axiom->variables, false);
        print_variables(out, &axiom->total_variables, true);
        text_add_char(out, '\n');
    }
}

static size_t width_of(const char *text)
{
    return (size_t)u8_strwidth((const uint8_t *)text, "UTF-8");
}

static void print_refutation(Text *out, const Ruling *ruling, const Refutation *refutation)
{
    if (refutation->instance)
        text_printf(out, "  instance: %s\n", refutation->instance);
    for (size_t i = 0; i < refutation->script.count; i++)
        text_printf(out, "  %s\n", refutation->script.items[i]);
    if (refutation->script.count > 0)
        return;
    if (refutation->operands && refutation->operands->test)
        text_printf(out, "  false: %s\n", escape_line(refutation->operands->test));
    Fields rows = refutation->inputs;
    VECTOR_DETACH(&rows);
    for (size_t i = 0; i < refutation->arguments.count; i++)
        VECTOR_PUSH(&rows,
                    (Field){text_format("argument %zu", i + 1), refutation->arguments.items[i]});
    if (refutation->value) {
        VECTOR_PUSH(&rows, (Field){"value", refutation->value});
    } else if (refutation->operands) {
        VECTOR_PUSH(&rows, (Field){"left", refutation->operands->left});
        VECTOR_PUSH(&rows, (Field){"right", refutation->operands->right});
    } else {
        bool is_change = ruling->revision == REVISION_CHANGED;
        VECTOR_PUSH(&rows, (Field){is_change ? "old" : "left", refutation->left});
        VECTOR_PUSH(&rows, (Field){is_change ? "new" : "right", refutation->right});
    }
    size_t width = 0;
    for (size_t i = 0; i < rows.count; i++)
        if (width_of(rows.items[i].name) > width)
            width = width_of(rows.items[i].name);
    for (size_t i = 0; i < rows.count; i++) {
        text_printf(out, "  %s", rows.items[i].name);
        text_add_spaces(out, width - width_of(rows.items[i].name));
        text_printf(out, " = %s\n", rows.items[i].value);
    }
}

static void print_evidence(Text *out, const Ruling *ruling, Answer answer)
{
    if (answer == ANSWER_REFUTED && ruling->refutation)
        print_refutation(out, ruling, ruling->refutation);
    if (answer == ANSWER_UNKNOWN && ruling->reason)
        text_printf(out, "  reason: %s\n", ruling->reason);
    if (answer == ANSWER_UNKNOWN && ruling->stuck)
        text_printf(out, "  stuck at: %s\n", ruling->stuck);
    if (answer != ANSWER_PROVED)
        return;
    for (size_t i = 0; i < ruling->trusted.count; i++)
        text_printf(out, "  trusted: %s\n", ruling->trusted.items[i]);
    if (ruling->overflow) {
        Text rows = {0};
        print_refutation(&rows, ruling, ruling->overflow);
        text_add(out, "  note: it fails where bounded integers wrap round (see --overflow):\n");
        verdict_indent(out, "  ", text_string(&rows));
    }
    print_assumptions(out, ruling);
}

static void print_total_scope(Text *out, const Ruling *ruling)
{
    if (ruling->total == ANSWER_PROVED && ruling->lazy != ANSWER_PROVED) {
        text_add(out, "It holds for " TOTAL_INPUTS " inputs (proved; see --total).\n");
        print_evidence(out, ruling, ANSWER_PROVED);
    } else if (ruling->total == ANSWER_UNKNOWN && ruling->lazy == ANSWER_REFUTED) {
        text_add(out, "For " TOTAL_INPUTS " inputs it is unknown.\n");
        print_evidence(out, ruling, ANSWER_UNKNOWN);
    }
}

static void print_lazy_scope(Text *out, const Ruling *ruling)
{
    if (ruling_fails_trivially(ruling))
        return;
    if (ruling->lazy == ANSWER_REFUTED && ruling->total != ANSWER_REFUTED) {
        text_add(out, "It fails on a partial or infinite input (refuted):\n");
        print_evidence(out, ruling, ANSWER_REFUTED);
    } else if (ruling->lazy == ANSWER_PROVED) {
        text_add(out, "It holds for partial and infinite inputs too (proved).\n");
    } else if (ruling->lazy == ANSWER_UNKNOWN && ruling->total == ANSWER_PROVED) {
        text_add(out, "For partial and infinite inputs it is unknown.\n");
    }
}

/* What the scope that does not count adds to the word "same", "different" or "unknown". */
static void print_other_effect(Text *out, const Ruling *ruling)
{
    const char *lazier = ruling->refutation ? lazier_name(ruling->refutation->lazier) : NULL;
    if (ruling->total == ANSWER_REFUTED)
        return;
    if (ruling->total_scope && ruling->lazy == ANSWER_REFUTED) {
        text_add(out, lazier ? text_format("The %s version is lazier here:\n", lazier)
                             : "They differ on this partial or infinite input:\n");
        print_evidence(out, ruling, ANSWER_REFUTED);
        return;
    }
    if (lazier)
        text_printf(out, "The %s version is lazier there.\n", lazier);
    if (!ruling->total_scope && ruling->total == ANSWER_PROVED && ruling->lazy != ANSWER_PROVED)
        text_add(out, "They are the same on finite, defined inputs.\n");
    else if (!ruling->total_scope && ruling->lazy == ANSWER_REFUTED)
        text_add(out, "For finite, defined inputs it is unknown.\n");
}

const char *verdict_word(const Ruling *ruling)
{
    return ruling->revision == REVISION_CHANGED ? change_word(ruling)
                                                : answer_name(ruling_answer(ruling));
}

const char *verdict_details(const Ruling *ruling)
{
    if (ruling->error)
        return text_format("%s\n", escape_line(verdict_complaint(ruling)));
    Text out = {0};
    if (ruling->revision != REVISION_CHANGED)
        print_claim(&out, ruling);
    print_evidence(&out, ruling, ruling_answer(ruling));
    if (ruling->equality)
        text_printf(&out, "  equality: %s\n", ruling->equality);
    if (ruling->irreplaceable)
        text_printf(&out, "  replacement is not shown: %s\n", ruling->irreplaceable);
    if (ruling->revision == REVISION_CHANGED)
        print_other_effect(&out, ruling);
    else if (ruling->total_scope)
        print_lazy_scope(&out, ruling);
    else
        print_total_scope(&out, ruling);
    if (ruling->proof)
        text_printf(&out, "\n%s", ruling->proof);
    return escape_lines(text_string(&out));
}

const char *verdict_in_full(const Ruling *ruling, bool color)
{
    const char *word = ruling->error ? "error" : answer_name(ruling_answer(ruling));
    return text_format("%s %s",
                       verdict_paint(text_format("%-8s", word), ruling_standing(ruling), color),
                       verdict_details(ruling));
}

const char *verdict_complaint(const Ruling *ruling)
{
    if (ruling->error)
        return ruling->position.line ? text_format("%s: %s", ruling_place(ruling), ruling->error)
                                     : ruling->error;
    Answer answer = ruling_answer(ruling);
    const char *subject =
        ruling->revision == REVISION_NONE ? expectation_name(ruling->stated) : "changed function";
    return text_format(
        "%s %s is %s%s", subject, ruling->name, verdict_word(ruling),
        answer == ANSWER_UNKNOWN && ruling->reason ? text_format(": %s", ruling->reason) : "");
}

const char *verdict_excuse(const Ruling *ruling)
{
    return ruling->excuse == EXCUSE_BASELINE ? "no worse than in the baseline"
                                             : "unknown, and only a refutation fails the run";
}
