/* Whole programs, as modules that GHC accepts. */
#include "front/haskell/print/print.h"

#include "base/guard.h"
#include "front/haskell/print/writer.h"
#include "term/substitute.h"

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
    const Type *type = type_over_parameters(data);
    text_printf(writer->out, "data %s", writer_assign(writer, &writer->types, data, data->name));
    for (unsigned at = 0; at < data->arity; at++)
        text_printf(writer->out, " %s", type_show(type->arguments[at]));
    for (size_t at = 0; at < data->constructors.count; at++) {
        const Constructor *constructor = data->constructors.items[at];
        text_printf(writer->out, " %c %s", at == 0 ? '=' : '|',
                    writer_assign(writer, &writer->constructors, constructor, constructor->name));
        for (unsigned field = 0; field < constructor->arity; field++) {
            text_add_char(writer->out, ' ');
            write_type(writer, constructor->fields[field], LEVEL_ATOM);
        }
    }
    bool derives = !writer->module && is_showable(type, &(Map){0});
    text_add(writer->out, derives ? " deriving Prelude.Show\n" : "\n");
}

static void write_function(Writer *writer, const Function *function, bool with_signature)
{
    const char *name = writer_assign(writer, &writer->values, function, function->name);
    if (with_signature) {
        text_printf(writer->out, "\n%s :: ", name);
        write_type(writer, function->type, LEVEL_OPEN_ENDED);
    }
    text_printf(writer->out, "\n%s ", name);
    write_abstraction(writer, function->body ? function->body : term_bottom(), "=");
    text_add(writer->out, function->body ? "\n" : " -- Stands for an unspecified function.\n");
}

/* `goal` first, and then all of `others` but the primitives. */
static void write_functions(Writer *writer, const Function *goal, const Functions *others)
{
    Functions functions = {0};
    VECTOR_PUSH(&functions, goal);
    for (size_t at = 0; at < others->count; at++)
        if (!others->items[at]->primitive)
            VECTOR_PUSH(&functions, others->items[at]);

    /* Functions are named before any binder can take what they are called. */
    for (size_t at = 0; at < functions.count; at++)
        writer_assign(writer, &writer->values, functions.items[at], functions.items[at]->name);
    for (size_t at = 0; at < functions.count; at++)
        write_function(writer, functions.items[at], !writer->module);
}

static Function *goal_function(const Term *goal, const Variables *parameters)
{
    Function *function = function_new(symbol_of("goal"));
    function->body = term_lambdas(parameters->count, parameters->items, goal);
    return function;
}

void haskell_export(Text *out, const Program *program, const Term *goal, const Type *type,
                    const Variables *parameters)
{
    Writer writer = writer_new(NULL, printer_new(), out);
    writer.whole_program = true;
    writer.own_booleans = !map_get(&program->members, integer_type()->as.data);
    text_printf(out,
                "module Residual where\n\nimport Prelude (undefined)\n"
                "import qualified Prelude%s\n\n",
                writer.own_booleans ? " (Show)" : "");
    for (size_t at = 0; at < program->data_types.count; at++) {
        const DataType *data = program->data_types.items[at];
        if (writer.own_booleans || !(data_is_integer(data) || data == boolean_type()->as.data))
            write_data(&writer, data);
    }
    Function *main = goal_function(goal, parameters);
    for (size_t at = parameters->count; at-- > 0;)
        type = type_function(parameters->items[at]->type, type);
    main->type = type;
    write_functions(&writer, main, &program->functions);
}

/* Programs of a Haskell module */

static bool is_from_prelude(const Writer *writer, const DataType *data)
{
    static const char *const names[] = {"Bool", "Char", "Either", "Maybe", "Ordering"};
    for (size_t at = 0; at < COUNT_OF(names); at++)
        if (writer_data_is(writer, data, names[at]))
            return true;
    return false;
}

static bool is_declared(const Writer *writer, const DataType *data)
{
    return !is_from_prelude(writer, data) && !data_is_integer(data)
           && !writer_data_is(writer, data, "[]") && !writer_data_is_tuple(writer, data);
}

/* The Prelude's types keep their names, so they are named before any other. */
static void write_imports(Writer *writer, const Program *program)
{
    writer_assign(writer, &writer->types, integer_type()->as.data, symbol_of("Integer"));
    for (size_t at = 0; at < program->data_types.count; at++)
        if (writer_data_is(writer, program->data_types.items[at], "Char"))
            text_add(writer->out, "import Data.Char (chr, ord)\n");
    text_add(writer->out, "import Prelude (");
    for (size_t at = 0; at < program->data_types.count; at++) {
        const DataType *data = program->data_types.items[at];
        if (!is_from_prelude(writer, data))
            continue;
        text_printf(writer->out, data->flat ? "%s, " : "%s (..), ",
                    writer_assign(writer, &writer->types, data, data->name));
        for (size_t next = 0; !data->flat && next < data->constructors.count; next++)
            writer_assign(writer, &writer->constructors, data->constructors.items[next],
                          data->constructors.items[next]->name);
    }
    text_printf(writer->out,
                "Integer, (+), (-), (*), (==), (<), (<=), (>=))\nimport Prelude (%s)\n",
                writer_prelude_words);
}

void haskell_print_program(const Module *module, Text *out, const Program *program,
                           const Term *goal)
{
    Writer writer = writer_new(module->state, printer_new(), out);
    writer.whole_program = true;
    text_add(out, "{-# LANGUAGE NoMonomorphismRestriction #-}\nmodule Residual where\n\n");
    write_imports(&writer, program);
    for (size_t at = 0; at < program->data_types.count; at++) {
        if (is_declared(&writer, program->data_types.items[at])) {
            text_add_char(out, '\n');
            write_data(&writer, program->data_types.items[at]);
        }
    }
    Functions reached = {0};
    Map seen = {0};
    term_collect_functions(goal, &seen, &reached);
    for (size_t at = 0; at < reached.count; at++)
        if (reached.items[at]->body)
            term_collect_functions(reached.items[at]->body, &seen, &reached);
    Variables parameters = {0};
    term_collect_variables(goal, &parameters);
    write_functions(&writer, goal_function(goal, &parameters), &reached);
}
