#include "conjecture/testing.h"

#include "eval/fingerprint.h"
#include "eval/sample.h"
#include "term/integer.h"

#include <string.h>

enum {
    OBSERVED_NODES = 64,
    PATIENCE = 4000,        /* Steps for one constructor. */
    POOL_SIZE = 48,         /* Inputs of one sort, scope and size. */
    PREMISE_ATTEMPTS = 100, /* For one test. */
    USEFUL_TESTS = 12,
    FAILING_TESTS = 100,
    LARGEST_COEFFICIENT = 3,
    FIRST_RESULTS = 1 << 10,
    MOST_RESULTS = 1 << 20,
    RESULT_STEPS = 12, /* The work around an evaluation, in steps. */
};

/* Past that they are forgotten. To make one again costs steps, which a proof is short of, but to
   keep one costs the collector more time. */
static const size_t most_values[] = {[REACH_NARROW] = 1 << 16, [REACH_WIDE] = 1 << 13};

/* The first tests have to tell most expressions apart, so they are not the smallest. */
static const unsigned test_sizes[] = {4, 3, 4, 2, 3, 5, 1, 3, 2, 4, 6};

typedef struct Seen {
    uint64_t hash;     /* Of what can be seen of a value. It is odd if some of that is bottom. */
    uint64_t identity; /* From the hash, if that covers the whole value; else from its origin. */
} Seen;

typedef struct Input {
    Seen seen;
    Value *value;
} Input;

typedef struct Result {
    uint64_t key; /* A hash of an operator and of the identities of its arguments. */
    Seen seen;
} Result;

struct Tester {
    const Signature *signature;
    Machine *machine;
    Domains *domains;
    Domain **sort_domains; /* By sort, partial then total. */
    Value **operators;     /* By rank. */
    Map inputs;
    Map values;      /* By identity. */
    Result *results; /* A cache: one result displaces another that wants its slot. */
    size_t capacity;
    size_t remembered;
    uint64_t steps;
};

typedef struct Test {
    uint64_t seed;
    unsigned size;
    bool total;
    const Input *inputs[]; /* By variable, drawn when needed. */
} Test;

struct Suite {
    Tester *tester;
    const Premises *premises;
    bool total;
    VECTOR(Test *) tests;            /* Null where no inputs were found to satisfy the premises. */
    uint16_t order[EFFORT_THOROUGH]; /* In which expressions are compared. */
};

Tester *tester_new(const Signature *signature)
{
    Tester *tester = NEW(Tester);
    tester->signature = signature;
    tester->capacity = FIRST_RESULTS;
    tester->results = NEW_ATOMIC_ARRAY(Result, FIRST_RESULTS);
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

/* Evaluates `value` as far as it is observed. A function is known by its `origin` alone. */
static Seen see(Tester *tester, Value *value, const Sort *sort, bool total, uint64_t origin)
{
    tester->steps += RESULT_STEPS;
    if (sort->arity > 0)
        return (Seen){origin, origin};
    Budget budget = budget_new(UINT64_C(4) * PATIENCE, 0);
    Fingerprint print = value_fingerprint(tester->machine, value, sort_domain(tester, sort, total),
                                          OBSERVED_NODES, PATIENCE, &budget);
    tester->steps += budget.spent;
    return (Seen){print.hash << 1 | print.partial,
                  print.whole ? hash_mix(print.hash, sort->number) : origin};
}

/* The functions of a domain tell few integers apart, so that g (g (g n)) would pass for g n. */
static Value *sample_value(Tester *tester, const Test *test, const Sort *sort, Random *random)
{
    if (tester->signature->reach == REACH_WIDE && sort->arity == 1
        && type_is_integer(sort->arguments[0]->type) && type_is_integer(sort->result->type)
        && random_below(random, 2) == 0) {
        const Term *factor = term_small(1 + (long)random_below(random, LARGEST_COEFFICIENT));
        const Term *offset = term_small((long)random_below(random, LARGEST_COEFFICIENT + 1) - 1);
        const Term *product = term_primitive(PRIMITIVE_MULTIPLY, factor, term_bound(0));
        return machine_load(tester->machine,
                            term_lambda(NULL, term_primitive(PRIMITIVE_ADD, product, offset)));
    }
    return sketch_value(tester->machine,
                        sample(sort_domain(tester, sort, test->total), random, test->size));
}

/* The input of `sort` that `test` has in place number `place`. */
static const Input *draw(Tester *tester, const Test *test, const Sort *sort, uint64_t place)
{
    Random pick = {hash_mix(test->seed, place)};
    uint64_t pool = hash_mix(sort->number + 1, (uint64_t)(2 * test->size + test->total) << 32);
    uint64_t key = hash_mix(pool, random_below(&pick, POOL_SIZE));
    Input *input = map_get_number(&tester->inputs, key);
    if (!input) {
        Random random = {key};
        input = NEW(Input);
        input->value = sample_value(tester, test, sort, &random);
        input->seen = see(tester, input->value, sort, test->total, key);
        map_put_number(&tester->inputs, key, input);
    }
    return input;
}

static const Input *input_of(Tester *tester, Test *test, const Operator *variable)
{
    if (!test->inputs[variable->number])
        test->inputs[variable->number] = draw(tester, test, variable->sort, variable->number);
    return test->inputs[variable->number];
}

static Result *slot_of(const Tester *tester, uint64_t key)
{
    return &tester->results[key & (tester->capacity - 1)];
}

static void remember(Tester *tester, Result result)
{
    if (2 * ++tester->remembered > tester->capacity && tester->capacity < MOST_RESULTS) {
        const Result *old = tester->results;
        size_t count = tester->capacity;
        tester->capacity *= 4;
        tester->results = NEW_ATOMIC_ARRAY(Result, tester->capacity);
        for (size_t i = 0; i < count; i++)
            if (old[i].key != 0)
                *slot_of(tester, old[i].key) = old[i];
    }
    *slot_of(tester, result.key) = result;
}

/* Not 0, which marks a free slot. */
static uint64_t key_start(const Test *test, const Sort *sort, uint64_t head)
{
    return hash_mix(hash_mix(head, 1), (uint64_t)(2 * sort->number + test->total + 1) << 32);
}

static Seen evaluate(Tester *tester, Test *test, const Expression *expression);
static Value *value_of(Tester *tester, Test *test, const Expression *expression);

/* The values of the head of `expression` and of its kids, in that order. */
static void gather_parts(Tester *tester, Test *test, const Expression *expression, Value **parts)
{
    const Operator *head = expression->head;
    parts[0] = head->kind == OPERATOR_VARIABLE ? input_of(tester, test, head)->value
                                               : tester->operators[head->rank];
    for (unsigned i = 0; i < expression->count; i++)
        parts[i + 1] = value_of(tester, test, expression->kids[i]);
}

static Value *join_parts(Tester *tester, const Expression *expression, Value *const *parts)
{
    const Constructor *constructor = expression->head->constructor;
    if (constructor && !constructor->number && constructor->arity == expression->count)
        return machine_construct(tester->machine, constructor, parts + 1);
    return expression->count == 0
               ? parts[0]
               : machine_apply(tester->machine, parts[0], expression->count, parts + 1);
}

/* A lasting value, evaluated already, that every equal expression shares. */
static Value *value_of(Tester *tester, Test *test, const Expression *expression)
{
    if (expression_is_variable(expression))
        return input_of(tester, test, expression->head)->value;
    uint64_t identity = evaluate(tester, test, expression).identity;
    Value *value = map_get_number(&tester->values, identity);
    if (!value) {
        Value *parts[LARGEST_SIZE];
        gather_parts(tester, test, expression, parts);
        value = join_parts(tester, expression, parts);
        see(tester, value, expression->sort, test->total, identity);
        if (tester->values.count >= most_values[tester->signature->reach])
            tester->values = (Map){0};
        map_put_number(&tester->values, identity, value);
    }
    return value;
}

/* Most results are never an argument, so the machine takes back the values behind them. */
static Seen evaluate(Tester *tester, Test *test, const Expression *expression)
{
    const Operator *head = expression->head;
    const Input *input = head->kind == OPERATOR_VARIABLE ? input_of(tester, test, head) : NULL;
    if (input && expression->count == 0)
        return input->seen;

    tester->steps++;
    uint64_t key = key_start(test, expression->sort, input ? input->seen.identity : head->rank);
    for (unsigned i = 0; i < expression->count; i++)
        key = hash_mix(key, evaluate(tester, test, expression->kids[i]).identity);
    if (slot_of(tester, key)->key == key)
        return slot_of(tester, key)->seen;

    Value *parts[LARGEST_SIZE];
    gather_parts(tester, test, expression, parts);
    machine_mark(tester->machine);
    Seen seen =
        see(tester, join_parts(tester, expression, parts), expression->sort, test->total, key);
    machine_undo(tester->machine);
    remember(tester, (Result){key, seen});
    return seen;
}

/* Applies a function to inputs from places that no variable has. */
static Seen probe(Tester *tester, Test *test, const Expression *function)
{
    const Sort *sort = function->sort;
    uint64_t key = key_start(test, sort->result, evaluate(tester, test, function).identity);
    for (unsigned i = 0; i < sort->arity; i++)
        key = hash_mix(key,
                       draw(tester, test, sort->arguments[i], MOST_VARIABLES + i)->seen.identity);
    if (slot_of(tester, key)->key == key)
        return slot_of(tester, key)->seen;

    Value *value = value_of(tester, test, function);
    machine_mark(tester->machine);
    for (unsigned i = 0; i < sort->arity; i++)
        value = machine_apply(tester->machine, value, 1,
                              &draw(tester, test, sort->arguments[i], MOST_VARIABLES + i)->value);
    Seen seen = see(tester, value, sort->result, test->total, key);
    machine_undo(tester->machine);
    remember(tester, (Result){key, seen});
    return seen;
}

static bool satisfies(Tester *tester, Test *test, const Premises *premises)
{
    for (unsigned i = 0; i < premises->count; i++)
        if (evaluate(tester, test, premises->items[i].question).hash
            != evaluate(tester, test, premises->items[i].answer).hash)
            return false;
    return true;
}

/* The total tests of a suite that has partial ones are those of the suite that has none. */
static Test *test_new(const Suite *suite, size_t number)
{
    size_t variables = suite->tester->signature->variables.count;
    size_t round = suite->total ? number : number / 2;
    Test *test = memory_alloc(sizeof(Test) + variables * sizeof(Input *));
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
    for (size_t i = 0; i < COUNT_OF(suite->order); i++)
        suite->order[i] = (uint16_t)i;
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
    return expression->sort->arity > 0 ? probe(suite->tester, inputs, expression).hash
                                       : evaluate(suite->tester, inputs, expression).hash;
}

bool suite_agrees(Suite *suite, const Expression *a, const Expression *b, Effort effort,
                  size_t *test)
{
    uint16_t *order = suite->order;
    size_t at = 0;
    while (at < effort && suite_observe(suite, order[at], a) == suite_observe(suite, order[at], b))
        at++;
    if (at == effort)
        return true;
    uint16_t telling = order[at];
    if (test)
        *test = telling;
    if (suite->tester->signature->reach == REACH_WIDE) {
        size_t to = at < EFFORT_QUICK ? at / 2 : EFFORT_QUICK / 2;
        memmove(order + to + 1, order + to, (at - to) * sizeof *order);
        order[to] = telling;
    }
    return false;
}

/* A variable of a sort without total values brings a bottom of its own. */
static bool has_partial_input(Tester *tester, Test *test, const Expression *expression)
{
    for (VariableSet rest = expression->variables; rest != 0; rest &= rest - 1) {
        const Operator *variable = tester->signature->variables.items[__builtin_ctzll(rest)];
        if (variable->sort->arity == 0 && (input_of(tester, test, variable)->seen.hash & 1))
            return true;
    }
    return false;
}

bool suite_always_fails(Suite *suite, const Expression *expression)
{
    for (size_t i = 0; i < FAILING_TESTS; i++) {
        Test *test = suite_test(suite, i);
        if (test
            && (expression->sort->arity > 0 || !(suite_observe(suite, i, expression) & 1)
                || has_partial_input(suite->tester, test, expression)))
            return false;
    }
    return true;
}
