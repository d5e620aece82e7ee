/* A term is turned back into a core expression, which show.h lays out. What that language lacks,
   such as a lambda, is a name that holds its text. */
#include "front/curry/print.h"

#include "base/guard.h"
#include "front/curry/encode/build.h"
#include "front/curry/encode/input.h"
#include "front/curry/show.h"
#include "term/integer.h"
#include "term/names.h"

enum {
    LARGEST_INLINED = 400 /* Symbols. Beyond this, an anonymous operation shows as a call. */
};

typedef struct Printing {
    const Encoder *encoder;
    Printer *printer;
    Names *names; /* Those of the free variables, and of the binders in scope. */
    Map *binders; /* The variables that stand for those, as a set. */
} Printing;

static const Core *as_core(const Printing *printing, const Term *term);

static const Core *named(const Symbol *name, size_t count, const Core *const *arguments)
{
    return core_call((Span){0}, operation_new(name, (Span){0}, PROVENANCE_MADE, count), count,
                     arguments);
}

static const Core *verbatim(const char *text)
{
    return named(symbol_of(text), 0, NULL);
}

static const char *shown(const Printing *printing, const Core *core)
{
    return curry_show(&(Notation){.numerals = printing->encoder->file->program->numerals}, core);
}

static const char *text_of(const Printing *printing, const Term *term)
{
    return shown(printing, as_core(printing, term));
}

static const Core **all_as_core(const Printing *printing, size_t count, const Term *const *terms)
{
    const Core **cores = NEW_ARRAY(const Core *, count);
    for (size_t i = 0; i < count; i++)
        cores[i] = as_core(printing, terms[i]);
    return cores;
}

/* The data of the runtime */

static const Core *table_as_core(const Printing *printing, const Term *table)
{
    Text out = {0};
    for (; table->kind == TERM_CONSTRUCTOR && table->count == 3; table = table->kids[2]) {
        const char *argument = text_of(printing, table->kids[0]);
        text_printf(&out, "%s%s -> %s", out.length > 0 ? "; " : "", argument,
                    text_of(printing, table->kids[1]));
    }
    const char *rest = table->kind == TERM_CONSTRUCTOR && table->count == 1
                           ? text_of(printing, table->kids[0])
                           : NULL;
    if (out.length == 0)
        return verbatim(text_format("(\\_ -> %s)", rest ? rest : "failed"));
    return verbatim(rest ? text_format("(\\x -> case x of {%s; _ -> %s})", text_string(&out), rest)
                         : text_format("(\\x -> fcase x of {%s})", text_string(&out)));
}

static const Core *account_as_core(const Printing *printing, const Term *account)
{
    const Symbol *name = account->as.constructor->name;
    if (account->count == 0)
        return verbatim("has no value");
    const char *value = text_of(printing, account->kids[0]);
    if (account->count == 2)
        return verbatim(
            text_format("has the values %s and %s", value, text_of(printing, account->kids[1])));
    if (name == symbol_of("Yields") || name == symbol_of("Misses"))
        return verbatim(
            text_format("%s the value %s", name == symbol_of("Yields") ? "has" : "lacks", value));
    return verbatim(value);
}

static const Core *constructed(const Printing *printing, const Constructor *constructor,
                               const Term *term)
{
    return core_constructor((Span){0}, constructor, term->count,
                            all_as_core(printing, term->count, term->kids));
}

static const Core *value_as_core(const Printing *printing, const Runtime *runtime,
                                 const Term *value)
{
    const Symbol *name = value->as.constructor->name;
    const Constructor *decoded = map_get(&runtime->decoded, value->as.constructor);
    if (!decoded && name == symbol_of("Number"))
        return as_core(printing, value->kids[0]);
    if (!decoded && (name == symbol_of("Unseen") || name == symbol_of("Unbound")))
        return verbatim("_");
    return constructed(printing, decoded ? decoded : value->as.constructor, value);
}

static const Core *constructor_as_core(const Printing *printing, const Term *term)
{
    const Encoder *encoder = printing->encoder;
    const Constructor *constructor = term->as.constructor;
    const DataType *data = constructor->data;
    const PartialOrigin *origin = input_origin(encoder, constructor);
    if (origin && origin->kind != PARTIAL_CONSTRUCTOR)
        return origin->kind == PARTIAL_WHOLE ? as_core(printing, term->kids[0])
                                             : verbatim("failed");
    if (encoder_runtime_has(encoder, data, "Table") || encoder_runtime_has(encoder, data, "Chart"))
        return table_as_core(printing, term);
    if (encoder_runtime_has(encoder, data, "Membership"))
        return verbatim(constructor->name == symbol_of("Has") ? "has this value"
                                                              : "lacks this value");
    if (encoder_runtime_has(encoder, data, "Truth"))
        return verbatim(constructor->name == symbol_of("Yes") ? "True" : "False");
    if (encoder_runtime_has(encoder, data, "Report") && term->count > 0)
        return as_core(printing, term->kids[0]);
    if (encoder_runtime_has(encoder, data, "Account"))
        return account_as_core(printing, term);
    if (encoder_runtime_has(encoder, data, "Value"))
        return value_as_core(printing, map_get(&encoder->runtimes, data), term);
    if (encoder_is_answer(encoder, data))
        constructor = encoder->file->program->boolean->constructors.items[constructor->index];
    return constructed(printing, origin ? origin->constructor : constructor, term);
}

/* Functions */

/* The name that Curry has for a function, or null. */
static const Symbol *own_name(const Encoder *encoder, const Function *function)
{
    static const char *const primitives[PRIMITIVE_COUNT] = {
        [PRIMITIVE_ADD] = "+",   [PRIMITIVE_SUBTRACT] = "-",   [PRIMITIVE_MULTIPLY] = "*",
        [PRIMITIVE_DIV] = "div", [PRIMITIVE_MOD] = "mod",      [PRIMITIVE_EQUAL] = "==",
        [PRIMITIVE_LESS] = "<",  [PRIMITIVE_LESS_EQUAL] = "<="};
    return function->primitive ? symbol_of(primitives[function->primitive])
                               : encoder_source(encoder, function).name;
}

/* True if that name means the function in the file, or at least nothing else. */
static bool keeps_name(const Encoder *encoder, const Function *function)
{
    const Symbol *name = own_name(encoder, function);
    const Operation *meant = name ? curry_operation_named(encoder->file, name) : NULL;
    const Operation *operation = encoder_source(encoder, function).operation;
    if (!operation)
        return name && (!meant || meant->provenance == PROVENANCE_PRELUDE);
    return meant
           && (operation == meant || operation == facts_resolve(&encoder->rewritten.facts, meant));
}

static bool is_inlined(const Encoder *encoder, const Function *function)
{
    const Operation *operation = encoder_source(encoder, function).operation;
    return operation && operation->is_anonymous && function->body->size <= LARGEST_INLINED;
}

bool curry_is_runtime(const Encoder *encoder, const Function *function)
{
    DataTypes types = type_data_types(function->type);
    for (size_t i = 0; i < types.count; i++)
        if (map_get(&encoder->runtime_types, types.items[i]) && !data_is_integer(types.items[i])
            && types.items[i] != boolean_type()->as.data)
            return true;
    return false;
}

bool curry_can_write(const Encoder *encoder, const Function *function)
{
    return keeps_name(encoder, function) || is_inlined(encoder, function)
           || curry_is_runtime(encoder, function);
}

/* `name`, with primes until it hides no operation. */
static const Symbol *unused_name(const Encoder *encoder, const Symbol *name)
{
    while (curry_operation_named(encoder->file, name))
        name = symbol_of(text_format("%s'", name->text));
    return name;
}

static const Symbol *name_of(const Printing *printing, const Function *function)
{
    const Encoder *encoder = printing->encoder;
    if (keeps_name(encoder, function))
        return own_name(encoder, function);
    const Symbol *hint = name_is_operator(function->name) ? symbol_of("operator") : function->name;
    return symbol_of(
        printer_function_name(printing->printer, function, unused_name(encoder, hint)));
}

/* A search asks whether some value of a call passes a test, which Test.Prop has a word for. */
static const Core *named_call(const Printing *printing, const Function *function, size_t count,
                              const Term *const *arguments)
{
    RenderSource source = encoder_source(printing->encoder, function);
    const Symbol *name = name_of(printing, function);
    const Core **cores = all_as_core(printing, count, arguments);
    if (!source.is_search || count < source.operation->arity)
        return named(name, count, cores);
    size_t arity = source.operation->arity;
    const Core *call = named(name, arity, cores);
    return core_apply((Span){0}, named(symbol_of("isEventually"), 1, &call), count - arity,
                      cores + arity);
}

/* An anonymous operation was lifted out of its place, and shows there again. */
static const Core *call_as_core(const Printing *printing, const Function *function, size_t count,
                                const Term *const *arguments)
{
    if (is_inlined(printing->encoder, function)) {
        const Term *body = function->body;
        size_t taken = 0;
        for (; taken < count && body->kind == TERM_LAMBDA; taken++)
            body = body->kids[0];
        body =
            term_apply(term_instantiate(body, taken, arguments), count - taken, arguments + taken);
        if (body->size <= LARGEST_INLINED)
            return as_core(printing, body);
    }
    return named_call(printing, function, count, arguments);
}

/* Binders */

static const Term *bind(const Printing *printing, const Symbol *hint)
{
    hint = hint && !name_is_operator(hint) ? hint : symbol_of("x");
    const Symbol *name = names_borrow(printing->names, unused_name(printing->encoder, hint));
    const Variable *variable = variable_new(name, NULL, false);
    map_add(printing->binders, variable);
    return term_variable(variable);
}

static void unbind(const Printing *printing, size_t count, const Term *const *variables)
{
    while (count-- > 0)
        names_release(printing->names, variables[count]->as.variable->name);
}

static const Core *lambda_as_core(const Printing *printing, const Term *term)
{
    Text out = {0};
    Terms variables = {0};
    while (term->kind == TERM_LAMBDA) {
        const Term *variable = bind(printing, term->as.name);
        VECTOR_PUSH(&variables, variable);
        text_printf(&out, "%s ", text_of(printing, variable));
        term = term_instantiate(term->kids[0], 1, &variable);
    }
    const char *body = text_of(printing, term);
    unbind(printing, variables.count, variables.items);
    return verbatim(text_format("(\\%s-> %s)", text_string(&out), body));
}

static const Core *let_as_core(const Printing *printing, const Term *term)
{
    const Term *variable = bind(printing, term->as.name);
    const char *name = text_of(printing, variable);
    const char *value = text_of(printing, term_instantiate(term->kids[0], 1, &variable));
    const char *body = text_of(printing, term_instantiate(term->kids[1], 1, &variable));
    unbind(printing, 1, &variable);
    return verbatim(text_format("(let %s = %s in %s)", name, value, body));
}

static const Core *case_as_core(const Printing *printing, const Term *term)
{
    const DataType *data = term->as.patterns->data;
    const char *subject = text_of(printing, term->kids[0]);
    if (data == printing->encoder->file->program->boolean
        || encoder_is_answer(printing->encoder, data)) {
        const char *yes = text_of(printing, term->kids[1 + true]);
        return verbatim(text_format("(if %s then %s else %s)", subject, yes,
                                    text_of(printing, term->kids[1 + false])));
    }
    Text out = {0};
    for (unsigned i = 0; i + 1 < term->count; i++) {
        const Constructor *constructor = data->constructors.items[i];
        if (term->kids[i + 1]->kind == TERM_BOTTOM)
            continue;
        const Term **fields = NEW_ARRAY(const Term *, constructor->arity);
        for (unsigned j = 0; j < constructor->arity; j++)
            fields[j] = bind(printing, patterns_name(term->as.patterns, i, j));
        text_printf(&out, "%s%s -> ", out.length > 0 ? "; " : "",
                    text_of(printing, term_constructor(constructor, fields)));
        text_add(&out, text_of(printing,
                               term_instantiate(term->kids[i + 1], constructor->arity, fields)));
        unbind(printing, constructor->arity, fields);
    }
    return verbatim(text_format("(case %s of {%s})", subject, text_string(&out)));
}

static const Core *as_core(const Printing *printing, const Term *term)
{
    guard_stack();
    switch (term->kind) {
    case TERM_VARIABLE:
        return verbatim(map_get(printing->binders, term->as.variable)
                            ? term->as.variable->name->text
                            : printer_variable_name(printing->printer, term->as.variable));
    case TERM_BOUND:
        return verbatim("_");
    case TERM_FUNCTION:
        return call_as_core(printing, term->as.function, 0, term->kids);
    case TERM_BOTTOM:
        return verbatim("failed");
    case TERM_CONSTRUCTOR:
        return constructor_as_core(printing, term);
    case TERM_APPLY:
        if (term->kids[0]->kind == TERM_FUNCTION)
            return call_as_core(printing, term->kids[0]->as.function, term->count - 1,
                                term->kids + 1);
        const Core **parts = all_as_core(printing, term->count, term->kids);
        return core_apply((Span){0}, parts[0], term->count - 1, parts + 1);
    case TERM_LAMBDA:
        return lambda_as_core(printing, term);
    case TERM_CASE:
        return case_as_core(printing, term);
    case TERM_LET:
        return let_as_core(printing, term);
    }
    UNREACHABLE();
}

static Printing printing_for(const Encoder *encoder, Printer *printer, const Term *term)
{
    /* The free variables have the first choice of names. */
    Variables variables = {0};
    term_collect_variables(term, &variables);
    Printing printing = {encoder, printer, NEW(Names), NEW(Map)};
    for (size_t i = 0; i < variables.count; i++)
        names_assign(printing.names, variables.items[i],
                     symbol_of(printer_variable_name(printer, variables.items[i])), NAME_LOWER);
    return printing;
}

static bool is_run(const Encoder *encoder, const Term *term)
{
    Functions functions = {0};
    term_collect_functions(term, &(Map){0}, &functions);
    for (size_t i = 0; i < functions.count; i++)
        if (curry_is_runtime(encoder, functions.items[i]))
            return true;
    return false;
}

const char *curry_print_term(const Encoder *encoder, Printer *printer, const Term *term)
{
    Printing printing = printing_for(encoder, printer, term);
    return is_run(encoder, term) ? "a run of both sides bears the claim out"
                                 : text_of(&printing, term);
}

const char *curry_print_operand(const Encoder *encoder, Printer *printer, const Term *term)
{
    Printing printing = printing_for(encoder, printer, term);
    return curry_show_operand(&(Notation){.numerals = encoder->file->program->numerals},
                              as_core(&printing, term));
}

static bool is_comparison(const Encoder *encoder, const Term *term)
{
    static const char *const signs[] = {"==", "/=", "<", "<=", ">", ">="};
    if (term->kind != TERM_APPLY || term->kids[0]->kind != TERM_FUNCTION)
        return false;
    const Symbol *name = own_name(encoder, term->kids[0]->as.function);
    for (size_t i = 0; i < COUNT_OF(signs); i++)
        if (name == symbol_of(signs[i]))
            return true;
    return false;
}

const char *curry_print_equation(const Encoder *encoder, Printer *printer, Equation equation)
{
    const char *left = curry_print_term(encoder, printer, equation.left);
    bool is_test =
        term_equal(equation.right, term_boolean(true)) && is_comparison(encoder, equation.left);
    return is_test || is_run(encoder, equation.left)
               ? left
               : text_format("%s = %s", left, curry_print_term(encoder, printer, equation.right));
}

const char *curry_print_sequent(const Encoder *encoder, Printer *printer, const Sequent *sequent)
{
    Text out = {0};
    for (size_t i = 0; i < sequent->premises.count; i++)
        text_printf(&out, "%s%s",
                    curry_print_equation(encoder, printer, sequent->premises.items[i]),
                    i + 1 < sequent->premises.count ? ", " : " => ");
    text_add(&out, curry_print_equation(encoder, printer, sequent->goal));
    return text_string(&out);
}

const char *curry_print_definition(const Encoder *encoder, Printer *printer,
                                   const Function *function)
{
    const Term *body = function->body;
    Printing printing = printing_for(encoder, printer, body);
    Terms parameters = {0};
    while (body->kind == TERM_LAMBDA) {
        VECTOR_PUSH(&parameters, bind(&printing, body->as.name));
        body = term_instantiate(body->kids[0], 1, &VECTOR_LAST(&parameters));
    }
    const char *head =
        shown(&printing, named_call(&printing, function, parameters.count, parameters.items));
    return text_format("%s = %s", head, text_of(&printing, body));
}
