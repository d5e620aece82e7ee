#include "prove/overflow.h"

#include "base/guard.h"
#include "eval/number.h"
#include "eval/sample.h"

enum {
    REPLAY_STEPS = 1 << 24,
    CLOSED_STEPS = 1 << 21, /* For the one trial of a claim that has no inputs. */
    TRIAL_STEPS = 1 << 13,
    SEARCH_STEPS = 1 << 19,
    TRIALS = 200,
    TRIALS_PER_SIZE = 40,
    SMALL_NUMBERS = 3, /* The first of the edges, which are 0, 1 and -1. */
};

/* A variable of the sequent, or an argument of its sides. */
typedef struct Input {
    const Variable *variable; /* Null for an argument. */
    const Type *type;         /* Null if it is not known. */
    const Range *range;       /* Null for no limit. */
    const Term *value;
} Input;

typedef VECTOR(Input) Inputs;

/* Ranges */

static bool is_literal(const Term *term)
{
    return number_has_width(term, (Width){0});
}

/* The range of kid number `at` of a value, or null if that kid is no part of the result. */
static const Range *range_of_kid(const Range *range, const Term *value, unsigned at)
{
    if (value->kind == TERM_LAMBDA)
        return range->result;
    if (value->kind == TERM_CASE)
        return at > 0 ? range : NULL;
    if (value->kind == TERM_CONSTRUCTOR && range->fields.count > 0)
        return range->fields.items[value->as.constructor->index].items[at];
    return NULL;
}

/* True if every integer of `range` has the width of `*first`, which is the first one met. */
static bool is_uniform(const Range *range, const Width **first, Map *seen)
{
    guard_stack();
    if (!range || !map_add(seen, range))
        return true;
    if (range->is_integer) {
        *first = *first ? *first : &range->width;
        return (*first)->bits == range->width.bits && (*first)->is_signed == range->width.is_signed;
    }
    for (size_t i = 0; i < range->fields.count; i++)
        for (size_t j = 0; j < range->fields.items[i].count; j++)
            if (!is_uniform(range->fields.items[i].items[j], first, seen))
                return false;
    return is_uniform(range->argument, first, seen) && is_uniform(range->result, first, seen);
}

/* A function may hand on what it is given, which is in range only if all widths are `uniform`. */
static bool is_within(const Range *range, const Term *value, bool uniform)
{
    guard_stack();
    if (!range || value->kind == TERM_BOTTOM)
        return true;
    if (is_literal(value))
        return number_has_width(value, range->width);
    if (value->kind != TERM_CONSTRUCTOR && value->kind != TERM_LAMBDA && value->kind != TERM_CASE)
        return uniform;
    for (unsigned at = 0; at < value->count; at++)
        if (!is_within(range_of_kid(range, value, at), value->kids[at], uniform))
            return false;
    return value->kind != TERM_CONSTRUCTOR || range->width.bits == 0;
}

static bool are_in_range(const Inputs *inputs)
{
    for (size_t i = 0; i < inputs->count; i++) {
        const Input *input = &inputs->items[i];
        const Width *first = NULL;
        if (!is_within(input->range, input->value, is_uniform(input->range, &first, &(Map){0})))
            return false;
    }
    return true;
}

/* Trials */

typedef struct Tester {
    const Bounded *bounded;
    Refuter *refuter;
    Budget *budget;
    uint64_t patience; /* For one trial. */
    Inputs inputs;
} Tester;

static Tester tester_new(const Claim *claim, uint64_t patience, Budget *budget)
{
    const Bounded *bounded = claim->bounded;
    Tester tester = {bounded, refuter_new(), budget, patience, {0}};
    refuter_offer_types(tester.refuter, claim->program);
    Variables variables = sequent_variables(claim->sequent);
    for (size_t i = 0; i < variables.count; i++) {
        const Variable *variable = variables.items[i];
        VECTOR_PUSH(&tester.inputs,
                    (Input){variable, variable->type, map_get(&bounded->ranges, variable), NULL});
    }
    const Range *range = bounded->goal;
    for (const Type *type = claim->sequent->goal.type; type->kind == TYPE_FUNCTION;
         type = type->arguments[1], range = range->result)
        VECTOR_PUSH(&tester.inputs, (Input){NULL, type->arguments[0], range->argument, NULL});
    return tester;
}

/* The counterexample that the inputs are, or null. It is `total` if they are. */
static const Counterexample *run_trial(const Tester *tester, bool total)
{
    Substitution values = {0};
    Terms arguments = {0};
    for (size_t i = 0; i < tester->inputs.count; i++) {
        const Input *input = &tester->inputs.items[i];
        if (input->variable)
            VECTOR_PUSH(&values, (Binding){input->variable, input->value});
        else
            VECTOR_PUSH(&arguments, input->value);
    }
    const Sequent *closed = sequent_substitute(tester->bounded->sequent, &values);
    for (size_t side = SIDE_LEFT; arguments.count > 0 && side <= SIDE_RIGHT; side++)
        closed = sequent_with_side(
            closed, side, term_apply(sequent_side(closed, side), arguments.count, arguments.items));
    closed = sequent_infer(closed, NULL);
    if (!closed)
        return NULL;

    Budget own = {.limit = tester->patience, .deadline = tester->budget->deadline};
    const Counterexample *found = refute(tester->refuter, closed, &own);
    tester->budget->spent += own.spent;
    if (!found || found->arguments.count > 0)
        return NULL;
    Counterexample *whole = COPY_ARRAY(Counterexample, found, 1);
    whole->inputs = values;
    whole->arguments = arguments;
    whole->total = total && found->total;
    return whole;
}

const Counterexample *overflow_replay(const Claim *claim, const Counterexample *found,
                                      Budget *budget)
{
    Tester tester = tester_new(claim, REPLAY_STEPS, budget);
    size_t used = 0;
    for (size_t i = 0; i < tester.inputs.count; i++) {
        Input *input = &tester.inputs.items[i];
        if (input->variable)
            input->value = substitution_find(&found->inputs, input->variable);
        else if (used < found->arguments.count)
            input->value = found->arguments.items[used++];
        if (!input->value)
            return NULL;
    }
    /* A type variable may have been chosen to be a function type. */
    while (used < found->arguments.count)
        VECTOR_PUSH(&tester.inputs, (Input){.value = found->arguments.items[used++]});
    if (!are_in_range(&tester.inputs))
        return NULL;
    bool same = claim->bounded->widths.count == 0 && !claim->bounded->doubt;
    return same ? found : run_trial(&tester, found->total);
}

/* The search */

/* The number sign * 2^exponent + offset. */
typedef struct Edge {
    int sign;
    unsigned exponent;
    int offset;
} Edge;

typedef struct Searcher {
    Tester tester;
    Random random;
    VECTOR(Edge) edges;
    Terms literals; /* By edge. They are made once the integer type is known. */
    /* The next rewriting of the inputs puts edge number `edge`, or a random one if there is no
       such number, in place of literal number `target`, or of all if that is SIZE_MAX. */
    size_t edge;
    size_t target;
    size_t passed; /* The literals that it has passed. */
} Searcher;

static void add_edges(Searcher *searcher, Width width)
{
    unsigned top = width.bits - width.is_signed;
    int low = width.is_signed ? -1 : 0;
    const Edge edges[] = {{1, top, -1}, {low, top, 0}, {1, top, 0},     {low, top, -1},
                          {1, top, -2}, {low, top, 1}, {1, top - 1, 0}, {1, width.bits / 2, 0}};
    for (size_t i = 0; i < COUNT_OF(edges); i++)
        VECTOR_PUSH(&searcher->edges, edges[i]);
}

static void make_literals(Searcher *searcher)
{
    for (size_t i = 0; i < searcher->edges.count; i++) {
        Edge edge = searcher->edges.items[i];
        mpz_t number;
        mpz_init_set_si(number, edge.sign);
        mpz_mul_2exp(number, number, edge.exponent);
        (edge.offset < 0 ? mpz_sub_ui : mpz_add_ui)(number, number, (unsigned)abs(edge.offset));
        VECTOR_PUSH(&searcher->literals, term_integer(number));
    }
}

static const Term *rewrite_literal(Searcher *searcher, Width width, const Term *literal)
{
    if (searcher->literals.count == 0)
        make_literals(searcher);
    if (searcher->passed++ != searcher->target && searcher->target != SIZE_MAX)
        return literal;
    const Terms *literals = &searcher->literals;
    size_t edge = searcher->edge;
    if (edge >= literals->count) {
        /* A quarter keep the value that was sampled, which may be a literal of the program. */
        if (random_below(&searcher->random, 4) == 0 && number_has_width(literal, width))
            return literal;
        edge = random_below(&searcher->random, literals->count);
    }
    while (!number_has_width(literals->items[edge], width))
        edge = (edge + 1) % literals->count;
    return literals->items[edge];
}

static const Term *rewrite(Searcher *searcher, const Range *range, const Term *value)
{
    guard_stack();
    if (!range)
        return value;
    if (is_literal(value))
        return range->is_integer ? rewrite_literal(searcher, range->width, value) : value;
    const Term **kids = NEW_ARRAY(const Term *, value->count);
    for (unsigned at = 0; at < value->count; at++)
        kids[at] = rewrite(searcher, range_of_kid(range, value, at), value->kids[at]);
    return term_rebuild(value, kids);
}

/* Rewrites the inputs, and tries them. */
static const Counterexample *try_edge(Searcher *searcher, size_t edge, size_t target)
{
    Inputs *inputs = &searcher->tester.inputs;
    inputs->items = COPY_ARRAY(Input, inputs->items, inputs->count);
    searcher->edge = edge;
    searcher->target = target;
    searcher->passed = 0;
    for (size_t i = 0; i < inputs->count; i++)
        inputs->items[i].value = rewrite(searcher, inputs->items[i].range, inputs->items[i].value);
    return are_in_range(inputs) ? run_trial(&searcher->tester, true) : NULL;
}

/* Gives each integer the first of the edges at which the claim still fails. */
static const Counterexample *simplify(Searcher *searcher, const Counterexample *found)
{
    for (size_t target = 0, count = searcher->passed; target < count; target++) {
        Inputs before = searcher->tester.inputs;
        const Counterexample *simpler = NULL;
        for (size_t edge = 0; !simpler && edge < SMALL_NUMBERS + 2; edge++)
            simpler = try_edge(searcher, edge, target);
        if (simpler)
            found = simpler;
        else
            searcher->tester.inputs = before;
    }
    return found;
}

/* False if some input has no total value. */
static bool sample_inputs(Searcher *searcher, Domains *domains, unsigned size)
{
    const Inputs *inputs = &searcher->tester.inputs;
    for (size_t i = 0; i < inputs->count; i++) {
        Domain *domain = domain_of(domains, inputs->items[i].type, true);
        const Sketch *sketch = sample(domain, &searcher->random, size);
        if (!sketch)
            return false;
        inputs->items[i].value = sketch_term(sketch);
    }
    return true;
}

const Counterexample *overflow_search(const Claim *claim, Budget *budget)
{
    Searcher searcher = {.tester = tester_new(claim, TRIAL_STEPS, budget)};
    if (searcher.tester.inputs.count == 0) {
        searcher.tester.patience = CLOSED_STEPS;
        return run_trial(&searcher.tester, true);
    }
    VECTOR_PUSH(&searcher.edges, (Edge){0, 0, 0});
    VECTOR_PUSH(&searcher.edges, (Edge){0, 0, 1});
    VECTOR_PUSH(&searcher.edges, (Edge){0, 0, -1});
    for (size_t i = 0; i < claim->bounded->widths.count; i++)
        add_edges(&searcher, claim->bounded->widths.items[i]);

    Domains *domains = domains_new(machine_new(), claim->program);
    for (size_t side = 0; side < sequent_sides(claim->sequent); side++)
        domains_note_literals(domains, sequent_side(claim->sequent, side));
    uint64_t until = budget->spent + SEARCH_STEPS;
    /* The first trials give all integers the same edge, and the rest choose at random. */
    for (unsigned trial = 0; trial < TRIALS && budget->spent < until; trial++) {
        if (!sample_inputs(&searcher, domains, 2 + trial / TRIALS_PER_SIZE))
            return NULL;
        const Counterexample *found = try_edge(&searcher, trial, SIZE_MAX);
        if (found)
            return simplify(&searcher, found);
    }
    return NULL;
}
