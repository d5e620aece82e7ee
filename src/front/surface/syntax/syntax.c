#include "front/surface/syntax/syntax.h"

#include <string.h>
#include <unictype.h>
#include <unistr.h>

static ucs4_t first_character(const Symbol *name)
{
    ucs4_t first = 0;
    u8_mbtouc(&first, (const uint8_t *)name->text, name->length + 1);
    return first;
}

bool syn_is_operator(const Symbol *name)
{
    ucs4_t first = first_character(name);
    return first != '_' && first != '(' && first != '[' && !uc_is_alpha(first);
}

bool syn_is_constructor(const Symbol *name)
{
    ucs4_t first = first_character(name);
    return first == ':' || first == '(' || first == '[' || uc_is_upper(first);
}

const Symbol *syn_tuple_name(size_t size)
{
    Text name = {0};
    text_add_char(&name, '(');
    for (size_t at = 1; at < size; at++)
        text_add_char(&name, ',');
    text_add_char(&name, ')');
    return symbol_intern(name.bytes, name.length);
}

int syn_tuple_size(const Symbol *name)
{
    if (name->text[0] != '(' || strspn(name->text + 1, ",") + 2 != name->length)
        return -1;
    return name->length == 2 ? 0 : (int)name->length - 1;
}
