#include "base/encoding.h"

#include "base/codepage.h"
#include "base/memory.h"
#include "base/text.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>
#include <unictype.h>
#include <uninorm.h>
#include <unistr.h>

enum {
    BYTE_ORDER_MARK = 0xFEFF,
    END_OF_FILE_MARK = 0x1A
};

static void add_character(Text *out, ucs4_t c)
{
    uint8_t bytes[6];
    text_add_bytes(out, (const char *)bytes, (size_t)u8_uctomb(bytes, c, sizeof bytes));
}

/* Cleaning: UTF-8 to the clean form. */

static bool is_line_end(ucs4_t c)
{
    return c == '\r' || c == '\n' || c == 0x85 || c == 0x2028 || c == 0x2029;
}

/* Soft hyphen, zero-width space, word joiner, and the mark that joining two files leaves behind. */
static bool is_invisible(ucs4_t c)
{
    return c == 0xAD || c == 0x200B || c == 0x2060 || c == BYTE_ORDER_MARK;
}

/* Moves `plain` to the end of `out`, with its accents composed. */
static void flush_composed(Text *out, Text *plain, Shifts *shifts)
{
    size_t length = 0;
    uint8_t *composed = u8_normalize(UNINORM_NFC, (const uint8_t *)text_string(plain),
                                     plain->length, NULL, &length);
    if (composed)
        text_add_bytes(out, (const char *)composed, length);
    else
        text_add(out, text_string(plain));
    int lost = composed ? (int)u8_mbsnlen((const uint8_t *)text_string(plain), plain->length)
                              - (int)u8_mbsnlen(composed, length)
                        : 0;
    if (lost != 0)
        VECTOR_PUSH(shifts, ((Shift){out->length, lost}));
    free(composed);
    *plain = (Text){0};
}

/* The length of the string or character literal that starts here and ends on this line, or 0. */
static size_t literal_length(const uint8_t *at)
{
    if (at[0] == '\'') {
        size_t inside = at[1] == '\\' && at[2] == '"' ? 2 : (size_t)u8_strmblen(at + 1);
        return at[1] >= ' ' && at[1 + inside] == '\'' ? inside + 2 : 0;
    }
    if (at[0] != '"')
        return 0;
    for (size_t length = 1; at[length] && at[length] != '\r' && at[length] != '\n'; length++) {
        if (at[length] == '"')
            return length + 1;
        length += at[length] == '\\' && at[length + 1] >= ' ';
    }
    return 0;
}

static const char *clean(const Text *text, Shifts *shifts)
{
    Text out = {0};
    Text plain = {0};
    ucs4_t previous = 0;
    bool in_margin = true; /* There an invisible character is a slip, and takes no column. */
    int dropped = 0;
    for (const uint8_t *at = (const uint8_t *)text_string(text); *at;) {
        /* Nothing composes with an ASCII character after it, so a shift is placed before that. */
        if (*at < 0x80 && previous >= 0x80) {
            flush_composed(&out, &plain, shifts);
            if (dropped > 0)
                VECTOR_PUSH(shifts, ((Shift){out.length, dropped}));
            dropped = 0;
        }
        /* An escaped quote opens nothing; trying each would take quadratic time. */
        size_t literal = previous == '\\' ? 0 : literal_length(at);
        if (literal > 0) {
            flush_composed(&out, &plain, shifts);
            text_add_bytes(&out, (const char *)at, literal);
            at += literal;
            previous = 0;
            continue;
        }
        ucs4_t c = 0;
        at += u8_strmbtouc(&c, at);
        if (is_line_end(c)) {
            if (c != '\n' || previous != '\r')
                text_add_char(&plain, '\n');
            in_margin = true;
        } else if (uc_is_general_category(c, UC_SPACE_SEPARATOR)) {
            text_add_char(&plain, ' ');
        } else if (is_invisible(c)) {
            dropped += !in_margin;
        } else if (c != END_OF_FILE_MARK || *at) {
            add_character(&plain, c);
            in_margin = in_margin && c == '\t';
        }
        previous = c;
    }
    flush_composed(&out, &plain, shifts);
    return text_string(&out);
}

static Decoding succeed(const Text *text)
{
    Decoding decoding = {.verbatim = text_string(text)};
    decoding.text = clean(text, &decoding.shifts);
    return decoding;
}

static Decoding fail_after(const Text *text, const char *fault)
{
    const char *start = succeed(text).text;
    return (Decoding){.text = start, .fault = fault, .fault_at = strlen(start), .fatal = true};
}

/* UTF-16 and UTF-32. */

typedef struct Units {
    const uint8_t *bytes;
    size_t length;
    size_t width;
    bool big_endian;
} Units;

static ucs4_t unit_at(const Units *units, size_t at)
{
    ucs4_t unit = 0;
    for (size_t i = 0; i < units->width; i++)
        unit = unit << 8 | units->bytes[at + (units->big_endian ? i : units->width - 1 - i)];
    return unit;
}

/* Without a byte-order mark the sign is that most units are ASCII, as most of any program is. */
static bool looks_right(const Units *units)
{
    if (units->length >= units->width && unit_at(units, 0) == BYTE_ORDER_MARK)
        return true;
    size_t ascii = 0;
    for (size_t at = 0; at + units->width <= units->length; at += units->width) {
        ucs4_t unit = unit_at(units, at);
        ascii += unit > 0 && unit < 0x80;
    }
    return 2 * ascii > units->length / units->width;
}

static Decoding decode_units(const Units *units)
{
    Text text = {0};
    size_t at = 0;
    while (at + units->width <= units->length) {
        ucs4_t c = unit_at(units, at);
        size_t width = units->width;
        if (width == 2 && c >> 10 == 0x36 && at + 4 <= units->length
            && unit_at(units, at + 2) >> 10 == 0x37) {
            c = 0x10000 + ((c & 0x3FF) << 10 | (unit_at(units, at + 2) & 0x3FF));
            width = 4;
        }
        if (c == 0 || c > 0x10FFFF || (c >= 0xD800 && c <= 0xDFFF))
            break;
        add_character(&text, c);
        at += width;
    }
    if (at == units->length)
        return succeed(&text);
    return fail_after(&text, text_format("this UTF-%zu file is damaged or cut short here; save it "
                                         "again as UTF-8",
                                         8 * units->width));
}

/* UTF-8 and Windows-1252. */

/* The character of a byte, or 0 if it has none. */
static ucs4_t from_windows_1252(uint8_t byte)
{
    static const uint16_t from_0x80[32] = {
        0x20AC, 0,      0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021, 0x02C6, 0x2030, 0x0160,
        0x2039, 0x0152, 0,      0x017D, 0,      0,      0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
        0x2013, 0x2014, 0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0,      0x017E, 0x0178,
    };
    return byte >= 0x80 && byte < 0xA0 ? from_0x80[byte - 0x80] : byte;
}

/* `guess` is the encoding that the file seems to be in, or null. */
static const char *advice(const char *guess)
{
    return guess ? text_format("it looks like %s; convert it to UTF-8", guess) : "save it as UTF-8";
}

static Decoding decode_windows_1252(const uint8_t *bytes, size_t length)
{
    const char *guess = codepage_guess(bytes, length);
    Text text = {0};
    const char *before_doubt = NULL;
    for (size_t at = 0; at < length; at++) {
        ucs4_t c = from_windows_1252(bytes[at]);
        if (c == 0)
            return fail_after(&text,
                              text_format("byte 0x%02X is neither UTF-8 nor Windows-1252; %s",
                                          bytes[at], advice(guess)));
        if (c >= 0x80 && !before_doubt)
            before_doubt = succeed(&text).text;
        add_character(&text, c);
    }
    assert(before_doubt);
    Decoding decoding = succeed(&text);
    decoding.fault =
        text_format("this file is not UTF-8 and was read as Windows-1252; %s", advice(guess));
    decoding.fault_at = strlen(before_doubt);
    return decoding;
}

static bool has_utf8_sequence(const uint8_t *bytes, size_t length)
{
    for (size_t at = 0; at < length; at++) {
        /* A letter such as à before a no-break space is a sequence only by accident. */
        bool accident = at + 1 < length && bytes[at] >= 0xC4 && bytes[at + 1] == 0xA0;
        if (!accident && u8_mblen(bytes + at, length - at) > 1)
            return true;
    }
    return false;
}

static Decoding decode_bytes(const uint8_t *bytes, size_t length)
{
    const uint8_t *nul = memchr(bytes, 0, length);
    const uint8_t *invalid = u8_check(bytes, nul ? (size_t)(nul - bytes) : length);
    Text text = {0};
    const uint8_t *end = nul ? nul : bytes + length;
    text_add_bytes(&text, (const char *)bytes, (size_t)((invalid ? invalid : end) - bytes));
    if (nul)
        return fail_after(&text, "this is not a text file: it holds a NUL byte");
    if (!invalid)
        return succeed(&text);
    if (!has_utf8_sequence(bytes, length))
        return decode_windows_1252(bytes, length);
    return fail_after(&text,
                      text_format("byte 0x%02X is not UTF-8: the file mixes encodings, or is "
                                  "in another code page; %s",
                                  *invalid, advice(codepage_guess(bytes, length))));
}

static bool is_clean_ascii(const uint8_t *bytes, size_t length)
{
    for (size_t at = 0; at < length; at++)
        if (bytes[at] >= 0x80 || (bytes[at] < ' ' && bytes[at] != '\n' && bytes[at] != '\t'))
            return false;
    return true;
}

Decoding encoding_decode(const char *bytes, size_t length)
{
    const uint8_t *data = (const uint8_t *)bytes;
    if (is_clean_ascii(data, length)) {
        Text copy = {0};
        text_add_bytes(&copy, bytes, length);
        return (Decoding){.text = text_string(&copy)};
    }
    /* UTF-32 comes first, since its little-endian mark starts with that of UTF-16. */
    const Units forms[] = {
        {data, length, 4, false},
        {data, length, 4, true},
        {data, length, 2, false},
        {data, length, 2, true},
    };
    for (size_t i = 0; i < COUNT_OF(forms); i++)
        if (looks_right(&forms[i]))
            return decode_units(&forms[i]);
    return decode_bytes(data, length);
}
