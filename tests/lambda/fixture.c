#include "lambda/fixture.h"

#include "support/unit.h"

enum {
    STEPS = 5 * 1000 * 1000
};

static void require_no_errors(const Diagnostics *diagnostics)
{
    Text report = {0};
    for (size_t i = 0; i < diagnostics->list.count; i++)
        diagnostic_render(&report, &diagnostics->list.items[i], false);
    assert_string_equal(text_string(&report), "");
}

CalculusFile *file_of(const Language *language, const char *text, const char *strategy)
{
    Diagnostics diagnostics = {0};
    Settings settings = {.strategy = strategy, .hook_only = true};
    const Module *module = language->load(source_of("<file>", text), &settings, &diagnostics);
    require_no_errors(&diagnostics);
    return module->state;
}

const Term *term_of(CalculusFile *file, const char *text)
{
    Diagnostics diagnostics = {0};
    Entries entries = {0};
    file->grammar(source_of("<term>", text), &entries, &diagnostics);
    require_no_errors(&diagnostics);
    assert_int_equal(entries.count, 1);
    LocatedTerm subject = calculus_resolve(file, NULL, entries.items[0].left, &diagnostics);
    require_no_errors(&diagnostics);
    return scope_expand(&file->scope, subject.term);
}

LocatedTerm subject_of(const Term *term)
{
    return (LocatedTerm){.term = term};
}

static bool collect(void *sink, const char *text)
{
    text_add(sink, text);
    return true;
}

const char *evaluation_of(const CalculusFile *file, const char *text)
{
    Diagnostics diagnostics = {0};
    Budget budget = budget_new(STEPS, 0);
    Text out = {0};
    Request request = {.module = &file->module,
                       .term = source_of("<term>", text),
                       .settings = &file->settings,
                       .budget = &budget,
                       .diagnostics = &diagnostics,
                       .write = collect,
                       .sink = &out};
    Completion completion = file->module.language->eval(&request);
    require_no_errors(&diagnostics);
    assert_int_equal(completion, COMPLETION_DONE);
    return text_format("%.*s", (int)out.length - 1, text_string(&out));
}

Answer answer_to(const CalculusFile *file, const char *left, const char *right)
{
    Diagnostics diagnostics = {0};
    const Source *source = source_of("<claim>", text_format("%s = %s", left, right));
    const Claim *claim = file->module.language->read_claim(&file->module, source, &diagnostics);
    require_no_errors(&diagnostics);
    return decide(decider_new(&(DecideOptions){.steps = STEPS}), claim, NULL, 0).lazy;
}
