#include "discover/partition.h"

#include "conjecture/classes.h"
#include "conjecture/enumerate.h"
#include "conjecture/state.h"
#include "super/supercompile.h"

typedef struct Class {
    Expressions members;
    const Residual *residual;
    struct Class *same_hash;
} Class;

typedef struct Sorter {
    Criterion criterion;
    uint64_t steps;
    Classes *by_tests;
    Map by_first_member;
    Map by_residual_hash;
    VECTOR(Class *) classes;
} Sorter;

static Class *class_new(Sorter *sorter)
{
    Class *class = NEW(Class);
    VECTOR_PUSH(&sorter->classes, class);
    return class;
}

static Class *class_by_tests(Sorter *sorter, const Expression *expression)
{
    const Expression *first = classes_place(sorter->by_tests, expression, EFFORT_THOROUGH);
    if (!first)
        map_put(&sorter->by_first_member, expression, class_new(sorter));
    return map_get(&sorter->by_first_member, first ? first : expression);
}

/* A term that is not supercompiled within the budget is alone in its class. */
static Class *class_by_residual(Sorter *sorter, const Expression *expression)
{
    Budget budget = budget_new(sorter->steps, 0);
    const Residual *residual = supercompile_to_compare(expression_term(expression), &budget);
    if (!residual)
        return class_new(sorter);
    uint64_t hash = hash_mix(residual_hash(residual), expression->sort->number);
    /* Residuals hash alike over any variables, and most differ only in those. */
    Variables variables = {0};
    term_collect_variables(residual->goal, &variables);
    for (size_t i = 0; i < variables.count; i++)
        hash = hash_mix(hash, variables.items[i]->serial);

    Class *first = map_get_number(&sorter->by_residual_hash, hash);
    for (Class *class = first; class; class = class->same_hash)
        if (residual_equal(class->residual, residual))
            return class;
    Residual *program = NEW(Residual);
    *program = (Residual){.goal = residual->goal, .functions = residual->functions};
    Class *class = class_new(sorter);
    *class = (Class){.residual = program, .same_hash = first};
    map_put_number(&sorter->by_residual_hash, hash, class);
    return class;
}

static Terms named_terms(const Expressions *members, const Substitution *naming)
{
    Terms terms = {0};
    for (size_t i = 0; i < members->count; i++)
        VECTOR_PUSH(&terms, term_substitute(expression_term(members->items[i]), naming));
    return terms;
}

/* False if the host ended the run first. */
static bool sort_size(Sorter *sorter, Enumerator *enumerator, size_t size, const Host *host)
{
    const char *activity = text_format("sorting terms of size %zu", size);
    Map seen = {0};
    enumerator_start(enumerator, size);
    for (const Expression *expression; (expression = enumerator_next(enumerator));) {
        if (!host->carry_on(host->context, activity))
            return false;
        /* A term such as length Nil comes once for each type of its parts. */
        uint64_t key = hash_mix(expression->hash, expression->sort->number);
        if (map_get_number(&seen, key))
            continue;
        map_put_number(&seen, key, expression);
        enumerator_keep(enumerator, expression);
        Class *class = sorter->criterion == CRITERION_TESTS ? class_by_tests(sorter, expression)
                                                            : class_by_residual(sorter, expression);
        VECTOR_PUSH(&class->members, expression);
    }
    return true;
}

Partition partition(const Vocabulary *vocabulary, size_t size, Criterion criterion, uint64_t steps,
                    const Host *host)
{
    const Signature *signature = signature_new(vocabulary, REACH_NARROW);
    Enumerator *enumerator = enumerator_new(signature, size);
    Sorter sorter = {.criterion = criterion, .steps = steps > 0 ? steps : SUPERCOMPILE_STEPS};
    if (criterion == CRITERION_TESTS)
        sorter.by_tests = classes_new(suite_new(tester_new(signature), NEW(Premises), false));

    Partition result = {0};
    while (result.size_finished < size
           && sort_size(&sorter, enumerator, result.size_finished + 1, host))
        result.size_finished++;
    result.classes = sorter.classes.count;
    Substitution naming = signature_naming(signature);
    for (size_t i = 0; i < sorter.classes.count; i++) {
        const Expressions *members = &sorter.classes.items[i]->members;
        result.terms += members->count;
        if (members->count > 1)
            VECTOR_PUSH(&result.shared, named_terms(members, &naming));
    }
    return result;
}
