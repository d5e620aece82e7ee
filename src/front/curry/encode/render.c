#include "front/curry/encode/render.h"

#include "base/guard.h"
#include "front/curry/encode/build.h"
#include "front/curry/encode/compare.h"
#include "front/curry/tree.h"
#include "term/infer.h"
#include "term/integer.h"
#include "term/program.h"

#include <assert.h>

struct Renderer {
    const CurryProgram *program;
    Facts *facts;
    const DataType *answer;
    Function *either;
    Map instances[2]; /* By style, then by operation. */
    Map sources;      /* The RenderSource of each of those functions. */
    Comparer tests;   /* For repeated variables, with answers. */
    Comparer derived; /* For == and <=, with Bool. */
    bool overflowed;
};

enum {
    ANSWER_NONE,
    ANSWER_SOME,
};

const Type *render_answer_type(const Renderer *renderer)
{
    return type_data(renderer->answer, NULL);
}

const Term *render_answer(const Renderer *renderer, bool found)
{
    return term_constructor(renderer->answer->constructors.items[found], NULL);
}

static const Term *branch_on(const Renderer *renderer, const Term *test, const Term *some,
                             const Term *none)
{
    const Term *branches[] = {[ANSWER_NONE] = none, [ANSWER_SOME] = some};
    return term_case(patterns_new(renderer->answer, NULL), test, branches);
}

const Term *render_same_answer(const Renderer *renderer, const Term *a, const Term *b)
{
    const Term *opposite =
        branch_on(renderer, b, render_answer(renderer, false), render_answer(renderer, true));
    return branch_on(renderer, a, b, opposite);
}

const Term *render_either_answer(const Renderer *renderer, const Term *a, const Term *b)
{
    return APPLY(term_function(renderer->either), a, b);
}

RenderSource render_source(const Renderer *renderer, const Function *function)
{
    const RenderSource *source = map_get(&renderer->sources, function);
    if (source)
        return *source;
    const Symbol *sign = map_get(&renderer->tests.signs, function);
    sign = sign ? sign : map_get(&renderer->derived.signs, function);
    return (RenderSource){.name = function == renderer->either ? symbol_of("||") : sign};
}

/* Types the functions that `term` needs. Null if some of them could not be made. */
static const Term *typed(const Renderer *renderer, const Term *term)
{
    if (renderer->overflowed || renderer->tests.overflowed || renderer->derived.overflowed)
        return NULL;
    Map seen = {0};
    Functions found = {0};
    VECTOR(Function *) untyped = {0};
    term_collect_functions(term, &seen, &found);
    for (size_t i = 0; i < found.count; i++) {
        if (!found.items[i]->type) {
            VECTOR_PUSH(&untyped, (Function *)found.items[i]);
            term_collect_functions(found.items[i]->body, &seen, &found);
        }
    }
    return infer_functions(untyped.items, untyped.count, NEW(TypeError)) ? term : NULL;
}

Renderer *renderer_new(const CurryProgram *program, Facts *facts)
{
    Renderer *renderer = NEW(Renderer);
    renderer->program = program;
    renderer->facts = facts;
    DataType *answer = data_new(symbol_of("Found"), 0);
    data_add_constructor(answer, symbol_of("None"), 0, NULL);
    data_add_constructor(answer, symbol_of("Some"), 0, NULL);
    renderer->answer = renderer->tests.truth = answer;
    renderer->derived.truth = program->boolean;
    Variables both = build_variables("found", 2);
    renderer->either = function_new(symbol_of("either"));
    renderer->either->body =
        term_lambdas(2, both.items,
                     branch_on(renderer, term_variable(both.items[0]),
                               render_answer(renderer, true), term_variable(both.items[1])));
    return renderer;
}

const Type *render_type(const Renderer *renderer, const Type *type)
{
    guard_stack();
    const Type **parts = NEW_ARRAY(const Type *, type->count);
    for (unsigned i = 0; i < type->count; i++)
        parts[i] = render_type(renderer, type->arguments[i]);
    if (type->kind == TYPE_FUNCTION) {
        const Type *answer = render_answer_type(renderer);
        parts[1] = type_function(type_function(parts[1], answer), answer);
    }
    return type->count > 0 ? type_rebuild(type, parts) : type;
}

/* The type that inference found for a variable or a call, without type variables. */
static const Type *ground_type(const Renderer *renderer, const RenderScope *scope, const void *key)
{
    const Type *type = map_get(&scope->rule->types, key);
    const Type **values = NEW_ARRAY(const Type *, type->variables);
    for (unsigned i = 0; i < type->variables; i++)
        values[i] = i < scope->instance_count && scope->instance[i]
                        ? scope->instance[i]
                        : type_data(renderer->program->numbers, NULL);
    return type_substitute(type, values);
}

/* The rendering of one operation or expression. `wanted` is null for a function. */
typedef struct Rendering {
    Renderer *renderer;
    Style style;
    RenderScope *scope;
} Rendering;

static const Term *render_tree(const Rendering *rendering, const Dispatch *tree,
                               const Term *wanted);
static const Term *search(const Rendering *rendering, const Core *core, const Term *wanted);

static void bind_themselves(RenderScope *scope, const Variables *variables)
{
    for (size_t i = 0; i < variables->count; i++)
        map_put(&scope->values, variables->items[i], term_variable(variables->items[i]));
}

/* `type` is that of the call if the operation tests equality, and else null. */
static const Function *function_for(Renderer *renderer, Style style, const Operation *operation,
                                    const Type *type)
{
    guard_stack();
    Function *function = build_instance(&renderer->instances[style], operation, type,
                                        operation->name, &renderer->overflowed);
    if (function->body)
        return function;
    function->body = term_bottom();
    function->auxiliary = operation->provenance == PROVENANCE_MADE;
    RenderSource source = {operation->name, operation, style == STYLE_SEARCH};
    map_put(&renderer->sources, function, COPY_ARRAY(RenderSource, &source, 1));
    if (operation->builtin == BUILTIN_ERROR) /* Even in a search, where a failure is an answer. */
        return function;
    RenderScope scope = {.instance = NEW_ARRAY(const Type *, operation->type->variables),
                         .instance_count = operation->type->variables};
    if (type && !type_match(operation->type, type, scope.instance))
        renderer->overflowed = true;
    DefinitionalTree tree = definitional_tree(operation);
    bind_themselves(&scope, &tree.parameters);
    const Term *wanted = NULL;
    if (style == STYLE_SEARCH) {
        VECTOR_PUSH(&tree.parameters, build_variable("wanted"));
        wanted = term_variable(VECTOR_LAST(&tree.parameters));
    }
    const Term *body = wanted && operation_is(operation, "seq")
                           ? APPLY(wanted, term_variable(tree.parameters.items[1]))
                           : render_tree(&(Rendering){renderer, style, &scope}, tree.root, wanted);
    function->body = term_lambdas(tree.parameters.count, tree.parameters.items, body);
    return function;
}

/* == or <=, at the type of the call. */
static const Term *comparison(const Rendering *rendering, const Core *call)
{
    Renderer *renderer = rendering->renderer;
    const Type *type = ground_type(renderer, rendering->scope, call)->arguments[0];
    Variables both = build_variables("x", 2);
    const Term *test =
        (call->as.operation->builtin == BUILTIN_EQUAL ? compare_equal : compare_less_equal)(
            &renderer->derived, type, term_variable(both.items[0]), term_variable(both.items[1]));
    return test->kind == TERM_APPLY ? test->kids[0] : term_lambdas(2, both.items, test);
}

static const Term *callee(const Rendering *rendering, Style style, const Core *call)
{
    Renderer *renderer = rendering->renderer;
    Builtin builtin = call->as.operation->builtin;
    if (builtin == BUILTIN_ARITHMETIC)
        return term_function(primitive_function(call->as.operation->primitive));
    if (builtin == BUILTIN_EQUAL || builtin == BUILTIN_LESS_EQUAL)
        return comparison(rendering, call);
    const Operation *operation = facts_resolve(renderer->facts, call->as.operation);
    bool by_type = facts_features(renderer->facts, operation) & FEATURE_EQUALITY;
    const Type *type = by_type ? ground_type(renderer, rendering->scope, call) : NULL;
    return term_function(function_for(renderer, style, operation, type));
}

/* Applies `wanted` at once if it is a lambda, as a person would write it. */
static const Term *give(const Term *wanted, const Term *value)
{
    return wanted->kind == TERM_LAMBDA ? term_instantiate(wanted->kids[0], 1, &value)
                                       : APPLY(wanted, value);
}

static bool is_plain(Renderer *renderer, const Operation *operation)
{
    return !(facts_features(renderer->facts, operation) & FEATURES_BEYOND_PLAIN);
}

/* True if the root of `core` has exactly one value, whatever its arguments are. */
static bool root_is_plain(Renderer *renderer, const Core *core)
{
    if (core->kind == CORE_CALL && core_missing(core) == 0)
        return is_plain(renderer, core->as.operation);
    return core->kind != CORE_APPLY && core->kind != CORE_CHOICE;
}

/* The root of `core` over all its arguments. `wanted` is null if it is to give its one value. */
static const Term *saturated(const Rendering *rendering, const Core *core, Terms arguments,
                             const Term *wanted)
{
    if (core->kind == CORE_APPLY) {
        const Term *call = APPLY(arguments.items[0], arguments.items[1]);
        return wanted ? APPLY(call, wanted) : call;
    }
    if (core->kind == CORE_CALL && wanted && !is_plain(rendering->renderer, core->as.operation))
        return APPLY(
            term_apply(callee(rendering, STYLE_SEARCH, core), arguments.count, arguments.items),
            wanted);
    const Term *value =
        core->kind == CORE_CALL
            ? term_apply(callee(rendering, STYLE_FUNCTION, core), arguments.count, arguments.items)
            : term_constructor(core->as.constructor, arguments.items);
    return wanted ? give(wanted, value) : value;
}

/* The value of the root of `core`, which may still lack arguments. */
static const Term *root_value(const Rendering *rendering, const Core *core, Terms arguments)
{
    if (core_missing(core) > 0 && core->kind == CORE_CALL && rendering->style == STYLE_FUNCTION)
        return saturated(rendering, core, arguments, NULL);
    Variables missing = build_variables("x", core_missing(core));
    for (size_t i = 0; i < missing.count; i++)
        VECTOR_PUSH(&arguments, term_variable(missing.items[i]));
    if (rendering->style == STYLE_FUNCTION || missing.count == 0)
        return term_lambdas(missing.count, missing.items,
                            saturated(rendering, core, arguments, NULL));
    const Term *value = NULL;
    for (size_t i = missing.count; i-- > 0;) {
        const Variable *wanted = build_variable("wanted");
        const Term *body = value ? APPLY(term_variable(wanted), value)
                                 : saturated(rendering, core, arguments, term_variable(wanted));
        value = build_lambda(missing.items[i], build_lambda(wanted, body));
    }
    return value;
}

/* The value of `core`. In a search it is null unless there is exactly one. */
static const Term *value_of(const Rendering *rendering, const Core *core)
{
    guard_stack();
    if (rendering->style == STYLE_SEARCH && !root_is_plain(rendering->renderer, core))
        return NULL;
    if (core->kind == CORE_VARIABLE)
        return map_get(&rendering->scope->values, core->as.variable);
    assert(core->kind != CORE_CHOICE);
    Terms arguments = {0};
    for (size_t i = 0; i < core->count; i++) {
        const Term *argument = value_of(rendering, core->arguments[i]);
        if (!argument)
            return NULL;
        VECTOR_PUSH(&arguments, argument);
    }
    return root_value(rendering, core, arguments);
}

static const Term *either(const Renderer *renderer, const Term *first, const Term *rest)
{
    return rest ? render_either_answer(renderer, first, rest) : first;
}

static const Term *search_choice(const Rendering *rendering, const Core *core, const Term *wanted)
{
    if (wanted->kind == TERM_VARIABLE)
        return either(rendering->renderer, search(rendering, core->arguments[0], wanted),
                      search(rendering, core->arguments[1], wanted));
    const Variable *shared = build_variable("wanted");
    return APPLY(build_lambda(shared, search_choice(rendering, core, term_variable(shared))),
                 wanted);
}

/* Whether some value of `core` is wanted. Arguments are chosen first, from left to right. */
static const Term *search(const Rendering *rendering, const Core *core, const Term *wanted)
{
    guard_stack();
    if (core->kind == CORE_VARIABLE)
        return give(wanted, value_of(rendering, core));
    if (core->kind == CORE_CHOICE)
        return search_choice(rendering, core, wanted);
    Terms arguments = {0};
    const Variable **chosen = NEW_ARRAY(const Variable *, core->count);
    for (size_t i = 0; i < core->count; i++) {
        const Term *value = value_of(rendering, core->arguments[i]);
        chosen[i] = value ? NULL : build_variable("v");
        VECTOR_PUSH(&arguments, value ? value : term_variable(chosen[i]));
    }
    const Term *rest = core_missing(core) > 0 ? give(wanted, root_value(rendering, core, arguments))
                                              : saturated(rendering, core, arguments, wanted);
    for (size_t i = core->count; i-- > 0;)
        if (chosen[i])
            rest = search(rendering, core->arguments[i], build_lambda(chosen[i], rest));
    return rest;
}

/* Whether some value of a type is wanted. Requires type_is_finite. */
static const Term *search_type(const Renderer *renderer, const Type *type, const Term *wanted)
{
    guard_stack();
    const Variable *shared = build_variable("wanted");
    const Term *all = NULL;
    for (size_t i = type->as.data->constructors.count; i-- > 0;) {
        const Constructor *constructor = type->as.data->constructors.items[i];
        Variables fields = build_variables("x", constructor->arity);
        const Term *one =
            APPLY(term_variable(shared), term_constructor(constructor, build_terms(&fields).items));
        for (unsigned j = constructor->arity; j-- > 0;)
            one = search_type(renderer, type_of_field(constructor, j, type),
                              build_lambda(fields.items[j], one));
        all = either(renderer, one, all);
    }
    return APPLY(build_lambda(shared, all), wanted);
}

static const Term *failure(const Rendering *rendering)
{
    return rendering->style == STYLE_SEARCH ? render_answer(rendering->renderer, false)
                                            : term_bottom();
}

static const Term *render_leaf(const Rendering *rendering, const Dispatch *leaf, const Term *wanted)
{
    Renderer *renderer = rendering->renderer;
    RenderScope *scope = rendering->scope;
    const CoreRule *rule = scope->rule = leaf->as.leaf.rule;
    Variables extra = rule_extra_variables(rule);
    assert(leaf->as.leaf.matched.count == 0 && (wanted || extra.count == 0));
    for (size_t i = 0; i < leaf->as.leaf.bound.count; i++) {
        Pairing bound = leaf->as.leaf.bound.items[i];
        map_put(&scope->values, bound.pattern->as.variable, term_variable(bound.subject));
    }
    bind_themselves(scope, &extra);
    const Term *body =
        wanted ? search(rendering, rule->body, wanted) : value_of(rendering, rule->body);
    for (size_t i = extra.count; i-- > 0;) {
        const Type *type = map_get(&rule->types, extra.items[i]);
        assert(type_is_finite(type));
        body = search_type(renderer, type, build_lambda(extra.items[i], body));
    }
    for (size_t i = leaf->as.leaf.again.count; i-- > 0;) {
        Pairing again = leaf->as.leaf.again.items[i];
        const Term *test = compare_equal(
            &renderer->tests, ground_type(renderer, scope, again.pattern->as.variable),
            value_of(rendering, again.pattern), term_variable(again.subject));
        body = branch_on(renderer, test, body, failure(rendering));
    }
    return body;
}

static const Term *render_either(const Rendering *rendering, const Dispatch *tree,
                                 const Term *wanted)
{
    const Term *all = NULL;
    for (size_t i = tree->as.either.count; i-- > 0;)
        all = either(rendering->renderer, render_tree(rendering, tree->as.either.items[i], wanted),
                     all);
    return all ? all : failure(rendering);
}

static const Term *render_tree(const Rendering *rendering, const Dispatch *tree, const Term *wanted)
{
    guard_stack();
    if (tree->kind == DISPATCH_RULE)
        return render_leaf(rendering, tree, wanted);
    if (tree->kind == DISPATCH_EITHER)
        return render_either(rendering, tree, wanted);
    CaseBuilder builder = build_case(tree->as.inspect.data);
    for (size_t i = 0; i < builder.data->constructors.count; i++) {
        const Arm *arm = &tree->as.inspect.arms[i];
        build_branch(&builder, builder.data->constructors.items[i], arm->next ? &arm->fields : NULL,
                     arm->next ? render_tree(rendering, arm->next, wanted) : failure(rendering));
    }
    return build_match(&builder, term_variable(tree->as.inspect.subject));
}

const Term *render_function(Renderer *renderer, RenderScope *scope, const Core *core)
{
    const Term *term = value_of(&(Rendering){renderer, STYLE_FUNCTION, scope}, core);
    return typed(renderer, term);
}

const Term *render_search(Renderer *renderer, RenderScope *scope, const Core *core,
                          const Term *wanted)
{
    const Term *term = search(&(Rendering){renderer, STYLE_SEARCH, scope}, core, wanted);
    return typed(renderer, term);
}

const Term *render_equality(Renderer *renderer, const Type *type, const Term *a, const Term *b)
{
    return typed(renderer, compare_equal(&renderer->derived, type, a, b));
}
