/* The literals of build.h: numbers, and characters and strings with their escapes. */
#include "front/haskell/build.h"

#include <ctype.h>
#include <string.h>
#include <unistr.h>

enum {
    GREATEST_CHARACTER = 0x10FFFF,
    DELETE = 0x7F,
    NOTHING = -1, /* What a gap and \& stand for. */
    FAULTY = -2,
};

/* The base that the letter after "0" or a backslash announces, or 0. */
static unsigned base_of(char letter)
{
    switch (tolower((unsigned char)letter)) {
    case 'x':
        return 16;
    case 'o':
        return 8;
    case 'b':
        return 2;
    default:
        return 0;
    }
}

HsNode *hs_integer(const Token *token)
{
    const char *text = token->symbol->text;
    unsigned base = base_of(text[1]);
    Text digits = {0};
    for (const char *at = base ? text + 2 : text; *at; at++)
        if (*at != '_')
            text_add_char(&digits, *at);
    HsNode *node = hs_node(HS_INTEGER, token->span, (HsNodes){0});
    node->name = symbol_of(text_string(&digits));
    node->number = base ? base : 10;
    return node;
}

static long read_code(const char **text, unsigned base)
{
    static const char digits[] = "0123456789abcdef";
    long code = FAULTY;
    for (const char *digit; (digit = memchr(digits, tolower((unsigned char)**text), base));
         ++*text) {
        code = (code < 0 ? 0 : code * base) + (digit - digits);
        if (code > GREATEST_CHARACTER)
            return FAULTY;
    }
    return code;
}

/* SOH comes before SO, so the longer one is found first. */
static long read_control_name(const char **text)
{
    static const char *const names[] = {
        "NUL", "SOH", "STX", "ETX", "EOT", "ENQ", "ACK", "BEL", "BS",  "HT",  "LF",  "VT",
        "FF",  "CR",  "SO",  "SI",  "DLE", "DC1", "DC2", "DC3", "DC4", "NAK", "SYN", "ETB",
        "CAN", "EM",  "SUB", "ESC", "FS",  "GS",  "RS",  "US",  "SP",  "DEL"};
    for (size_t code = 0; code < COUNT_OF(names); code++) {
        if (strncmp(*text, names[code], strlen(names[code])) == 0) {
            *text += strlen(names[code]);
            return code > ' ' ? DELETE : (long)code;
        }
    }
    return FAULTY;
}

/* Reads what follows a backslash. */
static long read_escape(const char **text)
{
    static const char letters[] = "abfnrtv\\\"'";
    static const char meanings[] = "\a\b\f\n\r\t\v\\\"'";
    char first = **text;
    if (isdigit((unsigned char)first))
        return read_code(text, 10);
    if (isupper((unsigned char)first))
        return read_control_name(text);
    ++*text;
    if (strchr(letters, first))
        return meanings[strchr(letters, first) - letters];
    if (first == 'x' || first == 'o')
        return read_code(text, base_of(first));
    if (first == '^' && **text >= '@' && **text <= '_')
        return *(*text)++ - '@';
    if (isspace((unsigned char)first))
        *text = strchr(*text, '\\') + 1;
    return first == '&' || isspace((unsigned char)first) ? NOTHING : FAULTY;
}

HsNode *hs_string(Parser *parser, const Token *token)
{
    const char *text = token->symbol->text;
    const char *end = text + token->symbol->length - 1;
    HsNodes characters = {0};
    for (const char *at = text + 1; at < end;) {
        Span span = {token->span.source, token->span.start + (size_t)(at - text), 0};
        ucs4_t first = 0;
        at += u8_mbtouc(&first, (const uint8_t *)at, (size_t)(end - at));
        long code = first == '\\' ? read_escape(&at) : (long)first;
        span.end = token->span.start + (size_t)(at - text);
        if (code == FAULTY)
            parser_fail(parser, span, "this escape stands for no character");
        if (code < 0)
            continue;
        VECTOR_PUSH(&characters, hs_node(HS_CHARACTER, span, (HsNodes){0}));
        VECTOR_LAST(&characters)->number = (unsigned)code;
    }
    return hs_node(HS_STRING, token->span, characters);
}

HsNode *hs_character(Parser *parser, const Token *token)
{
    HsNode *string = hs_string(parser, token);
    if (string->kids.count != 1) {
        parser_fail(parser, token->span, "expected exactly one character");
        return string;
    }
    string->kids.items[0]->span = token->span;
    return string->kids.items[0];
}
