#include "front/haskell/print/lexeme.h"

#include "base/text.h"
#include "front/surface/syntax/syntax.h"

#include <ctype.h>
#include <string.h>
#include <unictype.h>
#include <unistr.h>

static bool is_capitalised(const char *text)
{
    ucs4_t first = 0;
    return u8_next(&first, (const uint8_t *)text) && uc_is_upper(first);
}

const char *lexeme_unqualified(const char *text)
{
    for (const char *dot; is_capitalised(text) && (dot = strchr(text, '.')) && dot[1];)
        text = dot + 1;
    return text;
}

bool lexeme_is_negative(const char *text)
{
    return text[0] == '-' && isdigit((unsigned char)text[1]);
}

bool lexeme_is_operator(const char *text)
{
    return !strchr("\"'0123456789", text[0]) && !lexeme_is_negative(text)
           && syn_is_operator(symbol_of(lexeme_unqualified(text)));
}

const char *lexeme_prefix(const char *text)
{
    return lexeme_is_operator(text) ? text_format("(%s)", text) : text;
}
