#include "report/escape.h"

#include "base/text.h"

#include <ctype.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <uninorm.h>
#include <unistr.h>

/* XML has no way to write the last two. */
static bool is_printable(ucs4_t character)
{
    return character >= 0x20 && (character < 0x7f || character >= 0xa0) && character != 0xfffe
           && character != 0xffff;
}

static const char *escape_controls(const char *text, bool keep_lines)
{
    Text out = {0};
    for (size_t left = strlen(text); left > 0;) {
        ucs4_t character = 0;
        int length = u8_mbtoucr(&character, (const uint8_t *)text, left);
        bool kept = length > 0 && (is_printable(character) || (keep_lines && character == '\n'));
        size_t taken = kept ? (size_t)length : 1;
        if (kept)
            text_add_bytes(&out, text, taken);
        else
            text_printf(&out, "\\x%02x", (unsigned char)*text);
        text += taken;
        left -= taken;
    }
    return text_string(&out);
}

static bool is_plain(const char *text)
{
    while (*text >= ' ' && *text <= '~')
        text++;
    return *text == '\0';
}

const char *escape_line(const char *text)
{
    return is_plain(text) ? text : escape_controls(text, false);
}

const char *escape_composed(const char *text)
{
    if (is_plain(text))
        return text;
    const char *line = escape_controls(text, false);
    size_t length = 0;
    uint8_t *composed =
        u8_normalize(UNINORM_NFC, (const uint8_t *)line, strlen(line), NULL, &length);
    if (composed)
        line = text_format("%.*s", (int)length, (const char *)composed);
    free(composed);
    return line;
}

const char *escape_lines(const char *text)
{
    return is_plain(text) ? text : escape_controls(text, true);
}

const char *escape_xml(const char *text)
{
    Text out = {0};
    for (const char *at = escape_lines(text); *at; at++) {
        if (*at == '<')
            text_add(&out, "&lt;");
        else if (*at == '>')
            text_add(&out, "&gt;");
        else if (*at == '&')
            text_add(&out, "&amp;");
        else if (*at == '"')
            text_add(&out, "&quot;");
        else
            text_add_char(&out, *at);
    }
    return text_string(&out);
}

const char *escape_with_backslash(const char *text, const char *special)
{
    Text out = {0};
    for (const char *at = escape_line(text); *at; at++) {
        if (*at == '\\' || strchr(special, *at))
            text_add_char(&out, '\\');
        text_add_char(&out, *at);
    }
    return text_string(&out);
}

const char *escape_uri(const char *path)
{
    Text out = {0};
    for (const unsigned char *at = (const unsigned char *)path; *at; at++) {
        if (*at < 0x80 && (isalnum(*at) || strchr("/-._~", *at)))
            text_add_char(&out, (char)*at);
        else
            text_printf(&out, "%%%02X", *at);
    }
    return text_string(&out);
}

const char *escape_shorten(const char *text, unsigned most)
{
    unsigned characters = 0;
    const char *last = text;
    for (const char *at = text; *at; at++) {
        if ((*at & 0xc0) == 0x80)
            continue;
        if (++characters > most)
            return text_format("%.*s…", (int)(last - text), text);
        last = at;
    }
    return text;
}
