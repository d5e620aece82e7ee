#include "front/tip/print.h"

#include "base/guard.h"
#include "eval/readback.h"
#include "term/unify.h"

#include <string.h>

const char *tip_quote(const Symbol *name)
{
    static const char simple[] =
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789~!@$%^&*_-+=<>.?/";
    static const char reserved[] = " _ ! as let match lambda forall exists par assert prove ";
    const char *text = name->text;
    bool is_plain = name->length > 0 && strspn(text, simple) == name->length
                    && !strchr("0123456789", text[0]) && !text_is_among(text, reserved);
    return is_plain ? text : text_format("|%s|", text);
}

/* Sorts */

static void print_sort(Text *out, const Type *type, const TipNodes *parameters, bool as_integers)
{
    guard_stack();
    type = type_resolve(type);
    if (type->kind == TYPE_UNKNOWN) {
        text_add(out, "_");
    } else if (as_integers
               && (type->kind == TYPE_VARIABLE
                   || (type->kind == TYPE_DATA && type->as.data->flat))) {
        text_add(out, "Int");
    } else if (type->kind == TYPE_VARIABLE) {
        bool is_named = parameters && type->as.index < parameters->count;
        text_add(out,
                 is_named ? tip_quote(parameters->items[type->as.index]->name) : type_show(type));
    } else {
        text_add(out, type->count > 0 ? "(" : "");
        text_add(out, type->kind == TYPE_DATA ? tip_quote(type->as.data->name) : "=>");
        for (unsigned i = 0; i < type->count; i++) {
            text_add_char(out, ' ');
            print_sort(out, type->arguments[i], parameters, as_integers);
        }
        text_add(out, type->count > 0 ? ")" : "");
    }
}

const char *tip_show_sort(const Type *type, const TipNodes *parameters)
{
    Text out = {0};
    print_sort(&out, type, parameters, false);
    return text_string(&out);
}

/* Names */

/* What one Printer has shown. */
typedef struct Naming {
    Map by_variable;
    Map taken; /* From a name to how many numbered variants of it have been tried. */
} Naming;

typedef struct Writer {
    const TipTheory *theory;
    Naming *naming;
    Text *out;
    Symbols bound;
    Map in_scope; /* From a name to how many of those have it. */
} Writer;

static size_t *counter(Map *map, const Symbol *name)
{
    size_t *count = map_get(map, name);
    if (!count) {
        count = NEW(size_t);
        map_put(map, name, count);
    }
    return count;
}

static const Symbol *numbered(const Symbol *name, size_t number)
{
    return symbol_of(text_format("%s%zu", name->text, number));
}

static const Symbol *variable_name(Naming *naming, const Variable *variable)
{
    const Symbol *name = map_get(&naming->by_variable, variable);
    if (name)
        return name;
    const Symbol *hint = variable->name ? variable->name : symbol_of("x");
    for (name = hint; map_get(&naming->taken, name);)
        name = numbered(hint, ++*counter(&naming->taken, hint));
    (void)counter(&naming->taken, name);
    map_put(&naming->by_variable, variable, name);
    return name;
}

/* Brings a binder into scope, under a name that hides nothing. */
static const char *bind(Writer *writer, const Symbol *hint)
{
    hint = hint ? hint : symbol_of("x");
    const Symbol *name = hint;
    for (size_t number = writer->bound.count; *counter(&writer->in_scope, name) > 0
                                              || map_get(&writer->naming->taken, name)
                                              || map_get(&writer->theory->globals, name);)
        name = numbered(hint, ++number);
    ++*counter(&writer->in_scope, name);
    VECTOR_PUSH(&writer->bound, name);
    return tip_quote(name);
}

static void unbind(Writer *writer, unsigned count)
{
    while (count-- > 0)
        --*counter(&writer->in_scope, VECTOR_POP(&writer->bound));
}

/* Terms */

static void write_term(Writer *writer, const Term *term, const Type *type);

/* In `format`, %N stands for terms[N], and #N for the same where it has `type`. */
static void write_as(Writer *writer, const char *format, const Term *const *terms, const Type *type)
{
    for (; *format; format++) {
        if (*format == '%')
            write_term(writer, terms[*++format - '0'], NULL);
        else if (*format == '#')
            write_term(writer, terms[*++format - '0'], type);
        else
            text_add_char(writer->out, *format);
    }
}

/* Integers and elements both show as integers. */
static void write_number(Writer *writer, const Term *term)
{
    const char *digits = term_number(term) ? term->as.constructor->name->text : NULL;
    if (digits) {
        text_printf(writer->out, digits[0] == '-' ? "(- %s)" : "%s", digits + (digits[0] == '-'));
        return;
    }
    size_t count = 0;
    for (; term->kind == TERM_CONSTRUCTOR && term->count == 1; term = term->kids[0])
        count++;
    if (term->kind == TERM_CONSTRUCTOR && !term_is_ellipsis(term))
        text_printf(writer->out, "%zu", count);
    else
        write_as(writer, text_format("(+ %zu %%0)", count), &term, NULL);
}

static bool mentions_parameter(const Type *type, unsigned index)
{
    guard_stack();
    for (unsigned i = 0; i < type->count; i++)
        if (mentions_parameter(type->arguments[i], index))
            return true;
    return type->kind == TYPE_VARIABLE && type->as.index == index;
}

/* True if the sorts of its fields do not settle those of a constructor, as with nil. */
static bool needs_sorts(const Constructor *constructor)
{
    for (unsigned index = 0; index < constructor->data->arity; index++) {
        bool mentioned = false;
        for (unsigned i = 0; i < constructor->arity; i++)
            mentioned |= mentions_parameter(constructor->fields[i], index);
        if (!mentioned)
            return true;
    }
    return false;
}

static void write_constructor(Writer *writer, const Term *term, const Type *type)
{
    const Constructor *constructor = term->as.constructor;
    if (type && (type->kind != TYPE_DATA || type->as.data != constructor->data))
        type = NULL;
    bool indexed = type && needs_sorts(constructor);
    text_printf(writer->out, "%s%s%s", term->count > 0 ? "(" : "", indexed ? "(_ " : "",
                tip_quote(constructor->name));
    for (unsigned i = 0; indexed && i < type->count; i++) {
        text_add_char(writer->out, ' ');
        print_sort(writer->out, type->arguments[i], NULL, true);
    }
    text_add(writer->out, indexed ? ")" : "");
    for (unsigned i = 0; i < term->count; i++)
        write_as(writer, " #0", &term->kids[i], type ? type_of_field(constructor, i, type) : NULL);
    text_add(writer->out, term->count > 0 ? ")" : "");
}

static void write_application(Writer *writer, const Term *term)
{
    static const char *const operations[PRIMITIVE_COUNT] = {
        [PRIMITIVE_ADD] = "(+ %1 %2)",      [PRIMITIVE_SUBTRACT] = "(- %1 %2)",
        [PRIMITIVE_MULTIPLY] = "(* %1 %2)", [PRIMITIVE_DIV] = "(div %1 %2)",
        [PRIMITIVE_MOD] = "(mod %1 %2)",    [PRIMITIVE_EQUAL] = "(= %1 %2)",
        [PRIMITIVE_LESS] = "(< %1 %2)",     [PRIMITIVE_LESS_EQUAL] = "(<= %1 %2)",
    };
    const Term *head = term->kids[0];
    const Function *function = head->kind == TERM_FUNCTION ? head->as.function : NULL;
    if (function && operations[function->primitive]
        && type_arity(function->type) == term->count - 1U) {
        write_as(writer, operations[function->primitive], term->kids, NULL);
        return;
    }
    const TipGlobal *global = head->kind == TERM_VARIABLE && head->as.variable->name
                                  ? map_get(&writer->theory->globals, head->as.variable->name)
                                  : NULL;
    bool is_direct = function || (global && global->role == TIP_CONSTANT && global->arity > 0);
    write_as(writer, is_direct ? "(%0" : "(@ %0", term->kids, NULL);
    for (unsigned i = 1; i < term->count; i++)
        write_as(writer, " %0", &term->kids[i], NULL);
    text_add(writer->out, ")");
}

static void write_lambda(Writer *writer, const Term *term, const Type *type)
{
    if (type && type->kind != TYPE_FUNCTION)
        type = NULL;
    text_printf(writer->out, "(lambda ((%s ", bind(writer, term->as.name));
    print_sort(writer->out, type ? type->arguments[0] : type_unknown(0), NULL, true);
    write_as(writer, ")) #0)", term->kids, type ? type->arguments[1] : NULL);
    unbind(writer, 1);
}

static const char negation[] = "(not %0)";

static const char *connective_of(const TipTheory *theory, const Term *test)
{
    const Term *no = tip_truth(theory, false);
    const Term *yes = tip_truth(theory, true);
    if (term_equal(test->kids[1], yes))
        return term_equal(test->kids[2], no) ? negation : "(=> %0 %2)";
    if (term_equal(test->kids[1], no))
        return "(and %0 %2)";
    return term_equal(test->kids[2], yes) ? "(or %0 %1)" : "(ite %0 #2 #1)";
}

/* A branch of a case on a number, whose one field has the given value. */
static void write_number_branch(Writer *writer, const Term *term, unsigned at, const char *field,
                                const Type *type)
{
    bool binds = term_binders(term, at) > 0;
    const char *name = binds ? bind(writer, symbol_of("n")) : NULL;
    bool is_used = binds && term_mentions_index(term->kids[at], 0);
    if (is_used)
        text_printf(writer->out, "(let ((%s %s)) ", name, field);
    write_as(writer, is_used ? "#0)" : "#0", &term->kids[at], type);
    unbind(writer, binds);
}

static void write_number_case(Writer *writer, const Term *term, const Type *type)
{
    Text *out = writer->out;
    Text scrutinee = {0};
    writer->out = &scrutinee;
    write_term(writer, term->kids[0], NULL);
    writer->out = out;
    const char *number = text_string(&scrutinee);
    bool is_compound = term->kids[0]->count > 0;
    if (is_compound) {
        /* No term refers to it, so it is in scope without having an index. */
        number = bind(writer, symbol_of("i"));
        (void)counter(&writer->naming->taken, VECTOR_LAST(&writer->bound));
        unbind(writer, 1);
        text_printf(out, "(let ((%s %s)) ", number, text_string(&scrutinee));
    }
    text_printf(out, "(ite (= %s 0) ", number);
    write_number_branch(writer, term, 1, number, type);
    text_add_char(out, ' ');
    write_number_branch(writer, term, 2, text_format("(- %s 1)", number), type);
    text_add(out, is_compound ? "))" : ")");
}

static void write_match(Writer *writer, const Term *term, const Type *type)
{
    const Patterns *patterns = term->as.patterns;
    write_as(writer, "(match %0 (", term->kids, NULL);
    for (unsigned i = 0; i + 1 < term->count; i++) {
        const Constructor *constructor = patterns->data->constructors.items[i];
        text_printf(writer->out, "%s(%s%s", i > 0 ? " " : "", constructor->arity > 0 ? "(" : "",
                    tip_quote(constructor->name));
        for (unsigned j = 0; j < constructor->arity; j++)
            text_printf(writer->out, " %s", bind(writer, patterns_name(patterns, i, j)));
        write_as(writer, constructor->arity > 0 ? ") #0)" : " #0)", &term->kids[i + 1], type);
        unbind(writer, constructor->arity);
    }
    text_add(writer->out, "))");
}

static void write_case(Writer *writer, const Term *term, const Type *type)
{
    const DataType *data = term->as.patterns->data;
    const char *connective =
        data == writer->theory->boolean->as.data ? connective_of(writer->theory, term) : NULL;
    /* That is how < and > are translated. */
    if (connective == negation && term_operation(term->kids[0]) == PRIMITIVE_LESS_EQUAL)
        write_as(writer, "(< %2 %1)", term->kids[0]->kids, NULL);
    else if (connective)
        write_as(writer, connective, term->kids, type);
    else if (data->flat)
        write_number_case(writer, term, type);
    else
        write_match(writer, term, type);
}

static void write_term(Writer *writer, const Term *term, const Type *type)
{
    guard_stack();
    Text *out = writer->out;
    switch (term->kind) {
    case TERM_VARIABLE:
        text_add(out, tip_quote(variable_name(writer->naming, term->as.variable)));
        return;
    case TERM_BOUND:
        text_add(out, tip_quote(writer->bound.items[writer->bound.count - 1 - term->as.index]));
        return;
    case TERM_FUNCTION:
        text_add(out, tip_quote(term->as.function->name));
        return;
    case TERM_BOTTOM:
        text_add(out, "undefined");
        return;
    case TERM_CONSTRUCTOR:
        if (term->as.constructor->data->flat || term_number(term))
            write_number(writer, term);
        else if (term->as.constructor->data == writer->theory->boolean->as.data)
            text_add(out, term->as.constructor->index ? "true" : "false");
        else
            write_constructor(writer, term, type);
        return;
    case TERM_APPLY:
        write_application(writer, term);
        return;
    case TERM_LAMBDA:
        write_lambda(writer, term, type);
        return;
    case TERM_CASE:
        write_case(writer, term, type);
        return;
    case TERM_LET:
        text_printf(out, "(let ((%s ", bind(writer, term->as.name));
        write_as(writer, "%0)) #1)", term->kids, type);
        unbind(writer, 1);
        return;
    }
}

void tip_print(TipTheory *theory, const Printer *printer, Text *out, const Term *term,
               const Type *type)
{
    Writer writer = {.theory = theory, .naming = map_get(&theory->namings, printer), .out = out};
    if (!writer.naming) {
        writer.naming = NEW(Naming);
        map_put(&theory->namings, printer, writer.naming);
    }
    Variables variables = {0};
    term_collect_variables(term, &variables);
    for (size_t i = 0; i < variables.count; i++)
        (void)variable_name(writer.naming, variables.items[i]);
    write_term(&writer, term, type);
}
