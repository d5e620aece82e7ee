#include "report/haskell/wording.h"

#include "base/guard.h"
#include "front/haskell/print/lexeme.h"
#include "front/haskell/print/writer.h"
#include "front/surface/syntax/fixity.h"

#include <ctype.h>
#include <string.h>

enum {
    WORDS_IN_TITLE = 3,
};

/* Names */

static const char *qualified(const Symbol *qualifier, const char *name)
{
    return qualifier ? text_format("%s.%s", qualifier->text, name) : name;
}

const char *wording_prefix(const Symbol *qualifier, const char *name)
{
    return lexeme_is_negative(name) ? text_format("(%s)", name)
                                    : lexeme_prefix(qualified(qualifier, name));
}

const char *wording_of(const char *name)
{
    static const char *const usual[][2] = {
        {"++", "append"}, {":", "cons"}, {"[]", "nil"},    {"+", "add"},      {"-", "sub"},
        {"*", "mul"},     {"^", "pow"},  {"0", "zero"},    {"1", "one"},      {"&&", "and"},
        {"||", "or"},     {"==", "eq"},  {"/=", "ne"},     {"<", "lt"},       {"<=", "le"},
        {">", "gt"},      {">=", "ge"},  {".", "compose"}, {"<>", "mappend"}, {">>=", "bind"},
        {"<$>", "fmap"},  {"<*>", "ap"}, {"<|>", "alt"},   {"!!", "index"},   {"()", "unit"},
        {"(,)", "pair"}};
    for (size_t at = 0; at < COUNT_OF(usual); at++)
        if (strcmp(usual[at][0], name) == 0)
            return usual[at][1];
    if (lexeme_is_operator(name))
        return "op";
    if (strchr("\"'-0123456789", name[0]))
        return "literal";
    return names_assign(&(Names){0}, name, symbol_of(name), NAME_LOWER)->text;
}

static const char *from_letters(const char *letters, size_t position)
{
    size_t count = strlen(letters);
    return position < count ? text_format("%c", letters[position])
                            : text_format("%c%zu", letters[position % count], position / count + 1);
}

static const char *variable_name(const Ty *type, size_t position)
{
    guard_stack();
    const TyCon *head = ty_head(type);
    const Ty *result = NULL;
    if (ty_is_function(type, &(const Ty *){NULL}, &result))
        return from_letters(tycon_is_among(ty_head(result), " Bool ") ? "pqr" : "fgh", position);
    if (head && head->entity.name == symbol_of("[]"))
        return text_format("%ss", variable_name(ty_arguments(type).items[0], position));
    if (tycon_is_among(head, " Bool "))
        return from_letters("abc", position);
    if (head && head->kind == TYCON_OPAQUE)
        return from_letters("r", position);
    unsigned char initial = head ? (unsigned char)head->entity.name->text[0] : 0;
    if (!isupper(initial) || strncmp(head->entity.name->text, "Int", 3) == 0)
        return from_letters("xyzw", position);
    return from_letters(text_format("%c", tolower(initial)), position);
}

static void name_each(PhraseVariables variables, Map *taken)
{
    for (size_t at = 0; at < variables.count; at++) {
        size_t position = 0;
        do
            variables.items[at]->name = variable_name(variables.items[at]->type, position++);
        while (!map_add(taken, symbol_of(variables.items[at]->name)));
    }
}

void wording_name_variables(const Lexicon *lexicon, Statement *statement)
{
    Map taken = {0};
    for (size_t at = 0; at < lexicon->words.count; at++)
        map_add(&taken, symbol_of(lexicon->words.items[at]->name));
    name_each(statement->variables, &taken);
    name_each(statement->binders, &taken);
}

typedef VECTOR(const char *) Title;

/* A binary function is read between its operands if that tells `f [] x` from `f x []`. */
static void add_words(Title *title, const Phrase *phrase)
{
    guard_stack();
    Phrase *const *arguments = phrase->arguments.items;
    bool is_between = phrase->arguments.count == 2 && !arguments[1]->word && arguments[0]->word
                      && ty_equal(arguments[0]->type, arguments[1]->type);
    if (is_between)
        add_words(title, arguments[0]);
    if (phrase->word && title->count < WORDS_IN_TITLE)
        VECTOR_PUSH(title, wording_of(phrase->word->name));
    for (size_t at = is_between; at < phrase->arguments.count; at++)
        add_words(title, arguments[at]);
}

const char *wording_title(const Statement *statement, const char *shape, const char *separator)
{
    const Phrase *left = statement->goal.left;
    Title title = {0};
    if (shape && left->word) {
        VECTOR_PUSH(&title, wording_of(left->word->name));
        VECTOR_PUSH(&title, wording_of(shape));
    } else {
        if (statement->premises.count > 0)
            add_words(&title, statement->premises.items[0].left);
        add_words(&title, left);
    }
    if (title.count == 1 && left->arguments.count == 2 && left->arguments.items[0]->variable
        && left->arguments.items[0]->variable == left->arguments.items[1]->variable)
        VECTOR_PUSH(&title, "self");
    Text text = {0};
    for (size_t at = 0; at < title.count; at++)
        text_printf(&text, "%s%s", at > 0 ? separator : "", title.items[at]);
    return title.count > 0 ? text_string(&text) : "law";
}

/* Phrases */

static const char *enclosed(bool is_needed, const char *text)
{
    return is_needed ? text_format("(%s)", text) : text;
}

static bool is_call(const Phrase *phrase, const char *name, size_t count)
{
    return phrase->word && phrase->arguments.count == count
           && strcmp(phrase->word->name, name) == 0;
}

/* Null unless it is a tuple, or a list with a known end. */
static const char *as_literal(const Phrase *phrase)
{
    Text items = {0};
    size_t count = phrase->arguments.count;
    if (count > 1 && phrase->word && syn_tuple_size(symbol_of(phrase->word->name)) == (int)count) {
        for (size_t at = 0; at < count; at++)
            text_printf(&items, "%s%s", at > 0 ? ", " : "",
                        wording_phrase(phrase->arguments.items[at], LEVEL_OPEN_ENDED));
        return enclosed(true, text_string(&items));
    }
    while (is_call(phrase, ":", 2)) {
        text_printf(&items, "%s%s", items.length > 0 ? ", " : "",
                    wording_phrase(phrase->arguments.items[0], LEVEL_OPEN_ENDED));
        phrase = phrase->arguments.items[1];
        if (phrase->is_annotated)
            return NULL;
    }
    return is_call(phrase, "[]", 0) ? text_format("[%s]", text_string(&items)) : NULL;
}

static const char *applied(const char *head, const Phrase *phrase, size_t first, int level)
{
    Text text = {0};
    text_add(&text, head);
    for (size_t at = first; at < phrase->arguments.count; at++)
        text_printf(&text, " %s", wording_phrase(phrase->arguments.items[at], LEVEL_ATOM));
    return enclosed(first < phrase->arguments.count && level > LEVEL_APPLICATION,
                    text_string(&text));
}

/* A function with a name goes between its operands if it has been given a fixity. Laws are often
   about grouping, so operators of one precedence get parentheses that they may not need. */
static const char *as_call(const Phrase *phrase, int level)
{
    const Word *word = phrase->word;
    size_t count = phrase->arguments.count;
    Fixity fixity = word->entity ? word->entity->fixity : FIXITY_DEFAULT;
    bool is_sign = lexeme_is_operator(word->name);
    if (is_sign ? count == 0 : count != 2 || fixity.precedence == FIXITY_DEFAULT.precedence)
        return applied(wording_prefix(word->qualifier, word->name), phrase, 0, level);
    const char *sign = text_format(is_sign ? "%s" : "`%s`", qualified(word->qualifier, word->name));
    int own = fixity.precedence + 1;
    const char *left = wording_phrase(phrase->arguments.items[0], own + 1);
    if (count == 1)
        return text_format("(%s %s)", left, sign);
    bool is_chain = is_call(phrase, ":", 2) && is_call(phrase->arguments.items[1], ":", 2);
    const char *right = wording_phrase(phrase->arguments.items[1], own + !is_chain);
    return applied(enclosed(count > 2 || level > own, text_format("%s %s %s", left, sign, right)),
                   phrase, 2, level);
}

static const char *without_annotation(const Phrase *phrase, int level)
{
    if (phrase->body) {
        const char *lambda = text_format("\\%s -> %s", phrase->variable->name,
                                         wording_phrase(phrase->body, LEVEL_OPEN_ENDED));
        return applied(enclosed(level > LEVEL_OPEN_ENDED || phrase->arguments.count > 0, lambda),
                       phrase, 0, level);
    }
    if (phrase->variable)
        return applied(phrase->variable->name, phrase, 0, level);
    const char *literal = as_literal(phrase);
    return literal ? literal : as_call(phrase, level);
}

const char *wording_phrase(const Phrase *phrase, int level)
{
    guard_stack();
    return phrase->is_annotated
               ? text_format("(%s :: %s)", without_annotation(phrase, LEVEL_OPEN_ENDED + 1),
                             ty_show(phrase->type))
               : without_annotation(phrase, level);
}
