/* The terms and programs of notation.h. */
#include "front/haskell/notation.h"

#include "base/guard.h"
#include "front/haskell/present.h"
#include "front/haskell/types.h"
#include "term/names.h"
#include "term/substitute.h"

#include <string.h>

/* Beyond the precedences of operators, which go up to 9. */
enum {
    OPEN_ENDED = 0,
    APPLICATION = 11,
    ATOM = 12,
};

/* What a printed program takes from the Prelude. */
static const char prelude_words[] = "abs, div, fromEnum, fromIntegral, mod, negate, pred, quot, "
                                    "rem, seq, signum, succ, toEnum, undefined";
static const char keywords[] = "class default deriving do else foreign forall if infix infixl "
                               "infixr instance module newtype then type";

typedef struct Writer {
    const HsWorld *world;
    Printer *printer;
    Text *out;
    Names names;
    Symbols binders;
    bool whole_program; /* Then definitions get distinct names, and a case takes several lines. */
    Map capitals;       /* The names of data types and constructors in a whole program. */
    size_t indent;
} Writer;

static void write_term(Writer *writer, const Term *term, int context);

static void put(const Writer *writer, const char *text)
{
    text_add(writer->out, text);
}

static void reserve(Writer *writer, const Symbol *name)
{
    names_assign(&writer->names, name, name, NAME_LOWER);
}

static void reserve_words(Writer *writer, const char *words)
{
    for (size_t length = 0; *words; words += length + strspn(words + length, ", ")) {
        length = strcspn(words, ", ");
        reserve(writer, symbol_intern(words, length));
    }
}

static const Symbol *function_name(Writer *writer, const Function *function)
{
    if (!writer->whole_program || !function->body)
        return function->name;
    return names_assign(&writer->names, function, function->name, NAME_LOWER);
}

static const Symbol *constructor_name(const Writer *writer, const Constructor *constructor)
{
    const Symbol *renamed = map_get(&writer->capitals, constructor);
    if (constructor->data == writer->world->list->core)
        return writer->world->list->constructors.items[constructor->index]->entity.name;
    return renamed ? renamed : constructor->name;
}

static bool is_infix(const Symbol *name)
{
    return !strchr("\"'[0123456789", name->text[0]) && strcmp(name->text, "...") != 0
           && !(name->text[0] == '-' && name->text[1] >= '0' && name->text[1] <= '9')
           && hs_is_operator(name);
}

static HsFixity fixity_of(const Writer *writer, const Symbol *name, bool from_prelude)
{
    const HsWorld *world = writer->world;
    HsNode node = {.kind = HS_CONSTRUCTOR, .name = name};
    const HsEntity *entity =
        from_prelude ? NULL : hs_look_up(world->root, HS_VALUES, &node, &(HsTrouble){0});
    entity = entity ? entity : hs_built_in(world, HS_VALUES, name->text);
    return entity ? entity->fixity : HS_DEFAULT_FIXITY;
}

static void write_name(const Writer *writer, const Symbol *name, int context)
{
    bool is_negative = !is_infix(name) && name->text[0] == '-';
    bool bracketed = is_infix(name) || (is_negative && context > OPEN_ENDED);
    text_printf(writer->out, bracketed ? "(%s)" : "%s", name->text);
}

static void write_arguments(Writer *writer, const Term *const *arguments, size_t count)
{
    for (size_t at = 0; at < count; at++) {
        put(writer, " ");
        write_term(writer, arguments[at], ATOM);
    }
}

/* A named function or constructor with its arguments. An operator's level is its precedence + 1. */
static void write_call(Writer *writer, const Symbol *name, bool from_prelude,
                       const Term *const *arguments, size_t count, int context)
{
    bool between = count == 2 && is_infix(name);
    HsFixity fixity = between ? fixity_of(writer, name, from_prelude) : HS_DEFAULT_FIXITY;
    int level = between ? fixity.precedence + 1 : APPLICATION;
    bool bracketed = count > 0 && context > level;
    put(writer, bracketed ? "(" : "");
    if (between) {
        write_term(writer, arguments[0], level + (fixity.associativity != HS_LEFT));
        text_printf(writer->out, " %s ", name->text);
        write_term(writer, arguments[1], level + (fixity.associativity != HS_RIGHT));
    } else {
        write_name(writer, name, count > 0 ? ATOM : context);
        write_arguments(writer, arguments, count);
    }
    put(writer, bracketed ? ")" : "");
}

static void write_sequence(Writer *writer, const char *open, const Term *const *elements,
                           size_t count, const char *close)
{
    put(writer, open);
    for (size_t at = 0; at < count; at++) {
        put(writer, at > 0 ? ", " : "");
        write_term(writer, elements[at], OPEN_ENDED);
    }
    put(writer, close);
}

static void write_list(Writer *writer, const Term *term, int context)
{
    const DataType *list = writer->world->list->core;
    Terms elements = {0};
    for (; term->kind == TERM_CONSTRUCTOR && term->as.constructor->data == list && term->count > 0;
         term = term->kids[1])
        VECTOR_PUSH(&elements, term->kids[0]);
    if (term->kind == TERM_CONSTRUCTOR && term->as.constructor->data == list) {
        const char *string =
            elements.count > 0 ? hs_string_literal(writer->world, &elements) : NULL;
        if (string)
            put(writer, string);
        else
            write_sequence(writer, "[", elements.items, elements.count, "]");
        return;
    }
    int level = HS_CONS_FIXITY.precedence + 1;
    put(writer, context > level ? "(" : "");
    for (size_t at = 0; at < elements.count; at++) {
        write_term(writer, elements.items[at], level + 1);
        put(writer, " : ");
    }
    write_term(writer, term, level);
    put(writer, context > level ? ")" : "");
}

static void write_constructor(Writer *writer, const Term *term, int context)
{
    const HsData *data = hs_data_of(writer->world, term->as.constructor->data);
    if (data == writer->world->list)
        write_list(writer, term, context);
    else if (data && hs_is_tuple(data))
        write_sequence(writer, "(", term->kids, term->count, ")");
    else
        write_call(writer, constructor_name(writer, term->as.constructor), false, term->kids,
                   term->count, context);
}

static void write_application(Writer *writer, const Term *term, int context)
{
    const Term *head = term_head(term);
    size_t count = term->count > 0 ? term->count - 1 : 0;
    if (head->kind == TERM_FUNCTION) {
        write_call(writer, function_name(writer, head->as.function), !head->as.function->body,
                   term->kids + (count > 0), count, context);
        return;
    }
    put(writer, context > APPLICATION ? "(" : "");
    write_term(writer, head, APPLICATION);
    write_arguments(writer, term->kids + 1, count);
    put(writer, context > APPLICATION ? ")" : "");
}

/* Binders */

/* Names the next binder, which is number `index` as seen from `body`. */
static const Symbol *enter(Writer *writer, const Symbol *hint, const Term *body, unsigned index)
{
    const Symbol *name = term_mentions_index(body, index)
                             ? names_borrow(&writer->names, hint ? hint : symbol_of("x"))
                             : symbol_of("_");
    VECTOR_PUSH(&writer->binders, name);
    return name;
}

static void leave(Writer *writer, size_t depth)
{
    while (writer->binders.count > depth) {
        const Symbol *name = VECTOR_POP(&writer->binders);
        if (name != symbol_of("_"))
            names_release(&writer->names, name);
    }
}

/* Writes the parameters of a function, a space after each, and returns its body. */
static const Term *write_parameters(Writer *writer, const Term *term)
{
    for (; term->kind == TERM_LAMBDA; term = term->kids[0])
        text_printf(writer->out, "%s ", enter(writer, term->as.name, term->kids[0], 0)->text);
    return term;
}

static void write_branch(Writer *writer, const Term *term, const Constructor *constructor)
{
    size_t depth = writer->binders.count;
    const Term *body = term->kids[1 + constructor->index];
    const Term **fields = NEW_ARRAY(const Term *, constructor->arity);
    for (unsigned at = 0; at < constructor->arity; at++) {
        const Symbol *hint = patterns_name(term->as.patterns, constructor->index, at);
        fields[at] = hs_word(enter(writer, hint, body, constructor->arity - 1 - at)->text);
    }
    write_constructor(writer, term_constructor(constructor, fields), OPEN_ENDED);
    put(writer, " -> ");
    write_term(writer, body, OPEN_ENDED);
    leave(writer, depth);
}

static void start_branch(const Writer *writer, bool is_first)
{
    if (writer->whole_program) {
        put(writer, "\n");
        text_add_spaces(writer->out, writer->indent);
    } else {
        put(writer, is_first ? " { " : "; ");
    }
}

static void write_conditional(Writer *writer, const Term *term)
{
    put(writer, "if ");
    write_term(writer, term->kids[0], OPEN_ENDED + 1);
    put(writer, " then ");
    write_term(writer, term->kids[2], term->kids[2]->kind == TERM_CASE);
    put(writer, " else ");
    write_term(writer, term->kids[1], OPEN_ENDED);
}

/* A branch that is undefined is left out, unless it is the only one. */
static void write_case(Writer *writer, const Term *term)
{
    const DataType *data = term->as.patterns->data;
    if (data == writer->world->boolean->core) {
        write_conditional(writer, term);
        return;
    }
    put(writer, "case ");
    write_term(writer, term->kids[0], OPEN_ENDED + 1);
    put(writer, " of");
    writer->indent += 2;
    bool is_first = true;
    for (size_t at = 0; at < data->constructors.count; at++) {
        if (term->kids[1 + at]->kind == TERM_BOTTOM
            && !(is_first && at + 1 == data->constructors.count))
            continue;
        start_branch(writer, is_first);
        write_branch(writer, term, data->constructors.items[at]);
        is_first = false;
    }
    writer->indent -= 2;
    put(writer, writer->whole_program ? "" : " }");
}

static void write_let(Writer *writer, const Term *term)
{
    const Symbol *name =
        names_borrow(&writer->names, term->as.name ? term->as.name : symbol_of("x"));
    VECTOR_PUSH(&writer->binders, name);
    /* A case that takes several lines would fall out of the layout of the let. */
    bool braced = writer->whole_program;
    text_printf(writer->out, braced ? "let { %s = " : "let %s = ", name->text);
    write_term(writer, term->kids[0], OPEN_ENDED);
    put(writer, braced ? " } in " : " in ");
    write_term(writer, term->kids[1], OPEN_ENDED);
}

/* What extends as far to the right as it can. */
static void write_open_ended(Writer *writer, const Term *term, int context)
{
    size_t depth = writer->binders.count;
    put(writer, context > OPEN_ENDED ? "(" : "");
    if (term->kind == TERM_LAMBDA) {
        put(writer, "\\");
        const Term *body = write_parameters(writer, term);
        put(writer, "-> ");
        write_term(writer, body, OPEN_ENDED);
    } else if (term->kind == TERM_CASE) {
        write_case(writer, term);
    } else {
        write_let(writer, term);
    }
    put(writer, context > OPEN_ENDED ? ")" : "");
    leave(writer, depth);
}

static void write_term(Writer *writer, const Term *term, int context)
{
    guard_stack();
    for (const Term *plainer = term; plainer; plainer = hs_present(writer->world, term))
        term = plainer;
    switch (term->kind) {
    case TERM_VARIABLE:
        put(writer, printer_variable_name(writer->printer, term->as.variable));
        break;
    case TERM_BOUND:
        put(writer, writer->binders.items[writer->binders.count - 1 - term->as.index]->text);
        break;
    case TERM_BOTTOM:
        put(writer, "undefined");
        break;
    case TERM_CONSTRUCTOR:
        write_constructor(writer, term, context);
        break;
    case TERM_FUNCTION:
    case TERM_APPLY:
        write_application(writer, term, context);
        break;
    case TERM_LAMBDA:
    case TERM_CASE:
    case TERM_LET:
        write_open_ended(writer, term, context);
        break;
    }
}

static Writer writer_new(const Module *module, Printer *printer, Text *out)
{
    Writer writer = {.world = module->state, .printer = printer, .out = out};
    reserve_words(&writer, keywords);
    reserve_words(&writer, prelude_words);
    return writer;
}

void hs_print_term(const Module *module, Printer *printer, Text *out, const Term *term)
{
    Writer writer = writer_new(module, printer, out);
    Variables variables = {0};
    Functions functions = {0};
    term_collect_variables(term, &variables);
    term_collect_functions(term, &(Map){0}, &functions);
    for (size_t at = 0; at < variables.count; at++)
        reserve(&writer, symbol_of(printer_variable_name(printer, variables.items[at])));
    for (size_t at = 0; at < functions.count; at++)
        reserve(&writer, functions.items[at]->name);
    write_term(&writer, term, OPEN_ENDED);
}

void hs_print_value(const Module *module, Printer *printer, Text *out, const Term *value,
                    const Type *type)
{
    const HsWorld *world = module->state;
    const Type *surface = map_get(&world->surface_of, type);
    hs_print_term(module, printer, out, surface ? hs_with_newtypes(world, value, surface) : value);
}

/* Programs */

/* True for a data type that the program must declare. */
static bool is_declared(const HsWorld *world, const DataType *core)
{
    const HsData *data = hs_data_of(world, core);
    if (!data)
        return true;
    return data->entity.home && data->entity.home != world->prelude;
}

/* The Prelude's types keep their names, so they are named first. */
static void name_capitals(Writer *writer, const Program *program, Text *imports)
{
    Names types = {0};
    Names constructors = {0};
    names_assign(&types, writer, symbol_of("Integer"), NAME_UPPER);
    for (int declared = 0; declared <= 1; declared++) {
        for (size_t at = 0; at < program->data_types.count; at++) {
            const DataType *core = program->data_types.items[at];
            const HsData *data = hs_data_of(writer->world, core);
            bool imported = data && data->entity.home == writer->world->prelude
                            && data != writer->world->integer;
            if (declared ? !is_declared(writer->world, core) : !imported)
                continue;
            map_put(&writer->capitals, core, names_assign(&types, core, core->name, NAME_UPPER));
            if (imported)
                text_printf(imports, data->constructors.count > 0 ? "%s (..), " : "%s, ",
                            core->name->text);
            for (size_t next = 0; next < core->constructors.count; next++) {
                const Constructor *constructor = core->constructors.items[next];
                map_put(&writer->capitals, constructor,
                        names_assign(&constructors, constructor, constructor->name, NAME_UPPER));
            }
        }
    }
}

static void write_data(const Writer *writer, const DataType *data)
{
    text_printf(writer->out, "\ndata %s", ((const Symbol *)map_get(&writer->capitals, data))->text);
    for (unsigned at = 0; at < data->arity; at++)
        text_printf(writer->out, " %s", type_show(type_variable(at)));
    for (size_t at = 0; at < data->constructors.count; at++) {
        const Constructor *constructor = data->constructors.items[at];
        text_printf(writer->out, " %c %s", at == 0 ? '=' : '|',
                    constructor_name(writer, constructor)->text);
        for (unsigned field = 0; field < constructor->arity; field++) {
            put(writer, " ");
            hs_write_field(writer->world, &writer->capitals, writer->out,
                           constructor->fields[field]);
        }
    }
    put(writer, "\n");
}

static void write_definition(Writer *writer, const Symbol *name, const Term *value)
{
    text_printf(writer->out, "\n%s ", name->text);
    const Term *body = write_parameters(writer, value);
    put(writer, "= ");
    write_term(writer, body, OPEN_ENDED);
    put(writer, "\n");
    leave(writer, 0);
}

void hs_print_program(const Module *module, Text *out, const Program *program, const Term *goal)
{
    Writer writer = writer_new(module, printer_new(), out);
    writer.whole_program = true;
    Text imports = {0};
    name_capitals(&writer, program, &imports);
    text_printf(out,
                "{-# LANGUAGE NoMonomorphismRestriction #-}\nmodule Residual where\n\n"
                "import Prelude (%sInteger, (+), (-), (*), (==), (<), (<=), (>=))\n"
                "import Prelude (%s)\n",
                text_string(&imports), prelude_words);
    for (size_t at = 0; at < program->data_types.count; at++)
        if (is_declared(writer.world, program->data_types.items[at]))
            write_data(&writer, program->data_types.items[at]);

    const Symbol *goal_name = names_assign(&writer.names, goal, symbol_of("goal"), NAME_LOWER);
    Functions functions = hs_defined_functions(goal);
    for (size_t at = 0; at < functions.count; at++)
        function_name(&writer, functions.items[at]);
    Variables parameters = {0};
    term_collect_variables(goal, &parameters);
    write_definition(&writer, goal_name, term_lambdas(parameters.count, parameters.items, goal));
    for (size_t at = 0; at < functions.count; at++)
        write_definition(&writer, function_name(&writer, functions.items[at]),
                         functions.items[at]->body);
}
