#include "support/unit.h"

#include "base/diagnostic.h"

#include <iconv.h>
#include <string.h>

#define DECODE(literal) decode(literal, sizeof(literal) - 1)

/* The clean text, after any diagnostic. */
static const char *decode(const char *bytes, size_t length)
{
    Diagnostics diagnostics = {0};
    const Source *source = source_decode("f", bytes, length, &diagnostics);
    assert_true((source == NULL) == (diagnostics.errors > 0));
    Text out = {0};
    for (size_t i = 0; i < diagnostics.list.count; i++)
        diagnostic_render(&out, &diagnostics.list.items[i], false);
    text_add(&out, source ? source->text : "");
    return text_string(&out);
}

/* Saves text with iconv, which shares no code with the decoder, and reads it back. */
static const char *through(const char *encoding, const char *text)
{
    char saved[1024];
    char *from = (char *)text;
    char *to = saved;
    size_t left = strlen(text);
    size_t room = sizeof saved;
    iconv_t converter = iconv_open(encoding, "UTF-8");
    assert_int_equal(iconv(converter, &from, &left, &to, &room), 0);
    iconv_close(converter);
    return decode(saved, sizeof saved - room);
}

TEST(unicode_encodings_read_alike_with_and_without_a_mark)
{
    const char *text = "café = λx. 𝔽 → x;\n";
    const char *encodings[] = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"};
    for (size_t i = 0; i < COUNT_OF(encodings); i++) {
        assert_string_equal(through(encodings[i], text), text);
        assert_string_equal(through(encodings[i], text_format("\uFEFF%s", text)), text);
        assert_string_equal(through(encodings[i], "\uFEFF"), "");
    }
}

static const char *last_line(const char *text)
{
    return strrchr(text, '\n') + 1;
}

TEST(western_code_pages_are_read)
{
    const char *windows = "€ ‚ ƒ „ … † ‡ ˆ ‰ Š ‹ Œ Ž ‘ ’ “ ” • – — ˜ ™ š › œ ž Ÿ";
    assert_string_equal(last_line(through("WINDOWS-1252", windows)), windows);
    assert_string_equal(last_line(through("ISO-8859-1", "größe = été")), "größe = été");
    assert_string_equal(last_line(through("ISO-8859-1", "voilà\u00A0\u00A0=\u00A0x")),
                        "voilà  = x");
    assert_contains(through("ISO-8859-1", "größe = été"),
                    "f:1:3: warning: this file is not UTF-8 and was read as Windows-1252; save it");
}

TEST(another_code_page_is_named)
{
    static const char russian[] = "-- Возвращает отсортированный список элементов";
    static const char japanese[] = "-- リストを逆順にする関数です";
    static const char french[] = "-- Renvoie les éléments triés, déjà prêts";
    static const char *const samples[][2] = {
        {"Windows-1251", russian},
        {"KOI8-R", russian},
        {"CP866", russian},
        {"Windows-1253", "-- Επιστρέφει τα στοιχεία της λίστας"},
        {"Windows-1255", "-- מחזיר את הרשימה ממוינת"},
        {"Windows-1256", "-- ترتيب عناصر القائمة"},
        {"Windows-1250", "-- Zwraca listę posortowaną według długości"},
        {"Windows-1254", "-- Sıralanmış listeyi değiştirir"},
        {"Macintosh", french},
        {"CP850", french},
        {"Shift_JIS", japanese},
        {"EUC-JP", japanese},
        {"GBK", "-- 返回排序后的列表中所有元素"},
        {"Big5", "-- 傳回排序後的列表中所有元素"},
        {"EUC-KR", "-- 정렬된 목록을 반환합니다"},
    };
    for (size_t i = 0; i < COUNT_OF(samples); i++)
        assert_contains(through(samples[i][0], samples[i][1]),
                        text_format("it looks like %s", samples[i][0]));
    assert_contains(through("WINDOWS-1251", "x\n-- список"), "f:2:4: warning: this file is not");
}

TEST(every_line_end_becomes_a_line_feed)
{
    assert_string_equal(DECODE("a\r\nb\rc\n\rd\u2028e\r\n\x1A"), "a\nb\nc\n\nd\ne\n");
}

TEST(spaces_and_accents_are_made_plain)
{
    assert_string_equal(DECODE("e\u0301\u00A0=\u3000\ta\u200Bb\uFEFF"), "é = \tab");
}

TEST(literals_are_left_as_they_are)
{
    const char *text = "'\"' \"a\u00A0\\\"e\u0301\" '\u00A0' '\\\"' \"\u00A0\"";
    assert_string_equal(decode(text, strlen(text)), text);
    assert_string_equal(DECODE("\"a\u00A0\r\n\u00A0\""), "\"a \n \"");
}

TEST(ambiguous_and_damaged_files_name_the_cause)
{
    assert_contains(DECODE("λ\r\nab\xEB"), "f:2:3: error: byte 0xEB is not UTF-8: the file mixes");
    assert_contains(DECODE("\xBA\xF4\xB2\xAC"), "looks like EUC-KR");
    assert_contains(DECODE("a\x81"), "f:1:2: error: byte 0x81 is neither UTF-8 nor Windows-1252");
    assert_contains(DECODE("abcdef\0g"), "f:1:7: error: this is not a text file");
    assert_contains(DECODE("\xFF\xFEx\0y"), "f:1:2: error: this UTF-16 file is damaged");
    assert_contains(DECODE("\xFF\xFEx\0\0\xD8y\0"), "f:1:2: error: this UTF-16 file is damaged");
}

static const char *render(const char *text, size_t start, size_t end)
{
    Text out = {0};
    Diagnostic diagnostic = {SEVERITY_ERROR, {source_of("f", text), start, end}, "bad"};
    diagnostic_render(&out, &diagnostic, false);
    return text_string(&out);
}

TEST(the_underline_follows_tabs_and_wide_characters)
{
    assert_string_equal(render("a\n\t表 = xyz\nb", 9, 14), "f:2:6: error: bad\n"
                                                           "   2 |         表 = xyz\n"
                                                           "     |              ^~~\n");
}

TEST(a_long_line_is_cut_around_the_place)
{
    const char *shown = render(text_format("%5000s%5000s", "x", "y"), 4999, 5000);
    assert_contains(shown, "f:1:5000: error: bad\n   1 | ...");
    assert_in_range(strlen(shown), 200, 400);
}

TEST(control_characters_do_not_reach_the_terminal)
{
    assert_contains(render("a\033[2J", 1, 2), "| a\uFFFD[2J\n");
}

TEST(a_span_reads_as_one_line)
{
    const Source *source = source_of("f", " f  x\n\t= y ");
    assert_string_equal(span_text((Span){source, 0, source->length}), "f x = y");
}
