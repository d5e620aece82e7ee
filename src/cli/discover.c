/* alike discover: a library of proved laws, or the classes of equal terms. */
#include "discover/discover.h"
#include "cli/explore.h"
#include "cli/interrupt.h"
#include "cli/words.h"
#include "discover/library.h"
#include "discover/partition.h"
#include "report/notation.h"

typedef struct Run {
    Session *session;
    const Module *module;
    const Lexicon *lexicon;
    Progress progress;
} Run;

static void print_heading(const Run *run, const char *subject, const Vocabulary *vocabulary,
                          size_t size)
{
    Text *out = &run->session->output.text;
    Notation notation = notation_new(run->module);
    text_printf(out, "-- %s up to size %zu over", subject, size);
    for (size_t i = 0; i < vocabulary->functions.count; i++)
        text_printf(out, "%s %s", i > 0 ? "," : "",
                    notation_term(&notation, vocabulary->functions.items[i]->term));
    text_add(out, ".\n");
}

static const char *in_own_syntax(const void *module, const Sequent *law)
{
    Notation notation = notation_new(module);
    return notation_sequent(&notation, law);
}

static void print_laws(const Run *run, const Vocabulary *vocabulary, const Discovery *discovery)
{
    Output *output = &run->session->output;
    const Language *language = run->module->language;
    bool in_haskell = words_wanted_in_haskell(&run->session->options);
    if (!in_haskell)
        text_printf(&output->text, "-- alike library %d\n", library_version(vocabulary));
    print_heading(run, "Proved laws", vocabulary, discovery->size_finished);
    if (in_haskell) {
        haskell_print_laws(run->lexicon, &output->text, discovery, output->path);
        return;
    }
    text_add_char(&output->text, '\n');
    Gloss gloss = {in_own_syntax, run->module};
    library_print(&output->text, vocabulary, discovery, language->print_term ? &gloss : NULL);
}

static Status stop_early(const Run *run, size_t finished)
{
    const char *state = finished < run->session->options.size
                            ? text_format("the result is complete up to size %zu", finished)
                            : "some conjectures missed their last try, so laws may be missing";
    output_note(text_format("alike: stopped early: %s\n", state));
    return STATUS_UNKNOWN;
}

static Status print_library(Run *run, const Vocabulary *vocabulary, const Host *host)
{
    const Options *options = &run->session->options;
    DiscoverOptions wanted = {options->size, options->premises, options->budget};
    Discovery discovery = discover(vocabulary, &wanted, host);
    progress_clear(&run->progress);

    Output *output = &run->session->output;
    print_laws(run, vocabulary, &discovery);
    if (discovery.outcome != GUARD_FINISHED)
        output_note(discovery.outcome == GUARD_OUT_OF_STACK
                        ? "alike: the stack ran out\n"
                        : text_format("alike: the memory limit ran out (see %s)\n",
                                      session_memory_setting(run->session)));
    if (output->path)
        output_note(text_format("laws proved: %zu; conjectures left open: %zu\n",
                                discovery.laws.count, discovery.open.count));
    return discovery.complete ? STATUS_SUCCESS : stop_early(run, discovery.size_finished);
}

static Status print_classes(Run *run, const Vocabulary *vocabulary, const Host *host)
{
    const Options *options = &run->session->options;
    bool normalise = options_normalise_only(options);
    Partition classes =
        partition(vocabulary, options->size, normalise ? CRITERION_RESIDUALS : CRITERION_TESTS,
                  options->budget, host);
    progress_clear(&run->progress);

    Text *out = &run->session->output.text;
    print_heading(run, "Classes of terms", vocabulary, classes.size_finished);
    text_printf(out, "-- %zu terms fall into %zu classes %s.\n", classes.terms, classes.classes,
                normalise ? "with equal residuals" : "that testing cannot split");
    /* The functions take their names before the variables do. */
    Notation notation = notation_new(run->module);
    for (size_t i = 0; i < vocabulary->functions.count; i++)
        notation_term(&notation, vocabulary->functions.items[i]->term);
    for (size_t i = 0; i < classes.shared.count; i++) {
        const Terms *members = &classes.shared.items[i];
        for (size_t j = 0; j < members->count; j++)
            text_printf(out, "%s%s", notation_term(&notation, members->items[j]),
                        j + 1 < members->count ? " = " : "\n");
    }
    return classes.size_finished == options->size ? STATUS_SUCCESS
                                                  : stop_early(run, classes.size_finished);
}

Status command_discover(Session *session)
{
    const Options *options = &session->options;
    Run run = {.session = session, .progress = progress_new()};
    const Words *words = words_choose(session);
    if (!words)
        return STATUS_BAD_INPUT;
    run.module = words->module;
    run.lexicon = words->lexicon;
    Vocabulary vocabulary = words->vocabulary;
    /* Classes are of core terms, which the supercompiler takes at their own types. */
    if (options->classes)
        vocabulary.typings = (Map){0};
    session_show_diagnostics(session);

    Host host = explore_host(options, run.module, &run.progress);
    interrupt_catch();
    return options->classes ? print_classes(&run, &vocabulary, &host)
                            : print_library(&run, &vocabulary, &host);
}
