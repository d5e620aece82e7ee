#include "conjecture/vocabulary.h"

#include "base/guard.h"
#include "term/integer.h"
#include "term/program.h"

/* Terms with more arguments than this are too large to reach. */
enum {
    MOST_ARGUMENTS = 6,
};

static void add_constructors_of(Vocabulary *vocabulary, const Type *type, Map *seen)
{
    guard_stack();
    for (unsigned i = 0; i < type->count; i++)
        add_constructors_of(vocabulary, type->arguments[i], seen);
    /* The constructors of a flat type only encode it. */
    if (type->kind != TYPE_DATA || type->as.data->flat)
        return;
    for (long number = 0; number <= 1 && type_is_integer(type); number++)
        if (map_add(seen, term_small(number)->as.constructor))
            VECTOR_PUSH(&vocabulary->constructors, term_small(number)->as.constructor);
    for (size_t i = 0; i < type->as.data->constructors.count; i++) {
        const Constructor *constructor = type->as.data->constructors.items[i];
        if (constructor->arity <= MOST_ARGUMENTS && map_add(seen, constructor))
            VECTOR_PUSH(&vocabulary->constructors, constructor);
    }
}

static void add_constructors(Vocabulary *vocabulary, bool literals)
{
    Map seen = {0};
    for (long number = 0; number <= 1 && !literals; number++)
        map_add(&seen, term_small(number)->as.constructor);
    for (size_t i = 0; i < vocabulary->constructors.count; i++)
        map_add(&seen, vocabulary->constructors.items[i]);
    for (size_t i = 0; i < vocabulary->types.count; i++)
        add_constructors_of(vocabulary, vocabulary->types.items[i], &seen);
    for (size_t i = 0; i < vocabulary->functions.count; i++)
        add_constructors_of(vocabulary, vocabulary_type(vocabulary, vocabulary->functions.items[i]),
                            &seen);
}

static bool has_literal(const Term *term)
{
    guard_stack();
    bool found = term_number(term) != NULL;
    for (unsigned i = 0; !found && i < term->count; i++)
        found = has_literal(term->kids[i]);
    return found;
}

/* True if some integers are special to the functions. */
static bool calculates(const Vocabulary *vocabulary)
{
    Functions functions = vocabulary->functions;
    VECTOR_DETACH(&functions);
    Map seen = {0};
    for (size_t i = 0; i < functions.count; i++) {
        const Function *function = functions.items[i];
        if (function->primitive ? !primitive_compares(function->primitive)
                                : function->body && has_literal(function->body))
            return true;
        if (!function->primitive && function->body)
            term_collect_functions(function->body, &seen, &functions);
    }
    return false;
}

void vocabulary_add_constructors(Vocabulary *vocabulary)
{
    add_constructors(vocabulary, calculates(vocabulary));
}

Vocabulary vocabulary_of(const Sequent *sequent, size_t function_limit)
{
    Vocabulary vocabulary = {0};
    Map seen = {0};
    Functions near = {0};
    for (size_t side = 0; side < sequent_sides(sequent); side++) {
        term_collect_functions(sequent_side(sequent, side), &seen, &near);
        VECTOR_PUSH(&vocabulary.types, sequent_equation(sequent, side)->type);
    }
    for (size_t i = 0; i < near.count && vocabulary.functions.count < function_limit; i++) {
        const Function *function = near.items[i];
        if (!function->body && !function->primitive)
            continue;
        if (type_arity(function->type) <= MOST_ARGUMENTS)
            VECTOR_PUSH(&vocabulary.functions, function);
        if (function->primitive == PRIMITIVE_NONE)
            term_collect_functions(function->body, &seen, &near);
    }
    Variables variables = sequent_variables(sequent);
    for (size_t i = 0; i < variables.count; i++)
        VECTOR_PUSH(&vocabulary.types, variables.items[i]->type);
    add_constructors(&vocabulary, true);
    return vocabulary;
}

static void add_after_callees(const Function *function, const Map *wanted, Map *visited,
                              Functions *order)
{
    guard_stack();
    if (!map_add(visited, function))
        return;
    Map seen = {0};
    Functions callees = {0};
    if (function->body)
        term_collect_functions(function->body, &seen, &callees);
    for (size_t i = 0; i < callees.count; i++)
        add_after_callees(callees.items[i], wanted, visited, order);
    if (map_get(wanted, function))
        VECTOR_PUSH(order, function);
}

Functions vocabulary_callees_first(const Vocabulary *vocabulary)
{
    Map wanted = {0};
    for (size_t i = 0; i < vocabulary->functions.count; i++)
        map_add(&wanted, vocabulary->functions.items[i]);
    Map visited = {0};
    Functions order = {0};
    for (size_t i = 0; i < vocabulary->functions.count; i++)
        add_after_callees(vocabulary->functions.items[i], &wanted, &visited, &order);
    return order;
}
