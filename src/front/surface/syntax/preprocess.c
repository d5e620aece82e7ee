#include "front/surface/syntax/preprocess.h"

#include "base/guard.h"
#include "base/text.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

static bool starts_with(const char *text, const char *prefix)
{
    return strncmp(text, prefix, strlen(prefix)) == 0;
}

static char *next_line(char *line)
{
    line += strcspn(line, "\n");
    return *line ? line + 1 : line;
}

static void blank(char *from, const char *to)
{
    for (; from < to; from++)
        *from = *from == '\n' ? '\n' : ' ';
}

const char *preprocess_literate(const Source *source)
{
    const char *ending = strrchr(source->path, '.');
    if (!ending || strcmp(ending, ".lhs") != 0)
        return source->text;
    char *text = COPY_ARRAY(char, source->text, source->length + 1);
    bool in_code = false;
    for (char *line = text; *line; line = next_line(line)) {
        in_code = in_code && !starts_with(line, "\\end{code}");
        if (in_code || line[0] == '#')
            continue;
        in_code = starts_with(line + strspn(line, " \t"), "\\begin{code}");
        blank(line, line[0] == '>' ? line + 1 : next_line(line));
    }
    return text;
}

/* Conditions */

enum {
    GHC_VERSION = 900,
    VERSION_PARTS = 4,
};

/* A guess if it is not sure, so that the rest of the file can still be read. */
typedef struct Value {
    long number;
    bool is_sure;
} Value;

static bool take(const char **text, const char *mark)
{
    *text += strspn(*text, " \t");
    if (!starts_with(*text, mark))
        return false;
    *text += strlen(mark);
    return true;
}

static const char *take_word(const char **text)
{
    *text += strspn(*text, " \t");
    const char *start = *text;
    while (isalnum((unsigned char)**text) || **text == '_')
        ++*text;
    return text_format("%.*s", (int)(*text - start), start);
}

static const long *version_tested_by(const char *macro)
{
    static const long base[VERSION_PARTS] = {4, 15, 1, 0};
    static const long ghc[VERSION_PARTS] = {9, 0, 2, 0};
    if (strcmp(macro, "MIN_VERSION_base") == 0)
        return base;
    return strcmp(macro, "MIN_VERSION_GLASGOW_HASKELL") == 0 ? ghc : NULL;
}

static Value is_defined(const char *macro)
{
    bool is_ours = strcmp(macro, "__GLASGOW_HASKELL__") == 0 || version_tested_by(macro);
    bool is_of_other_compiler = strcmp(macro, "__HUGS__") == 0 || strcmp(macro, "__NHC__") == 0
                                || strcmp(macro, "__MHS__") == 0 || strcmp(macro, "__HLINT__") == 0;
    return (Value){is_ours, is_ours || is_of_other_compiler};
}

static Value read_condition(const char **text, unsigned least_level);

/* The arguments of a macro such as MIN_VERSION_base, after the parenthesis. */
static Value read_version_test(const char **text, const long *version)
{
    Value result = {true, version != NULL};
    bool is_decided = !version;
    size_t at = 0;
    do {
        Value part = read_condition(text, 0);
        result.is_sure = result.is_sure && part.is_sure;
        if (!is_decided && at < VERSION_PARTS && part.number != version[at]) {
            result.number = part.number < version[at];
            is_decided = true;
        }
        at++;
    } while (take(text, ","));
    result.is_sure = take(text, ")") && result.is_sure;
    return result;
}

static Value read_operand(const char **text)
{
    guard_stack();
    if (take(text, "!")) {
        Value operand = read_operand(text);
        return (Value){!operand.number, operand.is_sure};
    }
    if (take(text, "(")) {
        Value inner = read_condition(text, 0);
        return (Value){inner.number, take(text, ")") && inner.is_sure};
    }
    const char *word = take_word(text);
    if (isdigit((unsigned char)word[0]))
        return (Value){strtol(word, NULL, 0), true};
    if (strcmp(word, "defined") == 0) {
        bool is_enclosed = take(text, "(");
        Value value = is_defined(take_word(text));
        value.is_sure = (!is_enclosed || take(text, ")")) && value.is_sure;
        return value;
    }
    if (take(text, "("))
        return read_version_test(text, version_tested_by(word));
    bool is_version = strcmp(word, "__GLASGOW_HASKELL__") == 0;
    return (Value){is_version ? GHC_VERSION : 0, is_version};
}

/* `holds` says whether a comparison does when its left side is less, equal and greater. */
static const struct {
    const char *sign;
    unsigned level;
    bool holds[3];
} operators[] = {
    {"||", 0, {0}},       {"&&", 1, {0}},       {"==", 2, {0, 1, 0}}, {"!=", 2, {1, 0, 1}},
    {"<=", 3, {1, 1, 0}}, {">=", 3, {0, 1, 1}}, {"<", 3, {1, 0, 0}},  {">", 3, {0, 0, 1}},
};

static Value combine(size_t which, Value left, Value right)
{
    bool is_sure = left.is_sure && right.is_sure;
    if (operators[which].level > 1) {
        int order = 1 + (left.number > right.number) - (left.number < right.number);
        return (Value){operators[which].holds[order], is_sure};
    }
    bool deciding = operators[which].level == 0;
    bool left_decides = (left.number != 0) == deciding;
    bool right_decides = (right.number != 0) == deciding;
    return (Value){(left_decides || right_decides) == deciding,
                   is_sure || (left_decides && left.is_sure) || (right_decides && right.is_sure)};
}

static Value read_condition(const char **text, unsigned least_level)
{
    Value value = read_operand(text);
    for (size_t at = 0; at < COUNT_OF(operators);) {
        if (operators[at].level >= least_level && take(text, operators[at].sign)) {
            value = combine(at, value, read_condition(text, operators[at].level + 1));
            at = 0;
        } else {
            at++;
        }
    }
    return value;
}

/* Directives */

typedef enum Branch {
    BRANCH_TAKEN,
    BRANCH_AWAITED, /* No condition has held yet. */
    BRANCH_PASSED,  /* An earlier one was taken, or the whole conditional is left out. */
} Branch;

typedef struct Preprocessor {
    const Source *source;
    const char *text;
    Extensions *extensions;
    VECTOR(Branch) open;
} Preprocessor;

static bool is_active(const Preprocessor *preprocessor)
{
    return preprocessor->open.count == 0 || VECTOR_LAST(&preprocessor->open) == BRANCH_TAKEN;
}

/* `what` is followed by the text from `place` to the end of its line. */
static void spoil(const Preprocessor *preprocessor, const char *place, const char *what)
{
    size_t start = (size_t)(place - preprocessor->text);
    Span span = {preprocessor->source, start, start + strcspn(place, "\n")};
    extensions_spoil(preprocessor->extensions, text_format("%s `%s`", what, span_text(span)), span);
}

static Branch test(const Preprocessor *preprocessor, const char *line, const char *word,
                   const char *rest)
{
    bool is_expression = strcmp(word, "if") == 0 || strcmp(word, "elif") == 0;
    Value value = is_expression ? read_condition(&rest, 0) : is_defined(take_word(&rest));
    rest += strspn(rest, " \t");
    const char *after_comment = starts_with(rest, "/*") ? strstr(rest, "*/") : NULL;
    rest = after_comment ? after_comment + 2 + strspn(after_comment + 2, " \t") : rest;
    if (!value.is_sure || (*rest && *rest != '\n'))
        spoil(preprocessor, line, "the preprocessor's condition");
    return (value.number != 0) != (strcmp(word, "ifndef") == 0) ? BRANCH_TAKEN : BRANCH_AWAITED;
}

static void obey(Preprocessor *preprocessor, const char *line)
{
    const char *rest = line + 1;
    const char *word = take_word(&rest);
    Branch *branch = preprocessor->open.count > 0 ? &VECTOR_LAST(&preprocessor->open) : NULL;
    bool is_else = strcmp(word, "else") == 0;
    if (strcmp(word, "if") == 0 || strcmp(word, "ifdef") == 0 || strcmp(word, "ifndef") == 0) {
        Branch first =
            is_active(preprocessor) ? test(preprocessor, line, word, rest) : BRANCH_PASSED;
        VECTOR_PUSH(&preprocessor->open, first);
    } else if (branch && (is_else || strcmp(word, "elif") == 0)) {
        if (*branch == BRANCH_AWAITED)
            *branch = is_else ? BRANCH_TAKEN : test(preprocessor, line, word, rest);
        else
            *branch = BRANCH_PASSED;
    } else if (branch && strcmp(word, "endif") == 0) {
        preprocessor->open.count--;
    } else if (is_active(preprocessor)) {
        spoil(preprocessor, line, "the preprocessor's directive");
    }
}

static bool continues(const char *place)
{
    return place[0] == '\\' && place[1 + strspn(place + 1, " \t")] == '\n';
}

/* The preprocessor knows neither Haskell's comments nor its strings. Wherever they stand, it joins
   a line that ends in a backslash to the next, drops C's comments, and expands macros. */
static void check_code(const Preprocessor *preprocessor, const char *line, const char *end)
{
    static const char *const macros[] = {"__GLASGOW_HASKELL", "__LINE__", "__FILE__",
                                         "__DATE__",          "__TIME__", "MIN_VERSION_",
                                         "VERSION_"};
    for (const char *at = line; at < end; at++) {
        if (continues(at))
            spoil(preprocessor, line, "the preprocessor's continued line");
        if (starts_with(at, "/*"))
            spoil(preprocessor, at, "the preprocessor's comment");
        if (!is_active(preprocessor)
            || (at > line && (isalnum((unsigned char)at[-1]) || at[-1] == '_')))
            continue;
        for (size_t which = 0; which < COUNT_OF(macros); which++)
            if (*at == macros[which][0] && starts_with(at, macros[which]))
                spoil(preprocessor, at, "the preprocessor's macro");
    }
}

/* The start of the line after a directive, which backslashes may continue. */
static char *directive_end(char *line)
{
    for (; *line && *line != '\n'; line++)
        if (continues(line))
            line = strchr(line, '\n');
    return next_line(line);
}

const char *preprocess_conditionals(const Source *source, const char *text, Extensions *extensions)
{
    char *code = COPY_ARRAY(char, text, source->length + 1);
    Preprocessor preprocessor = {source, code, extensions, {0}};
    const char *last_directive = code;
    for (char *line = code, *end = NULL; *line; line = end) {
        bool is_directive = line[0] == '#' && line[1] != '-' && line[1] != '!';
        end = is_directive ? directive_end(line) : next_line(line);
        if (is_directive)
            obey(&preprocessor, last_directive = line);
        else
            check_code(&preprocessor, line, end);
        if (is_directive || !is_active(&preprocessor))
            blank(line, end);
    }
    if (preprocessor.open.count > 0)
        spoil(&preprocessor, last_directive, "a conditional that is still open after");
    return code;
}
