#include "cli/input.h"

#include "base/guard.h"
#include "front/hll/hll.h"
#include "front/registry.h"

#include <string.h>
#include <unistd.h>

/* The arguments and the result of a reader that runs under a guard. */
typedef struct Attempt {
    Session *session;
    const Language *language;
    const Module *module;
    const Source *source;
    const char *path;
    const void *result;
} Attempt;

static const void *attempt(void (*read)(void *attempt), Attempt attempt)
{
    GuardOutcome outcome = guard_run(read, &attempt);
    if (outcome == GUARD_FINISHED)
        return attempt.result;
    const char *path = attempt.source ? attempt.source->path : attempt.path;
    if (outcome == GUARD_OUT_OF_STACK)
        session_fail(attempt.session, "%s is nested too deeply", path);
    else
        session_fail(attempt.session, "reading %s takes more than %zu MB (see %s)", path,
                     session_memory(attempt.session), session_memory_setting(attempt.session));
    return NULL;
}

static void read_source(void *context)
{
    Attempt *at = context;
    at->result = source_read(at->path, &at->session->diagnostics);
}

static void read_module(void *context)
{
    Attempt *at = context;
    at->result =
        at->language->load(at->source, &at->session->options.settings, &at->session->diagnostics);
}

static void read_term(void *context)
{
    Attempt *at = context;
    at->result = at->module->language->read_term(at->module, at->source, &at->session->diagnostics);
}

static void read_claim(void *context)
{
    Attempt *at = context;
    at->result =
        at->module->language->read_claim(at->module, at->source, &at->session->diagnostics);
}

static const Source *file_source(Session *session, const char *path)
{
    return attempt(read_source, (Attempt){session, .path = path});
}

/* `name` and `file` may each be null. */
static const Language *choose_language(Session *session, const char *name, const Source *file)
{
    if (!name && !file)
        return &hll_language;
    const Language *language = name ? registry_named(name) : registry_detect(file);
    if (!language && name)
        session_fail(session, "unknown language '%s'; there are %s", name, registry_list());
    else if (!language)
        session_fail(session, "%s has no known extension; choose with --lang from %s", file->path,
                     registry_list());
    return language;
}

const Module *input_load(Session *session, const Language *language, const Source *file)
{
    if (!language)
        return NULL;
    if (!file && language == &hll_language)
        return hll_prelude();
    const Source *source = file ? file : source_of("<built-in>", "");
    return attempt(read_module, (Attempt){session, language, .source = source});
}

const Module *input_module(Session *session, const char *path)
{
    const Source *file = path ? file_source(session, path) : NULL;
    if (path && !file)
        return NULL;
    return input_load(session, choose_language(session, session->options.language, file), file);
}

const Source *input_source(Session *session, const char *path, const Language **language)
{
    const Source *file = file_source(session, path);
    *language = file ? choose_language(session, session->options.language, file) : NULL;
    return *language ? file : NULL;
}

const Language *input_language(Session *session)
{
    return choose_language(session, session->options.language, NULL);
}

const Module *input_library(Session *session, const char *path)
{
    const Source *file = file_source(session, path);
    if (!file)
        return NULL;
    const Language *language = registry_detect(file);
    return input_load(session, language ? language : &hll_language, file);
}

static const Source *operand_source(Session *session, const char *label, const char *operand)
{
    if (strcmp(operand, "-") == 0 && !session->loaded)
        return file_source(session, operand);
    return source_decode(label, operand, strlen(operand), &session->diagnostics);
}

const Claim *input_claim(Session *session, const Module *module, const char *text)
{
    const Source *source = operand_source(session, "<claim>", text);
    return source ? attempt(read_claim, (Attempt){session, .module = module, .source = source})
                  : NULL;
}

const Query *input_goal(Session *session, const Module *module)
{
    if (!module->goal)
        session_fail(session, "%s has no goal%s", module->source->path,
                     session->options.command->bit & (FOR_PROVE | FOR_COMPARE | FOR_REPL)
                         ? ""
                         : "; name a term after the file");
    return module->goal;
}

/* A mistyped file name must not pass for a variable, so a single word is a term only if the
   prelude defines it. */
static bool is_term_operand(const Session *session, const char *operand)
{
    if (strcmp(operand, "-") == 0 || registry_knows_extension(operand)
        || access(operand, F_OK) == 0)
        return false;
    if (strpbrk(operand, " ()[]<*\\") || strstr(operand, "λ"))
        return true;
    const Symbol *name = symbol_of(operand);
    const Program *prelude = session->options.language ? NULL : hll_whole_prelude()->program;
    return prelude && (program_function(prelude, name) || program_constructor(prelude, name));
}

static const Subject *loaded_subject(Session *session)
{
    const Strings *operands = &session->options.operands;
    Subject *subject = NEW(Subject);
    *subject = (Subject){session->loaded->language, session->loaded->source, NULL};
    if (operands->count > 0)
        subject->term = operand_source(session, "<term>", operands->items[0]);
    return subject->term || operands->count == 0 ? subject : NULL;
}

const Subject *input_subject(Session *session)
{
    if (session->loaded)
        return loaded_subject(session);
    const Strings *operands = &session->options.operands;
    bool has_file = operands->count == 2 || !is_term_operand(session, operands->items[0]);
    Subject *subject = NEW(Subject);
    if (has_file) {
        subject->file = file_source(session, operands->items[0]);
        if (!subject->file)
            return NULL;
    }
    if (!has_file || operands->count == 2) {
        subject->term = operand_source(session, "<term>", VECTOR_LAST(operands));
        if (!subject->term)
            return NULL;
    }
    subject->language = choose_language(session, session->options.language, subject->file);
    return subject->language ? subject : NULL;
}

const Module *subject_module(Session *session, const Subject *subject)
{
    if (session->options.settings.strategy && !subject->language->eval)
        diagnose_warning(&session->diagnostics, (Span){0}, "--strategy means nothing to %s",
                         subject->language->name);
    return session->loaded ? session->loaded
                           : input_load(session, subject->language, subject->file);
}

const Query *subject_query(Session *session, const Subject *subject, const Module *module)
{
    if (!subject->term)
        return input_goal(session, module);
    return attempt(read_term, (Attempt){session, .module = module, .source = subject->term});
}

static bool write_result(void *sink, const char *text)
{
    Session *session = sink;
    session_show_diagnostics(session);
    text_add(&session->output.text, text);
    return output_flush(&session->output);
}

Status subject_request(Session *session, const Subject *subject,
                       Completion (*hook)(const Request *request), uint64_t default_steps)
{
    const Language *language = subject->language;
    session->options.settings.hook_only = hook == language->eval || hook == language->type
                                          || hook == language->reduce
                                          || hook == language->translate;
    const Module *module = subject_module(session, subject);
    if (!module)
        return STATUS_BAD_INPUT;
    Budget budget = session_budget(session, default_steps);
    Request request = {
        .module = module,
        .term = subject->term,
        .settings = &session->options.settings,
        .budget = &budget,
        .diagnostics = &session->diagnostics,
        .write = write_result,
        .sink = session,
        .note = output_note,
    };
    switch (hook(&request)) {
    case COMPLETION_DONE:
        return STATUS_SUCCESS;
    case COMPLETION_NEGATIVE:
        return STATUS_REFUTED;
    case COMPLETION_BAD_INPUT:
        return STATUS_BAD_INPUT;
    case COMPLETION_OUT_OF_BUDGET:
        return session_out_of_budget(session, &budget);
    }
    UNREACHABLE();
}
