#include "front/calculus/calculus.h"

#include "front/calculus/reach.h"

#include <inttypes.h>
#include <string.h>

/* In a calculus without recursion, every use of a term goes through its definitions. */
static bool subject_within_limit(CalculusFile *file, LocatedTerm subject, Diagnostics *diagnostics)
{
    return file->scope.recursive
           || size_within_limit(scope_expand(&file->scope, subject.term), subject.span,
                                diagnostics);
}

LocatedTerm calculus_resolve(CalculusFile *file, const Phrase *names, const Phrase *phrase,
                             Diagnostics *diagnostics)
{
    LocatedTerm subject = {scope_resolve(&file->scope, names, phrase, diagnostics), phrase->span};
    if (subject.term && !subject_within_limit(file, subject, diagnostics))
        subject.term = NULL;
    return subject;
}

const Term *calculus_expand(CalculusFile *file, LocatedTerm subject, Diagnostics *diagnostics)
{
    const Calculus *calculus = file->calculus;
    const Term *term = calculus->desugar ? calculus->desugar(file, subject.term) : subject.term;
    term = scope_expand(&file->scope, term);
    return size_within_limit(term, subject.span, diagnostics) ? term : NULL;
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

int calculus_setting(const CalculusFile *file, const char *setting, const char *flag,
                     const char *const *choices, Diagnostics *diagnostics)
{
    int position = 0;
    bool seen = false;
    for (size_t i = 0; position >= 0 && i < file->entries.count; i++) {
        const Entry *entry = &file->entries.items[i];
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

static bool check(CalculusFile *file, LocatedTerm subject, Diagnostics *diagnostics)
{
    const Calculus *calculus = file->calculus;
    return !calculus->check || calculus->check(file, subject, diagnostics);
}

static bool read_definitions(CalculusFile *file, Diagnostics *diagnostics)
{
    const Entries *entries = &file->entries;
    for (size_t i = 0; i < entries->count; i++)
        if (is_definition(&entries->items[i])
            && !scope_declare(&file->scope, &entries->items[i], diagnostics))
            return false;
    for (size_t i = 0; i < entries->count; i++) {
        const Entry *entry = &entries->items[i];
        if (!is_definition(entry))
            continue;
        const Function *function = scope_define(&file->scope, entry, diagnostics);
        if (!function)
            return false;
        LocatedTerm subject = {function->term, entry->right->span};
        if (entry->kind == ENTRY_MACRO)
            continue;
        if (!subject_within_limit(file, subject, diagnostics))
            return false;
        VECTOR_PUSH(&file->definitions, subject);
    }
    for (size_t i = 0; i < file->definitions.count; i++)
        if (!check(file, file->definitions.items[i], diagnostics))
            return false;
    return true;
}

static bool read_subject(CalculusFile *file, const Phrase *phrase, LocatedTerms *subjects,
                         Diagnostics *diagnostics)
{
    LocatedTerm subject = calculus_resolve(file, NULL, phrase, diagnostics);
    if (!subject.term || !check(file, subject, diagnostics))
        return false;
    VECTOR_PUSH(subjects, subject);
    return true;
}

static const Query *compile(CalculusFile *file, LocatedTerm subject, Diagnostics *diagnostics)
{
    Query *query = NEW(Query);
    query->span = subject.span;
    if (!file->calculus->compile(file, subject, query, diagnostics))
        return NULL;
    program_add_reachable(file->module.program, query->term);
    return query;
}

static const Claim *compile_claim(CalculusFile *file, const Entry *entry, Diagnostics *diagnostics)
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
    const Calculus *calculus = file->calculus;
    Phrase *names = phrase_new(PHRASE_LIST, entry->span, NULL, NULL);
    Variables variables = {0};
    if (entry->quantifiers
        && !calculus->quantify(file, entry->quantifiers, names, &variables, diagnostics))
        return NULL;
    LocatedTerm sides[2] = {calculus_resolve(file, names, entry->left, diagnostics)};
    if (sides[0].term)
        sides[1] = calculus_resolve(file, names, entry->right, diagnostics);
    return sides[1].term && calculus->equate(file, &variables, sides, claim, diagnostics) ? claim
                                                                                          : NULL;
}

static bool read_laws(CalculusFile *file, Diagnostics *diagnostics)
{
    Map names = {0};
    for (size_t i = 0; i < file->entries.count; i++) {
        const Entry *entry = &file->entries.items[i];
        if (!is_law(entry))
            continue;
        if (!map_add(&names, entry->name->name)) {
            diagnose_error(diagnostics, entry->name->span, "there is a claim named '%s' already",
                           entry->name->name->text);
            return false;
        }
        const Claim *claim = compile_claim(file, entry, diagnostics);
        if (!claim)
            return false;
        VECTOR_PUSH(&file->module.claims, claim);
        program_add_reachable(file->module.program, claim->sequent->goal.left);
        program_add_reachable(file->module.program, claim->sequent->goal.right);
    }
    return true;
}

static bool read_terms(CalculusFile *file, Diagnostics *diagnostics)
{
    for (size_t i = 0; i < file->entries.count; i++) {
        const Entry *entry = &file->entries.items[i];
        if (entry->kind == ENTRY_CLAIM) {
            diagnose_error(diagnostics, entry->span, "in a file, an equation is stated as a law");
            return false;
        }
        if (entry->kind == ENTRY_TERM
            && !read_subject(file, entry->left, &file->terms, diagnostics))
            return false;
    }
    return true;
}

/* True if the two define one name, or one data type. */
static bool replaces(const Entry *later, const Entry *earlier)
{
    bool same_kind = is_definition(later)
                         ? is_definition(earlier)
                         : later->kind == ENTRY_DATA && earlier->kind == ENTRY_DATA;
    return same_kind && phrase_head(later->left)->name == phrase_head(earlier->left)->name;
}

static bool amend(CalculusFile *file, const Source *source, Diagnostics *diagnostics)
{
    Entries added = {0};
    if (!file->grammar(source, &added, diagnostics))
        return false;
    Entries entries = {0};
    for (size_t i = 0; i < file->entries.count; i++) {
        bool replaced = false;
        for (size_t j = 0; j < added.count; j++)
            replaced |= replaces(&added.items[j], &file->entries.items[i]);
        if (!replaced)
            VECTOR_PUSH(&entries, file->entries.items[i]);
    }
    for (size_t j = 0; j < added.count; j++)
        VECTOR_PUSH(&entries, added.items[j]);
    file->entries = entries;
    return true;
}

static bool read_entries(CalculusFile *file, Diagnostics *diagnostics)
{
    const Amendments *amendments = &file->settings.amendments;
    bool read = file->grammar(file->module.source, &file->entries, diagnostics);
    for (size_t i = 0; read && i < amendments->count; i++)
        read = amend(file, amendments->items[i], diagnostics);
    return read;
}

const Module *calculus_load(const Language *language, Grammar *grammar, const Calculus *calculus,
                            const Source *source, const Settings *settings,
                            Diagnostics *diagnostics)
{
    CalculusFile *file = NEW(CalculusFile);
    file->module = (Module){language, source, NEW(Program), .state = file};
    file->calculus = calculus;
    file->grammar = grammar;
    file->settings = *settings;
    file->scope.operators = operators_new();
    if (!read_entries(file, diagnostics) || !calculus->prepare(file, diagnostics)
        || !read_definitions(file, diagnostics) || !read_terms(file, diagnostics))
        return NULL;
    if (settings->hook_only)
        return &file->module;
    if (file->terms.count > 0) {
        file->module.goal = compile(file, VECTOR_LAST(&file->terms), diagnostics);
        if (!file->module.goal)
            return NULL;
    }
    return read_laws(file, diagnostics) ? &file->module : NULL;
}

/* The one entry of a source from the command line. */
static const Entry *read_entry(const CalculusFile *file, const Source *source, EntryKind kind,
                               Diagnostics *diagnostics)
{
    Entries entries = {0};
    if (!file->grammar(source, &entries, diagnostics))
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

static bool read_argument(CalculusFile *file, const Source *source, LocatedTerms *subjects,
                          Diagnostics *diagnostics)
{
    const Entry *entry = read_entry(file, source, ENTRY_TERM, diagnostics);
    return entry && read_subject(file, entry->left, subjects, diagnostics);
}

const Query *calculus_read_term(const Module *module, const Source *source,
                                Diagnostics *diagnostics)
{
    LocatedTerms subjects = {0};
    if (!read_argument(module->state, source, &subjects, diagnostics))
        return NULL;
    return compile(module->state, subjects.items[0], diagnostics);
}

const Claim *calculus_read_claim(const Module *module, const Source *source,
                                 Diagnostics *diagnostics)
{
    const Entry *entry = read_entry(module->state, source, ENTRY_CLAIM, diagnostics);
    return entry ? compile_claim(module->state, entry, diagnostics) : NULL;
}

const Claim *calculus_compare(const Module *first, const Module *second, Diagnostics *diagnostics)
{
    CalculusFile *one = first->state;
    CalculusFile *other = second->state;
    LocatedTerm sides[] = {VECTOR_LAST(&one->terms), VECTOR_LAST(&other->terms)};
    if (one->strategy != other->strategy) {
        diagnose_error(diagnostics, sides[1].span,
                       "this goal has another strategy than that of %s; choose one with --strategy",
                       first->source->path);
        return NULL;
    }
    const Term *foreign = calculus_expand(other, sides[1], diagnostics);
    if (!foreign)
        return NULL;
    sides[1].term = scope_import(&one->scope, foreign);
    Claim *claim = NEW(Claim);
    claim->span = sides[0].span;
    claim->text = text_format("%s = %s", span_text(sides[0].span), span_text(sides[1].span));
    return one->calculus->equate(one, &(Variables){0}, sides, claim, diagnostics) ? claim : NULL;
}

Symbols calculus_names(const Module *module)
{
    const Entries *entries = &((const CalculusFile *)module->state)->entries;
    Symbols names = {0};
    for (size_t i = 0; i < entries->count; i++)
        if (is_definition(&entries->items[i]))
            VECTOR_PUSH(&names, phrase_head(entries->items[i].left)->name);
    return names;
}

NamedFunctions calculus_functions(const Module *module)
{
    const LocatedTerms *definitions = &((const CalculusFile *)module->state)->definitions;
    NamedFunctions own = {0};
    for (size_t i = 0; i < definitions->count; i++) {
        LocatedTerm subject = definitions->items[i];
        if (subject.span.source == module->source)
            VECTOR_PUSH(&own, (NamedFunction){subject.term->as.function, subject.span});
    }
    return own;
}

bool calculus_revise(const Module *const modules[2], const NamedFunction functions[2], Claim *claim,
                     Diagnostics *diagnostics)
{
    CalculusFile *older = modules[0]->state;
    CalculusFile *newer = modules[1]->state;
    claim->expectation = EXPECT_LAW; /* A term of a calculus has no total values. */
    if (older->strategy != newer->strategy) {
        claim->unsupported = "the strategy has changed; choose one with --strategy";
        return true;
    }
    LocatedTerm sides[] = {{functions[0].function->term, functions[0].span},
                           {functions[1].function->term, functions[1].span}};
    const Term *before = calculus_expand(older, sides[0], diagnostics);
    const Term *after = before ? calculus_expand(newer, sides[1], diagnostics) : NULL;
    if (!after)
        return false;
    sides[0].term = scope_import(&newer->scope, before);
    if (term_equal(sides[0].term, after)) {
        claim->revision = REVISION_UNCHANGED;
        return true;
    }
    return newer->calculus->equate(newer, &(Variables){0}, sides, claim, diagnostics);
}

void calculus_print_program(const Module *module, Text *out, const Program *program,
                            const Term *goal)
{
    if (term_is_constant(goal)) {
        module->language->print_term(module, printer_new(), out, goal);
        text_add_char(out, '\n');
    } else {
        print_program(printer_new(), out, program, goal);
    }
}

static Completion answer_each(const Request *request, Handler *handle, LocatedTerms subjects)
{
    CalculusFile *file = request->module->state;
    if (request->term) {
        subjects = (LocatedTerms){0};
        if (!read_argument(file, request->term, &subjects, request->diagnostics))
            return COMPLETION_BAD_INPUT;
    }
    if (subjects.count == 0) {
        diagnose_error(request->diagnostics, (Span){0}, "%s has no term; give one after it",
                       request->module->source->path);
        return COMPLETION_BAD_INPUT;
    }
    Completion completion = COMPLETION_DONE;
    for (size_t i = 0; i < subjects.count; i++) {
        Completion one = handle(request, file, subjects.items[i]);
        if (one != COMPLETION_DONE)
            completion = one;
        if (one != COMPLETION_DONE && one != COMPLETION_NEGATIVE)
            break;
    }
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

Completion calculus_eval(const Request *request)
{
    const CalculusFile *file = request->module->state;
    return answer_each(request, file->calculus->eval, file->terms);
}

Completion calculus_type(const Request *request)
{
    const CalculusFile *file = request->module->state;
    return answer_each(request, file->calculus->type,
                       file->terms.count ? file->terms : file->definitions);
}

Completion calculus_reduce(const Request *request)
{
    const CalculusFile *file = request->module->state;
    return answer_each(request, file->calculus->reduce, file->terms);
}

Completion calculus_reduce_by(const Reducer *reducer, const Request *request, const Term *term)
{
    const char *text = request->settings->to;
    if (!text)
        return reducer_answer(reducer, request, term);
    CalculusFile *file = request->module->state;
    const Source *source = source_decode("<target>", text, strlen(text), request->diagnostics);
    LocatedTerms targets = {0};
    if (!source || !read_argument(file, source, &targets, request->diagnostics))
        return COMPLETION_BAD_INPUT;
    const Term *target = calculus_expand(file, targets.items[0], request->diagnostics);
    return target ? reach_answer(reducer, request, term, target) : COMPLETION_BAD_INPUT;
}

Completion calculus_translate(const Request *request)
{
    const CalculusFile *file = request->module->state;
    return answer_each(request, file->calculus->translate, file->terms);
}

const char *subject_label(const Request *request, const CalculusFile *file, LocatedTerm subject)
{
    if (request->term || file->terms.count > 0)
        return "";
    return text_format("%s : ", subject.term->as.function->name->text);
}
