#include "cli/repl/workspace.h"

#include "cli/cache.h"
#include "cli/input.h"
#include "cli/repl/splice.h"
#include "front/hll/hll.h"
#include "front/module.h"

#include <assert.h>
#include <string.h>

/* Lemmas */

/* Reads the claim of a lemma again, and has the kernel check its proof. It reports nothing. */
static bool recheck(const Workspace *workspace, Lemma *lemma)
{
    Session quiet = {.options = workspace->session->options, .loaded = workspace->module};
    const Claim *claim =
        input_claim(COPY_ARRAY(Session, &quiet, 1), workspace->module, lemma->text);
    lemma->proved = (ProvedClaim){claim, claim, NULL};
    if (claim)
        lemma->proved.theorem = cache_recall_from(lemma->certificate, &lemma->proved.rendering);
    return lemma->proved.theorem != NULL;
}

void workspace_learn(Workspace *workspace, const char *text, const Source *certificate)
{
    Lemma lemma = {text, .certificate = certificate};
    if (!recheck(workspace, &lemma))
        return;
    for (size_t i = 0; i < workspace->lemmas.count; i++)
        if (strcmp(workspace->lemmas.items[i].proved.claim->text, lemma.proved.claim->text) == 0) {
            workspace->lemmas.items[i] = lemma;
            return;
        }
    VECTOR_PUSH(&workspace->lemmas, lemma);
}

static Lemmas surviving_lemmas(const Workspace *workspace)
{
    Lemmas kept = {0};
    for (size_t i = 0; i < workspace->lemmas.count; i++) {
        Lemma lemma = workspace->lemmas.items[i];
        const char *shown = lemma.proved.claim->text;
        if (recheck(workspace, &lemma))
            VECTOR_PUSH(&kept, lemma);
        else
            text_printf(&workspace->session->output.text, "no longer a lemma: %s\n", shown);
    }
    return kept;
}

/* Modules */

static const char *text_as_saved(const Source *source)
{
    return source->verbatim ? source->verbatim : source->text;
}

/* Has the diagnostics about the end of `whole`, if `last` stands there, point into `last`. */
static void relocate(Diagnostics *diagnostics, const Source *whole, const Source *last)
{
    if (whole->length < last->length)
        return;
    size_t offset = whole->length - last->length;
    if (strcmp(whole->text + offset, last->text) != 0)
        return;
    for (size_t i = 0; i < diagnostics->list.count; i++) {
        Span *place = &diagnostics->list.items[i].span;
        Span span = place->source ? span_original(*place) : *place;
        if (span.source && span.source->text == whole->text && span.start >= offset)
            *place = (Span){last, span.start - offset, span.end - offset};
    }
}

static const Module *load_spliced(const Workspace *workspace)
{
    Session *session = workspace->session;
    const char *path = workspace->file->path;
    const char *extension = strrchr(path, '.');
    if (extension && (strcmp(extension, ".lhs") == 0 || strcmp(extension, ".lcurry") == 0)) {
        session_fail(session, "%s is literate, so define this in the file, and :reload", path);
        return NULL;
    }
    const char *text = text_as_saved(workspace->file);
    for (size_t i = 0; i < workspace->definitions.count; i++)
        text = splice_definitions(lexis_of(workspace->language), text,
                                  text_as_saved(workspace->definitions.items[i]));
    const Source *whole = source_decode(path, text, strlen(text), &session->diagnostics);
    if (!whole)
        return NULL;
    const Module *module = input_load(session, workspace->language, whole);
    relocate(&session->diagnostics, whole, VECTOR_LAST(&workspace->definitions));
    return module;
}

static const Module *load_module(const Workspace *workspace)
{
    if (workspace->definitions.count > 0 && !workspace->language->takes_amendments)
        return load_spliced(workspace);
    Settings *settings = &workspace->session->options.settings;
    settings->amendments = workspace->definitions;
    const Module *module = input_load(workspace->session, workspace->language, workspace->file);
    settings->amendments = (Amendments){0};
    return module;
}

/* Makes `next` the workspace, if its file and its definitions load. */
static bool commit(Workspace *workspace, Workspace next)
{
    next.module = load_module(&next);
    if (!next.module || next.session->diagnostics.errors > 0)
        return false;
    next.names = (Symbols){0};
    next.lemmas = surviving_lemmas(&next);
    *workspace = next;
    return true;
}

static bool read_file(Workspace *workspace)
{
    Session *session = workspace->session;
    if (workspace->path && strcmp(workspace->path, "-") == 0) {
        session_fail(session, "the repl reads standard input itself, so FILE cannot be '-'");
        return false;
    }
    if (workspace->path) {
        workspace->file = input_source(session, workspace->path, &workspace->language);
        return workspace->file != NULL;
    }
    workspace->language = input_language(session);
    workspace->file =
        source_of("<built-in>", workspace->language == &hll_language ? "import Prelude" : "");
    return workspace->language != NULL;
}

bool workspace_load(Workspace *workspace, const char *path)
{
    Workspace next = {workspace->session, .path = path};
    if (!read_file(&next))
        return false;
    if (!workspace->module)
        *workspace = next;
    return commit(workspace, next);
}

bool workspace_reload(Workspace *workspace)
{
    Workspace next = *workspace;
    return read_file(&next) && commit(workspace, next);
}

/* The warnings about all else have been shown before. */
static void keep_news(Diagnostics *diagnostics, const Source *news)
{
    size_t kept = 0;
    for (size_t i = 0; i < diagnostics->list.count; i++) {
        Diagnostic each = diagnostics->list.items[i];
        if (each.severity == SEVERITY_ERROR || (news && each.span.source == news))
            diagnostics->list.items[kept++] = each;
    }
    diagnostics->list.count = kept;
}

bool workspace_define(Workspace *workspace, const char *text)
{
    assert(workspace->module);
    Diagnostics *diagnostics = &workspace->session->diagnostics;
    const Source *source = source_decode("<definition>", text, strlen(text), diagnostics);
    if (!source)
        return false;
    Workspace next = *workspace;
    VECTOR_PUSH(&next.definitions, source);
    bool done = commit(workspace, next);
    keep_news(diagnostics, source);
    return done;
}

bool workspace_undo(Workspace *workspace)
{
    if (workspace->definitions.count == 0) {
        session_fail(workspace->session, "there is no definition to undo");
        return false;
    }
    Workspace next = *workspace;
    next.definitions.count--;
    bool done = commit(workspace, next);
    keep_news(&workspace->session->diagnostics, NULL);
    return done;
}

Symbols workspace_names(Workspace *workspace)
{
    if (workspace->module && workspace->names.count == 0)
        workspace->names = module_names(workspace->module);
    return workspace->names;
}
