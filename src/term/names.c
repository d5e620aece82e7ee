#include "term/names.h"

#include "base/text.h"

#include <string.h>
#include <unicase.h>
#include <unictype.h>
#include <unistr.h>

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

static bool is_digit(char c)
{
    return c >= '0' && c <= '9';
}

/* HLL's scanner takes the lambda, and the block of Roman numerals and arrows, for signs. */
static bool is_name_character(ucs4_t c)
{
    if (c < COUNT_OF(SIGN_NAMES))
        return uc_is_alnum(c) || c == '_' || c == '\'';
    if (c == U'λ' || (c >= U'ↀ' && c <= U'⊿'))
        return false;
    return c == U'′' || uc_is_property_id_continue(c) || uc_is_general_category(c, UC_NUMBER);
}

static bool is_keyword(const char *word)
{
    for (size_t i = 0; i < COUNT_OF(KEYWORDS); i++)
        if (strcmp(word, KEYWORDS[i]) == 0)
            return true;
    return false;
}

static const char *spell_signs(const char *hint)
{
    Text text = {0};
    ucs4_t c = 0;
    for (int length = 0; (length = u8_strmbtouc(&c, (const uint8_t *)hint)) > 0; hint += length) {
        if (is_name_character(c))
            text_add_bytes(&text, hint, (size_t)length);
        else if (c >= COUNT_OF(SIGN_NAMES))
            text_printf(&text, "U%04X", c);
        else if (SIGN_NAMES[c])
            text_add(&text, SIGN_NAMES[c]);
    }
    return text_string(&text);
}

/* `hint` with its signs spelt out and its initial in the right case. */
static const Symbol *make_valid(const Symbol *hint, NameCase kind)
{
    const char *name = spell_signs(hint ? hint->text : "");
    ucs4_t initial = 0;
    int length = u8_strmbtouc(&initial, (const uint8_t *)name);
    bool upper = kind != NAME_LOWER;
    initial = upper ? uc_toupper(initial) : uc_tolower(initial);

    Text text = {0};
    if (uc_is_alpha(initial) && !uc_is_digit(initial) && is_name_character(initial)
        && uc_is_upper(initial) == upper) {
        uint8_t bytes[4];
        text_add_bytes(&text, (char *)bytes, (size_t)u8_uctomb(bytes, initial, sizeof bytes));
        name += length;
    } else {
        text_add_char(&text, upper ? 'V' : 'v');
        name += length == 1 && name[1] == '\0' && !is_digit(name[0]);
    }
    text_add(&text, name);
    if (is_keyword(text.bytes))
        text_add_char(&text, '1');
    return symbol_intern(text.bytes, text.length);
}

static const Symbol *make_evident(const Symbol *name)
{
    bool plain = !is_keyword(name->text) && strcmp(spell_signs(name->text), name->text) == 0;
    return plain ? name : symbol_of(text_format("(%s)", name->text));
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

const Symbol *names_assign(Names *names, const void *subject, const Symbol *hint, NameCase kind)
{
    const Symbol *name = map_get(&names->by_subject, subject);
    if (!name) {
        name = take(names, names->verbatim ? make_evident(hint) : make_valid(hint, kind));
        map_put(&names->by_subject, subject, name);
    }
    return name;
}

const Symbol *names_borrow(Names *names, const Symbol *hint)
{
    return take(names, make_valid(hint, NAME_LOWER));
}

void names_release(Names *names, const Symbol *name)
{
    Use *use = use_of(names, name);
    use->taken = false;
    if (use->stem && use->stem->suffixes >= use->suffix)
        use->stem->suffixes = use->suffix - 1;
}
