#include "front/calculus/runtime.h"

#include "eval/readback.h"
#include "front/calculus/rewrite.h"
#include "front/hll/hll.h"

enum {
    /* Without --depth, a result that is nested more deeply is taken not to stop. */
    DEEPEST_RESULT = 400 * 1000,
    SHORT_VALUE_STEPS = 1000 * 1000,
    SHORT_VALUE_SIZE = 1000,
};

static const Program *library(Runtime *runtime)
{
    if (!runtime->program)
        runtime->program = hll_module("<runtime>", runtime->text)->program;
    return runtime->program;
}

const Term *runtime_call(Runtime *runtime, const char *name, const Term *first, const Term *second)
{
    const Term *arguments[] = {first, second};
    const Symbol *symbol = symbol_of(name);
    const Constructor *constructor = program_constructor(library(runtime), symbol);
    if (constructor)
        return term_constructor(constructor, arguments);
    const Function *function = program_function(library(runtime), symbol);
    return term_apply(function->term, (size_t)(first != NULL) + (second != NULL), arguments);
}

const Type *runtime_type(Runtime *runtime, const char *name)
{
    return type_data(program_data(library(runtime), symbol_of(name)), NULL);
}

const Term *runtime_define(Runtime *runtime, const Symbol *name, const Term *body)
{
    Function *function = function_new(name);
    function->type = runtime_type(runtime, "Value");
    function->body = body;
    return function->term;
}

static const Term *index_of(Runtime *runtime, size_t number)
{
    if (number == 0)
        return runtime_call(runtime, "First", NULL, NULL);
    return number % 2 == 1 ? runtime_call(runtime, "Next", index_of(runtime, number - 1), NULL)
                           : runtime_call(runtime, "Twice", index_of(runtime, number / 2), NULL);
}

const Term *runtime_constant(Runtime *runtime, const Term *leaf)
{
    bool variable = leaf->kind == TERM_VARIABLE;
    const Term *key = variable ? leaf->as.variable->term : leaf->as.function->term;
    const Term *constant = map_get(&runtime->constants, key);
    if (constant)
        return constant;
    const Term *index = index_of(runtime, runtime->leaves.count);
    VECTOR_PUSH(&runtime->leaves, key);
    const Symbol *name = variable ? leaf->as.variable->name
                                  : symbol_of(text_format("tag%s", leaf->as.function->name->text));
    constant = runtime_define(runtime, name, runtime_call(runtime, "free", index, NULL));
    map_put(&runtime->constants, key, constant);
    return constant;
}

bool runtime_is(Runtime *runtime, const Term *term, const char *constructor)
{
    return term->kind == TERM_CONSTRUCTOR
           && term->as.constructor == program_constructor(library(runtime), symbol_of(constructor));
}

bool runtime_is_result(Runtime *runtime, const Term *term, const char *type)
{
    return term->kind == TERM_BOTTOM || term_is_ellipsis(term)
           || (term->kind == TERM_CONSTRUCTOR
               && term->as.constructor->data == runtime_type(runtime, type)->as.data);
}

size_t runtime_index(Runtime *runtime, const Term *index)
{
    size_t value = 0;
    size_t unit = 1;
    for (; index->kind == TERM_CONSTRUCTOR && index->count == 1; index = index->kids[0]) {
        if (runtime_is(runtime, index, "Twice"))
            unit *= 2;
        else
            value += unit;
    }
    return runtime_is(runtime, index, "First") ? value : SIZE_MAX;
}

const Term *runtime_leaf(Runtime *runtime, const Term *index)
{
    size_t number = runtime_index(runtime, index);
    return number < runtime->leaves.count ? runtime->leaves.items[number] : term_bottom();
}

const Term *runtime_bound(Runtime *runtime, const Term *index, size_t depth)
{
    size_t level = runtime_index(runtime, index);
    return level < depth ? term_bound((unsigned)(depth - 1 - level)) : term_bottom();
}

const Sequent *runtime_sequent(Runtime *runtime, const Term *left, const Term *right,
                               const char *type)
{
    return sequent_new((Equations){0}, (Equation){left, right, runtime_type(runtime, type)});
}

const Term *runtime_evaluate(const Request *request, const Term *term, Completion *completion)
{
    size_t depth = request->settings->depth;
    Reading reading = term_evaluate(term, depth ? depth : DEEPEST_RESULT, request->budget);
    if (reading.cut && !depth)
        budget_abandon(request->budget);
    *completion = request->budget->exhausted ? COMPLETION_OUT_OF_BUDGET : COMPLETION_DONE;
    return reading.term;
}

const Term *runtime_short_value(const Term *term)
{
    Budget budget = budget_new(SHORT_VALUE_STEPS, 0);
    Reading reading = term_evaluate(term, SHORT_VALUE_SIZE, &budget);
    return reading.cut || reading.exhausted || reading.term->size > SHORT_VALUE_SIZE ? NULL
                                                                                     : reading.term;
}
