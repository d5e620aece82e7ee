/* alike discover: a library of proved laws, or the classes of equal terms. */
#include "discover/discover.h"
#include "cli/explore.h"
#include "cli/input.h"
#include "cli/interrupt.h"
#include "discover/library.h"
#include "discover/partition.h"
#include "front/module.h"
#include "report/notation.h"

#include <string.h>

typedef struct Run {
    Session *session;
    const Module *module;
    Progress progress;
} Run;

/* Adds the function or the constructor called `name`. An operator may be in parentheses. */
static bool add_named(Vocabulary *vocabulary, const Program *program, const char *name, Map *seen)
{
    size_t length = strlen(name);
    const Symbol *symbol = length > 2 && name[0] == '(' && name[length - 1] == ')'
                               ? symbol_intern(name + 1, length - 2)
                               : symbol_of(name);
    const Function *function = program_function(program, symbol);
    const Constructor *constructor = program_constructor(program, symbol);
    if (function && map_add(seen, function))
        VECTOR_PUSH(&vocabulary->functions, function);
    else if (!function && constructor && map_add(seen, constructor))
        VECTOR_PUSH(&vocabulary->constructors, constructor);
    return function || constructor;
}

static bool add_chosen(Session *session, Vocabulary *vocabulary, const Module *module)
{
    static const char separators[] = ", \t\n";
    const char *rest = session->options.with;
    Map seen = {0};
    for (size_t length; rest += strspn(rest, separators), *rest; rest += length) {
        length = strcspn(rest, separators);
        const char *name = symbol_intern(rest, length)->text;
        /* A function of a prelude joins the program once a term mentions it. */
        Program *program = module_whole_program(module);
        const Source *section = source_of("--with", text_format("(%s)", name));
        const Query *query =
            module->language->read_term(module, source_of("--with", name), &(Diagnostics){0});
        query = query ? query : module->language->read_term(module, section, &(Diagnostics){0});
        if (query)
            program_add_reachable(program, query->term);
        if (!add_named(vocabulary, module->program, name, &seen)
            && !add_named(vocabulary, program, name, &seen)) {
            session_fail(session, "--with: there is no function or constructor '%s'", name);
            return false;
        }
    }
    return true;
}

static bool choose_vocabulary(Run *run, Vocabulary *vocabulary)
{
    Session *session = run->session;
    const Options *options = &session->options;
    const char *path = options->operands.count > 0 ? options->operands.items[0] : NULL;
    if (!path && !options->with) {
        session_fail(session, "name a FILE, or some functions of the prelude with --with");
        return false;
    }
    const Module *module = run->module = input_module(session, path);
    if (module && module_is_compiled(module)) {
        session_fail(session,
                     "discover needs typed definitions, in HLL, Haskell or TIP: those of "
                     "%s are compiled into an encoding",
                     module->language->name);
        return false;
    }
    if (!module || (options->with && !add_chosen(session, vocabulary, module)))
        return false;
    const Functions *all = &module->program->functions;
    for (size_t i = 0; !options->with && i < all->count; i++)
        if (all->items[i]->body && !all->items[i]->auxiliary)
            VECTOR_PUSH(&vocabulary->functions, all->items[i]);
    vocabulary->arithmetic = true;
    for (size_t i = 0; i < vocabulary->functions.count; i++)
        vocabulary->arithmetic &= vocabulary->functions.items[i]->primitive != PRIMITIVE_NONE;
    if (vocabulary->constructors.count == 0)
        vocabulary_add_constructors(vocabulary);
    if (vocabulary->functions.count == 0)
        session_fail(session, "there are no functions to find laws about");
    return vocabulary->functions.count > 0;
}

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
    text_printf(&output->text, "-- alike library %d\n", library_version(vocabulary));
    print_heading(run, "Proved laws", vocabulary, discovery.size_finished);
    text_add_char(&output->text, '\n');
    Gloss gloss = {in_own_syntax, run->module};
    library_print(&output->text, vocabulary, &discovery,
                  run->module->language->print_term ? &gloss : NULL);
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
    Vocabulary vocabulary = {0};
    if (!choose_vocabulary(&run, &vocabulary))
        return STATUS_BAD_INPUT;
    session_show_diagnostics(session);

    Host host = explore_host(options, run.module, &run.progress);
    interrupt_catch();
    return options->classes ? print_classes(&run, &vocabulary, &host)
                            : print_library(&run, &vocabulary, &host);
}
