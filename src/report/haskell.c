/* Braces and semicolons everywhere, so that no meaning hangs on the layout. */
#include "report/haskell.h"

#include "base/guard.h"
#include "term/integer.h"
#include "term/names.h"
#include "term/substitute.h"

#include <unictype.h>
#include <unistr.h>

enum {
    DEEPEST_INDENT = 60,
    LONGEST_FLAT_CASE = 14,
};

static const char *const operations[PRIMITIVE_COUNT] = {
    [PRIMITIVE_ADD] = "(Prelude.+)",      [PRIMITIVE_SUBTRACT] = "(Prelude.-)",
    [PRIMITIVE_MULTIPLY] = "(Prelude.*)", [PRIMITIVE_DIV] = "Prelude.div",
    [PRIMITIVE_MOD] = "Prelude.mod",      [PRIMITIVE_EQUAL] = "(Prelude.==)",
    [PRIMITIVE_LESS] = "(Prelude.<)",     [PRIMITIVE_LESS_EQUAL] = "(Prelude.<=)",
};

typedef struct Writer {
    Text *out;
    Names values;
    Names constructors;
    Names types;
    Symbols binders;
    size_t indent;
    bool integers; /* Then the truth values are the Prelude's too. */
} Writer;

/* Beyond ASCII, Names cannot set the case of an initial, nor tell a letter from a sign. */
static const Symbol *spell(const Symbol *wish, NameCase kind)
{
    Text name = {0};
    const uint8_t *at = (const uint8_t *)wish->text;
    ucs4_t letter = 0;
    for (const uint8_t *next; (next = u8_next(&letter, at)); at = next) {
        bool fits = letter < 0x80
                    || uc_is_general_category(letter, kind == NAME_UPPER ? UC_UPPERCASE_LETTER
                                                                         : UC_LOWERCASE_LETTER);
        if (name.length == 0 && !fits)
            text_add_char(&name, 'v');
        if (letter < 0x80 || uc_is_general_category(letter, UC_LETTER))
            text_add_bytes(&name, (const char *)at, (size_t)(next - at));
    }
    return symbol_of(text_string(&name));
}

static void write_name(Writer *writer, Names *names, const void *subject, const Symbol *wish)
{
    NameCase kind = names == &writer->values ? NAME_LOWER : NAME_UPPER;
    text_add(writer->out, names_assign(names, subject, spell(wish, kind), kind)->text);
}

static void write_constructor(Writer *writer, const Constructor *constructor)
{
    if (constructor->number)
        text_printf(writer->out, "(%s :: Prelude.Integer)", constructor->name->text);
    else if (writer->integers && constructor->data == boolean_type()->as.data)
        text_printf(writer->out, "Prelude.%s", constructor->name->text);
    else
        write_name(writer, &writer->constructors, constructor, constructor->name);
}

static void write_type(Writer *writer, const Type *type, bool atomic)
{
    guard_stack();
    bool wrap = atomic && type->count > 0;
    text_add(writer->out, wrap ? "(" : "");
    if (type->kind == TYPE_FUNCTION) {
        write_type(writer, type->arguments[0], type->arguments[0]->kind == TYPE_FUNCTION);
        text_add(writer->out, " -> ");
        write_type(writer, type->arguments[1], false);
    } else if (type_is_integer(type) || (writer->integers && type_equal(type, boolean_type()))) {
        text_add(writer->out, type_is_integer(type) ? "Prelude.Integer" : "Prelude.Bool");
    } else if (type->kind == TYPE_DATA) {
        write_name(writer, &writer->types, type->as.data, type->as.data->name);
        for (unsigned i = 0; i < type->count; i++) {
            text_add_char(writer->out, ' ');
            write_type(writer, type->arguments[i], true);
        }
    } else {
        type_print(writer->out, type);
    }
    text_add(writer->out, wrap ? ")" : "");
}

static void bind(Writer *writer, const Symbol *wish)
{
    const Symbol *name =
        names_borrow(&writer->values, spell(wish ? wish : symbol_of("x"), NAME_LOWER));
    VECTOR_PUSH(&writer->binders, name);
    text_printf(writer->out, " %s", name->text);
}

static void unbind(Writer *writer, size_t count)
{
    while (count-- > 0)
        names_release(&writer->values, VECTOR_POP(&writer->binders));
}

static void write_term(Writer *writer, const Term *term, bool atomic);

/* The parameters of a lambda, then `separator` and its body. */
static void write_abstraction(Writer *writer, const Term *term, const char *separator)
{
    size_t count = 0;
    for (; term->kind == TERM_LAMBDA; term = term->kids[0], count++)
        bind(writer, term->as.name);
    text_add(writer->out, separator);
    write_term(writer, term, false);
    unbind(writer, count);
}

static void write_case(Writer *writer, const Term *term)
{
    const Patterns *patterns = term->as.patterns;
    text_add(writer->out, "case ");
    write_term(writer, term->kids[0], false);
    text_add(writer->out, term->count > 1 ? " of {" : " of { _ -> undefined");
    writer->indent += 2;
    for (unsigned i = 0; i + 1 < term->count; i++) {
        const Constructor *constructor = patterns->data->constructors.items[i];
        text_add(writer->out, i ? ";" : "");
        if (term->size > LONGEST_FLAT_CASE) {
            text_add_char(writer->out, '\n');
            text_add_spaces(writer->out,
                            writer->indent < DEEPEST_INDENT ? writer->indent : DEEPEST_INDENT);
        } else {
            text_add_char(writer->out, ' ');
        }
        write_constructor(writer, constructor);
        for (unsigned field = 0; field < constructor->arity; field++)
            bind(writer, patterns_name(patterns, i, field));
        text_add(writer->out, " -> ");
        write_term(writer, term->kids[i + 1], false);
        unbind(writer, constructor->arity);
    }
    writer->indent -= 2;
    text_add(writer->out, " }");
}

static void write_let(Writer *writer, const Term *term)
{
    text_add(writer->out, "let {");
    bind(writer, term->as.name);
    write_abstraction(writer, term->kids[0], " = ");
    text_add(writer->out, " } in ");
    write_term(writer, term->kids[1], false);
    unbind(writer, 1);
}

static void write_arguments(Writer *writer, const Term *term, unsigned first)
{
    for (unsigned i = first; i < term->count; i++) {
        text_add_char(writer->out, ' ');
        write_term(writer, term->kids[i], true);
    }
}

static void write_term(Writer *writer, const Term *term, bool atomic)
{
    guard_stack();
    bool wrap = atomic && term->count > 0;
    text_add(writer->out, wrap ? "(" : "");
    switch (term->kind) {
    case TERM_VARIABLE:
        UNREACHABLE(); /* The goal's are abstracted. */
    case TERM_BOUND:
        text_add(writer->out,
                 writer->binders.items[writer->binders.count - 1 - term->as.index]->text);
        break;
    case TERM_FUNCTION:
        write_name(writer, &writer->values, term->as.function, term->as.function->name);
        break;
    case TERM_BOTTOM:
        text_add(writer->out, "undefined");
        break;
    case TERM_CONSTRUCTOR:
        write_constructor(writer, term->as.constructor);
        write_arguments(writer, term, 0);
        break;
    case TERM_APPLY:
        write_term(writer, term->kids[0], true);
        write_arguments(writer, term, 1);
        break;
    case TERM_LAMBDA:
        text_add_char(writer->out, '\\');
        write_abstraction(writer, term, " -> ");
        break;
    case TERM_CASE:
        write_case(writer, term);
        break;
    case TERM_LET:
        write_let(writer, term);
        break;
    }
    text_add(writer->out, wrap ? ")" : "");
}

/* False if a function, or a type without constructors, can occur in a value of this type. */
static bool is_showable(const Type *type, Map *seen)
{
    guard_stack();
    if (type->kind != TYPE_DATA)
        return type->kind == TYPE_VARIABLE;
    for (unsigned i = 0; i < type->count; i++)
        if (!is_showable(type->arguments[i], seen))
            return false;
    const DataType *data = type->as.data;
    if (!map_add(seen, data))
        return true;
    for (size_t i = 0; i < data->constructors.count; i++)
        for (unsigned field = 0; field < data->constructors.items[i]->arity; field++)
            if (!is_showable(data->constructors.items[i]->fields[field], seen))
                return false;
    return data->constructors.count > 0 || data_is_integer(data);
}

static void write_data(Writer *writer, const DataType *data)
{
    const Type **parameters = NEW_ARRAY(const Type *, data->arity);
    for (unsigned i = 0; i < data->arity; i++)
        parameters[i] = type_variable(i);
    const Type *type = type_data(data, parameters);
    text_add(writer->out, "data ");
    write_type(writer, type, false);
    for (size_t i = 0; i < data->constructors.count; i++) {
        const Constructor *constructor = data->constructors.items[i];
        text_add(writer->out, i ? " | " : " = ");
        write_name(writer, &writer->constructors, constructor, constructor->name);
        for (unsigned field = 0; field < constructor->arity; field++) {
            text_add_char(writer->out, ' ');
            write_type(writer, constructor->fields[field], true);
        }
    }
    text_add(writer->out, is_showable(type, &(Map){0}) ? " deriving Prelude.Show\n" : "\n");
}

static void write_function(Writer *writer, const Function *function)
{
    text_add_char(writer->out, '\n');
    write_term(writer, term_function(function), false);
    text_add(writer->out, " :: ");
    write_type(writer, function->type, false);
    text_add_char(writer->out, '\n');
    write_term(writer, term_function(function), false);
    if (function->primitive) {
        text_printf(writer->out, " = %s\n", operations[function->primitive]);
        return;
    }
    write_abstraction(writer, function->body ? function->body : term_bottom(), " = ");
    text_add(writer->out, function->body ? "\n" : " -- Stands for an unspecified function.\n");
}

static void reserve_keywords(Names *values)
{
    static const char *const keywords[] = {
        "class", "default", "deriving", "do",       "else",   "forall",  "foreign", "if",
        "infix", "infixl",  "infixr",   "instance", "module", "newtype", "then",    "type"};
    for (size_t i = 0; i < COUNT_OF(keywords); i++)
        names_borrow(values, symbol_of(keywords[i]));
}

static const Function *goal_function(const Term *goal, const Type *type,
                                     const Variables *parameters)
{
    Function *function = function_new(symbol_of("goal"));
    function->body = term_lambdas(parameters->count, parameters->items, goal);
    for (size_t i = parameters->count; i-- > 0;)
        type = type_function(parameters->items[i]->type, type);
    function->type = type;
    return function;
}

void haskell_export(Text *out, const Program *program, const Term *goal, const Type *type,
                    const Variables *parameters)
{
    Functions functions = {0};
    VECTOR_PUSH(&functions, goal_function(goal, type, parameters));
    for (size_t i = 0; i < program->functions.count; i++)
        VECTOR_PUSH(&functions, program->functions.items[i]);

    /* Functions are named before any binder can take what they are called. */
    Writer writer = {.out = &(Text){0},
                     .integers = map_get(&program->members, integer_type()->as.data) != NULL};
    reserve_keywords(&writer.values);
    for (size_t i = 0; i < functions.count; i++)
        write_term(&writer, term_function(functions.items[i]), false);

    writer.out = out;
    text_add(out, "module Residual where\n\n"
                  "import Prelude (undefined)\n"
                  "import qualified Prelude");
    text_add(out, writer.integers ? "\n\n" : " (Show)\n\n");
    for (size_t i = 0; i < program->data_types.count; i++) {
        const DataType *data = program->data_types.items[i];
        if (!writer.integers || !(data_is_integer(data) || data == boolean_type()->as.data))
            write_data(&writer, data);
    }
    for (size_t i = 0; i < functions.count; i++)
        write_function(&writer, functions.items[i]);
}
