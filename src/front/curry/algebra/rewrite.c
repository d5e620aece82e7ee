#include "front/curry/algebra/rewrite.h"

#include "front/curry/algebra/derive.h"
#include "front/curry/algebra/eliminate.h"
#include "front/curry/algebra/pointfree.h"

#include <stdlib.h>
#include <string.h>

typedef struct Edit {
    Span span;
    const char *text;
} Edit;

typedef struct Rewriter {
    Encoder *encoder;
    Diagnostics *diagnostics;
    bool trace;
    Notation notation;
    Operations helpers; /* Those that the new rules need, and that the file has no name for. */
    VECTOR(Edit) edits;
} Rewriter;

static void name_callees(Rewriter *rewriter, const Operation *caller)
{

    Operations callees = operation_callees(caller);
    for (size_t i = 0; i < callees.count; i++) {
        const Operation *callee = callees.items[i];
        const Operation *named = map_get(&rewriter->encoder->file->by_name, callee->name);
        if (named == callee || (named && map_get(&rewriter->encoder->converted, named) == callee)
            || map_get(&rewriter->notation.operations.by_subject, callee))
            continue;
        naming_assign(&rewriter->notation.operations, callee,
                      name_is_operator(callee->name) ? symbol_of("operator") : callee->name);
        VECTOR_PUSH(&rewriter->helpers, callee);
    }
}

/* Adds the rules as lines, and names what they need. */
static void add_rules(Rewriter *rewriter, const Operation *operation, const CoreRules *rules,
                      Lines *lines)
{
    name_callees(rewriter, &(Operation){.rules = *rules});
    for (size_t i = 0; i < rules->count; i++)
        VECTOR_PUSH(lines, curry_show_rule(&rewriter->notation, operation, rules->items[i]));
}

/* A rule that never applies, since an operation needs one. */
static void add_failure(Rewriter *rewriter, const Operation *operation, Lines *lines)
{
    Cores patterns = {0};
    while (patterns.count < operation->arity)
        VECTOR_PUSH(&patterns, core_fresh("_"));
    const Operation *failed = curry_standard(rewriter->encoder->file->program, "failed");
    const CoreRule *rule =
        core_rule(operation->span, patterns, core_call(operation->span, failed, 0, NULL));
    VECTOR_PUSH(lines, curry_show_rule(&rewriter->notation, operation, rule));
}

/* False, after a warning, if the rule has to stay. */
static bool add_derived(Rewriter *rewriter, const Operation *operation, const CoreRule *rule,
                        Lines *lines)
{
    Encoder *encoder = rewriter->encoder;
    Derivation derivation =
        derive_rule(encoder->file->program, operation, rule, encoder->semantics);
    if (derivation.blocker) {
        diagnose_warning(
            rewriter->diagnostics, rule->span,
            "cannot remove the function pattern of '%s', so the rule stays as it is: %s",
            operation->name->text, derivation.blocker);
        return false;
    }
    Lines rules = {0};
    add_rules(rewriter, operation, &derivation.rules, &rules);
    if (rules.count == 0)
        add_failure(rewriter, operation, &rules);
    for (size_t i = 0; rewriter->trace && i < derivation.steps.count; i++) {
        const DerivationStep *step = &derivation.steps.items[i];
        name_callees(rewriter, &(Operation){.rules = step->after});
        VECTOR_PUSH(lines, text_format("-- %s", derivation_show_step(&rewriter->notation, step)));
    }
    for (size_t i = 0; i < rules.count; i++)
        VECTOR_PUSH(lines, rules.items[i]);
    return true;
}

static void add_edit(Rewriter *rewriter, Span span, const Lines *lines)
{
    const char *line_start =
        span.source->text + span.source->line_starts[span_position(span).line - 1];
    size_t indent = (size_t)(span.source->text + span.start - line_start);
    bool starts_line = strspn(line_start, " \t") == indent;
    Text text = {0};
    for (size_t i = 0; i < lines->count; i++) {
        bool comment = strncmp(lines->items[i], "-- ", 3) == 0;
        if (comment && !starts_line)
            continue;
        text_add(&text, lines->items[i]);
        if (i + 1 < lines->count)
            text_add(&text, starts_line ? text_format("\n%.*s", (int)indent, line_start) : "; ");
    }
    VECTOR_PUSH(&rewriter->edits, (Edit){span, text_string(&text)});
}

static void warn_of_local_patterns(Rewriter *rewriter, const Operation *operation)
{
    Map seen = {0};
    Operations local = {0};
    VECTOR_PUSH(&local, operation);
    for (size_t i = 0; i < local.count; i++) {
        Operations callees = operation_callees(local.items[i]);
        for (size_t j = 0; j < callees.count; j++)
            if (callees.items[j]->provenance == PROVENANCE_MADE && map_add(&seen, callees.items[j]))
                VECTOR_PUSH(&local, callees.items[j]);
        for (size_t j = 0; i > 0 && j < local.items[i]->rules.count; j++)
            if (rule_has_function_pattern(local.items[i]->rules.items[j]))
                diagnose_warning(
                    rewriter->diagnostics, local.items[i]->rules.items[j]->span,
                    "cannot remove a function pattern from a local rule, so it stays as it is");
    }
}

static void rewrite_rules(Rewriter *rewriter, const Operation *operation)
{
    for (size_t i = 0; i < operation->rules.count; i++) {
        const CoreRule *rule = operation->rules.items[i];
        Lines lines = {0};
        if (rule_has_function_pattern(rule) && add_derived(rewriter, operation, rule, &lines))
            add_edit(rewriter, rule->span, &lines);
    }
    warn_of_local_patterns(rewriter, operation);
}

/* A point-free constant becomes rules only under the strict semantics, where the laws hold. */
static void rewrite_constant(Rewriter *rewriter, const Operation *constant)
{
    Encoder *encoder = rewriter->encoder;
    if (!(facts_features(&encoder->as_written.facts, constant) & FEATURE_FUNCTION_PATTERN))
        return;
    bool strict = encoder->semantics == SEMANTICS_STRICT;
    const Operation *converted = strict ? eliminate_constant(encoder, constant) : NULL;
    if (!converted || !map_get(&encoder->trusted, converted)) {
        diagnose_warning(rewriter->diagnostics, constant->span, "'%s' stays point-free: %s",
                         constant->name->text,
                         strict ? "it cannot be read as rules"
                                : "rules for it need --strategy strict");
        return;
    }
    Lines lines = {0};
    for (size_t i = 0; i < converted->rules.count; i++) {
        CoreRule *rule = converted->rules.items[i];
        if (!rule_has_function_pattern(rule) || !add_derived(rewriter, converted, rule, &lines))
            add_rules(rewriter, converted, &(CoreRules){.items = &rule, .count = 1}, &lines);
    }
    if (lines.count == 0)
        add_failure(rewriter, converted, &lines);
    for (size_t i = 0; i < constant->rules.count; i++)
        add_edit(rewriter, constant->rules.items[i]->span, i == 0 ? &lines : &(Lines){0});
}

static int by_position(const void *a, const void *b)
{
    size_t first = ((const Edit *)a)->span.start;
    size_t second = ((const Edit *)b)->span.start;
    return (first > second) - (first < second);
}

static void add_helpers(Rewriter *rewriter)
{
    const Source *source = rewriter->encoder->file->program->source;
    Text text = {0};
    text_add(&text, source->length > 0 && source->text[source->length - 1] != '\n' ? "\n" : "");
    for (size_t i = 0; i < rewriter->helpers.count; i++) {
        const Operation *helper = rewriter->helpers.items[i];
        Lines lines = {0};
        add_rules(rewriter, helper, &helper->rules, &lines);
        if (lines.count == 0)
            add_failure(rewriter, helper, &lines);
        text_add_char(&text, '\n');
        for (size_t j = 0; j < lines.count; j++)
            text_printf(&text, "%s\n", lines.items[j]);
    }
    VECTOR_PUSH(&rewriter->edits,
                (Edit){{source, source->length, source->length}, text_string(&text)});
}

const char *rewrite_file(Encoder *encoder, const Operations *operations, bool trace,
                         Diagnostics *diagnostics)
{
    const CurryProgram *program = encoder->file->program;
    Rewriter rewriter = {.encoder = encoder, .diagnostics = diagnostics, .trace = trace};
    rewriter.notation.numerals = program->numerals;
    for (size_t i = 0; i < encoder->file->names.count; i++)
        naming_reserve(&rewriter.notation.operations, encoder->file->names.items[i]);
    Map written = pointfree_written(operations);
    for (size_t i = 0; i < operations->count; i++) {
        if (map_get(&written, operations->items[i]))
            rewrite_constant(&rewriter, operations->items[i]);
        else if (!operations->items[i]->standard)
            rewrite_rules(&rewriter, operations->items[i]);
    }
    add_helpers(&rewriter);
    qsort(rewriter.edits.items, rewriter.edits.count, sizeof(Edit), by_position);
    Text out = {0};
    size_t done = 0;
    for (size_t i = 0; i < rewriter.edits.count; i++) {
        Edit edit = rewriter.edits.items[i];
        text_add_bytes(&out, program->source->text + done, edit.span.start - done);
        text_add(&out, edit.text);
        done = edit.span.end;
    }
    return text_string(&out);
}
