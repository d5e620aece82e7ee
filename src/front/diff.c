/* A language without a `diff` of its own is compared one file at a time. */
#include "front/diff.h"

#include "front/link.h"
#include "front/module.h"
#include "term/calls.h"
#include "term/inhabit.h"

#include <string.h>

bool diff_accept(Comparison *file, bool has_read_older, bool has_read_newer)
{
    if ((has_read_older || !file->older) && (has_read_newer || !file->newer))
        return true;
    Diagnostics found = file->diagnostics;
    const char *path = (file->older && !has_read_older ? file->older : file->newer)->path;
    if (found.errors == 0)
        diagnose_error(&found, (Span){0}, "%s imports a module that cannot be read", path);
    bool is_as_before = file->older && file->newer && !has_read_older && !has_read_newer
                        && strcmp(file->older->text, file->newer->text) == 0;
    file->diagnostics = found;
    if (file->newer && !is_as_before)
        return false;
    const Diagnostic *error = &VECTOR_LAST(&found.list);
    while (error->severity != SEVERITY_ERROR)
        error--;
    file->diagnostics = (Diagnostics){0};
    diagnose_warning(&file->diagnostics, error->span, "%s; so %s is not compared", error->message,
                     file->newer ? file->newer->path : path);
    return false;
}

Claim diff_heading(const Settings *settings, const char *module, const char *function, Span span)
{
    return (Claim){.name = text_format("%s.%s", module, function),
                   .span = span,
                   .text = text_format("old %s = new %s", function, function),
                   .expectation = settings->lazy ? EXPECT_LAW : EXPECT_TOTAL_LAW,
                   .revision = REVISION_CHANGED};
}

void diff_avoid_vacuity(Claim *claim)
{
    if (claim->sequent && sequent_vacuous_variable(sequent_with_scope(claim->sequent, true, NULL)))
        claim->expectation = EXPECT_LAW;
}

NamedFunction diff_name_only(const Symbol *name, Span span)
{
    return (NamedFunction){COPY_ARRAY(Function, &(Function){.name = name}, 1), span};
}

bool diff_revise_by_text(const Module *const modules[2], const NamedFunction functions[2],
                         Claim *claim, Diagnostics *diagnostics)
{
    (void)functions;
    (void)diagnostics;
    if (strcmp(modules[0]->source->text, modules[1]->source->text) == 0)
        claim->revision = REVISION_UNCHANGED;
    else
        claim->unsupported = "its file has changed, and comparing two versions is not supported "
                             "yet in this language";
    return true;
}

void diff_offer_lemmas(Claim *claim, Claims lemmas)
{
    claim->lemmas.items = lemmas.items;
    claim->lemmas.count = claim->lemmas.capacity = lemmas.count;
}

Functions diff_callees(const Term *term)
{
    Functions roots = {0};
    term_collect_functions(term, &(Map){0}, &roots);
    CallGraph graph = {0};
    for (size_t at = 0; at < roots.count; at++)
        call_graph_add(&graph, roots.items[at]);
    call_graph_close(&graph, &(Map){0});
    call_graph_link(&graph, false);
    const Term *head = term_head(term);
    size_t own = head->kind == TERM_FUNCTION
                     ? graph.groups.of[call_graph_find(&graph, head->as.function)]
                     : graph.groups.count;
    Functions callees = {0};
    for (size_t group = 0; group < graph.groups.count; group++) {
        const Indices *members = &graph.groups.members[group];
        for (size_t at = 0; group != own && at < members->count; at++)
            VECTOR_PUSH(&callees, graph.functions.items[members->items[at]]);
    }
    return callees;
}

/* Both versions of a file, with the old one carried over into the program of the new. */
typedef struct Linked {
    const Settings *settings;
    const char *module;
    const Program *older;
    const Program *newer;
    Link *link;
    Claims lemmas;
    Map studied; /* The new functions that have been considered for those, as a set. */
} Linked;

static const char *module_name(const Source *source)
{
    const char *slash = strrchr(source->path, '/');
    const char *name = slash ? slash + 1 : source->path;
    const char *dot = strrchr(name, '.');
    return dot && dot > name ? text_format("%.*s", (int)(dot - name), name) : name;
}

static const char *changed_type(const Linked *linked, const Type *older, const Type *newer)
{
    if (strcmp(type_show(older), type_show(newer)) != 0)
        return text_format("its type has changed from %s to %s", type_show(older),
                           type_show(newer));
    Program mentioned = {0};
    program_add_reachable_type(&mentioned, older);
    size_t at = mentioned.data_types.count;
    const DataType *data = NULL;
    do
        data = mentioned.data_types.items[--at];
    while (at > 0 && link_data(linked->link, data) == program_data(linked->newer, data->name));
    return text_format("the type %s has changed", data->name->text);
}

static Claim *equate(const Linked *linked, const Function *older, const Function *newer, Span span)
{
    Claim heading = diff_heading(linked->settings, linked->module, newer->name->text, span);
    Claim *claim = COPY_ARRAY(Claim, &heading, 1);
    Equation goal = {link_term(linked->link, older->term), newer->term, newer->type};
    claim->program = linked->newer;
    if (term_equal(goal.left, goal.right))
        claim->revision = REVISION_UNCHANGED;
    else if (!type_equal(link_type(linked->link, older->type), newer->type))
        claim->unsupported = changed_type(linked, older->type, newer->type);
    else
        claim->sequent = sequent_applied(sequent_new((Equations){0}, goal), false);
    diff_avoid_vacuity(claim);
    return claim;
}

static const Claim *equate_with_lemmas(Linked *linked, const NamedFunction functions[2])
{
    Claim *claim = equate(linked, functions[0].function, functions[1].function, functions[1].span);
    Functions callees = claim->sequent ? diff_callees(claim->sequent->goal.right) : (Functions){0};
    for (size_t at = 0; at < callees.count; at++) {
        const Function *newer = callees.items[at];
        const Function *older = program_function(linked->older, newer->name);
        if (!older || older->auxiliary || newer->auxiliary || newer->primitive
            || !map_add(&linked->studied, newer))
            continue;
        Claim *lemma = equate(linked, older, newer, claim->span);
        lemma->expectation = EXPECT_LAW;
        if (lemma->sequent)
            VECTOR_PUSH(&linked->lemmas, lemma);
    }
    diff_offer_lemmas(claim, linked->lemmas);
    return claim;
}

/* Each version is sound alone, so an error in the claim only says that they cannot be equated. */
static const Claim *revise(const Linked *linked, const Module *const modules[2],
                           const NamedFunction functions[2])
{
    Claim heading = diff_heading(linked->settings, linked->module,
                                 functions[1].function->name->text, functions[1].span);
    Claim *claim = COPY_ARRAY(Claim, &heading, 1);
    Diagnostics found = {0};
    if (modules[1]->language->revise(modules, functions, claim, &found))
        return claim;
    heading.unsupported =
        text_format("the two versions cannot be equated: %s", VECTOR_LAST(&found.list).message);
    return COPY_ARRAY(Claim, &heading, 1);
}

static Map by_name(NamedFunctions functions)
{
    Map named = {0};
    for (size_t at = 0; at < functions.count; at++)
        map_put(&named, functions.items[at].function->name, &functions.items[at]);
    return named;
}

static FlagValues lacking(const char *module, NamedFunctions own, NamedFunctions others)
{
    Map named = by_name(others);
    FlagValues names = {0};
    for (size_t at = 0; at < own.count; at++)
        if (!map_get(&named, own.items[at].function->name))
            VECTOR_PUSH(&names, text_format("%s.%s", module, own.items[at].function->name->text));
    return names;
}

static void compare_by_name(const Language *language, Comparison *file, const Settings *settings)
{
    const Module *older =
        file->older ? language->load(file->older, settings, &file->diagnostics) : NULL;
    const Module *newer =
        file->newer ? language->load(file->newer, settings, &file->diagnostics) : NULL;
    if (!diff_accept(file, older != NULL, newer != NULL))
        return;
    NamedFunctions before = older ? language->functions(older) : (NamedFunctions){0};
    NamedFunctions after = newer ? language->functions(newer) : (NamedFunctions){0};
    const char *name = module_name(newer ? file->newer : file->older);
    file->added = lacking(name, after, before);
    file->removed = lacking(name, before, after);
    if (!older || !newer)
        return;

    Linked linked = {settings, .module = name};
    if (!language->revise) {
        linked.older = module_whole_program(older);
        linked.newer = module_whole_program(newer);
        linked.link = link_new(linked.newer, linked.older);
    }
    Module *module = COPY_ARRAY(Module, newer, 1);
    module->claims = (Claims){0};
    Map named = by_name(before);
    for (size_t at = 0; at < after.count; at++) {
        const NamedFunction *earlier = map_get(&named, after.items[at].function->name);
        if (!earlier)
            continue;
        const NamedFunction both[] = {*earlier, after.items[at]};
        const Claim *claim = language->revise
                                 ? revise(&linked, (const Module *[]){older, newer}, both)
                                 : equate_with_lemmas(&linked, both);
        VECTOR_PUSH(&module->claims, claim);
    }
    file->module = module;
}

bool diff_files(const Language *language, Comparisons files, const Settings *settings)
{
    if (language->diff)
        language->diff(files, settings);
    else if (language->functions)
        for (size_t at = 0; at < files.count; at++)
            compare_by_name(language, files.items[at], settings);
    return language->diff || language->functions;
}
