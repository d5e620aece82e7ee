/* compile.c: from terms to code. Each lambda is compiled when it is first called. */
#include "base/guard.h"
#include "eval/code.h"
#include "eval/native.h"
#include "term/substitute.h"

#include <assert.h>

/* The state of compiling the code of one frame. */
typedef struct Compiler {
    Machine *machine;
    unsigned level;
    unsigned slots;
} Compiler;

typedef struct Global {
    Code *lambda; /* Of no parameters, for a constant. Null if the function is unspecified. */
    Value *value;
} Global;

static const Code *compile(Compiler *compiler, const Term *term, const Scope *scope);

static const Scope *scope_extend(const Scope *next, unsigned level, unsigned slot)
{
    Scope *scope = NEW(Scope);
    *scope = (Scope){next, next, next ? next->length + 1 : 1, level, slot};
    const Scope *first = next ? next->jump : NULL;
    const Scope *second = first ? first->jump : NULL;
    if (second && next->length - first->length == first->length - second->length)
        scope->jump = second;
    return scope;
}

const Scope *scope_find(const Scope *scope, unsigned index)
{
    assert(scope && index < scope->length);
    unsigned length = scope->length - index;
    while (scope->length > length)
        scope = scope->jump->length >= length ? scope->jump : scope->next;
    return scope;
}

static const Scope *bind(Compiler *compiler, const Scope *scope, unsigned count)
{
    for (unsigned i = 0; i < count; i++)
        scope = scope_extend(scope, compiler->level, compiler->slots++);
    return scope;
}

static Code *code_new(const Compiler *compiler, CodeKind kind, unsigned kids, const Term *term,
                      const Scope *scope)
{
    Code *code = memory_alloc(sizeof(Code) + kids * sizeof(Code *));
    code->kind = kind;
    code->count = kids;
    code->level = compiler->level;
    code->term = term;
    code->scope = scope;
    return code;
}

static Code *lambda_new(const Compiler *compiler, const Term *term, const Scope *scope)
{
    Code *lambda = code_new(compiler, CODE_LAMBDA, 1, term, scope);
    lambda->count = term_arity(term);
    return lambda;
}

static const Code *constant(const Compiler *compiler, const Term *term, Value *value)
{
    Code *code = code_new(compiler, CODE_CONSTANT, 0, term, NULL);
    code->as.value = value;
    return code;
}

static Value *symbol_new(const Term *term)
{
    Value *value = value_new_lasting(VALUE_SYMBOL, 0);
    value->as.term = term;
    return value;
}

static Value *symbol_of_variable(Machine *machine, const Term *term)
{
    Value *value = map_get(&machine->symbols, term->as.variable);
    if (!value) {
        value = symbol_new(term);
        map_put(&machine->symbols, term->as.variable, value);
    }
    return value;
}

static const Code *call_constant(const Compiler *compiler, Code *lambda)
{
    Code *call = code_new(compiler, CODE_CALL, 0, lambda->function->term, NULL);
    call->as.callee = lambda;
    return call;
}

static void define_global(Machine *machine, Global *global, const Function *function)
{
    Compiler top = {.machine = machine};
    const Term *body = function->body;
    if (function->primitive) {
        body = term_primitive(function->primitive, term_bound(1), term_bound(0));
        body = term_lambda(NULL, term_lambda(NULL, body));
    }
    global->lambda = lambda_new(&top, body, NULL);
    global->lambda->function = function;
    if (function->primitive != PRIMITIVE_NONE)
        global->lambda->as.native = native_new(function);
    if (global->lambda->count > 0) {
        global->value = value_new_lasting(VALUE_CLOSURE, 1);
        global->value->as.code = global->lambda;
        return;
    }
    global->value = value_new_lasting(VALUE_THUNK, 1);
    global->value->as.code = call_constant(&top, global->lambda);
}

static const Global *global_of(Machine *machine, const Function *function)
{
    if (function->stand_in)
        function = function->stand_in;
    Global *global = map_get(&machine->globals, function);
    if (global)
        return global;
    global = NEW(Global);
    if (function->body || function->primitive)
        define_global(machine, global, function);
    else
        global->value = symbol_new(function->term);
    map_put(&machine->globals, function, global);
    return global;
}

/* A shared constant could be a cycle, which is infinite and yet has only so many thunks. */
static const Code *compile_function(const Compiler *compiler, const Term *term)
{
    const Global *global = global_of(compiler->machine, term->as.function);
    if (compiler->machine->strict && global->lambda && global->lambda->count == 0)
        return call_constant(compiler, global->lambda);
    return constant(compiler, term, global->value);
}

static const Code *compile_bound(const Compiler *compiler, const Term *term, const Scope *scope)
{
    const Scope *binder = scope_find(scope, term->as.index);
    unsigned hops = compiler->level - binder->level;
    Code *code = code_new(compiler, hops == 0 ? CODE_LOCAL : CODE_OUTER, 0, term, scope);
    code->slot = binder->slot;
    code->as.hops = hops;
    return code;
}

static const Code *compile_constructor(Compiler *compiler, const Term *term, const Scope *scope)
{
    Value *number = native_literal(term);
    if (number)
        return constant(compiler, term, number);

    Code *code = code_new(compiler, CODE_CONSTRUCT, term->count, term, scope);
    code->as.constructor = term->as.constructor;
    bool is_constant = true;
    for (unsigned i = 0; i < term->count; i++) {
        code->kids[i] = compile(compiler, term->kids[i], scope);
        is_constant &= code->kids[i]->kind == CODE_CONSTANT;
    }
    if (!is_constant)
        return code;

    Value *value = value_new_lasting(VALUE_CONSTRUCTOR, term->count);
    value->as.constructor = term->as.constructor;
    for (unsigned i = 0; i < term->count; i++)
        value->cells[i] = code->kids[i]->as.value;
    code->kind = CODE_CONSTANT;
    code->as.value = value;
    return code;
}

static const Code *compile_apply(Compiler *compiler, const Term *term, const Scope *scope)
{
    const Term *head = term->kids[0];
    Code *callee = NULL;
    if (head->kind == TERM_FUNCTION)
        callee = global_of(compiler->machine, head->as.function)->lambda;
    unsigned first = callee && callee->count == term->count - 1U;
    Code *code =
        code_new(compiler, first ? CODE_CALL : CODE_APPLY, term->count - first, term, scope);
    code->as.callee = callee;
    for (unsigned i = first; i < term->count; i++)
        code->kids[i - first] = compile(compiler, term->kids[i], scope);
    return code;
}

/* Only one branch runs, so all of them use the same slots. */
static const Code *compile_case(Compiler *compiler, const Term *term, const Scope *scope)
{
    Code *code = code_new(compiler, CODE_CASE, term->count, term, scope);
    code->kids[0] = compile(compiler, term->kids[0], scope);
    code->slot = compiler->slots;
    unsigned most = compiler->slots;
    for (unsigned i = 1; i < term->count; i++) {
        compiler->slots = code->slot;
        const Scope *inner = bind(compiler, scope, term_binders(term, i));
        code->kids[i] = compile(compiler, term->kids[i], inner);
        if (compiler->slots > most)
            most = compiler->slots;
    }
    compiler->slots = most;
    return code;
}

static const Code *compile_let(Compiler *compiler, const Term *term, const Scope *scope)
{
    Code *code = code_new(compiler, CODE_LET, 2, term, scope);
    code->slot = compiler->slots;
    const Scope *inner = bind(compiler, scope, 1);
    code->kids[0] = compile(compiler, term->kids[0], inner);
    code->kids[1] = compile(compiler, term->kids[1], inner);
    return code;
}

static const Code *compile(Compiler *compiler, const Term *term, const Scope *scope)
{
    guard_stack();
    Machine *machine = compiler->machine;
    switch (term->kind) {
    case TERM_VARIABLE:
        return constant(compiler, term, symbol_of_variable(machine, term));
    case TERM_BOUND:
        return compile_bound(compiler, term, scope);
    case TERM_FUNCTION:
        return compile_function(compiler, term);
    case TERM_BOTTOM:
        return constant(compiler, term, machine->bottom);
    case TERM_CONSTRUCTOR:
        return compile_constructor(compiler, term, scope);
    case TERM_APPLY:
        return compile_apply(compiler, term, scope);
    case TERM_LAMBDA:
        return lambda_new(compiler, term, scope);
    case TERM_CASE:
        return compile_case(compiler, term, scope);
    case TERM_LET:
        return compile_let(compiler, term, scope);
    }
    UNREACHABLE();
}

/* Its term is the call itself, which is how it reads back while it waits for an argument. */
static const Code *primitive_new(const Compiler *compiler, const Native *native, const Term *call,
                                 const Scope *scope)
{
    Code *code = code_new(compiler, CODE_PRIMITIVE, 0, call, scope);
    code->as.native = native;
    return code;
}

void compile_lambda(Machine *machine, Code *lambda)
{
    Compiler compiler = {machine, lambda->level + 1, 0};
    const Scope *scope = bind(&compiler, lambda->scope, lambda->count);
    const Term *term = lambda->term;
    for (unsigned i = 0; i < lambda->count; i++)
        term = term->kids[0];
    lambda->kids[0] = lambda->as.native ? primitive_new(&compiler, lambda->as.native, term, scope)
                                        : compile(&compiler, term, scope);
    lambda->slot = compiler.slots;
}

const Template *machine_compile(Machine *machine, const Term *term, size_t count,
                                const Variable *const *parameters)
{
    Compiler compiler = {.machine = machine};
    const Scope *scope = bind(&compiler, NULL, (unsigned)count);
    const Term *body = count > 0 ? term_abstract(term, count, parameters) : term;
    Template *template = NEW(Template);
    template->body = compile(&compiler, body, scope);
    template->parameters = (unsigned)count;
    template->slots = compiler.slots;
    return template;
}
