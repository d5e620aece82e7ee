#include "conjecture/testing.h"

#include "eval/fingerprint.h"
#include "eval/sample.h"

enum {
    OBSERVED_NODES = 64,
    PATIENCE = 4000,        /* Steps for one constructor. */
    POOL_SIZE = 48,         /* Inputs of one sort, scope and size. */
    PREMISE_ATTEMPTS = 100, /* For one test. */
    USEFUL_TESTS = 12,
    MOST_REMEMBERED = 1 << 19, /* Results. Past that they are forgotten, which bounds memory. */
    RESULT_STEPS = 12,         /* The work around an evaluation, in steps. */
};

/* The first tests have to tell most expressions apart, so they are not the smallest. */
static const unsigned test_sizes[] = {4, 3, 4, 2, 3, 5, 1, 3, 2, 4, 6};

typedef struct Result {
    uint64_t hash;     /* Of what can be seen of the value. */
    uint64_t identity; /* The hash, if that covers the whole value; else a hash of its origin. */
    Value *value;
} Result;

struct Tester {
    const Signature *signature;
    Machine *machine;
    Domains *domains;
    Domain **sort_domains; /* By sort, partial then total. */
    Value **operators;     /* By rank. */
    Map inputs;
    Map results;
    uint64_t steps;
};

typedef struct Test {
    uint64_t seed;
    unsigned size;
    bool total;
    const Result *inputs[]; /* By variable, drawn when needed. */
} Test;

struct Suite {
    Tester *tester;
    const Premises *premises;
    bool total;
    VECTOR(Test *) tests; /* Null where no inputs were found to satisfy the premises. */
};

Tester *tester_new(const Signature *signature)
{
    Tester *tester = NEW(Tester);
    tester->signature = signature;
    tester->machine = machine_new();
    tester->domains = domains_new(tester->machine, NULL);
    tester->sort_domains = NEW_ARRAY(Domain *, 2 * signature->sorts.count + 1);
    tester->operators = NEW_ARRAY(Value *, signature->operators.count + 1);
    for (size_t i = 0; i < signature->operators.count; i++)
        if (signature->operators.items[i]->kind != OPERATOR_VARIABLE)
            tester->operators[i] =
                machine_load(tester->machine, signature->operators.items[i]->term);
    return tester;
}

uint64_t tester_take_steps(Tester *tester)
{
    uint64_t steps = tester->steps;
    tester->steps = 0;
    return steps;
}

/* A sort without total values, such as streams, gets partial ones in every test. */
static Domain *sort_domain(Tester *tester, const Sort *sort, bool total)
{
    Domain **domain = &tester->sort_domains[2 * sort->number + total];
    if (!*domain) {
        *domain = domain_of(tester->domains, sort->type, total);
        if (!domain_least(*domain))
            *domain = domain_of(tester->domains, sort->type, false);
    }
    return *domain;
}

static const Result *result_new(Tester *tester, Value *value, const Sort *sort, bool total,
                                uint64_t origin)
{
    Result *result = NEW(Result);
    *result = (Result){origin, origin, value};
    tester->steps += RESULT_STEPS;
    if (sort->arity > 0)
        return result;
    Budget budget = budget_new(UINT64_C(4) * PATIENCE, 0);
    Fingerprint print = value_fingerprint(tester->machine, value, sort_domain(tester, sort, total),
                                          OBSERVED_NODES, PATIENCE, &budget);
    tester->steps += budget.spent;
    result->hash = print.hash;
    if (print.whole)
        result->identity = hash_mix(print.hash, sort->number);
    return result;
}

/* The input of `sort` that `test` has in place number `place`. */
static const Result *draw(Tester *tester, const Test *test, const Sort *sort, uint64_t place)
{
    Random pick = {hash_mix(test->seed, place)};
    uint64_t pool = hash_mix(sort->number + 1, (uint64_t)(2 * test->size + test->total) << 32);
    uint64_t key = hash_mix(pool, random_below(&pick, POOL_SIZE));
    const Result *input = map_get_number(&tester->inputs, key);
    if (!input) {
        Random random = {key};
        const Sketch *sketch = sample(sort_domain(tester, sort, test->total), &random, test->size);
        input = result_new(tester, sketch_value(tester->machine, sketch), sort, test->total, key);
        map_put_number(&tester->inputs, key, input);
    }
    return input;
}

static const Result *input_of(Tester *tester, Test *test, const Operator *variable)
{
    if (!test->inputs[variable->number])
        test->inputs[variable->number] = draw(tester, test, variable->sort, variable->number);
    return test->inputs[variable->number];
}

static const Result *remember(Tester *tester, const Test *test, Value *value, const Sort *sort,
                              uint64_t key)
{
    if (tester->results.count >= MOST_REMEMBERED)
        tester->results = (Map){0};
    const Result *result = result_new(tester, value, sort, test->total, key);
    map_put_number(&tester->results, key, result);
    return result;
}

static uint64_t key_start(const Test *test, const Sort *sort, uint64_t head)
{
    return hash_mix(hash_mix(head, 1), (uint64_t)(2 * sort->number + test->total) << 32);
}

static const Result *evaluate(Tester *tester, Test *test, const Expression *expression)
{
    const Operator *head = expression->head;
    const Result *input = head->kind == OPERATOR_VARIABLE ? input_of(tester, test, head) : NULL;
    if (input && expression->count == 0)
        return input;

    tester->steps++;
    Value *arguments[LARGEST_SIZE];
    uint64_t key = key_start(test, expression->sort, input ? input->identity : head->rank);
    for (unsigned i = 0; i < expression->count; i++) {
        const Result *argument = evaluate(tester, test, expression->kids[i]);
        arguments[i] = argument->value;
        key = hash_mix(key, argument->identity);
    }
    const Result *known = map_get_number(&tester->results, key);
    if (known)
        return known;

    Value *value = input ? input->value : tester->operators[head->rank];
    if (head->constructor && head->constructor->arity == expression->count)
        value = machine_construct(tester->machine, head->constructor, arguments);
    else if (expression->count > 0)
        value = machine_apply(tester->machine, value, expression->count, arguments);
    return remember(tester, test, value, expression->sort, key);
}

/* Applies a function to inputs from places that no variable has. */
static const Result *probe(Tester *tester, const Test *test, const Result *function,
                           const Sort *sort)
{
    Value **arguments = NEW_ARRAY(Value *, sort->arity);
    uint64_t key = key_start(test, sort->result, function->identity);
    for (unsigned i = 0; i < sort->arity; i++) {
        const Result *argument = draw(tester, test, sort->arguments[i], MOST_VARIABLES + i);
        arguments[i] = argument->value;
        key = hash_mix(key, argument->identity);
    }
    const Result *known = map_get_number(&tester->results, key);
    if (known)
        return known;
    Value *value = machine_apply(tester->machine, function->value, sort->arity, arguments);
    return remember(tester, test, value, sort->result, key);
}

static bool satisfies(Tester *tester, Test *test, const Premises *premises)
{
    for (unsigned i = 0; i < premises->count; i++)
        if (evaluate(tester, test, premises->items[i].question)->hash
            != evaluate(tester, test, premises->items[i].answer)->hash)
            return false;
    return true;
}

/* The total tests of a suite that has partial ones are those of the suite that has none. */
static Test *test_new(const Suite *suite, size_t number)
{
    size_t variables = suite->tester->signature->variables.count;
    size_t round = suite->total ? number : number / 2;
    Test *test = memory_alloc(sizeof(Test) + variables * sizeof(Result *));
    test->total = suite->total || number % 2 == 0;
    test->size = test_sizes[round % COUNT_OF(test_sizes)];
    Random seeds = {hash_mix(round + 1, (uint64_t)test->total << 32)};
    for (unsigned attempt = 0; attempt < PREMISE_ATTEMPTS; attempt++) {
        test->seed = random_next(&seeds);
        if (satisfies(suite->tester, test, suite->premises))
            return test;
        for (size_t i = 0; i < variables; i++)
            test->inputs[i] = NULL;
    }
    return NULL;
}

static Test *suite_test(Suite *suite, size_t number)
{
    while (suite->tests.count <= number) {
        Test *test = test_new(suite, suite->tests.count);
        VECTOR_PUSH(&suite->tests, test);
    }
    return suite->tests.items[number];
}

Suite *suite_new(Tester *tester, const Premises *premises, bool total)
{
    Suite *suite = NEW(Suite);
    *suite = (Suite){.tester = tester, .premises = premises, .total = total};
    return suite;
}

bool suite_is_useful(Suite *suite)
{
    size_t found = 0;
    for (size_t i = 0; i < USEFUL_TESTS; i++)
        found += suite_test(suite, i) != NULL;
    return 2 * found >= USEFUL_TESTS;
}

uint64_t suite_observe(Suite *suite, size_t test, const Expression *expression)
{
    Test *inputs = suite_test(suite, test);
    if (!inputs)
        return 0;
    const Result *result = evaluate(suite->tester, inputs, expression);
    if (expression->sort->arity > 0)
        result = probe(suite->tester, inputs, result, expression->sort);
    return result->hash;
}
