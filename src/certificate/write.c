#include "certificate/write.h"

#include "base/guard.h"
#include "certificate/certificate.h"
#include "certificate/format.h"
#include "certificate/spelling.h"
#include "kernel/arithmetic.h"

/* Mentioning an object names it and adds it to the glossary, and declare_mentioned catches up. */
typedef struct Writer {
    Text *out;
    Glossary glossary;
    size_t data_declared;
    size_t functions_declared;
    Map theorem_numbers;
} Writer;

/* The steps of one theorem, numbered from 1. */
typedef struct Steps {
    VECTOR(const Proof *) list;
    Map numbers;
    Map cited;
} Steps;

static void number_next(Map *numbers, const void *object)
{
    size_t *number = NEW_ATOMIC_ARRAY(size_t, 1);
    *number = numbers->count + 1;
    map_put(numbers, object, number);
}

static size_t number_of(const Map *numbers, const void *object)
{
    return *(const size_t *)map_get(numbers, object);
}

/* Adds a word or an opening, after a space where one belongs. */
static void put(Writer *writer, const char *word)
{
    const Text *out = writer->out;
    if (out->length > 0 && out->bytes[out->length - 1] != '('
        && out->bytes[out->length - 1] != '\n')
        text_add_char(writer->out, ' ');
    text_add(writer->out, word);
}

static void put_number(Writer *writer, size_t number)
{
    put(writer, "");
    text_printf(writer->out, "%zu", number);
}

static void open_form(Writer *writer, const char *keyword)
{
    put(writer, "(");
    put(writer, keyword);
}

static void close_form(Writer *writer)
{
    text_add_char(writer->out, ')');
}

static void close_line(Writer *writer)
{
    text_add(writer->out, ")\n");
}

static const char *name_of(const Writer *writer, const void *object)
{
    return ((const Symbol *)map_get(&writer->glossary.name_of, object))->text;
}

/* Names `object` as the printer would. False if it has a name already. */
static bool introduce(Writer *writer, const void *object, const Symbol *hint, NameSpace space,
                      NameCase initial)
{
    Glossary *glossary = &writer->glossary;
    if (map_get(&glossary->name_of, object))
        return false;
    Names *names = space == NAMES_OF_TYPES ? &glossary->type_names : &glossary->term_names;
    const Symbol *name = names_assign(&(Names){0}, object, hint, initial);
    map_put(&glossary->name_of, object,
            names_assign(names, object, name_made_valid(name, space), initial));
    return true;
}

static const char *data_name(Writer *writer, const DataType *data)
{
    if (introduce(writer, data, data->name, NAMES_OF_TYPES, NAME_UPPER)) {
        VECTOR_PUSH(&writer->glossary.data_types, data);
        for (size_t i = 0; i < data->constructors.count; i++) {
            const Constructor *constructor = data->constructors.items[i];
            introduce(writer, constructor, constructor->name, NAMES_OF_TERMS, NAME_UPPER);
        }
    }
    return name_of(writer, data);
}

static const char *constructor_name(Writer *writer, const Constructor *constructor)
{
    data_name(writer, constructor->data);
    if (constructor->number)
        return text_format("#%s", constructor->name->text);
    return name_of(writer, constructor);
}

static const char *function_name(Writer *writer, const Function *function)
{
    if (introduce(writer, function, function->name, NAMES_OF_TERMS, NAME_LOWER))
        VECTOR_PUSH(&writer->glossary.functions, function);
    return name_of(writer, function);
}

static const char *variable_name(Writer *writer, const Variable *variable)
{
    if (introduce(writer, variable, variable->name, NAMES_OF_TERMS, NAME_LOWER))
        VECTOR_PUSH(&writer->glossary.variables, variable);
    return name_of(writer, variable);
}

static void put_type(Writer *writer, const Type *type)
{
    guard_stack();
    if (type->kind == TYPE_VARIABLE) {
        put_number(writer, type->as.index);
    } else if (type->count == 0) {
        put(writer, data_name(writer, type->as.data));
    } else {
        open_form(writer, type->kind == TYPE_FUNCTION ? "->" : data_name(writer, type->as.data));
        for (unsigned i = 0; i < type->count; i++)
            put_type(writer, type->arguments[i]);
        close_form(writer);
    }
}

static void put_binder(Writer *writer, const Symbol *hint)
{
    put(writer, name_made_valid(hint, NAMES_OF_TERMS)->text);
}

static void put_term(Writer *writer, const Term *term);

static void put_kids_and_close(Writer *writer, const Term *term)
{
    for (unsigned i = 0; i < term->count; i++)
        put_term(writer, term->kids[i]);
    close_form(writer);
}

static void put_case(Writer *writer, const Term *term)
{
    const DataType *data = term->as.patterns->data;
    open_form(writer, "case");
    put(writer, data_name(writer, data));
    put_term(writer, term->kids[0]);
    for (unsigned i = 0; i < data->constructors.count; i++) {
        const Constructor *constructor = data->constructors.items[i];
        open_form(writer, constructor_name(writer, constructor));
        for (unsigned field = 0; field < constructor->arity; field++)
            put_binder(writer, patterns_name(term->as.patterns, i, field));
        put_term(writer, term->kids[i + 1]);
        close_form(writer);
    }
    close_form(writer);
}

static void put_term(Writer *writer, const Term *term)
{
    guard_stack();
    switch (term->kind) {
    case TERM_VARIABLE:
        put(writer, variable_name(writer, term->as.variable));
        break;
    case TERM_BOUND:
        put_number(writer, term->as.index);
        break;
    case TERM_FUNCTION:
        put(writer, function_name(writer, term->as.function));
        break;
    case TERM_BOTTOM:
        put(writer, "undefined");
        break;
    case TERM_CONSTRUCTOR:
        if (term->count == 0) {
            put(writer, constructor_name(writer, term->as.constructor));
            break;
        }
        open_form(writer, constructor_name(writer, term->as.constructor));
        put_kids_and_close(writer, term);
        break;
    case TERM_APPLY:
        put(writer, "(");
        put_kids_and_close(writer, term);
        break;
    case TERM_LAMBDA:
    case TERM_LET:
        open_form(writer, term->kind == TERM_LET ? "let" : "\\");
        put_binder(writer, term->as.name);
        put_kids_and_close(writer, term);
        break;
    case TERM_CASE:
        put_case(writer, term);
        break;
    }
}

static void declare_data(Writer *writer, const DataType *data)
{
    open_form(writer, "data");
    put(writer, data_name(writer, data));
    put_number(writer, data->arity);
    if (data_is_integer(data) || data == boolean_type()->as.data)
        put(writer, data_is_integer(data) ? "integer" : "boolean");
    else if (data->opaque || data->flat)
        put(writer, data->opaque ? "opaque" : "flat");
    for (size_t i = 0; i < data->constructors.count; i++) {
        const Constructor *constructor = data->constructors.items[i];
        open_form(writer, constructor_name(writer, constructor));
        for (unsigned field = 0; field < constructor->arity; field++)
            put_type(writer, constructor->fields[field]);
        close_form(writer);
    }
    close_line(writer);
}

static void declare_function(Writer *writer, const Function *function)
{
    open_form(writer, function->body        ? "function"
                      : function->primitive ? "primitive"
                                            : "unspecified");
    put(writer, function_name(writer, function));
    if (function->primitive) {
        put(writer, primitive_name(function->primitive));
        close_line(writer);
        return;
    }
    put_type(writer, function->type);
    if (function->body)
        put_term(writer, function->body);
    if (function->promised_total)
        put(writer, "promised-total");
    if (function->auxiliary)
        put(writer, "auxiliary");
    close_line(writer);
}

static void declare_variable(Writer *writer, const Variable *variable)
{
    open_form(writer, "variable");
    put(writer, variable_name(writer, variable));
    put(writer, variable->total ? "total" : "lazy");
    put_type(writer, variable->type);
    close_line(writer);
}

static void declare_mentioned(Writer *writer)
{
    const Glossary *glossary = &writer->glossary;
    while (writer->functions_declared < glossary->functions.count)
        declare_function(writer, glossary->functions.items[writer->functions_declared++]);
    while (writer->data_declared < glossary->data_types.count)
        declare_data(writer, glossary->data_types.items[writer->data_declared++]);
}

static void put_equation(Writer *writer, const Equation *equation)
{
    open_form(writer, "=");
    put_term(writer, equation->left);
    put_term(writer, equation->right);
    put_type(writer, equation->type);
    close_form(writer);
}

static void put_sequent(Writer *writer, const Sequent *sequent)
{
    for (size_t i = 0; i < sequent->premises.count; i++)
        put_equation(writer, &sequent->premises.items[i]);
    put_equation(writer, &sequent->goal);
}

static void put_substitution(Writer *writer, const Substitution *substitution)
{
    for (size_t i = 0; i < substitution->count; i++) {
        open_form(writer, variable_name(writer, substitution->items[i].variable));
        put_term(writer, substitution->items[i].value);
        close_form(writer);
    }
}

static void put_citation(Writer *writer, const Steps *steps, const Citation *citation)
{
    put(writer, citation->node ? "step" : "theorem");
    put_number(writer, citation->node ? number_of(&steps->numbers, citation->node)
                                      : number_of(&writer->theorem_numbers, citation->theorem));
}

/* The steps of a deduction follow each other, up to one with several cases. */
static void put_deduction(Writer *writer, const Deduction *step)
{
    guard_stack();
    for (; step && step->kind == DEDUCTION_SUM; step = step->cases[0]) {
        open_form(writer, deduction_name(step->kind));
        for (size_t i = 0; i < step->summands.count; i++) {
            put(writer, "(");
            put_term(writer, step->summands.items[i].multiplier);
            put_number(writer, step->summands.items[i].first);
            put_number(writer, step->summands.items[i].second);
            close_form(writer);
        }
        close_form(writer);
    }
    if (!step)
        return;
    open_form(writer, deduction_name(step->kind));
    if (step->kind == DEDUCTION_UNEQUAL)
        put_number(writer, step->constraint);
    else
        put_term(writer, step->term);
    for (size_t i = 0; i < deduction_cases(step); i++) {
        open_form(writer, field_name(FIELD_BY));
        put_deduction(writer, step->cases[i]);
        close_form(writer);
    }
    close_form(writer);
}

static bool field_is_needed(const Steps *steps, const Proof *step, Field field)
{
    if (!rule_has_field(step->rule, field))
        return false;
    return field_is_required(field) || (field == FIELD_GOAL && map_get(&steps->cited, step))
           || (field == FIELD_MEASURE && step->measure
               && (map_get(&steps->cited, step) || step->rule == RULE_TERMINATE))
           || (field == FIELD_BELOW && step->citation.bound)
           || (field == FIELD_BY && step->deduction) || (field == FIELD_REVERSED && step->reversed)
           || (field == FIELD_FRESH && step->fresh.count > 0)
           || (field == FIELD_WITH && step->citation.values.count > 0)
           || (field == FIELD_RIGHT && step->citation.right_values.count > 0)
           || (field == FIELD_THEN && step->children.count > 0);
}

static void put_field(Writer *writer, const Steps *steps, const Proof *step, Field field)
{
    open_form(writer, field_name(field));
    switch (field) {
    case FIELD_GOAL:
        put_sequent(writer, step->statement);
        break;
    case FIELD_MEASURE:
        put_term(writer, step->measure);
        break;
    case FIELD_BELOW:
        put_term(writer, step->citation.bound);
        break;
    case FIELD_TO:
        put_term(writer, step->term);
        break;
    case FIELD_BY:
        put_deduction(writer, step->deduction);
        break;
    case FIELD_REVERSED:
        break;
    case FIELD_PREMISE:
        put_number(writer, step->premise);
        break;
    case FIELD_AT:
        put_number(writer, step->place.side);
        for (size_t i = 0; i < step->place.path.count; i++)
            put_number(writer, step->place.path.items[i]);
        break;
    case FIELD_STEPS:
        put_number(writer, step->steps);
        break;
    case FIELD_ON:
        put_term(writer, step->term);
        put_type(writer, step->type);
        break;
    case FIELD_FRESH:
        for (size_t i = 0; i < step->fresh.count; i++)
            put(writer, variable_name(writer, step->fresh.items[i]));
        break;
    case FIELD_CITE:
        put_citation(writer, steps, &step->citation);
        break;
    case FIELD_WITH:
        put_substitution(writer, &step->citation.values);
        break;
    case FIELD_RIGHT:
        put_substitution(writer, &step->citation.right_values);
        break;
    case FIELD_FACT:
        put_equation(writer, &step->fact);
        break;
    case FIELD_THEN:
        for (size_t i = 0; i < step->children.count; i++)
            put_number(writer, number_of(&steps->numbers, step->children.items[i]));
        break;
    }
    close_form(writer);
}

/* The steps that `root` leads to, each before its children. */
static Steps steps_from(const Proof *root)
{
    Steps steps = {0};
    VECTOR(const Proof *) pending = {0};
    VECTOR_PUSH(&pending, root);
    map_add(&steps.cited, root);
    while (pending.count > 0) {
        const Proof *step = VECTOR_POP(&pending);
        if (map_get(&steps.numbers, step))
            continue;
        number_next(&steps.numbers, step);
        VECTOR_PUSH(&steps.list, step);
        if (rule_has_field(step->rule, FIELD_CITE) && step->citation.node) {
            map_add(&steps.cited, step->citation.node);
            VECTOR_PUSH(&pending, step->citation.node);
        }
        for (size_t i = step->children.count; i-- > 0;)
            VECTOR_PUSH(&pending, step->children.items[i]);
    }
    return steps;
}

/* Adds the theorems that `theorem` rests on, and then that one. */
static void put_theorem(Writer *writer, const Theorem *theorem)
{
    guard_stack();
    if (map_get(&writer->theorem_numbers, theorem))
        return;
    Theorems terminations = theorem_terminations(theorem);
    for (size_t i = 0; i < terminations.count; i++)
        put_theorem(writer, terminations.items[i]);
    Steps steps = steps_from(theorem_proof(theorem));
    for (size_t i = 0; i < steps.list.count; i++) {
        const Proof *step = steps.list.items[i];
        if (rule_has_field(step->rule, FIELD_CITE) && !step->citation.node)
            put_theorem(writer, step->citation.theorem);
    }
    number_next(&writer->theorem_numbers, theorem);
    open_form(writer, "theorem");
    put_number(writer, number_of(&writer->theorem_numbers, theorem));
    if (theorem_in_fragment(theorem)) {
        open_form(writer, "total");
        close_form(writer);
    } else if (terminations.count > 0) {
        open_form(writer, "using");
        for (size_t i = 0; i < terminations.count; i++)
            put_number(writer, number_of(&writer->theorem_numbers, terminations.items[i]));
        close_form(writer);
    }
    for (size_t i = 0; i < steps.list.count; i++) {
        const Proof *step = steps.list.items[i];
        text_printf(writer->out, "\n  (%zu %s", i + 1, rule_name(step->rule));
        for (unsigned field = 0; field < FIELD_COUNT; field++)
            if (field_is_needed(&steps, step, (Field)field))
                put_field(writer, &steps, step, (Field)field);
        close_form(writer);
    }
    close_line(writer);
}

static Writer write_opening(Text *out, const Sequent *statement, const Assumptions *assumptions)
{
    Text discarded = {0};
    Writer writer = {.out = &discarded};
    put_sequent(&writer, statement);
    for (size_t i = 0; i < assumptions->count; i++)
        put_sequent(&writer, assumptions->items[i].statement);
    for (size_t i = 0; i < writer.glossary.variables.count; i++)
        put_type(&writer, writer.glossary.variables.items[i]->type);

    writer.out = out;
    text_add_char(out, '\n');
    declare_mentioned(&writer);
    return writer;
}

Glossary certificate_write_opening(Text *out, const Sequent *statement,
                                   const Assumptions *assumptions)
{
    return write_opening(out, statement, assumptions).glossary;
}

void certificate_write(Text *out, const Theorem *theorem, const Claim *claim)
{
    text_printf(out, "(%s %d)", CERTIFICATE_MAGIC, CERTIFICATE_VERSION);
    Writer writer = write_opening(out, theorem_statement(theorem),
                                  claim ? &claim->assumptions : &(Assumptions){0});
    Text theorems = {0};
    writer.out = &theorems;
    put_theorem(&writer, theorem);

    writer.out = out;
    for (size_t i = 0; i < writer.glossary.variables.count; i++)
        declare_variable(&writer, writer.glossary.variables.items[i]);
    declare_mentioned(&writer);
    text_add(out, text_string(&theorems));
    text_printf(out, "(conclusion %zu)\n", number_of(&writer.theorem_numbers, theorem));
}

void certificate_write_trusted(Text *out, const Claim *claim)
{
    for (size_t i = 0; i < claim->trusted.count; i++)
        text_printf(out, CERTIFICATE_TRUSTED "%s\n", claim->trusted.items[i]);
}
