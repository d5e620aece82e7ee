/* The literals of build.h: numbers, and characters and strings with their escapes. */
#include "front/surface/syntax/build.h"

#include <ctype.h>
#include <gmp.h>
#include <stdlib.h>
#include <string.h>
#include <unistr.h>

enum {
    GREATEST_CHARACTER = 0x10FFFF,
    GREATEST_EXPONENT = 10000,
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

static SynExpr *literal(Span span, SynLiteral value)
{
    return syn_expression(
        (SynExpr){SYN_LITERAL, span, .as.literal = COPY_ARRAY(SynLiteral, &value, 1)});
}

static const char *without_underscores(const char *text)
{
    Text kept = {0};
    for (; *text; text++)
        if (*text != '_')
            text_add_char(&kept, *text);
    return text_string(&kept);
}

static const char *in_decimal(const char *digits, unsigned base)
{
    mpz_t number;
    mpz_init_set_str(number, digits, (int)base);
    return mpz_get_str(NULL, 10, number);
}

SynExpr *syn_integer(const Token *token)
{
    const char *text = without_underscores(token->symbol->text);
    unsigned base = base_of(text[1]);
    const char *digits = base ? in_decimal(text + 2, base) : in_decimal(text, 10);
    return literal(token->span, (SynLiteral){LITERAL_INTEGER, .digits = digits});
}

SynExpr *syn_fraction(const Token *token)
{
    const char *text = without_underscores(token->symbol->text);
    int end = (int)strcspn(text, "eE");
    int point = (int)strcspn(text, ".eE");
    int places = point < end ? end - point - 1 : 0;
    long exponent = text[end] ? strtol(text + end + 1, NULL, 10) : 0;
    if (exponent > GREATEST_EXPONENT || exponent < -GREATEST_EXPONENT)
        return syn_expression(
            (SynExpr){SYN_UNSUPPORTED, token->span, .as.what = "so large an exponent"});
    const char *digits = text_format("%.*s%.*s", point, text, places, text + end - places);
    return literal(token->span, (SynLiteral){LITERAL_FRACTION, .digits = in_decimal(digits, 10),
                                             .exponent = exponent - places});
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

static SynLiteral read_quoted(SynParser *parser, LiteralKind kind, const Token *token)
{
    const char *text = token->symbol->text;
    const char *end = text + token->symbol->length - 1;
    SynLiteral value = {.kind = kind};
    for (const char *at = text + 1; at < end;) {
        Span span = {token->span.source, token->span.start + (size_t)(at - text), 0};
        ucs4_t first = 0;
        at += u8_mbtouc(&first, (const uint8_t *)at, (size_t)(end - at));
        long code = first == '\\' ? read_escape(&at) : (long)first;
        span.end = token->span.start + (size_t)(at - text);
        if (code == FAULTY)
            parser_fail(&parser->input, span, "this escape stands for no character");
        if (code >= 0)
            VECTOR_PUSH(&value.codes, (uint32_t)code);
    }
    return value;
}

SynExpr *syn_string(SynParser *parser, const Token *token)
{
    return literal(token->span, read_quoted(parser, LITERAL_STRING, token));
}

SynExpr *syn_character(SynParser *parser, const Token *token)
{
    SynLiteral value = read_quoted(parser, LITERAL_CHARACTER, token);
    if (value.codes.count != 1)
        parser_fail(&parser->input, token->span, "expected exactly one character");
    return literal(token->span, value);
}
