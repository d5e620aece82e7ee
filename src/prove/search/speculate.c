/* speculate.c: lemma speculation (Ireland and Bundy, 1996). Where one recursive call waits for
   another, as in `g (h xs ys)`, it looks for an equal term in which the inner call is gone, among:

       g xs                 the outer call on a variable, or a small term
       op (g xs) (g ys)     an operator over two such
       g xs (t)             the outer call, with a small term in another place

   Each is run on some inputs, and the first that agrees on all of them is the guess. */
#include "base/guard.h"
#include "conjecture/vocabulary.h"
#include "eval/fingerprint.h"
#include "eval/sample.h"
#include "prove/search/profile.h"
#include "prove/search/search.h"
#include "prove/search/shape.h"
#include "prove/search/simplify.h"
#include "prove/search/splits.h"
#include "term/infer.h"
#include "term/integer.h"

enum {
    MOST_FUNCTIONS = 16,
    LARGEST_SMALL_TERM = 4,
    MOST_SMALL_TERMS = 150,
    MOST_OPERANDS = 10,
    MOST_SHAPES = 4, /* Of one goal. */
    SAMPLES = 48,
    FEWEST_SAMPLES = 12,
    LARGEST_SAMPLE = 6,
    NODES = 64,
    PATIENCE = 2000,
    TYPING_COST = 2,
};

typedef struct Typed {
    const Term *term;
    const Type *type;
} Typed;

typedef VECTOR(Typed) Pool;

typedef struct Sample {
    Value **inputs;
    uint64_t hash; /* Of the shape's value. */
} Sample;

typedef struct Speculation {
    Prover *prover;
    Typed shape;
    Variables variables;
    Equations premises; /* None, or that its integers are not negative. */
    Machine *machine;
    Domain *domain;
    VECTOR(Sample) samples;
    VECTOR(Typed) symbols; /* Functions and constructors, as curried terms with their schemes. */
    Pool small;
    Records *found;
} Speculation;

static Fingerprint run(const Speculation *state, const Template *template, Value *const *inputs)
{
    return value_fingerprint(state->machine, machine_instantiate(state->machine, template, inputs),
                             state->domain, NODES, PATIENCE, state->prover->budget);
}

static const Template *compile(const Speculation *state, const Term *term)
{
    budget_spend(state->prover->budget, term->size);
    return machine_compile(state->machine, term, state->variables.count, state->variables.items);
}

static bool draw_samples(Speculation *state)
{
    Domains *domains = prover_domains(state->prover);
    const Template *shape = compile(state, state->shape.term);
    Random random = {0};
    size_t distinct = 0;
    for (size_t i = 0; i < SAMPLES && i < 2 * state->samples.count + FEWEST_SAMPLES; i++) {
        Sample drawn = {NEW_ARRAY(Value *, state->variables.count), 0};
        for (size_t j = 0; j < state->variables.count; j++) {
            const Sketch *input =
                sample(domain_of(domains, state->variables.items[j]->type, true), &random,
                       2 + (unsigned)random_below(&random, LARGEST_SAMPLE - 1));
            if (!input)
                return false;
            mpz_srcptr number = term_number(input->form->term);
            if (number && state->premises.count > 0 && mpz_sgn(number) < 0)
                input = domain_least(input->domain);
            drawn.inputs[j] = sketch_value(state->machine, input);
        }
        Fingerprint print = run(state, shape, drawn.inputs);
        drawn.hash = print.hash;
        if (!print.uncertain)
            VECTOR_PUSH(&state->samples, drawn);
        distinct += state->samples.count > 0 && print.hash != state->samples.items[0].hash;
    }
    return state->samples.count >= FEWEST_SAMPLES && distinct > 0;
}

/* A sample that tells one candidate from the shape is likely to tell the next, and moves up. */
static bool try_candidate(Speculation *state, const Term *candidate)
{
    if (state->prover->budget->exhausted || term_equal(candidate, state->shape.term))
        return state->prover->budget->exhausted;
    const Template *template = compile(state, candidate);
    Sample *samples = state->samples.items;
    for (size_t i = 0; i < state->samples.count; i++) {
        if (run(state, template, samples[i].inputs).hash != samples[i].hash) {
            Sample telling = samples[i];
            samples[i] = samples[i / 2];
            samples[i / 2] = telling;
            return false;
        }
    }
    Record *record =
        record_of(state->prover,
                  sequent_new(state->premises, (Equation){state->shape.term, candidate, NULL}));
    if (!record || !record_passes(state->prover, record, SCRUTINY_FULL))
        return false;
    VECTOR_PUSH(state->found, record);
    return true;
}

/* Small terms */

/* A symbol with some of its arguments. `types` has those of its scheme's variables that are known.
 */
typedef struct Partial {
    Typed symbol;
    Terms arguments;
    const Type *rest;
    const Type **types;
} Partial;

static void add_small(Speculation *state, const Partial *whole)
{
    for (unsigned i = 0; i < whole->rest->variables; i++)
        if (!whole->types[i])
            return;
    const Term *head = whole->symbol.term;
    const Term *term = head->kind == TERM_CONSTRUCTOR
                           ? term_constructor(head->as.constructor, whole->arguments.items)
                           : term_apply(head, whole->arguments.count, whole->arguments.items);
    if (term->variables && state->small.count < MOST_SMALL_TERMS)
        VECTOR_PUSH(&state->small, (Typed){term, type_substitute(whole->rest, whole->types)});
}

/* Gives it arguments from among the first `count` small terms, of `size` symbols in all. */
static void complete(Speculation *state, Partial partial, size_t count, unsigned size)
{
    if (partial.rest->kind != TYPE_FUNCTION) {
        if (size == 0)
            add_small(state, &partial);
        return;
    }
    for (size_t i = 0; i < count && state->small.items[i].term->size <= size; i++) {
        Partial more = partial;
        Typed argument = state->small.items[i];
        if (argument.type->kind != TYPE_VARIABLE
            && partial.rest->arguments[0]->kind != TYPE_VARIABLE
            && !type_same_root(argument.type, partial.rest->arguments[0]))
            continue;
        more.types = COPY_ARRAY(const Type *, partial.types, partial.symbol.type->variables + 1);
        if (!budget_spend(state->prover->budget, TYPING_COST)
            || !type_match(partial.rest->arguments[0], argument.type, more.types))
            continue;
        VECTOR_DETACH(&more.arguments);
        VECTOR_PUSH(&more.arguments, argument.term);
        more.rest = partial.rest->arguments[1];
        complete(state, more, count, size - argument.term->size);
    }
}

static Typed constructor_symbol(const Constructor *constructor)
{
    const Type *type = type_over_parameters(constructor->data);
    const Term **fields = NEW_ARRAY(const Term *, constructor->arity + 1);
    for (unsigned i = constructor->arity; i-- > 0;) {
        type = type_function(constructor->fields[i], type);
        fields[i] = term_bottom();
    }
    return (Typed){term_constructor(constructor, fields), type};
}

/* The symbols of the claim, but for the calls of the shape, and the primitives. */
static void collect_symbols(Speculation *state)
{
    Vocabulary vocabulary = vocabulary_of(state->prover->claim, MOST_FUNCTIONS);
    for (size_t i = 0; i < vocabulary.constructors.count; i++)
        VECTOR_PUSH(&state->symbols, constructor_symbol(vocabulary.constructors.items[i]));
    for (size_t i = 0; i < vocabulary.functions.count; i++) {
        const Function *function = vocabulary.functions.items[i];
        if (!function->primitive
            && (kernel_is_total(state->prover->kernel, function->term)
                || profile_of(state->prover, function)->descent))
            VECTOR_PUSH(&state->symbols, (Typed){function->term, function->type});
    }
}

static bool mentions_shape_function(const Term *term, const Term *shape)
{
    guard_stack();
    for (unsigned i = 0; shape->kind != TERM_LAMBDA && i < shape->count; i++)
        if (mentions_shape_function(term, shape->kids[i]))
            return true;
    return shape->kind == TERM_FUNCTION && term_contains(term, shape);
}

static void enumerate_small(Speculation *state)
{
    for (size_t i = 0; i < state->variables.count; i++)
        VECTOR_PUSH(&state->small,
                    (Typed){state->variables.items[i]->term, state->variables.items[i]->type});
    for (unsigned size = 2; size <= LARGEST_SMALL_TERM; size++) {
        size_t count = state->small.count;
        for (size_t i = 0; i < state->variables.count; i++) {
            const Type *type = state->variables.items[i]->type;
            for (size_t j = 0; type->kind == TYPE_FUNCTION && j < count; j++)
                if (state->small.items[j].term->size == size - 1
                    && type_equal(state->small.items[j].type, type->arguments[0]))
                    VECTOR_PUSH(&state->small, (Typed){term_apply1(state->variables.items[i]->term,
                                                                   state->small.items[j].term),
                                                       type->arguments[1]});
        }
        for (size_t i = 0; i < state->symbols.count; i++) {
            Typed symbol = state->symbols.items[i];
            if (!mentions_shape_function(symbol.term, state->shape.term))
                complete(state,
                         (Partial){symbol,
                                   {0},
                                   symbol.type,
                                   NEW_ARRAY(const Type *, symbol.type->variables + 1)},
                         count, size - 1);
        }
    }
}

/* Candidates */

static bool has_shape_type(const Speculation *state, const Term *term)
{
    budget_spend(state->prover->budget, TYPING_COST * term->size);
    return infer_check(&(Inference){0}, term, state->shape.type);
}

/* The outer call with `argument` for the inner one, which is number `at`; and with the function
   that stands between, as `keys` does in `all p (keys (add x t))`, if there is one. */
static void add_outer_call(const Speculation *state, unsigned at, const Term *argument,
                           Terms *calls)
{
    const Term *shape = state->shape.term;
    const Term *call = term_with_kid(shape, at, argument);
    if (has_shape_type(state, call))
        VECTOR_PUSH(calls, call);
    const Term *inner = shape->kids[at];
    for (unsigned i = 1; i < inner->count; i++) {
        call = inner->kids[i]->kind == TERM_APPLY
                   ? term_with_kid(shape, at, term_with_kid(inner, i, argument))
                   : NULL;
        if (call && call->size < shape->size && has_shape_type(state, call))
            VECTOR_PUSH(calls, call);
    }
}

static const Term *connective(bool conjunction, const Term *first, const Term *second)
{
    return conjunction ? term_if(first, second, term_boolean(false))
                       : term_if(first, term_boolean(true), second);
}

static bool try_operators(Speculation *state, const Term *first, const Term *second)
{
    const Type *type = state->shape.type;
    if (type_equal(type, boolean_type()))
        return try_candidate(state, connective(true, first, second))
               || try_candidate(state, connective(false, first, second));
    const Type *binary = type_function(type, type_function(type, type));
    for (size_t i = 0; i < state->symbols.count; i++) {
        Typed symbol = state->symbols.items[i];
        if (symbol.term->kind == TERM_FUNCTION
            && !term_equal(symbol.term, state->shape.term->kids[0])
            && type_match(symbol.type, binary, NEW_ARRAY(const Type *, symbol.type->variables + 1))
            && try_candidate(state, term_apply(symbol.term, 2, (const Term *[]){first, second})))
            return true;
    }
    return false;
}

static bool try_sinks(Speculation *state, const Term *call, unsigned inner)
{
    for (unsigned at = 1; at < call->count; at++) {
        if (at == inner || call->kids[at]->kind != TERM_VARIABLE)
            continue;
        for (size_t i = 0; i < state->small.count; i++)
            if (type_equal(state->small.items[i].type, call->kids[at]->as.variable->type)
                && try_candidate(state, term_with_kid(call, at, state->small.items[i].term)))
                return true;
    }
    return false;
}

static bool try_all(Speculation *state, unsigned inner)
{
    Terms calls = {0};
    for (size_t i = 0; i < state->variables.count; i++)
        add_outer_call(state, inner, state->variables.items[i]->term, &calls);
    size_t plain = calls.count;
    Terms operands = calls;
    VECTOR_DETACH(&operands);
    for (size_t i = 0; i < state->small.count; i++) {
        Typed small = state->small.items[i];
        bool fits = type_equal(small.type, state->shape.type);
        if (fits && try_candidate(state, small.term))
            return true;
        if (fits && operands.count < MOST_OPERANDS)
            VECTOR_PUSH(&operands, small.term);
        if (small.term->kind == TERM_CONSTRUCTOR && small.term->size == small.term->count + 1U)
            add_outer_call(state, inner, small.term, &calls);
    }
    for (size_t i = 0; i < calls.count; i++)
        if (try_candidate(state, calls.items[i]))
            return true;
    for (size_t i = 0; i < operands.count; i++)
        for (size_t j = 0; j < operands.count; j++)
            if (i != j && try_operators(state, operands.items[i], operands.items[j]))
                return true;
    for (size_t i = 0; i < plain; i++)
        VECTOR_PUSH(&state->small, (Typed){calls.items[i], state->shape.type});
    for (size_t i = 0; i < plain; i++)
        if (try_sinks(state, calls.items[i], inner))
            return true;
    return false;
}

static bool passes_sum(const Term *term, const Term *function, unsigned at)
{
    guard_stack();
    for (unsigned i = 0; i < term->count; i++)
        if (passes_sum(term->kids[i], function, at))
            return true;
    return term->kind == TERM_APPLY && at < term->count && term_equal(term->kids[0], function)
           && primitive_is_ring(term_operation(term->kids[at]));
}

/* True if the function of `call` passes itself a sum or a product as argument number `at`. */
static bool is_counter(const Term *call, unsigned at)
{
    return passes_sum(call->kids[0]->as.function->body, call->kids[0], at);
}

static void speculate(Prover *prover, const Term *shape, Records *found)
{
    Speculation state = {
        .prover = prover, .shape = {shape, infer_type_in_context(shape)}, .found = found};
    unsigned inner = 1;
    while (inner < shape->count && shape->kids[inner]->kind != TERM_APPLY)
        inner++;
    term_collect_variables(shape, &state.variables);
    state.machine = domains_machine(prover_domains(prover));
    state.domain = domain_of(prover_domains(prover), state.shape.type, true);
    if (inner == shape->count || !draw_samples(&state))
        return;
    collect_symbols(&state);
    enumerate_small(&state);
    if (try_all(&state, inner))
        return;
    /* A counter starts at a constant, and is seldom meant to be negative. */
    for (unsigned i = 1; i < shape->kids[inner]->count; i++) {
        const Term *argument = shape->kids[inner]->kids[i];
        if (argument->kind == TERM_VARIABLE && type_is_integer(argument->as.variable->type)
            && is_counter(shape->kids[inner], i))
            VECTOR_PUSH(&state.premises,
                        (Equation){term_primitive(PRIMITIVE_LESS_EQUAL, term_small(0), argument),
                                   term_boolean(true), boolean_type()});
    }
    state.samples.count = 0;
    if (state.premises.count > 0 && draw_samples(&state))
        try_all(&state, inner);
}

/* Adds the calls of recursive functions that wait for another, the innermost first. */
static void collect_compositions(const Goal *goal, const Term *term, Terms *found)
{
    guard_stack();
    Prover *prover = goal->draft->prover;
    for (unsigned i = 0; i < term->count; i++)
        collect_compositions(goal, term->kids[i], found);
    const Term *blocker =
        term->kind == TERM_APPLY && term->loose == 0 ? blocker_of(goal, term) : NULL;
    const Function *outer = blocker && blocker != term ? called_function(prover, term) : NULL;
    const Function *inner = outer ? called_function(prover, blocker) : NULL;
    for (unsigned i = 1; inner && i < term->count; i++)
        if (term->kids[i] == blocker && profile_of(prover, outer)->recursive
            && profile_of(prover, inner)->recursive)
            VECTOR_PUSH(found, term);
}

/* The less a shape keeps, the more its lemma says. */
void speculate_about(Prover *prover, const Term *composition)
{
    const Record *last = NULL;
    for (unsigned kept = 0; kept < 3; kept++) {
        const Record *shape = shape_of(prover, composition, 2 + kept / 2, kept > 0);
        if (shape && shape != last
            && shape_study(prover, &prover->speculations, shape, speculate).count > 0)
            return;
        last = shape;
    }
}

bool by_speculating(const Goal *goal, Allowance allowance)
{
    Prover *prover = goal->draft->prover;
    if (!allowance.effort.guesses || !prover->claim || !sequent_is_total(goal->sequent))
        return false;
    Terms compositions = {0};
    for (size_t side = 0; side < sequent_sides(goal->sequent); side++)
        collect_compositions(goal, sequent_side(goal->sequent, side), &compositions);
    size_t lemmas = prover->lemmas.count;
    for (size_t i = 0; i < compositions.count && i < MOST_SHAPES; i++)
        speculate_about(prover, compositions.items[i]);
    return solve_with_new_lemmas(goal, lemmas, allowance);
}
