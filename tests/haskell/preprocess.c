/* The preprocessor against GCC's, on random text. */
#include "front/surface/syntax/preprocess.h"
#include "base/file.h"
#include "base/random.h"
#include "support/unit.h"

#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

enum {
    CASES = 100
};

#define ONE_OF(random, choices) ((choices)[random_below(random, COUNT_OF(choices))])

static void add_code(Random *random, Text *text)
{
    static const char *const pieces[] = {
        "A",        "B",    "x",   "y",     "F(x)", "F (A)", "F(F(1))",  "G(B,(x,y))",
        "G(, ')')", "F",    " ",   " ",     "  ",   "\t",    "'",        "\"A\"",
        "\\",       "/**/", "--",  "1",     "N()",  "\\\n",  "/* \n */", "G(x,\ny)",
        "x'",       "\\\"", "#-}", "\"x\"", "+",    "//",    "é"};
    for (size_t left = random_below(random, 6); left > 0; left--)
        text_add(text, ONE_OF(random, pieces));
}

static void add_condition(Random *random, Text *text, unsigned depth)
{
    static const char *const leaves[] = {"0",  "1", "7",         "010",         "0x1F",
                                         "-2", "U", "defined A", "!defined(F)", "~3"};
    static const char *const signs[] = {"||", "&&", "|",  "^", "&", "==", "!=", "<", "<=",   ">",
                                        ">=", "<<", ">>", "+", "-", "*",  "/",  "%", "? 2 :"};
    if (depth == 0) {
        text_add(text, ONE_OF(random, leaves));
        return;
    }
    bool is_enclosed = random_below(random, 3) == 0;
    text_add(text, is_enclosed ? "(" : "");
    add_condition(random, text, (unsigned)random_below(random, depth));
    text_printf(text, " %s ", ONE_OF(random, signs));
    add_condition(random, text, depth - 1);
    text_add(text, is_enclosed ? ")" : "");
}

static void add_lines(Random *random, Text *text, unsigned depth)
{
    static const char *const starts[] = {"",
                                         "",
                                         "",
                                         "",
                                         "#define A ",
                                         "# define B ",
                                         "#define F(x) ",
                                         "#define G(x, y) ",
                                         "#define N() ",
                                         "#undef A "};
    for (size_t left = 2 + random_below(random, 3 * depth + 1); left > 0; left--) {
        if (depth > 0 && random_below(random, 6) == 0) {
            for (size_t branch = 0; branch < 2; branch++) {
                text_add(text, branch == 0 ? "#if " : "#elif ");
                add_condition(random, text, 3);
                text_add_char(text, '\n');
                add_lines(random, text, depth - 1);
            }
            text_add(text, "#else\nlast\n#endif\n");
        }
        text_add(text, ONE_OF(random, starts));
        add_code(random, text);
        text_add(text, ";\n");
    }
}

static const char *without_blank_lines(const char *text)
{
    Text kept = {0};
    for (size_t length = 0; *text; text += length + (text[length] == '\n')) {
        length = strcspn(text, "\n");
        if (strspn(text, " \t") < length)
            text_printf(&kept, "%.*s\n", (int)length, text);
    }
    return text_string(&kept);
}

/* What cpp makes of `text` with GHC's options, or null if it fails. */
static const char *expected_of(const char *text)
{
    char input[] = "/tmp/alike-cpp-XXXXXX";
    char output[] = "/tmp/alike-cpp-XXXXXX";
    close(mkstemp(input));
    close(mkstemp(output));
    assert_true(file_write(input, text, strlen(text)));
    const char *arguments[] = {"cpp", "-undef", "-traditional", "-x",  "assembler-with-cpp",
                               "-P",  "-w",     "-nostdinc",    input, output,
                               NULL};
    pid_t child = 0;
    int status = 0;
    assert_int_equal(posix_spawnp(&child, "cpp", NULL, NULL, (char **)arguments, environ), 0);
    waitpid(child, &status, 0);
    Text result = {0};
    bool succeeded = status == 0 && file_read(output, 1 << 20, &result);
    unlink(input);
    unlink(output);
    return succeeded ? without_blank_lines(text_string(&result)) : NULL;
}

TEST(text_that_is_not_tainted_is_what_cpp_makes)
{
    unit_require_program("cpp");
    Random random = {1};
    size_t compared = 0;
    for (size_t left = CASES; left > 0; left--) {
        Text text = {0};
        add_lines(&random, &text, 2);
        Extensions extensions = extensions_default(DIALECT_OF_HASKELL);
        const Source *source = preprocess(source_of("M.hs", text_string(&text)), &extensions);
        if (extensions.taint)
            continue;
        const char *actual = without_blank_lines(source->text);
        const char *expected = expected_of(text_string(&text));
        if (!expected || strcmp(actual, expected) != 0)
            fail_msg("%s\ngives\n%s\nand not\n%s", text_string(&text), actual,
                     expected ? expected : "an error");
        compared++;
    }
    assert_true(compared > CASES / 3);
}
