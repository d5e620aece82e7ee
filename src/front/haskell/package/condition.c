#include "front/haskell/package/condition.h"

#include "base/guard.h"
#include "base/symbol.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

static const unsigned long compiler_version[] = {9, 0, 2};
static const bool truth[] = {false, true};

typedef struct ConditionReader {
    Phrase phrase;
    size_t at;
    const Flags *flags;
    Diagnostics *diagnostics;
    bool failed;
} ConditionReader;

typedef bool Operand(ConditionReader *reader);
typedef VECTOR(unsigned long) Version;

static const Symbol *flag_key(const char *name)
{
    Text key = {0};
    for (; *name; name++)
        text_add_char(&key, (char)tolower((unsigned char)*name));
    return symbol_of(text_string(&key));
}

void flags_set(Flags *flags, const char *name, bool value)
{
    map_put(&flags->values, flag_key(name), &truth[value]);
}

static const char *rest(ConditionReader *reader)
{
    reader->at += strspn(reader->phrase.text + reader->at, " \t\n");
    return reader->phrase.text + reader->at;
}

static bool fail(ConditionReader *reader, Span span, const char *message)
{
    if (!reader->failed)
        diagnose_error(reader->diagnostics, span, "%s", message);
    reader->failed = true;
    return false;
}

static bool fail_here(ConditionReader *reader, const char *expected)
{
    size_t length = *rest(reader) != '\0';
    return fail(reader, phrase_part(reader->phrase, reader->at, reader->at + length).span,
                text_format("expected %s in this condition", expected));
}

static bool accept(ConditionReader *reader, const char *token)
{
    bool found = strncmp(rest(reader), token, strlen(token)) == 0;
    reader->at += found ? strlen(token) : 0;
    return found;
}

static void expect(ConditionReader *reader, const char *token)
{
    if (!accept(reader, token))
        fail_here(reader, text_format("'%s'", token));
}

static Phrase read_name(ConditionReader *reader)
{
    const char *text = rest(reader);
    size_t length = 0;
    while (isalnum((unsigned char)text[length]) || text[length] == '_' || text[length] == '-')
        length++;
    if (length == 0)
        fail_here(reader, "a name");
    reader->at += length;
    return phrase_part(reader->phrase, reader->at - length, reader->at);
}

/* disjunction: conjunction ("||" conjunction)*, conjunction: operand ("&&" operand)* */
static bool read_disjunction(ConditionReader *reader, Operand *operand)
{
    guard_stack();
    bool any = false;
    do {
        bool all = true;
        do {
            all = operand(reader) && all;
        } while (accept(reader, "&&"));
        any = any || all;
    } while (accept(reader, "||"));
    return any;
}

static bool read_group(ConditionReader *reader, Operand *operand)
{
    bool value = read_disjunction(reader, operand);
    expect(reader, ")");
    return value;
}

/* Versions */

/* It stops before the ".*" of a wildcard. */
static Version read_version(ConditionReader *reader)
{
    Version version = {0};
    const char *text = rest(reader);
    if (!isdigit((unsigned char)*text))
        fail_here(reader, "a version");
    while (isdigit((unsigned char)*text)) {
        char *end = NULL;
        VECTOR_PUSH(&version, strtoul(text, &end, 10));
        text = end + (end[0] == '.' && isdigit((unsigned char)end[1]));
    }
    reader->at = (size_t)(text - reader->phrase.text);
    return version;
}

/* The sign of the compiler's version less `version`, in their first `length` numbers. */
static int compare_version(Version version, size_t length)
{
    for (size_t at = 0; at < length; at++) {
        bool has_ours = at < COUNT_OF(compiler_version), has_theirs = at < version.count;
        if (!has_ours || !has_theirs)
            return has_ours - has_theirs;
        if (compiler_version[at] != version.items[at])
            return compiler_version[at] > version.items[at] ? 1 : -1;
    }
    return 0;
}

/* bound: "(" range ")" | "-any" | "-none" | relation version | "==" version ".*" */
static bool read_bound(ConditionReader *reader)
{
    if (accept(reader, "("))
        return read_group(reader, read_bound);
    if (accept(reader, "-any"))
        return true;
    if (accept(reader, "-none"))
        return false;
    bool is_major = accept(reader, "^");
    bool above = accept(reader, ">"), below = !above && accept(reader, "<");
    bool equal = accept(reader, above || below ? "=" : "==");
    if (!above && !below && !equal)
        return fail_here(reader, "a comparison such as '>='");
    Version version = read_version(reader);
    int order = compare_version(version, accept(reader, ".*") ? version.count : SIZE_MAX);
    if (is_major) {
        VECTOR_PUSH(&version, 0);
        return order >= 0 && compare_version(version, 2) == 0;
    }
    return order == 0 ? equal : order > 0 ? above : below;
}

/* Conditions */

static bool is_named(Phrase phrase, const char *name)
{
    return strcasecmp(phrase.text, name) == 0;
}

static bool read_test(ConditionReader *reader, Phrase test)
{
    Phrase subject = read_name(reader);
    if (is_named(test, "os"))
        return is_named(subject, "linux");
    if (is_named(test, "arch"))
        return is_named(subject, "x86_64") || is_named(subject, "amd64");
    if (is_named(test, "impl"))
        return (*rest(reader) == ')' || read_disjunction(reader, read_bound))
               && is_named(subject, "ghc");
    const bool *value = map_get(&reader->flags->values, flag_key(subject.text));
    return value ? *value
                 : fail(reader, subject.span,
                        text_format("the flag %s is not declared", subject.text));
}

/* atom: "!" atom | "(" condition ")" | "true" | "false" | test "(" name range? ")" */
static bool read_atom(ConditionReader *reader)
{
    guard_stack();
    if (accept(reader, "!"))
        return !read_atom(reader);
    if (accept(reader, "("))
        return read_group(reader, read_atom);
    Phrase test = read_name(reader);
    if (is_named(test, "true") || is_named(test, "false"))
        return is_named(test, "true");
    if (!is_named(test, "os") && !is_named(test, "arch") && !is_named(test, "impl")
        && !is_named(test, "flag"))
        return fail(reader, test.span, "expected flag, impl, os, arch, true or false");
    expect(reader, "(");
    bool value = read_test(reader, test);
    expect(reader, ")");
    return value;
}

static bool holds(Phrase condition, const Flags *flags, Diagnostics *diagnostics)
{
    ConditionReader reader = {.phrase = condition, .flags = flags, .diagnostics = diagnostics};
    bool value = read_disjunction(&reader, read_atom);
    if (*rest(&reader))
        fail_here(&reader, "'&&' or '||'");
    return value && !reader.failed;
}

Fields conditions_resolve(Fields fields, const Flags *flags, Diagnostics *diagnostics)
{
    guard_stack();
    Fields resolved = {0};
    bool may_continue = false, was_taken = false;
    for (size_t at = 0; at < fields.count; at++) {
        const Field *field = fields.items[at];
        bool is_first = field_is(field, "if"), is_last = field_is(field, "else");
        if (!field->is_section || !(is_first || is_last || field_is(field, "elif"))) {
            may_continue = false;
            VECTOR_PUSH(&resolved, field);
            continue;
        }
        if (!is_first && !may_continue)
            diagnose_error(diagnostics, field->span, "this %s follows no if", field->name);
        was_taken = was_taken && !is_first;
        may_continue = !is_last;
        if ((is_last || holds(field->lines.items[0], flags, diagnostics)) && !was_taken) {
            was_taken = true;
            Fields branch = conditions_resolve(field->fields, flags, diagnostics);
            for (size_t next = 0; next < branch.count; next++)
                VECTOR_PUSH(&resolved, branch.items[next]);
        }
    }
    return resolved;
}
