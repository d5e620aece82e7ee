#include "front/surface/syntax/condition.h"

#include "base/guard.h"
#include "base/text.h"

#include <ctype.h>
#include <errno.h>
#include <fnmatch.h>
#include <string.h>

typedef struct Reader {
    const Macros *macros;
    const char *at;
    bool is_malformed;
    const CppSettings *settled; /* With a build to ask; or null. */
} Reader;

typedef enum Operator {
    OR,
    AND,
    EQUAL,
    UNEQUAL,
    LEFT_SHIFT,
    RIGHT_SHIFT,
    AT_MOST,
    AT_LEAST,
    LESS,
    GREATER,
    BIT_OR,
    BIT_XOR,
    BIT_AND,
    PLUS,
    MINUS,
    TIMES,
    QUOTIENT,
    REMAINDER,
} Operator;

/* A sign comes before those that it starts with. */
static const struct {
    const char *sign;
    unsigned level;
} operators[] = {
    [OR] = {"||", 1},      [AND] = {"&&", 2},        [EQUAL] = {"==", 6},
    [UNEQUAL] = {"!=", 6}, [LEFT_SHIFT] = {"<<", 8}, [RIGHT_SHIFT] = {">>", 8},
    [AT_MOST] = {"<=", 7}, [AT_LEAST] = {">=", 7},   [LESS] = {"<", 7},
    [GREATER] = {">", 7},  [BIT_OR] = {"|", 3},      [BIT_XOR] = {"^", 4},
    [BIT_AND] = {"&", 5},  [PLUS] = {"+", 9},        [MINUS] = {"-", 9},
    [TIMES] = {"*", 10},   [QUOTIENT] = {"/", 10},   [REMAINDER] = {"%", 10},
};

/* False if C does not define the result. */
static bool calculate(Operator which, int64_t a, int64_t b, int64_t *result)
{
    bool can_shift = a >= 0 && b >= 0 && b < 63;
    bool can_divide = b != 0 && (b != -1 || a != INT64_MIN);
    switch (which) {
    case OR:
        *result = a || b;
        return true;
    case AND:
        *result = a && b;
        return true;
    case EQUAL:
    case UNEQUAL:
        *result = (a == b) == (which == EQUAL);
        return true;
    case LESS:
    case AT_LEAST:
        *result = (a < b) == (which == LESS);
        return true;
    case GREATER:
    case AT_MOST:
        *result = (a > b) == (which == GREATER);
        return true;
    case BIT_OR:
        *result = a | b;
        return true;
    case BIT_XOR:
        *result = a ^ b;
        return true;
    case BIT_AND:
        *result = a & b;
        return true;
    case LEFT_SHIFT:
        return can_shift && !__builtin_mul_overflow(a, INT64_C(1) << b, result);
    case RIGHT_SHIFT:
        *result = can_shift ? a >> b : 0;
        return can_shift;
    case PLUS:
        return !__builtin_add_overflow(a, b, result);
    case MINUS:
        return !__builtin_sub_overflow(a, b, result);
    case TIMES:
        return !__builtin_mul_overflow(a, b, result);
    case QUOTIENT:
        *result = can_divide ? a / b : 0;
        return can_divide;
    case REMAINDER:
        *result = can_divide ? a % b : 0;
        return can_divide;
    }
    UNREACHABLE();
}

static bool decides(Operator which, CppValue side)
{
    return side.is_sure && which == (side.number ? OR : AND);
}

static CppValue combine(Reader *reader, Operator which, CppValue left, CppValue right)
{
    CppValue value = {.is_sure = (left.is_sure && right.is_sure) || decides(which, left)
                                 || decides(which, right)};
    if (!calculate(which, left.number, right.number, &value.number))
        reader->is_malformed = true;
    return value;
}

static void expect(Reader *reader, const char *mark)
{
    reader->is_malformed = !macro_take(&reader->at, mark) || reader->is_malformed;
}

static CppValue read_expression(Reader *reader);

/* An unsigned number would change the type of all around it, and counts as malformed. */
static CppValue read_number(Reader *reader)
{
    char *end = NULL;
    errno = 0;
    int64_t number = strtoll(reader->at, &end, 0);
    reader->is_malformed = reader->is_malformed || errno != 0;
    reader->at = end + strspn(end, "lL");
    return (CppValue){number, true};
}

/* A truth value that only a build knows. */
static CppValue ask(const Reader *reader, const char *question, bool guess)
{
    if (!reader->settled)
        return (CppValue){guess, false};
    CppBuild *build = reader->settled->build;
    const Symbol *key = symbol_of(text_format("%s %s", reader->settled->component, question));
    for (size_t at = 0; at < build->count; at++)
        if (build->items[at].question == key)
            return (CppValue){build->items[at].holds, true};
    VECTOR_PUSH(build, (CppAnswer){key, false});
    return (CppValue){0, true};
}

static CppValue whether_defined(const Reader *reader, const Symbol *name)
{
    bool is_found = macros_find(reader->macros, name) != NULL;
    return macros_doubt(reader->macros, name) ? ask(reader, name->text, is_found)
                                              : (CppValue){is_found, true};
}

static CppValue read_defined(Reader *reader)
{
    bool is_enclosed = macro_take(&reader->at, "(");
    const Symbol *name = macro_take_name(&reader->at);
    if (is_enclosed)
        expect(reader, ")");
    if (name)
        return whether_defined(reader, name);
    reader->is_malformed = true;
    return (CppValue){0};
}

/* Most likely it asks for a version of some package, and that is recent. */
static CppValue read_call(Reader *reader, const Symbol *name)
{
    const char *question = name->text;
    bool is_question = fnmatch("MIN_*VERSION_*", name->text, 0) == 0;
    do {
        CppValue argument = read_expression(reader);
        is_question = is_question && argument.is_sure;
        question = text_format("%s %jd", question, (intmax_t)argument.number);
    } while (macro_take(&reader->at, ","));
    expect(reader, ")");
    return is_question ? ask(reader, question, true) : (CppValue){1, false};
}

static CppValue read_name(Reader *reader)
{
    const Symbol *name = macro_take_name(&reader->at);
    if (!name) {
        reader->is_malformed = true;
        return (CppValue){0};
    }
    if (strcmp(name->text, "defined") == 0)
        return read_defined(reader);
    if (macro_take(&reader->at, "("))
        return read_call(reader, name);
    return (CppValue){0, !macros_doubt(reader->macros, name)};
}

static CppValue read_operand(Reader *reader)
{
    guard_stack();
    if (macro_take(&reader->at, "!"))
        return combine(reader, EQUAL, (CppValue){0, true}, read_operand(reader));
    if (macro_take(&reader->at, "~"))
        return combine(reader, BIT_XOR, (CppValue){-1, true}, read_operand(reader));
    if (macro_take(&reader->at, "-"))
        return combine(reader, MINUS, (CppValue){0, true}, read_operand(reader));
    if (macro_take(&reader->at, "+"))
        return read_operand(reader);
    if (macro_take(&reader->at, "(")) {
        CppValue inner = read_expression(reader);
        expect(reader, ")");
        return inner;
    }
    return isdigit((unsigned char)*reader->at) ? read_number(reader) : read_name(reader);
}

static CppValue read_operation(Reader *reader, unsigned least_level)
{
    CppValue value = read_operand(reader);
    for (;;) {
        const char *after = reader->at;
        size_t which = 0;
        while (which < COUNT_OF(operators) && !macro_take(&after, operators[which].sign))
            which++;
        if (which == COUNT_OF(operators) || operators[which].level < least_level)
            return value;
        reader->at = after;
        value = combine(reader, (Operator)which, value,
                        read_operation(reader, operators[which].level + 1));
    }
}

static CppValue read_expression(Reader *reader)
{
    CppValue test = read_operation(reader, 0);
    if (!macro_take(&reader->at, "?"))
        return test;
    CppValue yes = read_expression(reader);
    expect(reader, ":");
    CppValue no = read_expression(reader);
    CppValue chosen = test.number ? yes : no;
    return (CppValue){chosen.number, chosen.is_sure && test.is_sure};
}

static CppValue read_condition(Reader reader)
{
    CppValue value = read_expression(&reader);
    value.is_sure = value.is_sure && !reader.is_malformed && !*reader.at;
    return value;
}

CppValue cpp_condition(const Macros *macros, const CppSettings *settings, const char *text)
{
    CppValue value = read_condition((Reader){macros, .at = text});
    if (value.is_sure || !settings || !settings->build)
        return value;
    return read_condition((Reader){macros, text, .settled = settings});
}
