#include "base/codepage.h"

#include "base/memory.h"

#include <stdbool.h>
#include <string.h>

/* An encoding of one byte to a character, with the commonest of its characters beyond ASCII. */
typedef struct Page {
    const char *name;
    const char *common;
} Page;

/* In each table, the first wins a tie. */
static const Page latin_pages[] = {
    /* éèêàâçôäöüßñáíóúãõåøæëïîûùÉÄÖÜÀ“”‘’–—…«»°× */
    {"Windows-1252",
     "\xE9\xE8\xEA\xE0\xE2\xE7\xF4\xE4\xF6\xFC\xDF\xF1\xE1\xED\xF3\xFA\xE3\xF5\xE5\xF8\xE6\xEB"
     "\xEF\xEE\xFB\xF9\xC9\xC4\xD6\xDC\xC0\x93\x94\x91\x92\x96\x97\x85\xAB\xBB\xB0\xD7"},
    /* áéíóúäöüýłąęśćżźńčřěšžůőűťľŁŚŻČŘ */
    {"Windows-1250",
     "\xE1\xE9\xED\xF3\xFA\xE4\xF6\xFC\xFD\xB3\xB9\xEA\x9C\xE6\xBF\x9F\xF1\xE8\xF8\xEC\x9A\x9E"
     "\xF9\xF5\xFB\x9D\xBE\xA3\x8C\xAF\xC8\xD8"},
    /* çöüığşİŞ */
    {"Windows-1254", "\xE7\xF6\xFC\xFD\xF0\xFE\xDD\xDE"},
    /* éèêàâçôäöüßñáíóúãåø */
    {"Macintosh", "\x8E\x8F\x90\x88\x89\x8D\x99\x8A\x9A\x9F\xA7\x96\x87\x92\x97\x9C\x8B\x8C\xBF"},
    /* éèêàâçôäöüßñáíóúãåø */
    {"CP850", "\x82\x8A\x88\x85\x83\x87\x93\x84\x94\x81\xE1\xA4\xA0\xA1\xA2\xA3\xC6\x86\x9B"},
};

static const char hebrew[] = "Windows-1255";

static const Page other_pages[] = {
    /* оеаинтсрвлкпмя */
    {"Windows-1251", "\xEE\xE5\xE0\xE8\xED\xF2\xF1\xF0\xE2\xEB\xEA\xEF\xEC\xFF"},
    /* оеаинтсрвлкпмя */
    {"KOI8-R", "\xCF\xC5\xC1\xC9\xCE\xD4\xD3\xD2\xD7\xCC\xCB\xD0\xCD\xD1"},
    /* оеаинтсрвлкпмя */
    {"CP866", "\xAE\xA5\xA0\xA8\xAD\xE2\xE1\xE0\xA2\xAB\xAA\xAF\xAC\xEF"},
    /* αοιετνσηρςάίέό */
    {"Windows-1253", "\xE1\xEF\xE9\xE5\xF4\xED\xF3\xE7\xF1\xF2\xDC\xDF\xDD\xFC"},
    /* יוהלארתבמשם */
    {hebrew, "\xE9\xE5\xE4\xEC\xE0\xF8\xFA\xE1\xEE\xF9\xED"},
    /* اليمونرتبةع */
    {"Windows-1256", "\xC7\xE1\xED\xE3\xE6\xE4\xD1\xCA\xC8\xC9\xDA"},
};

/* An encoding of two bytes to a character. Most of a text has first bytes in the common range, and
   a fair part has the mark that tells this encoding from those after it. */
typedef struct WidePage {
    const char *name;
    uint8_t common[2];
    uint8_t least_second;
    uint8_t mark_first[2];
    uint8_t mark_second[2];
} WidePage;

static const WidePage wide_pages[] = {
    {"Shift_JIS", {0x81, 0x9F}, 0x40, {0x81, 0x9F}, {0x40, 0xFC}},
    {"EUC-JP", {0xA1, 0xCF}, 0xA1, {0xA4, 0xA5}, {0xA1, 0xF6}}, /* Kana. */
    {"GBK", {0xA1, 0xD7}, 0xA1, {0xC9, 0xD7}, {0xA1, 0xFE}},    /* Past the last of Hangul. */
    {"EUC-KR or GBK", {0xA1, 0xC8}, 0xA1, {0xB0, 0xC8}, {0xA1, 0xFE}},
    {"Big5", {0xA1, 0xC6}, 0x40, {0xA1, 0xC6}, {0x40, 0xFE}},
};

static bool is_within(uint8_t byte, const uint8_t range[2])
{
    return byte >= range[0] && byte <= range[1];
}

static bool suits(const WidePage *page, const uint8_t *bytes, size_t length)
{
    size_t pairs = 0;
    size_t common = 0;
    size_t marked = 0;
    for (size_t at = 0; at < length; at++) {
        if (bytes[at] < 0x80)
            continue;
        uint8_t first = bytes[at++];
        if (at == length || bytes[at] < page->least_second)
            return false;
        pairs++;
        common += is_within(first, page->common);
        marked += is_within(first, page->mark_first) && is_within(bytes[at], page->mark_second);
    }
    return 10 * common >= 9 * pairs && 6 * marked >= pairs;
}

/* Sets `score` to how many of the bytes are common in it. */
static const Page *best_page(const Page *pages, size_t count, const size_t *tally, size_t *score)
{
    const Page *best = pages;
    *score = 0;
    for (size_t at = 0; at < count; at++) {
        size_t own = 0;
        for (const char *byte = pages[at].common; *byte; byte++)
            own += tally[(uint8_t)*byte];
        best = own > *score ? &pages[at] : best;
        *score = own > *score ? own : *score;
    }
    return best;
}

const char *codepage_guess(const uint8_t *bytes, size_t length)
{
    size_t tally[UINT8_MAX + 1] = {0};
    size_t high = 0;
    size_t alone = 0; /* Those between ASCII characters, as most accented letters are. */
    for (size_t at = 0; at < length; at++) {
        if (bytes[at] < 0x80)
            continue;
        tally[bytes[at]]++;
        high++;
        bool follows = at > 0 && bytes[at - 1] >= 0x80;
        alone += !follows && (at + 1 == length || bytes[at + 1] < 0x80);
    }
    size_t score = 0;
    if (2 * alone >= high || high < 4) {
        const Page *latin = best_page(latin_pages, COUNT_OF(latin_pages), tally, &score);
        return latin == latin_pages || 2 * score <= high ? NULL : latin->name;
    }
    const Page *other = best_page(other_pages, COUNT_OF(other_pages), tally, &score);
    for (size_t at = 0; 3 * score < 2 * high && at < COUNT_OF(wide_pages); at++)
        if (suits(&wide_pages[at], bytes, length))
            return wide_pages[at].name;
    size_t western = 0;
    const Page *latin = best_page(latin_pages, COUNT_OF(latin_pages), tally, &western);
    if (4 * alone >= high && western >= score)
        return latin == latin_pages ? NULL : latin->name;
    /* Hebrew lies where the small letters of Cyrillic do, and has no capitals. */
    for (size_t byte = 0xC0; other->name == hebrew && byte < 0xE0; byte++)
        other = tally[byte] > 0 ? other_pages : other;
    return 3 * score >= high ? other->name : NULL;
}
