#include "front/calculus/sheet.h"

#include <inttypes.h>
#include <string.h>

/* In a calculus without recursion, every use of a term goes through its definitions. */
static bool subject_is_bearable(Sheet *sheet, Subject subject, Diagnostics *diagnostics)
{
    return sheet->scope.recursive
           || size_is_bearable(scope_expand(&sheet->scope, subject.term), subject.span,
                               diagnostics);
}

Subject sheet_resolve(Sheet *sheet, const Phrase *names, const Phrase *phrase,
                      Diagnostics *diagnostics)
{
    Subject subject = {scope_resolve(&sheet->scope, names, phrase, diagnostics), phrase->span};
    if (subject.term && !subject_is_bearable(sheet, subject, diagnostics))
        subject.term = NULL;
    return subject;
}

const Term *sheet_write_out(Sheet *sheet, Subject subject, Diagnostics *diagnostics)
{
    const Calculus *calculus = sheet->calculus;
    const Term *term = calculus->purify ? calculus->purify(sheet, subject.term) : subject.term;
    term = scope_expand(&sheet->scope, term);
    return size_is_bearable(term, subject.span, diagnostics) ? term : NULL;
}

static int position_of(const char *word, const char *const *words)
{
    for (int i = 0; words[i]; i++)
        if (strcmp(word, words[i]) == 0)
            return i;
    return -1;
}

static const char *alternatives(const char *const *words)
{
    Text text = {0};
    for (size_t i = 0; words[i]; i++)
        text_printf(&text, "%s%s", i == 0 ? "" : words[i + 1] ? ", " : " or ", words[i]);
    return text_string(&text);
}

static int choose(const char *what, const char *word, const char *const *choices, Span span,
                  Diagnostics *diagnostics)
{
    int position = position_of(word, choices);
    if (position < 0)
        diagnose_error(diagnostics, span, "unknown %s '%s': expected %s", what, word,
                       alternatives(choices));
    return position;
}

int choice_of(const char *what, const char *flag, const char *const *choices,
              Diagnostics *diagnostics)
{
    return choose(what, flag, choices, (Span){0}, diagnostics);
}

int sheet_setting(const Sheet *sheet, const char *setting, const char *flag,
                  const char *const *choices, Diagnostics *diagnostics)
{
    int position = 0;
    bool seen = false;
    for (size_t i = 0; position >= 0 && i < sheet->entries.count; i++) {
        const Entry *entry = &sheet->entries.items[i];
        if (entry->kind != ENTRY_SETTING || strcmp(entry->name->name->text, setting) != 0)
            continue;
        if (seen) {
            diagnose_error(diagnostics, entry->span, "a file has only one %s", setting);
            return -1;
        }
        seen = true;
        position =
            choose(setting, entry->left->name->text, choices, entry->left->span, diagnostics);
    }
    return flag && position >= 0 ? choice_of(setting, flag, choices, diagnostics) : position;
}

static bool is_definition(const Entry *entry)
{
    return entry->kind == ENTRY_EQUATION || entry->kind == ENTRY_DEFINITION
           || entry->kind == ENTRY_MACRO;
}

static bool is_law(const Entry *entry)
{
    return entry->kind == ENTRY_LAW || entry->kind == ENTRY_TOTAL_LAW
           || entry->kind == ENTRY_NONLAW;
}

static bool check(Sheet *sheet, Subject subject, Diagnostics *diagnostics)
{
    const Calculus *calculus = sheet->calculus;
    return !calculus->check || calculus->check(sheet, subject, diagnostics);
}

static bool read_definitions(Sheet *sheet, Diagnostics *diagnostics)
{
    const Entries *entries = &sheet->entries;
    for (size_t i = 0; i < entries->count; i++)
        if (is_definition(&entries->items[i])
            && !scope_declare(&sheet->scope, &entries->items[i], diagnostics))
            return false;
    for (size_t i = 0; i < entries->count; i++) {
        const Entry *entry = &entries->items[i];
        if (!is_definition(entry))
            continue;
        const Function *function = scope_define(&sheet->scope, entry, diagnostics);
        if (!function)
            return false;
        Subject subject = {function->term, entry->right->span};
        if (entry->kind == ENTRY_MACRO)
            continue;
        if (!subject_is_bearable(sheet, subject, diagnostics))
            return false;
        VECTOR_PUSH(&sheet->definitions, subject);
    }
    for (size_t i = 0; i < sheet->definitions.count; i++)
        if (!check(sheet, sheet->definitions.items[i], diagnostics))
            return false;
    return true;
}

static bool read_subject(Sheet *sheet, const Phrase *phrase, Subjects *subjects,
                         Diagnostics *diagnostics)
{
    Subject subject = sheet_resolve(sheet, NULL, phrase, diagnostics);
    if (!subject.term || !check(sheet, subject, diagnostics))
        return false;
    VECTOR_PUSH(subjects, subject);
    return true;
}

static const Query *compile(Sheet *sheet, Subject subject, Diagnostics *diagnostics)
{
    Query *query = NEW(Query);
    query->span = subject.span;
    if (!sheet->calculus->compile(sheet, subject, query, diagnostics))
        return NULL;
    program_add_reachable(sheet->module.program, query->term);
    return query;
}

static const Claim *compile_claim(Sheet *sheet, const Entry *entry, Diagnostics *diagnostics)
{
    Claim *claim = NEW(Claim);
    claim->name = entry->name ? entry->name->name->text : NULL;
    claim->span = entry->span;
    claim->text =
        text_format("%s = %s", span_text(entry->left->span), span_text(entry->right->span));
    if (entry->kind == ENTRY_NONLAW)
        claim->expectation = EXPECT_NONLAW;
    if (entry->kind == ENTRY_TOTAL_LAW)
        claim->expectation = EXPECT_TOTAL_LAW;
    const Calculus *calculus = sheet->calculus;
    Phrase *names = phrase_new(PHRASE_LIST, entry->span, NULL, NULL);
    Variables variables = {0};
    if (entry->quantifiers
        && !calculus->quantify(sheet, entry->quantifiers, names, &variables, diagnostics))
        return NULL;
    Subject sides[2] = {sheet_resolve(sheet, names, entry->left, diagnostics)};
    if (sides[0].term)
        sides[1] = sheet_resolve(sheet, names, entry->right, diagnostics);
    return sides[1].term && calculus->equate(sheet, &variables, sides, claim, diagnostics) ? claim
                                                                                           : NULL;
}

static bool read_laws(Sheet *sheet, Diagnostics *diagnostics)
{
    Map names = {0};
    for (size_t i = 0; i < sheet->entries.count; i++) {
        const Entry *entry = &sheet->entries.items[i];
        if (!is_law(entry))
            continue;
        if (!map_add(&names, entry->name->name)) {
            diagnose_error(diagnostics, entry->name->span, "there is a claim named '%s' already",
                           entry->name->name->text);
            return false;
        }
        const Claim *claim = compile_claim(sheet, entry, diagnostics);
        if (!claim)
            return false;
        VECTOR_PUSH(&sheet->module.claims, claim);
        program_add_reachable(sheet->module.program, claim->sequent->goal.left);
        program_add_reachable(sheet->module.program, claim->sequent->goal.right);
    }
    return true;
}

static bool read_terms(Sheet *sheet, Diagnostics *diagnostics)
{
    for (size_t i = 0; i < sheet->entries.count; i++) {
        const Entry *entry = &sheet->entries.items[i];
        if (entry->kind == ENTRY_CLAIM) {
            diagnose_error(diagnostics, entry->span, "in a file, an equation is stated as a law");
            return false;
        }
        if (entry->kind == ENTRY_TERM
            && !read_subject(sheet, entry->left, &sheet->terms, diagnostics))
            return false;
    }
    return true;
}

const Module *sheet_load(const Language *language, Grammar *grammar, const Calculus *calculus,
                         const Source *source, const Settings *settings, Diagnostics *diagnostics)
{
    Sheet *sheet = NEW(Sheet);
    sheet->module = (Module){language, source, NEW(Program), .state = sheet};
    sheet->calculus = calculus;
    sheet->grammar = grammar;
    sheet->settings = *settings;
    sheet->scope.operators = operators_new();
    if (!grammar(source, &sheet->entries, diagnostics) || !calculus->prepare(sheet, diagnostics)
        || !read_definitions(sheet, diagnostics) || !read_terms(sheet, diagnostics))
        return NULL;
    if (settings->hook_only)
        return &sheet->module;
    if (sheet->terms.count > 0) {
        sheet->module.goal = compile(sheet, VECTOR_LAST(&sheet->terms), diagnostics);
        if (!sheet->module.goal)
            return NULL;
    }
    return read_laws(sheet, diagnostics) ? &sheet->module : NULL;
}

/* The one entry of a source from the command line. */
static const Entry *read_entry(const Sheet *sheet, const Source *source, EntryKind kind,
                               Diagnostics *diagnostics)
{
    Entries entries = {0};
    if (!sheet->grammar(source, &entries, diagnostics))
        return NULL;
    if (entries.count == 1
        && (entries.items[0].kind == kind
            || (kind == ENTRY_CLAIM && entries.items[0].kind == ENTRY_EQUATION)))
        return &entries.items[0];
    Span span = entries.count > 0 ? VECTOR_LAST(&entries).span : (Span){source, 0, 0};
    diagnose_error(diagnostics, span, "expected %s",
                   kind == ENTRY_TERM ? "one term" : "one claim of the form M = N");
    return NULL;
}

static bool read_argument(Sheet *sheet, const Source *source, Subjects *subjects,
                          Diagnostics *diagnostics)
{
    const Entry *entry = read_entry(sheet, source, ENTRY_TERM, diagnostics);
    return entry && read_subject(sheet, entry->left, subjects, diagnostics);
}

const Query *sheet_read_term(const Module *module, const Source *source, Diagnostics *diagnostics)
{
    Subjects subjects = {0};
    if (!read_argument(module->state, source, &subjects, diagnostics))
        return NULL;
    return compile(module->state, subjects.items[0], diagnostics);
}

const Claim *sheet_read_claim(const Module *module, const Source *source, Diagnostics *diagnostics)
{
    const Entry *entry = read_entry(module->state, source, ENTRY_CLAIM, diagnostics);
    return entry ? compile_claim(module->state, entry, diagnostics) : NULL;
}

const Claim *sheet_compare(const Module *first, const Module *second, Diagnostics *diagnostics)
{
    Sheet *host = first->state;
    Sheet *guest = second->state;
    Subject sides[] = {VECTOR_LAST(&host->terms), VECTOR_LAST(&guest->terms)};
    if (host->strategy != guest->strategy) {
        diagnose_error(diagnostics, sides[1].span,
                       "this goal has another strategy than that of %s; choose one with --strategy",
                       first->source->path);
        return NULL;
    }
    const Term *foreign = sheet_write_out(guest, sides[1], diagnostics);
    if (!foreign)
        return NULL;
    sides[1].term = scope_adopt(&host->scope, foreign);
    Claim *claim = NEW(Claim);
    claim->span = sides[0].span;
    claim->text = text_format("%s = %s", span_text(sides[0].span), span_text(sides[1].span));
    return host->calculus->equate(host, &(Variables){0}, sides, claim, diagnostics) ? claim : NULL;
}

NamedFunctions sheet_functions(const Module *module)
{
    const Subjects *definitions = &((const Sheet *)module->state)->definitions;
    NamedFunctions own = {0};
    for (size_t i = 0; i < definitions->count; i++) {
        Subject subject = definitions->items[i];
        if (subject.span.source == module->source)
            VECTOR_PUSH(&own, (NamedFunction){subject.term->as.function, subject.span});
    }
    return own;
}

bool sheet_revise(const Module *const modules[2], const NamedFunction functions[2], Claim *claim,
                  Diagnostics *diagnostics)
{
    Sheet *older = modules[0]->state;
    Sheet *newer = modules[1]->state;
    claim->expectation = EXPECT_LAW; /* A term of a calculus has no total values. */
    if (older->strategy != newer->strategy) {
        claim->unsupported = "the strategy has changed; choose one with --strategy";
        return true;
    }
    Subject sides[] = {{functions[0].function->term, functions[0].span},
                       {functions[1].function->term, functions[1].span}};
    const Term *before = sheet_write_out(older, sides[0], diagnostics);
    const Term *after = before ? sheet_write_out(newer, sides[1], diagnostics) : NULL;
    if (!after)
        return false;
    sides[0].term = scope_adopt(&newer->scope, before);
    if (term_equal(sides[0].term, after)) {
        claim->revision = REVISION_UNCHANGED;
        return true;
    }
    return newer->calculus->equate(newer, &(Variables){0}, sides, claim, diagnostics);
}

void sheet_print_program(const Module *module, Text *out, const Program *program, const Term *goal)
{
    if (term_is_constant(goal)) {
        module->language->print_term(module, printer_new(), out, goal);
        text_add_char(out, '\n');
    } else {
        print_program(printer_new(), out, program, goal);
    }
}

static Completion answer_each(const Request *request, Responder *respond, Subjects subjects)
{
    Sheet *sheet = request->module->state;
    if (request->term) {
        subjects = (Subjects){0};
        if (!read_argument(sheet, request->term, &subjects, request->diagnostics))
            return COMPLETION_BAD_INPUT;
    }
    if (subjects.count == 0) {
        diagnose_error(request->diagnostics, (Span){0}, "%s has no term; give one after it",
                       request->module->source->path);
        return COMPLETION_BAD_INPUT;
    }
    Completion completion = COMPLETION_DONE;
    for (size_t i = 0; completion == COMPLETION_DONE && i < subjects.count; i++)
        completion = respond(request, sheet, subjects.items[i]);
    Budget *budget = request->budget;
    if (budget->exhausted == EXHAUSTED_STEPS && budget->spent <= budget->limit) {
        /* It was abandoned, so more steps would not help. */
        diagnose_warning(request->diagnostics, (Span){0},
                         "the term outgrew its budget of space after %" PRIu64 " steps",
                         budget->spent);
        budget->exhausted = EXHAUSTED_NOTHING;
    }
    return completion;
}

Completion sheet_eval(const Request *request)
{
    const Sheet *sheet = request->module->state;
    return answer_each(request, sheet->calculus->eval, sheet->terms);
}

Completion sheet_type(const Request *request)
{
    const Sheet *sheet = request->module->state;
    return answer_each(request, sheet->calculus->type,
                       sheet->terms.count ? sheet->terms : sheet->definitions);
}

Completion sheet_reduce(const Request *request)
{
    const Sheet *sheet = request->module->state;
    return answer_each(request, sheet->calculus->reduce, sheet->terms);
}

Completion sheet_translate(const Request *request)
{
    const Sheet *sheet = request->module->state;
    return answer_each(request, sheet->calculus->translate, sheet->terms);
}

const char *subject_label(const Request *request, const Sheet *sheet, Subject subject)
{
    if (request->term || sheet->terms.count > 0)
        return "";
    return text_format("%s : ", subject.term->as.function->name->text);
}
