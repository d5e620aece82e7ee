#include "certificate/spelling.h"

#include "base/text.h"

#include <string.h>
#include <unictype.h>
#include <unistr.h>

static bool is_keyword(const char *text)
{
    static const char *const keywords[] = {"\\", "let", "case", "undefined"};
    for (size_t i = 0; i < COUNT_OF(keywords); i++)
        if (strcmp(text, keywords[i]) == 0)
            return true;
    return false;
}

static bool may_continue(ucs4_t c, NameSpace space)
{
    if (space == NAMES_OF_TYPES)
        return uc_is_alnum(c) || c == '_' || c == '\'';
    if (c < 0x80)
        return c > ' ' && c < 0x7f && c != '(' && c != ')';
    return uc_is_graph(c) && !uc_is_property_default_ignorable_code_point(c);
}

static bool may_start(ucs4_t c, NameSpace space)
{
    if (space == NAMES_OF_TYPES)
        return uc_is_alpha(c) && !uc_is_lower(c);
    return may_continue(c, space) && !(c >= '0' && c <= '9');
}

static size_t next_character(const Symbol *name, size_t at, ucs4_t *c)
{
    return (size_t)u8_mbtouc(c, (const uint8_t *)name->text + at, name->length - at);
}

bool name_is_valid(const Symbol *name, NameSpace space)
{
    for (size_t at = 0; at < name->length;) {
        ucs4_t c;
        size_t width = next_character(name, at, &c);
        if (!may_continue(c, space) || (at == 0 && !may_start(c, space)))
            return false;
        at += width;
    }
    return name->length > 0 && !is_keyword(name->text);
}

const char *literal_digits(const Symbol *word)
{
    if (word->text[0] != '#')
        return NULL;
    const char *digits = word->text + 1 + (word->text[1] == '-');
    return *digits && digits[strspn(digits, "0123456789")] == '\0' ? word->text + 1 : NULL;
}

const Symbol *name_made_valid(const Symbol *name, NameSpace space)
{
    if (name && name_is_valid(name, space) && !literal_digits(name))
        return name;
    Text text = {0};
    text_add(&text, space == NAMES_OF_TYPES ? "T" : "x");
    if (name && name->length > 0)
        text_add_char(&text, '_');
    for (size_t at = 0; name && at < name->length;) {
        ucs4_t c;
        size_t width = next_character(name, at, &c);
        if (may_continue(c, space))
            text_add_bytes(&text, name->text + at, width);
        at += width;
    }
    return symbol_of(text_string(&text));
}
