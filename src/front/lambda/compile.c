#include "front/lambda/compile.h"

#include "base/guard.h"
#include "term/substitute.h"

extern const char embedded_lambda_runtime_hll[];

LambdaCompiler *lambda_compiler_new(Encoding encoding)
{
    LambdaCompiler *compiler = NEW(LambdaCompiler);
    compiler->runtime.text = embedded_lambda_runtime_hll;
    compiler->encoder.encoding = encoding;
    compiler->undefined = variable_new(symbol_of("⊥"), NULL, false)->term;
    return compiler;
}

static const Term *function_value(Runtime *runtime, const Symbol *name, const Term *body)
{
    return runtime_call(runtime, "Function", term_lambda(name, body), NULL);
}

/* A constructor's value once the first `given` of its fields are bound, `rest` being what remains
   of its encoding. */
static const Term *compile_built(LambdaCompiler *compiler, const Term *constructor,
                                 const Term *rest, unsigned given)
{
    guard_stack();
    Runtime *runtime = &compiler->runtime;
    if (given < encoded_constructor(&compiler->encoder, constructor)->arity)
        return function_value(runtime, rest->as.name,
                              compile_built(compiler, constructor, rest->kids[0], given + 1));
    const Term *shown = runtime_constant(runtime, constructor);
    for (unsigned i = given; i > 0; i--)
        shown = runtime_call(runtime, "Stuck", shown, term_bound(i - 1));
    return runtime_call(runtime, "Built", shown, lambda_compile(compiler, rest));
}

static const Term *compile_definition(LambdaCompiler *compiler, const Function *function)
{
    const Term *compiled = map_get(&compiler->compiled, function);
    if (compiled)
        return compiled;
    const Term *body = encoded_constructor(&compiler->encoder, function->term)
                           ? compile_built(compiler, function->term, function->body, 0)
                           : lambda_compile(compiler, function->body);
    compiled = runtime_define(&compiler->runtime, function->name, body);
    map_put(&compiler->compiled, function, compiled);
    map_put(&compiler->sources, compiled->as.function, function->term);
    if (body->count > 0)
        map_put(&compiler->sources, body, function->term);
    return compiled;
}

const Term *lambda_compile(LambdaCompiler *compiler, const Term *term)
{
    guard_stack();
    Runtime *runtime = &compiler->runtime;
    if (term->kind == TERM_BOUND)
        return term;
    if (term->kind == TERM_VARIABLE)
        return runtime_constant(runtime, term);
    if (term->kind == TERM_FUNCTION)
        return compile_definition(compiler, term->as.function);
    const Term *value = lambda_compile(compiler, term->kids[0]);
    if (term->kind == TERM_LAMBDA)
        return function_value(runtime, term->as.name, value);
    for (unsigned i = 1; i < term->count; i++)
        value = runtime_call(runtime, "apply", value, lambda_compile(compiler, term->kids[i]));
    return value;
}

const Term *lambda_compile_result(LambdaCompiler *compiler, const Term *term)
{
    Runtime *runtime = &compiler->runtime;
    return runtime_call(runtime, "result", runtime_call(runtime, "First", NULL, NULL),
                        lambda_compile(compiler, term));
}

static const Term *data_encoder(LambdaCompiler *compiler, const DataType *data);

/* `parameters` has an encoder for each variable of `type`. */
static const Term *type_encoder(LambdaCompiler *compiler, const Type *type,
                                const Variable *const *parameters)
{
    guard_stack();
    if (type->kind == TYPE_VARIABLE)
        return parameters[type->as.index]->term;
    const Term *encoder = data_encoder(compiler, type->as.data);
    for (unsigned i = 0; i < type->count; i++)
        encoder = term_apply1(encoder, type_encoder(compiler, type->arguments[i], parameters));
    return encoder;
}

static const Term *encoder_branch(LambdaCompiler *compiler, const Constructor *constructor,
                                  const Variable *const *parameters)
{
    const Term *value =
        lambda_compile(compiler, encode_constructor(&compiler->encoder, constructor));
    for (unsigned i = 0; i < constructor->arity; i++) {
        const Term *field = term_apply1(type_encoder(compiler, constructor->fields[i], parameters),
                                        term_bound(constructor->arity - 1 - i));
        value = runtime_call(&compiler->runtime, "apply", value, field);
    }
    return value;
}

/* encodeT :: (a -> Value) -> ... -> T a ... -> Value */
static const Term *data_encoder(LambdaCompiler *compiler, const DataType *data)
{
    const Term *known = map_get(&compiler->compiled, data);
    if (known)
        return known;
    Function *function = function_new(symbol_of(text_format("encode%s", data->name->text)));
    map_put(&compiler->compiled, data, function->term);
    map_add(&compiler->encoders, function);

    const Type *value = runtime_type(&compiler->runtime, "Value");
    const Variable **parameters = NEW_ARRAY(const Variable *, data->arity);
    for (unsigned i = 0; i < data->arity; i++)
        parameters[i] = variable_new(symbol_of("encode"), NULL, false);
    function->type = type_function(type_over_parameters(data), value);
    for (unsigned i = data->arity; i > 0; i--)
        function->type = type_function(type_function(type_variable(i - 1), value), function->type);

    const Term **branches = NEW_ARRAY(const Term *, data->constructors.count);
    for (size_t i = 0; i < data->constructors.count; i++)
        branches[i] = encoder_branch(compiler, data->constructors.items[i], parameters);
    const Term *match = term_case(patterns_new(data, NULL), term_bound(0), branches);
    function->body = term_lambdas(data->arity, parameters, term_lambda(symbol_of("v"), match));
    return function->term;
}

const Term *lambda_compile_encoder(LambdaCompiler *compiler, const Type *type)
{
    return type_encoder(compiler, type, NULL);
}

static const Term *decompile(LambdaCompiler *compiler, const Term *tree, size_t depth)
{
    guard_stack();
    Runtime *runtime = &compiler->runtime;
    Terms arguments = {0};
    for (; runtime_is(runtime, tree, "Application"); tree = tree->kids[0]) {
        const Term *argument = decompile(compiler, tree->kids[1], depth);
        VECTOR_PUSH(&arguments, argument);
    }
    const Term *head = tree->kind == TERM_BOTTOM ? compiler->undefined : term_bottom();
    if (runtime_is(runtime, tree, "Free"))
        head = runtime_leaf(runtime, tree->kids[0]);
    else if (runtime_is(runtime, tree, "Bound"))
        head = runtime_bound(runtime, tree->kids[0], depth);
    else if (runtime_is(runtime, tree, "Abstraction"))
        head = term_lambda(NULL, decompile(compiler, tree->kids[0], depth + 1));
    const Term **in_order = NEW_ARRAY(const Term *, arguments.count);
    for (size_t i = 0; i < arguments.count; i++)
        in_order[i] = arguments.items[arguments.count - 1 - i];
    return term_apply(head, arguments.count, in_order);
}

const Term *lambda_decompile(LambdaCompiler *compiler, const Term *tree)
{
    return runtime_is_result(&compiler->runtime, tree, "Tree") ? decompile(compiler, tree, 0)
                                                               : NULL;
}
