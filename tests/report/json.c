#include "report/json.h"

#include "report/escape.h"
#include "support/unit.h"

#include <string.h>

static const Ruling *read_back(const char *line, const char **problem)
{
    return ruling_from_json(line, strlen(line), problem);
}

static Ruling *full_ruling(void)
{
    Refutation *refutation = NEW(Refutation);
    *refutation = (Refutation){.left = "undefined", .right = "S \"λ\""};
    VECTOR_PUSH(&refutation->inputs, (Field){"y", "Z"});
    VECTOR_PUSH(&refutation->inputs, (Field){"x", "\\a -> a"});
    VECTOR_PUSH(&refutation->arguments, "Nil");
    Ruling *ruling = NEW(Ruling);
    *ruling = (Ruling){.name = "a\tb",
                       .file = "dir/f.hll",
                       .position = {7, 3},
                       .claim = "x = y",
                       .stated = EXPECT_TOTAL_LAW,
                       .total_scope = true,
                       .lazy = ANSWER_REFUTED,
                       .total = ANSWER_PROVED,
                       .equality = "beta",
                       .refutation = refutation,
                       .reason = "why",
                       .stuck = "p = q",
                       .proof = "one\ntwo\n",
                       .cached = true,
                       .steps = 12,
                       .seconds = 0.0123456,
                       .checking_seconds = 0.0001,
                       .origin = {2, 3, 4, 5, "abc", NULL}};
    VECTOR_PUSH(&ruling->variables, (Field){"x", "a -> a"});
    VECTOR_PUSH(&ruling->assumptions, "f");
    VECTOR_PUSH(&ruling->trusted, "a step");
    return ruling;
}

TEST(json_keeps_every_field)
{
    const char *line = ruling_to_json(full_ruling());
    const char *problem = NULL;
    const Ruling *again = read_back(line, &problem);
    assert_null(strchr(line, '\n'));
    assert_non_null(strstr(line, "\"ms\": 12.345,"));
    assert_string_equal(again->refutation->inputs.items[1].value, "\\a -> a");
    assert_string_equal(ruling_to_json(again), line);
}

TEST(json_names_what_is_wrong_with_a_line)
{
    const char *problem = NULL;
    assert_null(read_back("[1]", &problem));
    assert_string_equal(problem, "\"name\" is missing or wrong");
    Ruling *ruling = full_ruling();
    ruling->origin.shard = 4;
    assert_null(read_back(ruling_to_json(ruling), &problem));
    assert_string_equal(problem, "\"shard\" is missing or wrong");
}

TEST(json_takes_a_path_that_is_not_utf8)
{
    Ruling *ruling = full_ruling();
    ruling->file = "caf\xe9.hll";
    const char *problem = NULL;
    assert_string_equal(read_back(ruling_to_json(ruling), &problem)->file, "caf\\xe9.hll");
}

TEST(escapes_leave_only_text)
{
    assert_string_equal(escape_line("a\033[2Jλ\n"), "a\\x1b[2Jλ\\x0a");
    assert_string_equal(escape_xml("<a b=\"&\">\x01\n"), "&lt;a b=&quot;&amp;&quot;&gt;\\x01\n");
    assert_string_equal(escape_with_backslash("a # \\", "#"), "a \\# \\\\");
    assert_string_equal(escape_uri("a b/λ#.hll"), "a%20b/%CE%BB%23.hll");
    assert_string_equal(escape_shorten("λλλλ", 4), "λλλλ");
    assert_string_equal(escape_shorten("λλλλλ", 4), "λλλ…");
}
