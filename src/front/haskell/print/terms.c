/* Terms. */
#include "front/haskell/print/print.h"

#include "base/guard.h"
#include "front/haskell/print/idioms.h"
#include "front/haskell/print/lexeme.h"
#include "front/haskell/print/naming.h"
#include "front/haskell/print/present.h"
#include "front/surface/syntax/fixity.h"
#include "term/substitute.h"

#include <string.h>

enum {
    DEEPEST_INDENT = 60,
    LONGEST_FLAT_CASE = 14,
    LONGEST_STATEMENT = 16,
    CONS_LEVEL = 6,
};

static void put(const Writer *writer, const char *text)
{
    text_add(writer->out, text);
}

/* Lines. Code for a user's module has a line for each let, seq and else of a large term. */

static bool is_for_module(const Writer *writer)
{
    return writer->spellings.count > 0;
}

static bool takes_lines(const Writer *writer, const Term *term)
{
    return is_for_module(writer) && term->size > LONGEST_STATEMENT;
}

static void put_gap(const Writer *writer, bool is_line)
{
    put(writer, is_line ? "\n" : " ");
    text_add_spaces(writer->out, is_line ? writer->indent : 0);
}

/* Goes to a deeper line, unless nothing stands on this one. The caller restores the indent. */
static void start_lines(Writer *writer)
{
    Text *out = writer->out;
    size_t end = out->length;
    while (end > 0 && out->bytes[end - 1] == ' ')
        end--;
    if (end > 0 && out->bytes[end - 1] == '\n')
        return;
    out->length = end;
    writer->indent += 2;
    put_gap(writer, true);
}

/* Names */

static bool is_infix(const char *name)
{
    return strcmp(name, "...") != 0 && (name[0] == '`' || lexeme_is_operator(name));
}

static Head function_head(Writer *writer, const Function *function)
{
    const Head *spelt = map_get(&writer->spellings, function);
    if (spelt)
        return *spelt;
    if (present_is_word(function))
        return (Head){function->name->text,
                      present_fixity(lexeme_unqualified(function->name->text))};
    if (writer->is_for_steps)
        return naming_head(writer, function);
    if (writer->whole_program)
        return (Head){writer_assign(writer, &writer->values, function, function->name),
                      FIXITY_DEFAULT};
    const Definition *origin = specialiser_function_origin(writer->module->specialiser, function);
    origin = origin && origin->method ? origin->method : origin;
    return (Head){function->name->text, origin ? origin->entity.fixity : FIXITY_DEFAULT};
}

static bool is_prelude_boolean(const Writer *writer, const DataType *data)
{
    return data == boolean_type()->as.data && !writer->own_booleans;
}

static Head constructor_head(Writer *writer, const Constructor *constructor)
{
    const Head *spelt = map_get(&writer->spellings, constructor);
    if (spelt)
        return *spelt;
    const TyCon *origin = writer_origin(writer, constructor->data);
    if (!writer->module && is_prelude_boolean(writer, constructor->data))
        return (Head){text_format("Prelude.%s", constructor->name->text), FIXITY_DEFAULT};
    if (writer->whole_program)
        return (Head){writer_assign(writer, &writer->constructors, constructor, constructor->name),
                      FIXITY_DEFAULT};
    bool is_known = origin && constructor->index < origin->constructors.count;
    return (Head){constructor->name->text,
                  is_known ? origin->constructors.items[constructor->index]->entity.fixity
                           : FIXITY_DEFAULT};
}

/* Calls and data */

static void write_arguments(Writer *writer, const Term *const *arguments, size_t count)
{
    for (size_t at = 0; at < count; at++) {
        put(writer, " ");
        write_term(writer, arguments[at], LEVEL_ATOM);
    }
}

static void write_call(Writer *writer, Head head, const Term *const *arguments, size_t count,
                       int context)
{
    bool between = count == 2 && is_infix(head.name);
    int level = between ? head.fixity.precedence + 1 : LEVEL_APPLICATION;
    bool bracketed =
        count > 0 ? context > level : lexeme_is_negative(head.name) && context > LEVEL_OPEN_ENDED;
    put(writer, bracketed ? "(" : "");
    if (between) {
        write_term(writer, arguments[0], level + (head.fixity.associativity != ASSOCIATES_LEFT));
        text_printf(writer->out, " %s ", head.name);
        write_term(writer, arguments[1], level + (head.fixity.associativity != ASSOCIATES_RIGHT));
    } else {
        if (head.name[0] == '`')
            text_add_bytes(writer->out, head.name + 1, strlen(head.name) - 2);
        else
            text_add(writer->out, is_infix(head.name) ? lexeme_prefix(head.name) : head.name);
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
        write_term(writer, elements[at], LEVEL_OPEN_ENDED);
    }
    put(writer, close);
}

static void write_list(Writer *writer, const Term *term, int context)
{
    const DataType *list = term->as.constructor->data;
    Terms elements = {0};
    for (; term->kind == TERM_CONSTRUCTOR && term->as.constructor->data == list && term->count > 0;
         term = term->kids[1])
        VECTOR_PUSH(&elements, term->kids[0]);
    if (term->kind == TERM_CONSTRUCTOR && term->as.constructor->data == list) {
        const char *string = elements.count > 0 ? present_string(writer, &elements) : NULL;
        if (string)
            put(writer, string);
        else
            write_sequence(writer, "[", elements.items, elements.count, "]");
        return;
    }
    put(writer, context > CONS_LEVEL ? "(" : "");
    for (size_t at = 0; at < elements.count; at++) {
        write_term(writer, elements.items[at], CONS_LEVEL + 1);
        put(writer, " : ");
    }
    write_term(writer, term, CONS_LEVEL);
    put(writer, context > CONS_LEVEL ? ")" : "");
}

static void write_constructor(Writer *writer, const Term *term, int context)
{
    const DataType *data = term->as.constructor->data;
    if (writer_data_is(writer, data, "[]"))
        write_list(writer, term, context);
    else if (writer_data_is_tuple(writer, data))
        write_sequence(writer, "(", term->kids, term->count, ")");
    else
        write_call(writer, constructor_head(writer, term->as.constructor), term->kids, term->count,
                   context);
}

static bool is_seq(const Writer *writer, const Term *term)
{
    bool is_binary =
        term->kind == TERM_APPLY && term->count == 3 && term->kids[0]->kind == TERM_FUNCTION;
    const Head *head = is_binary ? map_get(&writer->spellings, term->kids[0]->as.function) : NULL;
    return head && strcmp(head->name, "`seq`") == 0;
}

static void write_seq(Writer *writer, const Term *term)
{
    write_term(writer, term->kids[1], LEVEL_OPEN_ENDED + 2);
    put(writer, " `seq`");
    put_gap(writer, takes_lines(writer, term));
    write_term(writer, term->kids[2], LEVEL_OPEN_ENDED);
}

static void write_application(Writer *writer, const Term *term, int context)
{
    const Term *head = term_head(term);
    size_t count = term->count > 0 ? term->count - 1 : 0;
    bool shows_types =
        head->kind == TERM_FUNCTION && map_get(&writer->ambiguous, head->as.function);
    if (head->kind == TERM_FUNCTION && !shows_types) {
        write_call(writer, function_head(writer, head->as.function), term->kids + (count > 0),
                   count, context);
        return;
    }
    put(writer, context > LEVEL_APPLICATION ? "(" : "");
    if (shows_types)
        put(writer, naming_with_types(writer, head->as.function));
    else
        write_term(writer, head, LEVEL_APPLICATION);
    write_arguments(writer, term->kids + (count > 0), count);
    put(writer, context > LEVEL_APPLICATION ? ")" : "");
}

/* Binders */

static const Symbol *bind(Writer *writer, const Symbol *name)
{
    VECTOR_PUSH(&writer->binders, name);
    return name;
}

/* Names the next binder, which is number `index` as seen from `body`. */
static const Symbol *enter(Writer *writer, const Symbol *hint, const Term *body, unsigned index)
{
    return bind(writer,
                term_mentions_index(body, index) ? writer_borrow(writer, hint) : symbol_of("_"));
}

static void leave(Writer *writer, size_t depth)
{
    while (writer->binders.count > depth) {
        const Symbol *name = VECTOR_POP(&writer->binders);
        if (name != symbol_of("_"))
            names_release(&writer->values, name);
    }
}

void write_abstraction(Writer *writer, const Term *value, const char *sign)
{
    size_t depth = writer->binders.count;
    for (; value->kind == TERM_LAMBDA; value = value->kids[0])
        text_printf(writer->out, "%s ", enter(writer, value->as.name, value->kids[0], 0)->text);
    text_printf(writer->out, "%s ", sign);
    write_term(writer, value, LEVEL_OPEN_ENDED);
    leave(writer, depth);
}

static void write_branch(Writer *writer, const Term *term, const Constructor *constructor)
{
    size_t depth = writer->binders.count;
    const Term *body = term->kids[1 + constructor->index];
    const Term **fields = NEW_ARRAY(const Term *, constructor->arity);
    for (unsigned at = 0; at < constructor->arity; at++) {
        const Symbol *hint = patterns_name(term->as.patterns, constructor->index, at);
        fields[at] = present_word(enter(writer, hint, body, constructor->arity - 1 - at)->text);
    }
    write_constructor(writer, term_constructor(constructor, fields), LEVEL_OPEN_ENDED);
    put(writer, " -> ");
    write_term(writer, body, LEVEL_OPEN_ENDED);
    leave(writer, depth);
}

/* A program for people is laid out. Elsewhere there are braces, so no meaning hangs on a column. */
static bool has_braces(const Writer *writer)
{
    return !writer->whole_program || !writer->module;
}

static void start_branch(const Writer *writer, const Term *term, bool is_first)
{
    if (has_braces(writer))
        put(writer, is_first ? " {" : ";");
    bool is_selection = is_for_module(writer) && term->count == 2 && term->kids[1]->count == 0;
    if (is_selection
        || (has_braces(writer) && (!writer->whole_program || term->size <= LONGEST_FLAT_CASE))) {
        put(writer, " ");
        return;
    }
    put(writer, "\n");
    bool is_too_deep = has_braces(writer) && writer->indent > DEEPEST_INDENT;
    text_add_spaces(writer->out, is_too_deep ? DEEPEST_INDENT : writer->indent);
}

static void write_conditional(Writer *writer, const Term *term)
{
    put(writer, "if ");
    write_term(writer, term->kids[0], LEVEL_OPEN_ENDED + 1);
    put(writer, " then ");
    write_term(writer, term->kids[2], term->kids[2]->kind == TERM_CASE);
    put_gap(writer, takes_lines(writer, term));
    put(writer, "else ");
    write_term(writer, term->kids[1], LEVEL_OPEN_ENDED);
}

/* Branch number `at` from outside its pattern; null if it uses a variable of that. */
static const Term *closed_branch(const Term *term, unsigned at)
{
    unsigned binders = term_binders(term, 1 + at);
    for (unsigned index = 0; index < binders; index++)
        if (term_mentions_index(term->kids[1 + at], index))
            return NULL;
    return term_shift(term->kids[1 + at], -(int)binders);
}

static bool has_branch(const Term *term, unsigned at, const Term *body)
{
    const Term *own = body ? closed_branch(term, at) : NULL;
    return own && term_equal(own, body);
}

/* What several branches give, which a wildcard can then stand for; or null. */
static const Term *shared_branch(const Term *term)
{
    const Term *shared = NULL;
    for (unsigned at = 0; at + 1 < term->count; at++) {
        if (term->kids[1 + at]->kind == TERM_BOTTOM)
            return NULL;
        for (unsigned next = at + 1; !shared && next + 1 < term->count; next++)
            if (has_branch(term, next, closed_branch(term, at)))
                shared = closed_branch(term, at);
    }
    return shared;
}

/* A branch that is undefined is left out, unless it is the only one. */
static void write_case(Writer *writer, const Term *term)
{
    const DataType *data = term->as.patterns->data;
    put(writer, "case ");
    write_term(writer, term->kids[0], LEVEL_OPEN_ENDED + 1);
    put(writer, " of");
    if (data->constructors.count == 0) {
        put(writer, " { _ -> undefined }");
        return;
    }
    writer->indent += 2;
    bool is_first = true;
    const Term *shared = writer->is_for_steps ? shared_branch(term) : NULL;
    for (unsigned at = 0; at < data->constructors.count; at++) {
        /* One pattern at least must stay, to force the value. */
        if (has_branch(term, at, shared) && !(is_first && at + 1 == data->constructors.count))
            continue;
        if (term->kids[1 + at]->kind == TERM_BOTTOM
            && !(is_first && at + 1 == data->constructors.count))
            continue;
        start_branch(writer, term, is_first);
        write_branch(writer, term, data->constructors.items[at]);
        is_first = false;
    }
    if (shared) {
        put(writer, "; _ -> ");
        write_term(writer, shared, LEVEL_OPEN_ENDED);
    }
    writer->indent -= 2;
    put(writer, has_braces(writer) ? " }" : "");
}

static bool has_lines(const Writer *writer, const Term *term)
{
    bool found = takes_lines(writer, term)
                 || (term->kind == TERM_CASE && (term->count > 2 || term->kids[1]->count > 0));
    for (unsigned at = 0; !found && at < term->count; at++)
        found = has_lines(writer, term->kids[at]);
    return found;
}

static void write_let(Writer *writer, const Term *term)
{
    size_t depth = writer->binders.count;
    const Symbol *name = bind(writer, writer_borrow(writer, term->as.name));
    /* A value that takes several lines would fall out of the layout of the let. */
    bool is_braced =
        is_for_module(writer) ? has_lines(writer, term->kids[0]) : writer->whole_program;
    text_printf(writer->out, is_braced ? "let { %s " : "let %s ", name->text);
    if (is_for_module(writer)) {
        /* With parameters it would be overloaded. */
        put(writer, "= ");
        write_term(writer, term->kids[0], LEVEL_OPEN_ENDED);
    } else {
        write_abstraction(writer, term->kids[0], "=");
    }
    put(writer, is_braced ? " } in" : " in");
    put_gap(writer, takes_lines(writer, term));
    write_term(writer, term->kids[1], LEVEL_OPEN_ENDED);
    leave(writer, depth);
}

/* What extends as far to the right as it can. */
static void write_open_ended(Writer *writer, const Term *term, int context)
{
    size_t indent = writer->indent;
    bool is_if = term->kind == TERM_CASE && is_prelude_boolean(writer, term->as.patterns->data);
    put(writer, context > LEVEL_OPEN_ENDED ? "(" : "");
    if (takes_lines(writer, term) && (is_if || term->kind == TERM_LET || term->kind == TERM_APPLY))
        start_lines(writer);
    if (term->kind == TERM_LAMBDA) {
        put(writer, "\\");
        write_abstraction(writer, term, "->");
    } else if (term->kind == TERM_LET) {
        write_let(writer, term);
    } else if (term->kind == TERM_APPLY) {
        write_seq(writer, term);
    } else if (is_if) {
        write_conditional(writer, term);
    } else {
        write_case(writer, term);
    }
    put(writer, context > LEVEL_OPEN_ENDED ? ")" : "");
    writer->indent = indent;
}

static const Term *plainer_term(Writer *writer, const Term *term)
{
    const Term *idiom = writer->is_for_steps ? idiom_of(writer, term) : NULL;
    return idiom ? idiom : present_term(writer, term);
}

void write_term(Writer *writer, const Term *term, int level)
{
    guard_stack();
    for (const Term *plainer = term; plainer; plainer = plainer_term(writer, term))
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
        write_constructor(writer, term, level);
        break;
    case TERM_FUNCTION:
    case TERM_APPLY:
        (is_seq(writer, term) ? write_open_ended : write_application)(writer, term, level);
        break;
    case TERM_LAMBDA:
    case TERM_CASE:
    case TERM_LET:
        write_open_ended(writer, term, level);
        break;
    }
}

/* Keeps binders from taking a name that `term` has free. */
static void reserve_free_names(Writer *writer, const Term *term)
{
    Variables variables = {0};
    Functions functions = {0};
    term_collect_variables(term, &variables);
    term_collect_functions(term, &(Map){0}, &functions);
    for (size_t at = 0; at < variables.count; at++) {
        const Symbol *name = symbol_of(printer_variable_name(writer->printer, variables.items[at]));
        writer_assign(writer, &writer->values, name, name);
    }
    for (size_t at = 0; at < functions.count; at++)
        writer_assign(writer, &writer->values, functions.items[at]->name,
                      functions.items[at]->name);
}

Writer writer_for_steps(const HaskellModule *module, Printer *printer, Text *out, Terms terms)
{
    Writer writer = writer_new(module, printer, out);
    writer.is_for_steps = true;
    Functions functions = {0};
    Map seen = {0};
    for (size_t at = 0; at < terms.count; at++)
        term_collect_functions(terms.items[at], &seen, &functions);
    /* Local functions are named first, and keep their names where they can. */
    for (size_t at = 0; at < functions.count; at++) {
        const Function *function = functions.items[at];
        if (function->primitive || naming_is_public(module, function)
            || idiom_hides(module, function))
            continue;
        const Symbol *name = symbol_of(naming_head(&writer, function).name);
        writer_assign(&writer, &writer.values, name, name);
    }
    for (size_t at = 0; at < terms.count; at++)
        reserve_free_names(&writer, terms.items[at]);
    naming_tell_apart(&writer, functions);
    return writer;
}

void write_value(Writer *writer, const Term *value, const Ty *type)
{
    reserve_free_names(writer, value);
    write_term(writer, type ? present_value(writer, value, type) : value, LEVEL_OPEN_ENDED);
}

void haskell_print_value(const Module *module, Printer *printer, Text *out, const Term *value,
                         const Type *type)
{
    Writer writer = writer_new(module->state, printer, out);
    const Ty *surface = type ? specialiser_surface_type(writer.module->specialiser, type) : NULL;
    write_value(&writer, value, surface);
}
