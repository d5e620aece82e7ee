#include "front/curry/encode/compile.h"

#include "base/guard.h"
#include "front/curry/algebra/demand.h"
#include "front/curry/encode/build.h"
#include "front/curry/tree.h"
#include "term/integer.h"

/* A computation that runs first, and the variable that takes its result. */
typedef struct Preparation {
    const Term *code;
    const Variable *result;
} Preparation;

typedef VECTOR(Preparation) Preparations;

/* The compilation of one operation or expression. */
typedef struct Scope {
    Compiler *compiler;
    Map values; /* A term for each variable, of rules and of the tree. */
} Scope;

/* What is kept about an operation. */
typedef struct Compiled {
    Function *function;
    DefinitionalTree tree;
} Compiled;

static const Term *run(Scope *scope, const Core *core, const Term *continuation);

static const Term *library(const Scope *scope, const char *name)
{
    return runtime_function(scope->compiler->runtime, name);
}

Compiler *compiler_for(const CurryProgram *program, Semantics semantics, Compiler *earlier)
{
    if (earlier && earlier->semantics == semantics
        && earlier->data_count == program->data_types.count)
        return earlier;
    Compiler *compiler = NEW(Compiler);
    compiler->data_count = program->data_types.count;
    compiler->runtime = runtime_new(&program->data_types, program->is_standard);
    compiler->boolean = program->boolean;
    compiler->semantics = semantics;
    compiler->code = runtime_constructor(compiler->runtime, "Delayed")->fields[1];
    return compiler;
}

static const Compiled *compiled_of(Compiler *compiler, const Operation *operation)
{
    Compiled *compiled = map_get(&compiler->functions, operation);
    if (compiled)
        return compiled;
    compiled = NEW(Compiled);
    compiled->function = function_new(operation->name);
    compiled->function->auxiliary = operation->provenance == PROVENANCE_MADE;
    const Type *type = compiler->code;
    for (size_t i = 0; i < operation->arity; i++)
        type = type_function(type_data(compiler->runtime->value, NULL), type);
    compiled->function->type = type;
    compiled->tree = definitional_tree(operation);
    map_put(&compiler->functions, operation, compiled);
    VECTOR_PUSH(&compiler->waiting, operation);
    return compiled;
}

static const Term *prepare(Preparations *preparations, const Term *code, const Symbol *name)
{
    const Variable *result = variable_new(name, NULL, false);
    VECTOR_PUSH(preparations, (Preparation){code, result});
    return term_variable(result);
}

static const Term *after(const Preparations *preparations, const Term *rest)
{
    for (size_t i = preparations->count; i-- > 0;)
        rest =
            APPLY(preparations->items[i].code, build_lambda(preparations->items[i].result, rest));
    return rest;
}

/* The computation of `core`, which still needs its continuation. */
static const Term *computation(Scope *scope, const Core *core)
{
    const Variable *continuation = build_variable("k");
    return build_lambda(continuation, run(scope, core, term_variable(continuation)));
}

/* The value of a constructor or a partial call, given the arguments that it has. */
static const Term *construct(Scope *scope, const Core *core, Terms arguments)
{
    const Runtime *runtime = scope->compiler->runtime;
    if (core->kind == CORE_CONSTRUCTOR && core->as.constructor->number)
        return runtime_number(runtime, term_constructor(core->as.constructor, NULL));
    Variables missing = build_variables("x", core_missing(core));
    for (size_t i = 0; i < missing.count; i++)
        VECTOR_PUSH(&arguments, term_variable(missing.items[i]));
    bool is_code = core->kind == CORE_CALL;
    const Term *result =
        is_code
            ? term_apply(term_function(compiled_of(scope->compiler, core->as.operation)->function),
                         arguments.count, arguments.items)
            : term_constructor(runtime_encode(runtime, core->as.constructor), arguments.items);
    for (size_t i = missing.count; i-- > 0; is_code = false) {
        const Variable *k = build_variable("k");
        const Term *code =
            APPLY(is_code ? result : term_variable(k), is_code ? term_variable(k) : result);
        result = term_constructor(runtime_constructor(runtime, "Function"),
                                  TERMS(build_lambda(missing.items[i], build_lambda(k, code))));
    }
    return result;
}

/* A term of type Value that stands for `core`, unevaluated. */
static const Term *argument(Scope *scope, const Core *core, Preparations *preparations)
{
    guard_stack();
    if (core->kind == CORE_VARIABLE)
        return map_get(&scope->values, core->as.variable);
    if (!core->passive) {
        const char *how = scope->compiler->semantics == SEMANTICS_STRICT ? "owe" : "delay";
        return prepare(preparations, APPLY(library(scope, how), computation(scope, core)),
                       symbol_of("a"));
    }
    Terms arguments = {0};
    for (size_t i = 0; i < core->count; i++)
        VECTOR_PUSH(&arguments, argument(scope, core->arguments[i], preparations));
    return construct(scope, core, arguments);
}

/* True if a full call needs its argument number `at` before anything else. That one is evaluated
   on the spot, which saves a cell of the heap. */
static bool needs_first(Scope *scope, const Core *core, size_t at)
{
    if (core->kind != CORE_CALL || core_missing(core) > 0)
        return core->kind == CORE_APPLY && at == 0;
    const DefinitionalTree *tree = &compiled_of(scope->compiler, core->as.operation)->tree;
    return tree->root->kind == DISPATCH_CASE
           && tree->root->as.inspect.subject == tree->parameters.items[at];
}

static const Term *run_root(Scope *scope, const Core *core, Terms arguments, const Term *next)
{
    if (core->kind == CORE_CONSTRUCTOR || core_missing(core) > 0)
        return APPLY(next, construct(scope, core, arguments));
    const Term *head =
        core->kind == CORE_APPLY
            ? library(scope, "call")
            : term_function(compiled_of(scope->compiler, core->as.operation)->function);
    return APPLY(term_apply(head, arguments.count, arguments.items), next);
}

/* Passes the head normal form of `core` to `continuation`, which is a variable. */
static const Term *run(Scope *scope, const Core *core, const Term *continuation)
{
    guard_stack();
    if (core->kind == CORE_VARIABLE)
        return APPLY(library(scope, "force"), argument(scope, core, NULL), continuation);
    if (core->kind == CORE_CHOICE)
        return APPLY(library(scope, "choice"), run(scope, core->arguments[0], continuation),
                     run(scope, core->arguments[1], continuation));
    Preparations preparations = {0};
    Terms arguments = {0};
    for (size_t i = 0; i < core->count; i++) {
        const Core *part = core->arguments[i];
        VECTOR_PUSH(&arguments,
                    !part->passive && needs_first(scope, core, i)
                        ? prepare(&preparations, computation(scope, part), symbol_of("a"))
                        : argument(scope, part, &preparations));
    }
    return after(&preparations, run_root(scope, core, arguments, continuation));
}

static void add_unknowns(Scope *scope, const Variables *variables, Preparations *preparations)
{
    for (size_t i = 0; i < variables->count; i++)
        map_put(&scope->values, variables->items[i],
                prepare(preparations, library(scope, "unknown"), variables->items[i]->name));
}

/* The variables of the function patterns of a leaf, but for those that they only refer to. */
static Variables pattern_unknowns(const Dispatch *leaf)
{
    Map seen = {0};
    for (size_t i = 0; i < leaf->as.leaf.bound.count; i++)
        map_add(&seen, leaf->as.leaf.bound.items[i].pattern->as.variable);
    Variables found = {0};
    for (size_t i = 0; i < leaf->as.leaf.matched.count; i++)
        core_collect_variables(leaf->as.leaf.matched.items[i].pattern, &seen, &found);
    return found;
}

static const Term *links(Scope *scope, const Pairings *pairings, Preparations *preparations)
{
    const Runtime *runtime = scope->compiler->runtime;
    Terms items = {0};
    for (size_t i = 0; i < pairings->count; i++) {
        const Term *pattern = argument(scope, pairings->items[i].pattern, preparations);
        const Term *subject = map_get(&scope->values, pairings->items[i].subject);
        VECTOR_PUSH(&items, term_constructor(runtime_constructor(runtime, "Link"),
                                             TERMS(pattern, subject)));
    }
    return runtime_list(runtime, &items);
}

static const Term *run_leaf(Scope *scope, const Dispatch *leaf, const Term *continuation)
{
    const Pairings *bound = &leaf->as.leaf.bound;
    for (size_t i = 0; i < bound->count; i++)
        map_put(&scope->values, bound->items[i].pattern->as.variable,
                map_get(&scope->values, bound->items[i].subject));
    Preparations preparations = {0};
    Variables matched = pattern_unknowns(leaf);
    Variables extra = rule_extra_variables(leaf->as.leaf.rule);
    add_unknowns(scope, &matched, &preparations);
    add_unknowns(scope, &extra, &preparations);
    const Term *code = run(scope, leaf->as.leaf.rule->body, continuation);
    if (leaf->as.leaf.again.count > 0)
        code = APPLY(library(scope, "unifyAll"), links(scope, &leaf->as.leaf.again, NULL), code);
    if (leaf->as.leaf.matched.count > 0)
        code = APPLY(library(scope, "match"), links(scope, &leaf->as.leaf.matched, &preparations),
                     runtime_list(scope->compiler->runtime, &(Terms){0}), code);
    return after(&preparations, code);
}

static const Term *run_tree(Scope *scope, const Dispatch *tree, const Term *continuation);

static void bind_themselves(Scope *scope, const Variables *variables)
{
    for (size_t i = 0; i < variables->count; i++)
        map_put(&scope->values, variables->items[i], term_variable(variables->items[i]));
}

static const Term *shape_of(const Constructor *constructor)
{
    const Term **fields = NEW_ARRAY(const Term *, constructor->arity);
    for (unsigned i = 0; i < constructor->arity; i++)
        fields[i] = term_bottom();
    return term_constructor(constructor, fields);
}

static const Term *run_case(Scope *scope, const Dispatch *tree, const Term *continuation)
{
    const Runtime *runtime = scope->compiler->runtime;
    const Variable *subject = tree->as.inspect.subject;
    const Term *unevaluated = map_get(&scope->values, subject);
    const Variable *evaluated = variable_new(subject->name, NULL, false);
    map_put(&scope->values, subject, term_variable(evaluated));
    CaseBuilder builder = build_case(runtime->value);
    Terms shapes = {0};
    for (size_t i = 0; i < tree->as.inspect.data->constructors.count; i++) {
        const Arm *arm = &tree->as.inspect.arms[i];
        const Constructor *encoded =
            runtime_encode(runtime, tree->as.inspect.data->constructors.items[i]);
        if (!arm->next) {
            build_branch(&builder, encoded, NULL, library(scope, "failure"));
            continue;
        }
        VECTOR_PUSH(&shapes, shape_of(encoded));
        bind_themselves(scope, &arm->fields);
        build_branch(&builder, encoded, &arm->fields, run_tree(scope, arm->next, continuation));
    }
    map_put(&scope->values, subject, unevaluated);
    return APPLY(library(scope, "inspect"), runtime_list(runtime, &shapes), unevaluated,
                 build_lambda(evaluated, build_match(&builder, term_variable(evaluated))));
}

static const Term *run_tree(Scope *scope, const Dispatch *tree, const Term *continuation)
{
    guard_stack();
    if (tree->kind == DISPATCH_CASE)
        return run_case(scope, tree, continuation);
    if (tree->kind == DISPATCH_RULE)
        return run_leaf(scope, tree, continuation);
    const Term *rest = NULL;
    for (size_t i = tree->as.either.count; i-- > 0;) {
        const Term *code = run_tree(scope, tree->as.either.items[i], continuation);
        rest = rest ? APPLY(library(scope, "choice"), code, rest) : code;
    }
    return rest ? rest : library(scope, "failure");
}

static const Term *run_seq(Scope *scope, const Variables *parameters, const Term *continuation)
{
    const Term *force = library(scope, "force");
    const Term *second = APPLY(force, term_variable(parameters->items[1]), continuation);
    return APPLY(force, term_variable(parameters->items[0]),
                 build_lambda(build_variable("v"), second));
}

static const Term *truth(const Scope *scope, bool value)
{
    const Compiler *compiler = scope->compiler;
    return term_constructor(
        runtime_encode(compiler->runtime, compiler->boolean->constructors.items[value]), NULL);
}

static const Term *run_builtin(Scope *scope, const Operation *operation,
                               const Variables *parameters, const Term *continuation)
{
    if (operation->builtin == BUILTIN_ERROR || operation->unsupported)
        return term_bottom();
    const Term *head = operation->builtin == BUILTIN_ARITHMETIC
                           ? APPLY(library(scope, "arithmetic"),
                                   term_function(primitive_function(operation->primitive)))
                           : APPLY(library(scope, "comparison"),
                                   truth(scope, operation->builtin == BUILTIN_LESS_EQUAL),
                                   truth(scope, true), truth(scope, false));
    return APPLY(head, term_variable(parameters->items[0]), term_variable(parameters->items[1]),
                 continuation);
}

static void compile_waiting(Compiler *compiler)
{
    while (compiler->waiting.count > 0) {
        const Operation *operation = VECTOR_POP(&compiler->waiting);
        const Compiled *compiled = compiled_of(compiler, operation);
        const Variables *parameters = &compiled->tree.parameters;
        Scope scope = {.compiler = compiler};
        bind_themselves(&scope, parameters);
        const Variable *k = build_variable("k");
        const Variable *next =
            demands_argument(&compiler->demands, operation) ? build_variable("k") : k;
        const Term *code = operation->builtin || operation->unsupported
                               ? run_builtin(&scope, operation, parameters, term_variable(k))
                           : operation_is(operation, "seq")
                               ? run_seq(&scope, parameters, term_variable(k))
                               : run_tree(&scope, compiled->tree.root, term_variable(next));
        if (next != k)
            code = APPLY(build_lambda(next, code),
                         APPLY(library(&scope, "eagerly"), term_variable(k)));
        compiled->function->body =
            term_lambdas(parameters->count, parameters->items,
                         build_lambda(k, APPLY(library(&scope, "step"), code)));
    }
}

const Function *compile_operation(Compiler *compiler, const Operation *operation)
{
    const Function *function = compiled_of(compiler, operation)->function;
    compile_waiting(compiler);
    return function;
}

const Term *compile_expression(Compiler *compiler, const Core *core, const Map *values)
{
    const Term *code = computation(&(Scope){compiler, *values}, core);
    compile_waiting(compiler);
    return code;
}
