#include "curry/programs.h"

#include "curry/interpreter.h"
#include "support/unit.h"

typedef enum Sort {
    SORT_BOOL,
    SORT_LIST,
    SORT_NAT,
    SORT_PAIR,
    SORT_COUNT,
} Sort;

enum {
    OPERATIONS = 5,
    MOST_ARGUMENTS = 3,
    MOST_STEPS = 200000000,
};

/* In a form, B, L, N and P after a '%' are parts of these sorts, and T is one of the form's own
   sort. A small letter there is a new variable, which is in scope from the next '!' to the end. */
static const char sort_letters[] = "BLNP";
static const char *const sort_names[] = {"Bool", "[Bool]", "Nat", "(Bool, [Bool])"};

static const char library[] = "app [] ys = ys\n"
                              "app (x:xs) ys = x : app xs ys\n"
                              "add Z n = n\n"
                              "add (S m) n = S (add m n)\n"
                              "member (x:_) = x\n"
                              "member (_:xs) = member xs\n"
                              "twice x = (x, [x])\n"
                              "wholeB True = True\n"
                              "wholeB False = False\n"
                              "wholeL xs = map wholeB xs\n"
                              "wholeN n = n + Z\n"
                              "wholeP (b, xs) = (wholeB b, wholeL xs)\n";

#define FORMS(...) ((const char *const[]){__VA_ARGS__, NULL})

static const char *const *const constants[] = {
    FORMS("True", "False"), FORMS("[]", "[True]", "[False,True]"), FORMS("Z", "2"),
    FORMS("(True,[])", "(False,[True,False])")};

static const char *const *const expressions[] = {
    FORMS("(not %B)", "(%B && %B)", "(null %L)", "(member %L)", "(fst %P)", "(%N <= %N)",
          "(%L =:= %L)", "(let %b free in !%B)"),
    FORMS("(%B : %L)", "[%B,%B]", "(app %L %L)", "(tail %L)", "(snd %P)", "(map (\\%b -> !%B) %L)",
          "(map (%B &&) %L)", "(foldr (:) %L %L)"),
    FORMS("(S %N)", "(add %N %N)", "(length %L)"),
    FORMS("(%B,%L)", "(twice %B)", "((not / tail) %P)", "(swap (%L,%B))"),
};

static const char *const any_sort[] = {
    "(%T ? %T)",
    "(%T ? %T)",
    "(if %B then %T else %T)",
    "(let %b = %B in !%T)",
    "(let (%b,%l) = %P in !%T)",
    "(const %T %N)",
    "(case %L of { [] -> %T; [True] -> %T; %l -> !%T })",
    "(%B =:= %B &> %T)",
    "(case %P of { (True,_) | %B -> %T; (_,%b:_) -> !%T; _ -> %T })",
    "(%T ? failed)",
    "(const %T failed)",
    "(seq %L %T)",
    NULL};

/* %b and the like stand for a variable that may be in the patterns already. */
static const char *const *const patterns[] = {
    FORMS("%b", "%b", "_", "True", "False", "(not %b)"),
    FORMS("%l", "%l", "_", "[]", "(%B:%L)", "(%B:%L)", "[%B]", "(app %l %L)", "(app %l [%B])"),
    FORMS("%n", "_", "Z", "(S %N)", "(add %n %n)"),
    FORMS("%p", "(%B,%L)", "(%B,%L)", "(twice %b)"),
};

typedef struct Signature {
    size_t arity;
    Sort arguments[MOST_ARGUMENTS];
    Sort result;
} Signature;

typedef struct Name {
    const char *text;
    Sort sort;
} Name;

typedef VECTOR(Name) Scope;

typedef struct Writer {
    Random *random;
    Text out;
    VECTOR(Signature) operations;
    Scope scope;
    size_t names;
} Writer;

static bool chance(Writer *writer, size_t one_in)
{
    return random_below(writer->random, one_in) == 0;
}

static const char *pick(Writer *writer, const char *const *forms)
{
    size_t count = 1;
    while (forms[count])
        count++;
    return forms[random_below(writer->random, count)];
}

static Sort sort_of(char letter, Sort own)
{
    for (Sort sort = 0; sort < SORT_COUNT; sort++)
        if (letter == sort_letters[sort] || letter == sort_letters[sort] - 'A' + 'a')
            return sort;
    return own;
}

static bool add_variable(Writer *writer, Sort sort)
{
    size_t count = writer->scope.count;
    size_t start = count ? random_below(writer->random, count) : 0;
    for (size_t i = 0; i < count; i++) {
        Name name = writer->scope.items[(start + i) % count];
        if (name.sort == sort) {
            text_add(&writer->out, name.text);
            return true;
        }
    }
    return false;
}

static Name new_name(Writer *writer, Sort sort)
{
    Name name = {text_format("v%zu", writer->names++), sort};
    text_add(&writer->out, name.text);
    return name;
}

static void add_pattern(Writer *writer, Sort sort)
{
    for (const char *form = pick(writer, patterns[sort]); *form; form++) {
        if (*form != '%') {
            text_add_char(&writer->out, *form);
        } else if (*++form < 'a') {
            add_pattern(writer, sort_of(*form, sort));
        } else if (!chance(writer, 6) || !add_variable(writer, sort_of(*form, sort))) {
            Name name = new_name(writer, sort_of(*form, sort));
            VECTOR_PUSH(&writer->scope, name);
        }
    }
}

static void add_expression(Writer *writer, Sort sort, size_t depth);

static void add_form(Writer *writer, const char *form, Sort sort, size_t depth)
{
    size_t outer = writer->scope.count;
    Scope waiting = {0};
    for (; *form; form++) {
        while (*form == '!' && waiting.count > 0)
            VECTOR_PUSH(&writer->scope, VECTOR_POP(&waiting));
        if (*form == ';')
            writer->scope.count = outer;
        if (*form != '%' && *form != '!')
            text_add_char(&writer->out, *form);
        else if (*form == '%' && *++form < 'a')
            add_expression(writer, sort_of(*form, sort), depth);
        else if (*form != '!')
            VECTOR_PUSH(&waiting, new_name(writer, sort_of(*form, sort)));
    }
    writer->scope.count = outer;
}

static void add_call(Writer *writer, size_t operation, size_t depth)
{
    Signature signature = writer->operations.items[operation];
    text_printf(&writer->out, "(f%zu", operation);
    for (size_t i = 0; i < signature.arity; i++) {
        text_add_char(&writer->out, ' ');
        add_expression(writer, signature.arguments[i], depth);
    }
    text_add_char(&writer->out, ')');
}

static void add_expression(Writer *writer, Sort sort, size_t depth)
{
    size_t operation = random_below(writer->random, OPERATIONS);
    if (depth == 0 || chance(writer, 4)) {
        if (chance(writer, 5) || !add_variable(writer, sort))
            text_add(&writer->out, chance(writer, 14) ? "failed" : pick(writer, constants[sort]));
    } else if (operation < writer->operations.count
               && writer->operations.items[operation].result == sort) {
        add_call(writer, operation, depth - 1);
    } else {
        add_form(writer, pick(writer, chance(writer, 3) ? any_sort : expressions[sort]), sort,
                 depth - 1);
    }
}

static void add_operation(Writer *writer)
{
    size_t number = writer->operations.count;
    Signature signature = {.arity = random_below(writer->random, MOST_ARGUMENTS + 1),
                           .result = (Sort)random_below(writer->random, SORT_COUNT)};
    text_printf(&writer->out, "f%zu :: ", number);
    for (size_t i = 0; i < signature.arity; i++) {
        signature.arguments[i] = (Sort)random_below(writer->random, SORT_COUNT);
        text_printf(&writer->out, "%s -> ", sort_names[signature.arguments[i]]);
    }
    text_printf(&writer->out, "%s\n", sort_names[signature.result]);
    for (size_t rules = 1 + random_below(writer->random, 3); rules > 0; rules--) {
        text_printf(&writer->out, "f%zu", number);
        for (size_t i = 0; i < signature.arity; i++) {
            text_add_char(&writer->out, ' ');
            add_pattern(writer, signature.arguments[i]);
        }
        add_form(writer, chance(writer, 6) ? " | %B = %T\n" : " = %T\n", signature.result, 2);
        writer->scope.count = 0;
    }
    VECTOR_PUSH(&writer->operations, signature);
}

/* Half of the goals look at only the root of a result, so that laziness shows. */
static void add_goal(Writer *writer, size_t number)
{
    static const char *const glances[] = {NULL, "null", "(<= Z)", "wholeB $ fst"};
    size_t operation = random_below(writer->random, OPERATIONS);
    Sort sort = writer->operations.items[operation].result;
    text_printf(&writer->out, "goal%zu = %s ", number,
                sort != SORT_BOOL && chance(writer, 2)
                    ? glances[sort]
                    : text_format("whole%c", sort_letters[sort]));
    add_call(writer, operation, 1);
    text_add_char(&writer->out, '\n');
}

const char *random_program(Random *random)
{
    Writer writer = {.random = random};
    text_add(&writer.out, library);
    for (size_t i = 0; i < OPERATIONS; i++)
        add_operation(&writer);
    for (size_t i = 0; i < RANDOM_GOALS; i++)
        add_goal(&writer, i);
    return text_string(&writer.out);
}

static void expect_no_error(const Diagnostics *diagnostics)
{
    Text out = {0};
    for (size_t i = 0; i < diagnostics->list.count; i++)
        diagnostic_render(&out, &diagnostics->list.items[i], false);
    if (diagnostics->errors > 0)
        fail_msg("%s", text_string(&out));
}

Encoder *load_text(const char *text)
{
    Diagnostics diagnostics = {0};
    Encoder *encoder = NEW(Encoder);
    encoder->file = curry_load(source_of("<test>", text), &diagnostics);
    expect_no_error(&diagnostics);
    return encoder;
}

const Goal *read_goal_text(const Encoder *encoder, const char *text)
{
    Diagnostics diagnostics = {0};
    const Goal *goal = curry_read_goal(encoder->file, source_of("<goal>", text), &diagnostics);
    expect_no_error(&diagnostics);
    return goal;
}

const char *compiled_values(Encoder *encoder, const char *goal, Semantics semantics)
{
    const Goal *read = read_goal_text(encoder, goal);
    encoder->semantics = semantics;
    Solver *solver = solver_new(encoder->file->program, read, encoder_compiler(encoder));
    Budget budget = budget_new(MOST_STEPS, 0);
    Lines values = {0};
    for (const char *value = solver_next(solver, &budget); value;
         value = solver_next(solver, &budget))
        VECTOR_PUSH(&values, value);
    return budget.exhausted ? NULL : set_of(values);
}
