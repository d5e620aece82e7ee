#include "term/names.h"

#include "base/text.h"

#include <string.h>

typedef struct Use {
    bool taken;
    size_t suffixes;  /* This name with each suffix up to this one is taken, as far as is known. */
    struct Use *stem; /* The name that this one was made from, with `suffix`. */
    size_t suffix;
} Use;

static const char *const KEYWORDS[] = {"case",   "of", "where",  "data",     "let",
                                       "letrec", "in", "import", "undefined"};

static const char *const SIGN_NAMES[128] = {
    ['!'] = "Bang",  ['#'] = "Hash",  ['$'] = "Dollar",     ['%'] = "Percent", ['&'] = "And",
    ['*'] = "Star",  ['+'] = "Plus",  [','] = "Comma",      ['-'] = "Minus",   ['.'] = "Dot",
    ['/'] = "Slash", [':'] = "Colon", ['<'] = "Less",       ['='] = "Equal",   ['>'] = "Greater",
    ['?'] = "Query", ['@'] = "At",    ['\\'] = "Backslash", ['^'] = "Caret",   ['|'] = "Bar",
    ['~'] = "Tilde", ['('] = "Tuple", ['['] = "List",
};

static bool is_lower(char c)
{
    return c >= 'a' && c <= 'z';
}

static bool is_upper(char c)
{
    return c >= 'A' && c <= 'Z';
}

static bool is_digit(char c)
{
    return c >= '0' && c <= '9';
}

static bool is_beyond_ascii(char c)
{
    return (unsigned char)c >= COUNT_OF(SIGN_NAMES);
}

static bool is_keyword(const char *word)
{
    for (size_t i = 0; i < COUNT_OF(KEYWORDS); i++)
        if (strcmp(word, KEYWORDS[i]) == 0)
            return true;
    return false;
}

/* `wish` with its signs spelt out and its initial in the right case. */
static const Symbol *make_valid(const Symbol *wish, NameCase kind)
{
    Text text = {0};
    for (const char *c = wish ? wish->text : ""; *c; c++) {
        bool initial = is_lower(*c) || is_upper(*c) || is_beyond_ascii(*c);
        bool later = is_digit(*c) || *c == '_' || *c == '\'';
        if (later && text.length == 0 && c[is_digit(*c) ? 0 : 1])
            text_add_char(&text, 'v');
        if (initial || (later && text.length > 0))
            text_add_char(&text, *c);
        else if (SIGN_NAMES[(unsigned char)*c])
            text_add(&text, SIGN_NAMES[(unsigned char)*c]);
    }
    if (text.length == 0)
        text_add_char(&text, 'v');
    if (kind == NAME_LOWER ? is_upper(text.bytes[0]) : is_lower(text.bytes[0]))
        text.bytes[0] ^= 'a' - 'A';
    if (is_keyword(text.bytes))
        text_add_char(&text, '1');
    return symbol_intern(text.bytes, text.length);
}

static Use *use_of(Names *names, const Symbol *name)
{
    Use *use = map_get(&names->uses, name);
    if (!use) {
        use = NEW(Use);
        map_put(&names->uses, name, use);
    }
    return use;
}

/* Takes `name`, or else the same with the first number that is free in place of its own. */
static const Symbol *take(Names *names, const Symbol *name)
{
    Use *use = use_of(names, name);
    if (use->taken) {
        size_t length = name->length;
        while (is_digit(name->text[length - 1]))
            length--;
        const Symbol *bare = symbol_intern(name->text, length);
        Use *stem = use_of(names, bare);
        while (use->taken) {
            name = symbol_of(text_format("%s%zu", bare->text, ++stem->suffixes));
            use = use_of(names, name);
            use->stem = stem;
            use->suffix = stem->suffixes;
        }
    }
    use->taken = true;
    return name;
}

const Symbol *names_assign(Names *names, const void *subject, const Symbol *wish, NameCase kind)
{
    const Symbol *name = map_get(&names->by_subject, subject);
    if (!name) {
        name = take(names, make_valid(wish, kind));
        map_put(&names->by_subject, subject, name);
    }
    return name;
}

const Symbol *names_borrow(Names *names, const Symbol *wish)
{
    return take(names, make_valid(wish, NAME_LOWER));
}

void names_release(Names *names, const Symbol *name)
{
    Use *use = use_of(names, name);
    use->taken = false;
    if (use->stem && use->stem->suffixes >= use->suffix)
        use->stem->suffixes = use->suffix - 1;
}
