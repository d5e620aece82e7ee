/* Reduction leaves calls of the functions of lambda_runtime.hll, and their bodies, each waiting for
   its scrutinee. All but `apply` and `solved` only change how a term is represented. */
#include "front/lambda/erase.h"

#include "base/guard.h"
#include "term/substitute.h"

enum {
    LARGEST_REDUCT = 100 * 1000,
    /* Kids of a case expression, by the order of the constructors in the library. */
    FIRST_BRANCH = 1,
    ATOM_BRANCH = 2,
    STUCK_BRANCH = 3,
};

static bool calls(Runtime *runtime, const Term *term, const char *name, unsigned arguments)
{
    return term->kind == TERM_APPLY && term->count > arguments
           && term_equal(term->kids[0], runtime_call(runtime, name, NULL, NULL));
}

static bool matches_on(Runtime *runtime, const Term *term, const char *type)
{
    return term->kind == TERM_CASE
           && term->as.patterns->data == runtime_type(runtime, type)->as.data;
}

/* The body of a tree that is an abstraction, or will be one if that body is defined; or null. */
static const Term *abstracted(Runtime *runtime, const Term *tree)
{
    if (calls(runtime, tree, "solved", 1))
        return tree->kids[1];
    return runtime_is(runtime, tree, "Abstraction") || matches_on(runtime, tree, "Tree")
               ? tree->kids[0]
               : NULL;
}

/* How many binders a tree stands under, as a reader inside it has counted; or SIZE_MAX. */
static size_t level_of(Runtime *runtime, const Term *tree)
{
    guard_stack();
    if (calls(runtime, tree, "bohm", 1))
        return runtime_index(runtime, tree->kids[1]);
    if (calls(runtime, tree, "guided", 2))
        return runtime_index(runtime, tree->kids[2]);
    if (matches_on(runtime, tree, "Value"))
        return level_of(runtime, tree->kids[STUCK_BRANCH]);
    if (matches_on(runtime, tree, "Guide"))
        return level_of(runtime, tree->kids[FIRST_BRANCH]);
    if (runtime_is(runtime, tree, "Application")) {
        size_t level = level_of(runtime, tree->kids[1]);
        return level == SIZE_MAX ? level_of(runtime, tree->kids[0]) : level;
    }
    const Term *body = abstracted(runtime, tree);
    size_t inner = body ? level_of(runtime, body) : SIZE_MAX;
    return inner == SIZE_MAX ? inner : inner - 1;
}

static const Term *level_variable(LambdaCompiler *compiler, size_t level)
{
    if (level == SIZE_MAX)
        return term_bottom();
    if (!map_get_number(&compiler->levels, level))
        map_put_number(&compiler->levels, level, variable_new(symbol_of("x"), NULL, false)->term);
    return map_get_number(&compiler->levels, level);
}

static const Term *erase_abstraction(LambdaCompiler *compiler, const Term *tree, const Term *body)
{
    const Term *bound = level_variable(compiler, level_of(&compiler->runtime, tree));
    if (bound->kind != TERM_VARIABLE)
        return bound;
    return term_lambdas(1, &bound->as.variable, lambda_erase(compiler, body));
}

/* True for a branch that builds again what it has matched, as those of an encoder do. */
static bool rebuilds(LambdaCompiler *compiler, const Constructor *constructor, const Term *branch)
{
    const Term *pattern = map_get(&compiler->encoder.meanings, constructor);
    for (unsigned i = constructor->arity; pattern && i > 0; i--)
        pattern = term_apply1(pattern, term_bound(i - 1));
    return pattern && term_equal(pattern, branch);
}

static const Term *erase_data_case(LambdaCompiler *compiler, const Term *term)
{
    const Term **kids = NEW_ARRAY(const Term *, term->count);
    bool encodes = true;
    for (unsigned i = 0; i < term->count; i++) {
        kids[i] = lambda_erase(compiler, term->kids[i]);
        encodes &=
            i == 0
            || rebuilds(compiler, term->as.patterns->data->constructors.items[i - 1], kids[i]);
    }
    return encodes ? kids[0] : term_rebuild(term, kids);
}

/* The body of a reader, or of `apply`. */
static const Term *erase_value_case(LambdaCompiler *compiler, const Term *term)
{
    Runtime *runtime = &compiler->runtime;
    const Term *atom = term->kids[ATOM_BRANCH];
    const Term *subject = lambda_erase(compiler, term->kids[0]);
    if (term_equal(atom, term_bound(0))
        && runtime_is(runtime, term->kids[STUCK_BRANCH], "Application"))
        return subject;
    if (!runtime_is(runtime, atom, "Stuck")
        || !term_equal(term->kids[FIRST_BRANCH], term_apply1(term_bound(0), atom->kids[1]))
        || term_mentions_index(atom->kids[1], 0))
        return term_bottom();
    return term_apply1(subject, lambda_erase(compiler, term_shift(atom->kids[1], -1)));
}

static const Term *erase_case(LambdaCompiler *compiler, const Term *term)
{
    Runtime *runtime = &compiler->runtime;
    /* A test for a head normal form, or a choice of where to eta-expand. */
    if (matches_on(runtime, term, "Index") || matches_on(runtime, term, "Guide"))
        return lambda_erase(compiler, term->kids[FIRST_BRANCH]);
    return matches_on(runtime, term, "Value") ? erase_value_case(compiler, term)
                                              : erase_data_case(compiler, term);
}

static const Term *erase_constructor(LambdaCompiler *compiler, const Term *term)
{
    Runtime *runtime = &compiler->runtime;
    if (runtime_is(runtime, term, "Free"))
        return runtime_leaf(runtime, term->kids[0]);
    if (runtime_is(runtime, term, "Bound"))
        return level_variable(compiler, runtime_index(runtime, term->kids[0]));
    if (runtime_is(runtime, term, "Stuck") || runtime_is(runtime, term, "Application"))
        return term_apply1(lambda_erase(compiler, term->kids[0]),
                           lambda_erase(compiler, term->kids[1]));
    if (runtime_is(runtime, term, "Function") || runtime_is(runtime, term, "Binder")
        || runtime_is(runtime, term, "Atom") || runtime_is(runtime, term, "Built"))
        return lambda_erase(compiler, term->kids[0]);
    const Term *value = map_get(&compiler->encoder.meanings, term->as.constructor);
    if (!value)
        return term_bottom();
    for (unsigned i = 0; i < term->count; i++)
        value = term_apply1(value, lambda_erase(compiler, term->kids[i]));
    return value;
}

/* \x1 .. xn. body */
static const Term *under_lambdas(unsigned count, const Term *body)
{
    while (count-- > 0)
        body = term_lambda(NULL, body);
    return body;
}

bool lambda_is_helper(LambdaCompiler *compiler, const Function *function)
{
    const Type *result = function->type;
    while (result && result->kind == TYPE_FUNCTION)
        result = result->arguments[1];
    return function->auxiliary && function->body
           && !(result && type_equal(result, runtime_type(&compiler->runtime, "Index")));
}

static const Term *erase_function(LambdaCompiler *compiler, const Term *term)
{
    static const struct {
        const char *name;
        unsigned arity;
    } readers[] = {{"unfolding", 1}, {"bohm", 2}, {"guided", 3}};
    Runtime *runtime = &compiler->runtime;
    const Function *function = term->as.function;
    if (term_equal(term, runtime_call(runtime, "apply", NULL, NULL)))
        return under_lambdas(2, term_apply1(term_bound(1), term_bound(0)));
    for (size_t i = 0; i < COUNT_OF(readers); i++)
        if (term_equal(term, runtime_call(runtime, readers[i].name, NULL, NULL)))
            return under_lambdas(readers[i].arity, term_bound(0));
    if (map_get(&compiler->encoders, function))
        return under_lambdas(term_arity(function->body), term_bound(0));
    if (lambda_is_helper(compiler, function))
        return variable_new(symbol_of("helper"), NULL, false)->term;
    bool is_constant = function->body && calls(runtime, function->body, "free", 1);
    return is_constant ? lambda_erase(compiler, function->body) : term_bottom();
}

/* HLL's own redexes are no part of the lambda term, whose applications are calls of `apply`. */
static const Term *erase_application(LambdaCompiler *compiler, const Term *term)
{
    const Term *result = lambda_erase(compiler, term->kids[0]);
    for (unsigned i = 1; i < term->count && result->size <= LARGEST_REDUCT; i++) {
        const Term *argument = lambda_erase(compiler, term->kids[i]);
        result = result->kind == TERM_LAMBDA ? term_instantiate(result->kids[0], 1, &argument)
                                             : term_apply1(result, argument);
    }
    return result->size <= LARGEST_REDUCT ? result : term_bottom();
}

static const Term *erase_node(LambdaCompiler *compiler, const Term *term)
{
    Runtime *runtime = &compiler->runtime;
    const Term *body = abstracted(runtime, term);
    if (body)
        return erase_abstraction(compiler, term, body);
    switch (term->kind) {
    case TERM_VARIABLE:
    case TERM_BOUND:
        return term;
    case TERM_FUNCTION:
        return erase_function(compiler, term);
    case TERM_BOTTOM:
        return compiler->undefined;
    case TERM_CONSTRUCTOR:
        return erase_constructor(compiler, term);
    case TERM_APPLY:
        return calls(runtime, term, "free", 1) ? runtime_leaf(runtime, term->kids[1])
                                               : erase_application(compiler, term);
    case TERM_LAMBDA:
        return term_lambda(term->as.name, lambda_erase(compiler, term->kids[0]));
    case TERM_CASE:
        return erase_case(compiler, term);
    case TERM_LET:
        return term_bottom();
    }
    UNREACHABLE();
}

const Term *lambda_erase(LambdaCompiler *compiler, const Term *term)
{
    guard_stack();
    const void *key = term->kind == TERM_FUNCTION ? (const void *)term->as.function : term;
    const Term *source = map_get(&compiler->sources, key);
    if (!source) {
        source = erase_node(compiler, term);
        map_put(&compiler->sources, key, source);
    }
    return source;
}
