#include "front/curry/encode/input.h"

#include "base/guard.h"
#include "front/curry/encode/build.h"
#include "term/integer.h"

/* Partial values */

static const Type *partial_type(Encoder *encoder, const Type *type);

const PartialOrigin *input_origin(const Encoder *encoder, const Constructor *constructor)
{
    return map_get(&encoder->partial_origins, constructor);
}

static void add_partial(Encoder *encoder, DataType *partial, PartialOrigin origin, unsigned arity,
                        const Type **fields)
{
    const char *name = origin.constructor ? origin.constructor->name->text
                       : arity > 0        ? "Whole"
                                          : "Failed";
    map_put(&encoder->partial_origins,
            data_add_constructor(partial, symbol_of(name), arity, fields),
            COPY_ARRAY(PartialOrigin, &origin, 1));
}

/* `data` with one more constructor, and with partial fields. */
static const DataType *partial_data(Encoder *encoder, const DataType *data)
{
    DataType *partial = map_get(&encoder->partial_types, data);
    if (partial)
        return partial;
    partial = data_new(symbol_of("Partial"), data->arity);
    map_put(&encoder->partial_types, data, partial);
    add_partial(encoder, partial, (PartialOrigin){PARTIAL_FAILED, data, NULL}, 0, NULL);
    if (data_is_integer(data) || data_is_character(data)) {
        const Type *whole = type_data(data, NULL);
        add_partial(encoder, partial, (PartialOrigin){PARTIAL_WHOLE, data, NULL}, 1,
                    COPY_ARRAY(const Type *, &whole, 1));
        return partial;
    }
    for (size_t i = 0; i < data->constructors.count; i++) {
        const Constructor *constructor = data->constructors.items[i];
        const Type **fields = NEW_ARRAY(const Type *, constructor->arity);
        for (unsigned j = 0; j < constructor->arity; j++)
            fields[j] = partial_type(encoder, constructor->fields[j]);
        add_partial(encoder, partial, (PartialOrigin){PARTIAL_CONSTRUCTOR, data, constructor},
                    constructor->arity, fields);
    }
    return partial;
}

/* Requires a type without functions. */
static const Type *partial_type(Encoder *encoder, const Type *type)
{
    guard_stack();
    if (type->kind == TYPE_VARIABLE)
        return type;
    const Type **parts = NEW_ARRAY(const Type *, type->count);
    for (unsigned i = 0; i < type->count; i++)
        parts[i] = partial_type(encoder, type->arguments[i]);
    return type_data(partial_data(encoder, type->as.data), parts);
}

/* Types */

const Type *input_type(Encoder *encoder, Domain domain, const Type *type)
{
    guard_stack();
    bool is_function = type->kind == TYPE_FUNCTION;
    if (domain == DOMAIN_PARTIAL && type_is_first_order(type))
        return partial_type(encoder, type);
    if (!type_is_first_order(is_function ? type->arguments[0]
                                         : type_over_parameters(type->as.data)))
        return NULL;
    const Type **parts = NEW_ARRAY(const Type *, type->count);
    for (unsigned i = 0; i < type->count; i++) {
        /* A table tells its arguments apart by equality, which needs all of them. */
        parts[i] = input_type(encoder, is_function && i == 0 ? DOMAIN_RELATIONS : domain,
                              type->arguments[i]);
        if (!parts[i])
            return NULL;
    }
    if (!is_function)
        return type_data(type->as.data, parts);
    const Runtime *runtime = encoder_compiler(encoder)->runtime;
    return type_data(
        runtime_constructor(runtime, domain == DOMAIN_FUNCTIONS ? "When" : "Entry")->data, parts);
}

const Type *input_source_type(const Encoder *encoder, const Type *type)
{
    guard_stack();
    const Type **parts = NEW_ARRAY(const Type *, type->count);
    for (unsigned i = 0; i < type->count; i++)
        parts[i] = input_source_type(encoder, type->arguments[i]);
    const DataType *data = type->kind == TYPE_DATA ? type->as.data : NULL;
    if (data
        && (encoder_runtime_has(encoder, data, "Table")
            || encoder_runtime_has(encoder, data, "Chart")))
        return type_function(parts[0], parts[1]);
    const PartialOrigin *origin = data && data->constructors.count > 0
                                      ? input_origin(encoder, data->constructors.items[0])
                                      : NULL;
    if (origin)
        return type_data(origin->data, parts);
    return type->count > 0 ? type_rebuild(type, parts) : type;
}

/* Injections */

static const Term *injection(Encoder *encoder, const Type *type, const Variables *parameters);

/* The value for a constructor of an input, given those for its fields. */
static const Term *injected_root(const Encoder *encoder, const Constructor *constructor,
                                 const Terms *fields)
{
    const Runtime *runtime = encoder->compiler->runtime;
    const PartialOrigin *origin = input_origin(encoder, constructor);
    if (origin && origin->kind != PARTIAL_CONSTRUCTOR)
        return origin->kind == PARTIAL_WHOLE ? fields->items[0]
                                             : runtime_function(runtime, "absent");
    return term_constructor(runtime_encode(runtime, origin ? origin->constructor : constructor),
                            fields->items);
}

static const Term *injected_branch(Encoder *encoder, const Constructor *constructor,
                                   const Variables *fields, const Variables *parameters)
{
    Terms values = build_terms(fields);
    if (data_is_character(constructor->data)) {
        const Variable *code = build_variable("code");
        Terms inner = {0};
        VECTOR_PUSH(&inner, term_variable(code));
        return APPLY(runtime_function(encoder->compiler->runtime, "character"),
                     build_lambda(code, injected_root(encoder, constructor, &inner)),
                     values.items[0]);
    }
    for (unsigned i = 0; i < constructor->arity; i++)
        values.items[i] =
            APPLY(injection(encoder, constructor->fields[i], parameters), values.items[i]);
    return injected_root(encoder, constructor, &values);
}

/* The function from `data` to the runtime's values, given one for each of its parameters. */
static const Term *data_injection(Encoder *encoder, const DataType *data)
{
    const Runtime *runtime = encoder->compiler->runtime;
    const Variable *whole = build_variable("v");
    if (encoder_runtime_has(encoder, data, "Table"))
        return runtime_function(runtime, "tabulated");
    if (encoder_runtime_has(encoder, data, "Chart"))
        return runtime_function(runtime, "charted");
    if (data_is_integer(data))
        return build_lambda(whole, runtime_number(runtime, term_variable(whole)));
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
        build_branch(&builder, constructor, &fields,
                     injected_branch(encoder, constructor, &fields, &parameters));
    }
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

const Term *input_value(Encoder *encoder, const Term *variable)
{
    encoder_compiler(encoder);
    return APPLY(injection(encoder, variable->as.variable->type, NULL), variable);
}
