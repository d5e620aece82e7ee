#include "term/print.h"

#include "base/guard.h"
#include "term/integer.h"
#include "term/names.h"

#include <string.h>

enum {
    INDENT = 2,
    DEEPEST_INDENT = 60, /* Keeps the size of a layout linear in that of its term. */
    LONGEST_FLAT_CASE = 14,
};

struct Printer {
    Names values;
    Names constructors;
    Names types;
    Symbols binders;
    bool laid_out;
    size_t indent;
};

typedef enum Spot {
    SPOT_OPEN, /* The term may run on to the right. */
    SPOT_HEAD, /* Of an application, or a scrutinee. */
    SPOT_ARGUMENT,
} Spot;

static void print_at(Printer *printer, Text *out, const Term *term, Spot spot);

Printer *printer_new(void)
{
    return NEW(Printer);
}

Printer *printer_new_verbatim(void)
{
    Printer *printer = printer_new();
    printer->values.verbatim = printer->types.verbatim = true;
    return printer;
}

const char *printer_variable_name(Printer *printer, const Variable *variable)
{
    return names_assign(&printer->values, variable, variable->name, NAME_LOWER)->text;
}

const char *printer_function_name(Printer *printer, const Function *function, const Symbol *hint)
{
    return names_assign(&printer->values, function, hint, NAME_LOWER)->text;
}

static const char *function_name(Printer *printer, const Function *function)
{
    return printer_function_name(printer, function, function->name);
}

static const char *constructor_name(Printer *printer, const Constructor *constructor)
{
    if (constructor->number) {
        bool plus = !printer->values.verbatim && mpz_sgn(constructor->number) >= 0;
        return plus ? text_format("+%s", constructor->name->text) : constructor->name->text;
    }
    if (printer->values.verbatim) /* Its case does not set it apart from a binder. */
        return names_assign(&printer->values, constructor, constructor->name, NAME_UPPER)->text;
    if (strcmp(constructor->name->text, "...") == 0) /* It stands for a part that is not shown. */
        return constructor->name->text;
    return names_assign(&printer->constructors, constructor, constructor->name, NAME_UPPER)->text;
}

/* Names the free things of `term` before any binder can take what they are called. */
static void name_free(Printer *printer, const Term *term)
{
    guard_stack();
    if (term->kind == TERM_VARIABLE)
        printer_variable_name(printer, term->as.variable);
    else if (term->kind == TERM_FUNCTION)
        function_name(printer, term->as.function);
    else if (term->kind == TERM_CONSTRUCTOR && printer->values.verbatim)
        constructor_name(printer, term->as.constructor);
    else if (term->kind == TERM_CASE && printer->values.verbatim)
        for (unsigned i = 1; i < term->count; i++)
            constructor_name(printer, term->as.patterns->data->constructors.items[i - 1]);
    for (unsigned i = 0; i < term->count; i++)
        name_free(printer, term->kids[i]);
}

static void bind(Printer *printer, Text *out, const Symbol *hint)
{
    const Symbol *name = names_borrow(&printer->values, hint ? hint : symbol_of("x"));
    VECTOR_PUSH(&printer->binders, name);
    text_add(out, name->text);
}

static void unbind(Printer *printer, size_t count)
{
    while (count-- > 0)
        names_release(&printer->values, VECTOR_POP(&printer->binders));
}

static void space_or_line(const Printer *printer, Text *out, bool line)
{
    text_add_char(out, line ? '\n' : ' ');
    if (line)
        text_add_spaces(out, printer->indent < DEEPEST_INDENT ? printer->indent : DEEPEST_INDENT);
}

static void print_arguments(Printer *printer, Text *out, const Term *term, unsigned first)
{
    for (unsigned i = first; i < term->count; i++) {
        text_add_char(out, ' ');
        print_at(printer, out, term->kids[i], SPOT_ARGUMENT);
    }
}

static void print_lambda(Printer *printer, Text *out, const Term *term)
{
    size_t count = 0;
    for (; term->kind == TERM_LAMBDA; term = term->kids[0]) {
        text_add_char(out, count++ == 0 ? '\\' : ' ');
        bind(printer, out, term->as.name);
    }
    text_add(out, " -> ");
    print_at(printer, out, term, SPOT_OPEN);
    unbind(printer, count);
}

static void print_case(Printer *printer, Text *out, const Term *term)
{
    const Patterns *patterns = term->as.patterns;
    bool lines = printer->laid_out && term->size > LONGEST_FLAT_CASE;
    text_add(out, "case ");
    print_at(printer, out, term->kids[0], SPOT_HEAD);
    text_add(out, " of {");
    printer->indent += INDENT;
    for (unsigned i = 0; i + 1 < term->count; i++) {
        const Constructor *constructor = patterns->data->constructors.items[i];
        if (term->kids[i + 1]->kind == TERM_BOTTOM)
            continue;
        space_or_line(printer, out, lines);
        text_add(out, constructor_name(printer, constructor));
        for (unsigned field = 0; field < constructor->arity; field++) {
            text_add_char(out, ' ');
            bind(printer, out, patterns_name(patterns, i, field));
        }
        text_add(out, " -> ");
        print_at(printer, out, term->kids[i + 1], SPOT_OPEN);
        text_add_char(out, ';');
        unbind(printer, constructor->arity);
    }
    printer->indent -= INDENT;
    space_or_line(printer, out, lines);
    text_add_char(out, '}');
}

static void print_let(Printer *printer, Text *out, const Term *term)
{
    text_add(out, "letrec ");
    bind(printer, out, term->as.name);
    text_add(out, " = ");
    print_at(printer, out, term->kids[0], SPOT_OPEN);
    space_or_line(printer, out, printer->laid_out && term->kids[0]->size > LONGEST_FLAT_CASE);
    text_add(out, "in ");
    print_at(printer, out, term->kids[1], SPOT_OPEN);
    unbind(printer, 1);
}

static void print_bare(Printer *printer, Text *out, const Term *term)
{
    switch (term->kind) {
    case TERM_VARIABLE:
        text_add(out, printer_variable_name(printer, term->as.variable));
        break;
    case TERM_BOUND:
        if (term->as.index < printer->binders.count)
            text_add(out,
                     printer->binders.items[printer->binders.count - 1 - term->as.index]->text);
        else
            text_printf(out, "#%zu", term->as.index - printer->binders.count);
        break;
    case TERM_FUNCTION:
        text_add(out, function_name(printer, term->as.function));
        break;
    case TERM_BOTTOM:
        /* A file may define `undefined`, and HOSC has none built in. */
        text_add(out, printer->laid_out ? "(letrec bottom = bottom in bottom)" : "undefined");
        break;
    case TERM_CONSTRUCTOR:
        text_add(out, constructor_name(printer, term->as.constructor));
        print_arguments(printer, out, term, 0);
        break;
    case TERM_APPLY:
        print_at(printer, out, term->kids[0], SPOT_HEAD);
        print_arguments(printer, out, term, 1);
        break;
    case TERM_LAMBDA:
        print_lambda(printer, out, term);
        break;
    case TERM_CASE:
        print_case(printer, out, term);
        break;
    case TERM_LET:
        print_let(printer, out, term);
        break;
    }
}

static void print_at(Printer *printer, Text *out, const Term *term, Spot spot)
{
    guard_stack();
    bool applied = term->kind == TERM_APPLY || term->kind == TERM_CONSTRUCTOR;
    bool wrap = term->count > 0 && spot >= (applied ? SPOT_ARGUMENT : SPOT_HEAD);
    if (wrap)
        text_add_char(out, '(');
    print_bare(printer, out, term);
    if (wrap)
        text_add_char(out, ')');
}

void print_term(Printer *printer, Text *out, const Term *term)
{
    name_free(printer, term);
    print_at(printer, out, term, SPOT_OPEN);
}

static void print_equation(Printer *printer, Text *out, const Equation *equation)
{
    print_at(printer, out, equation->left, SPOT_OPEN);
    text_add(out, " = ");
    print_at(printer, out, equation->right, SPOT_OPEN);
}

void print_typed_sequent(Printer *printer, Text *out, const Sequent *sequent, const bool *typed)
{
    for (size_t side = 0; side < sequent_sides(sequent); side++)
        name_free(printer, sequent_side(sequent, side));
    size_t premises = sequent->premises.count;
    for (size_t i = 0; i <= premises; i++) {
        const Equation *equation = i < premises ? &sequent->premises.items[i] : &sequent->goal;
        if (i > 0)
            text_add(out, i < premises ? ", " : " => ");
        print_equation(printer, out, equation);
        if (typed && typed[i])
            text_printf(out, " :: %s", type_show(equation->type));
    }
}

void print_sequent(Printer *printer, Text *out, const Sequent *sequent)
{
    print_typed_sequent(printer, out, sequent, NULL);
}

static const char *data_name(Printer *printer, const DataType *data)
{
    return names_assign(&printer->types, data, data->name, NAME_UPPER)->text;
}

static void print_field(Printer *printer, Text *out, const Type *type)
{
    guard_stack();
    if (type->kind == TYPE_VARIABLE) {
        type_print(out, type);
        return;
    }
    text_add(out, type->count > 0 ? "(" : "");
    if (type->kind == TYPE_DATA)
        text_add(out, data_name(printer, type->as.data));
    for (unsigned i = 0; i < type->count; i++) {
        text_add(out, type->kind == TYPE_DATA ? " " : i == 0 ? "" : " -> ");
        print_field(printer, out, type->arguments[i]);
    }
    text_add(out, type->count > 0 ? ")" : "");
}

static void print_data(Printer *printer, Text *out, const DataType *data)
{
    text_printf(out, "data %s", data_name(printer, data));
    for (unsigned i = 0; i < data->arity; i++)
        text_printf(out, " %s", type_show(type_variable(i)));
    for (size_t i = 0; i < data->constructors.count; i++) {
        const Constructor *constructor = data->constructors.items[i];
        text_printf(out, " %c %s", i == 0 ? '=' : '|', constructor_name(printer, constructor));
        for (unsigned field = 0; field < constructor->arity; field++) {
            text_add_char(out, ' ');
            print_field(printer, out, constructor->fields[field]);
        }
    }
    text_add(out, ";\n");
}

static void print_function(Printer *printer, Text *out, const Function *function)
{
    text_printf(out, "\n%s = ", function_name(printer, function));
    print_term(printer, out, function->body ? function->body : term_bottom());
    text_add(out, function->body ? ";\n" : "; -- Stands for an unspecified function.\n");
}

static bool has_integers(const Program *program)
{
    for (size_t i = 0; i < program->functions.count; i++)
        if (program->functions.items[i]->primitive)
            return true;
    return map_get(&program->members, integer_type()->as.data) != NULL;
}

/* What the module defines keeps its names, so other things make way. */
static void import_integers(Printer *printer, Text *out)
{
    data_name(printer, integer_type()->as.data);
    data_name(printer, boolean_type()->as.data);
    constructor_name(printer, term_boolean(false)->as.constructor);
    constructor_name(printer, term_boolean(true)->as.constructor);
    for (int primitive = PRIMITIVE_ADD; primitive < PRIMITIVE_COUNT; primitive++)
        function_name(printer, primitive_function((Primitive)primitive));
    text_add(out, "import Integer;\n");
}

void print_program(Printer *printer, Text *out, const Program *program, const Term *goal)
{
    bool integers = has_integers(program);
    if (integers)
        import_integers(printer, out);
    Variables inputs = {0};
    if (goal)
        term_collect_variables(goal, &inputs);
    for (size_t i = 0; i < inputs.count; i++)
        printer_variable_name(printer, inputs.items[i]);
    Functions defined = {0};
    for (size_t i = 0; i < program->functions.count; i++) {
        function_name(printer, program->functions.items[i]);
        if (!program->functions.items[i]->primitive)
            VECTOR_PUSH(&defined, program->functions.items[i]);
    }

    printer->laid_out = true;
    for (size_t i = 0; i < program->data_types.count; i++) {
        const DataType *data = program->data_types.items[i];
        if (!integers || !(data_is_integer(data) || data == boolean_type()->as.data))
            print_data(printer, out, data);
    }
    if (goal) {
        text_add(out, program->data_types.count > 0 ? "\n" : "");
        print_term(printer, out, goal);
        text_add(out, defined.count > 0 ? "\nwhere\n" : "\n");
    }
    for (size_t i = 0; i < defined.count; i++)
        print_function(printer, out, defined.items[i]);
    printer->laid_out = false;
}

const char *term_show(const Term *term)
{
    Text text = {0};
    print_term(printer_new(), &text, term);
    return text_string(&text);
}

const char *sequent_show(const Sequent *sequent)
{
    Text text = {0};
    print_sequent(printer_new(), &text, sequent);
    return text_string(&text);
}
