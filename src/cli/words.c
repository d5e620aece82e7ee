#include "cli/words.h"

#include "base/guard.h"
#include "cli/input.h"
#include "conjecture/signature.h"
#include "discover/atom.h"
#include "front/haskell/haskell.h"
#include "front/module.h"
#include "term/integer.h"

#include <string.h>

/* The end of the word that starts `text`. Brackets and quotes keep a word together. */
static const char *end_of_word(const char *text)
{
    const char *at = text;
    if (*at == '"' || *at == '\'')
        for (at++; *at && *at != *text; at++)
            at += *at == '\\' && at[1];
    for (int depth = 0; *at && (depth > 0 || !strchr(", \t\n", *at)); at++)
        depth += (*at == '(' || *at == '[') - (*at == ')' || *at == ']');
    return at;
}

static Spellings split(const char *list)
{
    Spellings words = {0};
    Map seen = {0};
    for (const char *end; list += strspn(list, ", \t\n"), *list; list = end) {
        end = end_of_word(list);
        const Symbol *word = symbol_intern(list, (size_t)(end - list));
        if (map_add(&seen, word))
            VECTOR_PUSH(&words, word->text);
    }
    return words;
}

/* Languages without overloading */

static const Query *read_quietly(const Module *module, const char *text)
{
    return module->language->read_term(module, source_of("--with", text), &(Diagnostics){0});
}

/* The term of the function or the constructor of that name, or null. */
static const Term *defined_as(const Program *program, const Symbol *name)
{
    const Function *function = program_function(program, name);
    const Constructor *constructor = program_constructor(program, name);
    return function ? function->term : constructor ? constructor_term(constructor) : NULL;
}

/* The function, the constructor or the literal that `word` stands for, or null. */
static const Term *meaning_of(const Module *module, const char *word)
{
    size_t length = strlen(word);
    const Symbol *name = length > 2 && word[0] == '(' && word[length - 1] == ')'
                             ? symbol_intern(word + 1, length - 2)
                             : symbol_of(word);
    const Term *term = defined_as(module->program, name);
    if (term)
        return term;
    /* A function of a prelude joins the program once a term mentions it. */
    const Query *query = read_quietly(module, word);
    term = query ? query->term : defined_as(module_whole_program(module), name);
    if (term && (atom_function(term) || atom_constructor(term) || term_is_constant(term)))
        return term;
    /* An operator of TIP is no term without its operands. */
    query = read_quietly(module, text_format("(%s 2 3)", name->text));
    if (query && term_operation(query->term) && term_equal(query->term->kids[1], term_small(2)))
        return term_head(query->term);
    return NULL;
}

/* A literal that the language spells with several constructors brings them all. */
static void add_constructors(Vocabulary *vocabulary, const Term *term, Map *seen)
{
    guard_stack();
    const Constructor *constructor =
        term->kind == TERM_CONSTRUCTOR ? term->as.constructor : atom_constructor(term);
    for (unsigned i = 0; term->kind == TERM_CONSTRUCTOR && i < term->count; i++)
        add_constructors(vocabulary, term->kids[i], seen);
    if (constructor && map_add(seen, constructor))
        VECTOR_PUSH(&vocabulary->constructors, constructor);
}

/* Returns an error, or null. */
static const char *add_named(Vocabulary *vocabulary, const Module *module, Spellings names)
{
    Map seen = {0};
    for (size_t i = 0; i < names.count; i++) {
        const Term *term = meaning_of(module, names.items[i]);
        if (!term)
            return text_format("there is no function or constructor '%s'", names.items[i]);
        const Function *function = atom_function(term);
        if (!function)
            add_constructors(vocabulary, term, &seen);
        else if (map_add(&seen, function))
            VECTOR_PUSH(&vocabulary->functions, function);
    }
    return NULL;
}

static const char *read_words(Words *words, Spellings names)
{
    const Module *module = words->module;
    Vocabulary *vocabulary = &words->vocabulary;
    const char *error = NULL;
    if (module->language == &haskell_language) {
        words->lexicon = haskell_read_words(module, names, vocabulary, &error);
        return error;
    }
    error = add_named(vocabulary, module, names);
    const Functions *all = &module->program->functions;
    for (size_t i = 0; names.count == 0 && i < all->count; i++)
        if (all->items[i]->body && !all->items[i]->auxiliary)
            VECTOR_PUSH(&vocabulary->functions, all->items[i]);
    if (!error && vocabulary->constructors.count == 0)
        vocabulary_add_constructors(vocabulary);
    return error;
}

/* The choice */

static size_t count_words(const Words *words)
{
    return words->vocabulary.functions.count + words->vocabulary.constructors.count;
}

/* After HLL's prelude has failed with `error`. If Haskell's fails too, the error is that of the one
   which got further. */
static const char *try_haskell_prelude(Session *session, Words **words, Spellings names,
                                       const char *error)
{
    Words *other = NEW(Words);
    other->module = haskell_language.load(source_of("<built-in>", ""), &session->options.settings,
                                          NEW(Diagnostics));
    const char *own = other->module ? read_words(other, names) : error;
    if (own && count_words(other) <= count_words(*words))
        return error;
    *words = other;
    return own;
}

static bool is_usable(Session *session, Words *words)
{
    Vocabulary *vocabulary = &words->vocabulary;
    for (size_t i = 0; i < vocabulary->functions.count; i++)
        vocabulary->arithmetic |= vocabulary->functions.items[i]->primitive != PRIMITIVE_NONE;
    if (vocabulary->functions.count == 0) {
        session_fail(session, "there are no functions to find laws about");
        return false;
    }
    if (!words_wanted_in_haskell(&session->options))
        return true;
    const Language *language = words->module->language;
    const char *refusal = session->options.classes ? "it does not apply to --classes"
                          : words->lexicon
                              ? haskell_refuse_laws(words->lexicon)
                              : text_format("the source must be Haskell, not %s", language->name);
    if (refusal)
        session_fail(session, "--emit haskell: %s", refusal);
    return !refusal;
}

bool words_wanted_in_haskell(const Options *options)
{
    return options->settings.emit && strcmp(options->settings.emit, "haskell") == 0;
}

const Words *words_choose(Session *session)
{
    Options *options = &session->options;
    const char *path = options->operands.count > 0 ? options->operands.items[0] : NULL;
    if (!path && !options->with) {
        session_fail(session, "name a FILE, or some functions of the prelude with --with");
        return NULL;
    }
    if (!path && !options->language && words_wanted_in_haskell(options))
        options->language = haskell_language.name;
    Words *words = NEW(Words);
    words->module = input_module(session, path);
    if (!words->module)
        return NULL;
    if (module_is_compiled(words->module)) {
        session_fail(session,
                     "discover needs typed definitions, in HLL, Haskell or TIP: those of "
                     "%s are compiled into an encoding",
                     words->module->language->name);
        return NULL;
    }
    Spellings names = split(options->with ? options->with : "");
    if (options->with && names.count == 0) {
        session_fail(session, "there are no functions to find laws about");
        return NULL;
    }
    const char *error = read_words(words, names);
    if (error && !path && !options->language)
        error = try_haskell_prelude(session, &words, names, error);
    if (error) {
        session_fail(session, "--with: %s", error);
        return NULL;
    }
    return is_usable(session, words) ? words : NULL;
}
