#include "front/curry/encode/witness.h"

#include "base/guard.h"
#include "front/curry/encode/build.h"
#include "front/curry/show.h"

static const DataType *table_of(const Runtime *runtime)
{
    return runtime_constructor(runtime, "Entry")->data;
}

/* True if `data` is the runtime's type of this name, and not the program's. */
static bool is_runtime_type(const Encoder *encoder, const DataType *data, const char *name)
{
    const DataTypes *own = &encoder->file->program->data_types;
    bool is = data->name == symbol_of(name);
    for (size_t i = 0; is && i < own->count; i++)
        is = own->items[i] != data;
    return is;
}

const Type *witness_type(Encoder *encoder, const Type *type)
{
    guard_stack();
    bool is_function = type->kind == TYPE_FUNCTION;
    if (!type_is_first_order(is_function ? type->arguments[0]
                                         : type_over_parameters(type->as.data)))
        return NULL;
    const Type **parts = NEW_ARRAY(const Type *, type->count);
    for (unsigned i = 0; i < type->count; i++) {
        parts[i] = witness_type(encoder, type->arguments[i]);
        if (!parts[i])
            return NULL;
    }
    return type_data(is_function ? table_of(encoder_compiler(encoder)->runtime) : type->as.data,
                     parts);
}

const Type *witness_source_type(const Encoder *encoder, const Type *type)
{
    guard_stack();
    const Type **parts = NEW_ARRAY(const Type *, type->count);
    for (unsigned i = 0; i < type->count; i++)
        parts[i] = witness_source_type(encoder, type->arguments[i]);
    if (type->kind == TYPE_DATA && is_runtime_type(encoder, type->as.data, "Table"))
        return type_function(parts[0], parts[1]);
    return type->count > 0 ? type_rebuild(type, parts) : type;
}

static const Term *injection(Encoder *encoder, const Type *type, const Variables *parameters);

/* The function from `data` to the runtime's values, given one for each of its parameters. */
static const Term *data_injection(Encoder *encoder, const DataType *data)
{
    const Runtime *runtime = encoder->compiler->runtime;
    if (data == table_of(runtime))
        return runtime_function(runtime, "tabulated");
    Map *known = map_get(&encoder->injections, runtime);
    if (!known) {
        known = NEW(Map);
        map_put(&encoder->injections, runtime, known);
    }
    Function *function = map_get(known, data);
    if (function)
        return term_function(function);
    function = function_new(symbol_of("asValue"));
    map_put(known, data, function);
    const Type *value = type_data(runtime->value, NULL);
    function->type = type_function(type_over_parameters(data), value);
    for (unsigned i = data->arity; i-- > 0;)
        function->type = type_function(type_function(type_variable(i), value), function->type);

    Variables parameters = build_variables("f", data->arity);
    CaseBuilder builder = build_case(data);
    for (size_t i = 0; i < data->constructors.count; i++) {
        const Constructor *constructor = data->constructors.items[i];
        Variables fields = build_variables("x", constructor->arity);
        Terms values = build_terms(&fields);
        for (unsigned j = 0; j < constructor->arity; j++)
            values.items[j] =
                APPLY(injection(encoder, constructor->fields[j], &parameters), values.items[j]);
        build_branch(&builder, constructor, &fields,
                     term_constructor(map_get(&runtime->encoded, constructor), values.items));
    }
    const Variable *whole = build_variable("v");
    function->body = term_lambdas(parameters.count, parameters.items,
                                  build_lambda(whole, build_match(&builder, term_variable(whole))));
    return term_function(function);
}

static const Term *injection(Encoder *encoder, const Type *type, const Variables *parameters)
{
    guard_stack();
    if (type->kind == TYPE_VARIABLE)
        return term_variable(parameters->items[type->as.index]);
    Terms parts = {0};
    for (unsigned i = 0; i < type->count; i++)
        VECTOR_PUSH(&parts, injection(encoder, type->arguments[i], parameters));
    return term_apply(data_injection(encoder, type->as.data), parts.count, parts.items);
}

static const Term *injected(Encoder *encoder, const Term *input)
{
    return APPLY(injection(encoder, input->as.variable->type, NULL), input);
}

Equation witness_equation(Encoder *encoder, Sides sides, const Variable *sought,
                          const Variables *variables, const Map *inputs)
{
    Compiler *compiler = encoder_compiler(encoder);
    Map values = {0};
    for (size_t i = 0; i < variables->count; i++)
        map_put(&values, variables->items[i],
                injected(encoder, map_get(inputs, variables->items[i])));
    const Term *value = injected(encoder, term_variable(sought));
    const Term *membership = runtime_function(compiler->runtime, "membership");
    const Term *left = APPLY(membership, compile_expression(compiler, sides.left, &values), value);
    const Term *right =
        APPLY(membership, compile_expression(compiler, sides.right, &values), value);
    const Term *both = runtime_function(compiler->runtime, "whenBothEnd");
    return (Equation){APPLY(both, left, right), APPLY(both, right, left),
                      type_data(runtime_constructor(compiler->runtime, "Has")->data, NULL)};
}

Equation witness_closed_equation(Encoder *encoder, Sides sides)
{
    Compiler *compiler = encoder_compiler(encoder);
    const Constructor *yes = runtime_constructor(compiler->runtime, "Yes");
    const Term *left = compile_expression(compiler, sides.left, &(Map){0});
    const Term *right = compile_expression(compiler, sides.right, &(Map){0});
    return (Equation){APPLY(runtime_function(compiler->runtime, "sameValues"), left, right),
                      term_constructor(yes, NULL), type_data(yes->data, NULL)};
}

static const Core *verbatim(const char *text)
{
    return core_call((Span){0}, operation_new(symbol_of(text), (Span){0}, PROVENANCE_MADE, 0), 0,
                     NULL);
}

static const Core *as_core(const Encoder *encoder, const Term *term);

static const Core *table_as_core(const Encoder *encoder, const Term *table)
{
    Text out = {0};
    for (; table->kind == TERM_CONSTRUCTOR && table->count > 0; table = table->kids[2]) {
        const char *argument = witness_show(encoder, table->kids[0]);
        const char *result = witness_show(encoder, table->kids[1]);
        if (!argument || !result)
            return NULL;
        text_printf(&out, "%s%s -> %s", out.length > 0 ? "; " : "", argument, result);
    }
    return verbatim(out.length > 0 ? text_format("(\\x -> fcase x of {%s})", text_string(&out))
                                   : "(\\_ -> failed)");
}

static const Core *as_core(const Encoder *encoder, const Term *term)
{
    guard_stack();
    if (term->kind != TERM_CONSTRUCTOR)
        return NULL;
    const Constructor *constructor = term->as.constructor;
    if (is_runtime_type(encoder, constructor->data, "Table"))
        return table_as_core(encoder, term);
    if (is_runtime_type(encoder, constructor->data, "Membership"))
        return verbatim(constructor->name == symbol_of("Has") ? "has this value"
                                                              : "lacks this value");
    const Core **fields = NEW_ARRAY(const Core *, term->count);
    for (unsigned i = 0; i < term->count; i++) {
        fields[i] = as_core(encoder, term->kids[i]);
        if (!fields[i])
            return NULL;
    }
    return core_constructor((Span){0}, constructor, term->count, fields);
}

const char *witness_show(const Encoder *encoder, const Term *term)
{
    const Core *core = as_core(encoder, term);
    return core ? curry_show(&(Notation){.numerals = encoder->file->program->numerals}, core)
                : NULL;
}
