#include "front/symmetric/compile.h"

#include "base/guard.h"

extern const char embedded_symmetric_runtime_hll[];
extern const char embedded_ccl_runtime_hll[];

/* The constructors that stand for an operator with operands, in a value and in a normal form. */
static const struct {
    Operator op;
    const char *value;
    const char *form;
} constructors[] = {
    {OP_STAR, "Stuck", "Star"},
    {OP_PAIR, "Pair", "Both"},
    {OP_SIGMA1, "In1", "Sigma1"},
    {OP_SIGMA2, "In2", "Sigma2"},
};

SymmetricCompiler symmetric_compiler(const Operators *operators, bool combinatory,
                                     Priority priority)
{
    SymmetricCompiler compiler = {operators, combinatory, .priority = priority};
    compiler.runtime.text = combinatory ? embedded_ccl_runtime_hll : embedded_symmetric_runtime_hll;
    return compiler;
}

const char *symmetric_result_type(const SymmetricCompiler *compiler)
{
    return compiler->combinatory ? "Value" : "Tree";
}

static const Term *compile(SymmetricCompiler *compiler, const Term *term);

static const Term *compile_definition(SymmetricCompiler *compiler, const Function *function)
{
    const Term *compiled = map_get(&compiler->definitions, function);
    if (!compiled) {
        compiled =
            runtime_define(&compiler->runtime, function->name, compile(compiler, function->body));
        map_put(&compiler->definitions, function, compiled);
    }
    return compiled;
}

static const Term *compile_operator(SymmetricCompiler *compiler, const Term *term)
{
    Runtime *runtime = &compiler->runtime;
    const Term *first = term->count > 0 ? compile(compiler, term->kids[0]) : NULL;
    const Term *second = term->count > 1 ? compile(compiler, term->kids[1]) : NULL;
    if (operator_is(term, OP_STAR)) {
        const char *priority = compiler->priority == PRIORITY_LEFT ? "LeftFirst" : "RightFirst";
        const Term *half =
            runtime_call(runtime, "star", runtime_call(runtime, priority, NULL, NULL), first);
        return term_apply1(half, second);
    }
    for (size_t i = 0; i < COUNT_OF(constructors); i++)
        if (operator_is(term, constructors[i].op))
            return runtime_call(runtime, constructors[i].value, first, second);
    const Term *combinator = runtime_call(runtime, term->as.constructor->name->text, NULL, NULL);
    return runtime_call(runtime, "Bare", combinator, NULL);
}

static const Term *compile(SymmetricCompiler *compiler, const Term *term)
{
    guard_stack();
    Runtime *runtime = &compiler->runtime;
    if (term->kind == TERM_BOUND)
        return term;
    if (term->kind == TERM_VARIABLE)
        return runtime_constant(runtime, term);
    if (term->kind == TERM_FUNCTION)
        return compile_definition(compiler, term->as.function);
    if (term->kind == TERM_CONSTRUCTOR)
        return compile_operator(compiler, term);
    const Term *value = compile(compiler, term->kids[0]);
    if (term->kind == TERM_LAMBDA)
        return runtime_call(runtime, "Lambda", term_lambda(term->as.name, value), NULL);
    for (unsigned i = 1; i < term->count; i++)
        value = runtime_call(runtime, "apply", value, compile(compiler, term->kids[i]));
    return value;
}

const Term *symmetric_compile(SymmetricCompiler *compiler, const Term *term)
{
    const Term *value = compile(compiler, term);
    return compiler->combinatory ? value : runtime_call(&compiler->runtime, "normal", value, NULL);
}

static const Term *decompile(SymmetricCompiler *compiler, const Term *value, size_t depth)
{
    guard_stack();
    Runtime *runtime = &compiler->runtime;
    if (runtime_is(runtime, value, "Free"))
        return runtime_leaf(runtime, value->kids[0]);
    if (runtime_is(runtime, value, "Bound"))
        return runtime_bound(runtime, value->kids[0], depth);
    if (runtime_is(runtime, value, "Abstraction"))
        return term_lambda(NULL, decompile(compiler, value->kids[1], depth + 1));
    for (Operator op = OP_K; op <= OP_Q2; op++)
        if (runtime_is(runtime, value, compiler->operators->constructors.items[op]->name->text))
            return operator_term(compiler->operators, op, NULL, NULL);
    if (value->kind != TERM_CONSTRUCTOR || value->count == 0)
        return term_bottom();
    const Term *parts[3] = {0};
    for (unsigned i = 0; i < value->count; i++)
        parts[i] = decompile(compiler, value->kids[i], depth);
    for (size_t i = 0; i < COUNT_OF(constructors); i++)
        if (runtime_is(runtime, value, constructors[i].form))
            return operator_term(compiler->operators, constructors[i].op, parts[0], parts[1]);
    /* What is left is an application, or a combinator with its arguments. */
    return term_apply(parts[0], value->count - 1U, parts + 1);
}

const Term *symmetric_decompile(SymmetricCompiler *compiler, const Term *value)
{
    return decompile(compiler, value, 0);
}
