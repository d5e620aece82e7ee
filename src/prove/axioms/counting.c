#include "prove/axioms/counting.h"

#include "kernel/arithmetic.h"
#include "prove/axioms/instances.h"
#include "prove/search/equations.h"
#include "prove/search/profile.h"
#include "prove/search/simplify.h"
#include "prove/search/splits.h"

enum {
    MOST_BASES = 6,
};

/* The efforts that are tried in turn. The last ones only unroll a recursion on literals. */
static const struct {
    unsigned depth; /* For by_instances. */
    unsigned inductions;
} LEVELS[] = {{1, 1}, {1, 2}, {2, 1}, {2, 2}, {4, 1}, {16, 0}};

typedef struct Counting {
    Facts facts;
    unsigned depth;
} Counting;

static const Term *plus(const Term *term, long number)
{
    return term_primitive(PRIMITIVE_ADD, term, term_small(number));
}

static const Term *minus(const Term *left, const Term *right)
{
    return term_primitive(PRIMITIVE_SUBTRACT, left, right);
}

/* Bases */

/* Each of these is an integer that is zero where something changes. */
typedef struct Landmarks {
    Terms coincidences; /* Two calls become one, or a fact applies to a call. */
    Terms boundaries;   /* A premise of the goal or of a fact stops holding. */
} Landmarks;

static void add_boundaries(Landmarks *landmarks, const Equations *premises)
{
    for (size_t i = 0; i < premises->count; i++) {
        const Term *test = premises->items[i].left;
        Terms *kind = term_operation(test) == PRIMITIVE_EQUAL ? &landmarks->coincidences
                                                              : &landmarks->boundaries;
        if (primitive_compares(term_operation(test)))
            VECTOR_PUSH(kind, minus(test->kids[1], test->kids[2]));
    }
}

static void add_fact_landmarks(Landmarks *landmarks, const Fact *fact, const Terms *calls)
{
    const Term *trigger = fact->statement->goal.left;
    for (size_t i = 0; trigger->kind == TERM_APPLY && i < calls->count; i++) {
        Substitution values = {0};
        if (match_call(trigger, calls->items[i], &values, &landmarks->coincidences))
            add_boundaries(landmarks, &sequent_substitute(fact->statement, &values)->premises);
    }
}

static Landmarks landmarks_of(const Counting *counting, const Goal *goal, const Terms *calls)
{
    Landmarks landmarks = {0};
    budget_spend(goal->draft->prover->budget,
                 calls->count * (calls->count + counting->facts.count));
    for (size_t i = 0; i < counting->facts.count; i++)
        add_fact_landmarks(&landmarks, counting->facts.items[i], calls);
    for (size_t i = 0; i < calls->count; i++) {
        const Term *call = calls->items[i];
        for (size_t j = 0; j < i; j++) {
            const Term *other = calls->items[j];
            bool alike = call->count == other->count && term_equal(call->kids[0], other->kids[0]);
            for (unsigned k = 1; alike && k < call->count; k++)
                if (takes_integer(call, k))
                    VECTOR_PUSH(&landmarks.coincidences, minus(call->kids[k], other->kids[k]));
        }
    }
    add_boundaries(&landmarks, &goal->sequent->premises);
    return landmarks;
}

static void offer_bases(const Goal *goal, const Term *counter, const Terms *zeros, long offset,
                        Terms *bases)
{
    for (size_t i = 0; i < zeros->count && bases->count < MOST_BASES; i++) {
        const Term *base = solve_for(counter, plus(zeros->items[i], offset));
        bool is_new = base && goal_has_variables_of(goal, base)
                      && kernel_is_total(goal->draft->prover->kernel, base);
        for (size_t j = 0; is_new && j < bases->count; j++)
            is_new = !term_equal(bases->items[j], base);
        if (is_new)
            VECTOR_PUSH(bases, base);
    }
}

/* The most promising first. */
static Terms bases_for(const Goal *goal, const Term *counter, const Landmarks *landmarks)
{
    Terms bases = {0};
    offer_bases(goal, counter, &landmarks->coincidences, 0, &bases);
    offer_bases(goal, counter, &landmarks->boundaries, 0, &bases);
    offer_bases(goal, counter, &(Terms){&counter, 1, 1}, 0, &bases);
    offer_bases(goal, counter, &landmarks->boundaries, 1, &bases);
    offer_bases(goal, counter, &landmarks->boundaries, -1, &bases);
    return bases;
}

/* Induction */

static bool close_by_counting(const Counting *counting, Goal goal, unsigned inductions);

/* True if a step of the counter towards the base could make the constraint false. */
static bool is_in_the_way(const System *system, Constraint constraint, const Term *counter,
                          int direction)
{
    for (size_t i = 0; i < constraint.polynomial.count; i++) {
        const Monomial *monomial = &constraint.polynomial.items[i];
        if (monomial->degree == 1 && term_equal(system->atoms.items[monomial->atoms[0]], counter))
            return constraint.sign == SIGN_NOT_ZERO
                   || (constraint.sign == SIGN_NOT_NEGATIVE
                       && mpz_sgn(monomial->coefficient) == direction);
    }
    return false;
}

/* Makes `0 <= distance` the one bound that the counter has on that side. */
static bool weaken_bounds(Goal *goal, const Term *counter, const Term *distance, int direction)
{
    System system = system_of(goal->draft->prover->kernel, &goal->sequent->premises);
    Proof *cut = step_cutting(goal, term_primitive(PRIMITIVE_LESS_EQUAL, term_small(0), distance),
                              term_boolean(true));
    Goals parts = {0};
    if (!cut || !goal_apply(goal, cut, NULL, &parts) || !simplify(&parts.items[0]))
        return false;
    *goal = parts.items[1];
    for (size_t i = goal->sequent->premises.count - 1; i-- > 0;) {
        Proof *drop = step_new(RULE_DROP);
        drop->premise = i;
        if (is_in_the_way(&system, system.constraints.items[i + 1], counter, direction)
            && !goal_advance(goal, drop))
            return false;
    }
    return true;
}

/* Case 0 is where the test fails. */
static bool split_on(const Goal *goal, const Term *test, Goals *cases)
{
    Proof *step = step_splitting(goal, test);
    return step && goal_apply(goal, step, NULL, cases) && cases->count == 2;
}

static bool close_step(const Counting *counting, Goal goal, const Term *counter, int direction)
{
    const Fact *hypothesis = &goal.hypotheses->fact;
    Substitution values = {0};
    for (size_t i = 0; i < hypothesis->variables.count; i++) {
        const Term *own = hypothesis->variables.items[i]->term;
        VECTOR_PUSH(&values, (Binding){own->as.variable,
                                       term_equal(own, counter) ? plus(own, -direction) : own});
    }
    add_instance(&goal, hypothesis, values);
    /* That one instance mostly does. Others are for an accumulator, or for a longer step. */
    Goal plain = goal;
    plain.hypotheses = NULL;
    return by_instances(&plain, &counting->facts, counting->depth)
           || (counting->depth > 1 && by_instances(&goal, &counting->facts, counting->depth));
}

/* For a goal whose counter lies above the base if `direction` is 1, and below it if that is -1. */
static bool count_from(const Counting *counting, Goal goal, const Term *counter, const Term *base,
                       int direction, unsigned inductions)
{
    Goal simplified = goal;
    if (simplify(&simplified))
        return true;
    const Term *distance = direction > 0 ? minus(counter, base) : minus(base, counter);
    if (!weaken_bounds(&goal, counter, distance, direction))
        return false;
    goal_anchor(&goal, distance);
    Goals cases = {0};
    if (!split_on(&goal, term_primitive(PRIMITIVE_EQUAL, counter, base), &cases))
        return false;
    cases.items[1].hypotheses = NULL; /* Nothing lies below the base. */
    return close_by_counting(counting, cases.items[1], inductions - 1)
           && close_step(counting, cases.items[0], counter, direction);
}

static bool count_both_ways(const Counting *counting, const Goal *goal, const Term *counter,
                            const Term *base, unsigned inductions)
{
    size_t moves = goal->draft->moves.count;
    /* Written so that it is no subterm of a simplified goal, which the split would replace. */
    const Term *above = term_primitive(PRIMITIVE_LESS_EQUAL, plus(base, 0), counter);
    Goals cases = {0};
    if (split_on(goal, above, &cases)
        && count_from(counting, cases.items[1], counter, base, 1, inductions)
        && count_from(counting, cases.items[0], counter, base, -1, inductions))
        return true;
    goal->draft->moves.count = moves;
    return false;
}

/* The total variables in the integer arguments of `calls`. */
static Variables counters_in(const Terms *calls)
{
    Variables found = {0};
    for (size_t i = 0; i < calls->count; i++)
        for (unsigned j = 1; j < calls->items[i]->count; j++)
            if (takes_integer(calls->items[i], j))
                term_collect_variables(calls->items[i]->kids[j], &found);
    Variables counters = {0};
    for (size_t i = 0; i < found.count; i++)
        if (found.items[i]->total && type_is_integer(found.items[i]->type))
            VECTOR_PUSH(&counters, found.items[i]);
    return counters;
}

static bool close_by_counting(const Counting *counting, Goal goal, unsigned inductions)
{
    if (simplify(&goal) || by_instances(&goal, &counting->facts, counting->depth))
        return true;
    Terms calls = sequent_calls(goal.sequent);
    Variables counters = inductions > 0 ? counters_in(&calls) : (Variables){0};
    if (counters.count == 0)
        return false;
    Landmarks landmarks = landmarks_of(counting, &goal, &calls);
    Terms *bases = NEW_ARRAY(Terms, counters.count);
    for (size_t i = 0; i < counters.count; i++)
        bases[i] = bases_for(&goal, counters.items[i]->term, &landmarks);
    for (size_t rank = 0; rank < MOST_BASES; rank++)
        for (size_t i = 0; i < counters.count && !goal.draft->prover->budget->exhausted; i++)
            if (rank < bases[i].count
                && count_both_ways(counting, &goal, counters.items[i]->term, bases[i].items[rank],
                                   inductions))
                return true;
    return false;
}

static bool has_integer_argument(const Term *call)
{
    for (unsigned i = 1; i < call->count; i++)
        if (takes_integer(call, i))
            return true;
    return false;
}

/* True for a recursion that starts by looking at integers. Data has an induction of its own. */
static bool counts(Prover *prover, const Function *function)
{
    bool has_integer = false;
    for (const Type *type = function->type; type->kind == TYPE_FUNCTION; type = type->arguments[1])
        has_integer |= type_is_integer(type->arguments[0]);
    if (!has_integer || !function->body)
        return false;
    const Profile *profile = profile_of(prover, function);
    return profile->recursive && profile->examined == profile->arity;
}

/* Has such functions known by their equations alone, like those that axioms give. Simplification
   would unfold them as far as a bound allows, before that bound is weakened. */
static void add_equations(Prover *prover, const Sequent *sequent, Facts *facts)
{
    Program reached = {0};
    program_add_reachable_sequent(&reached, sequent);
    for (size_t i = 0; i < reached.functions.count; i++) {
        const Function *function = reached.functions.items[i];
        if (!counts(prover, function))
            continue;
        Facts equations = defining_equations(prover, function);
        for (size_t j = 0; j < equations.count; j++)
            VECTOR_PUSH(facts, equations.items[j]);
        profile_of(prover, function)->endless = true;
    }
}

static bool has_counting_call(Prover *prover, const Sequent *sequent)
{
    Terms calls = sequent_calls(sequent);
    for (size_t i = 0; i < calls.count; i++) {
        const Function *function = called_function(prover, calls.items[i]);
        if (function ? counts(prover, function) : has_integer_argument(calls.items[i]))
            return true;
    }
    return false;
}

const Theorem *prove_by_counting(const Prover *prover, const Sequent *sequent, Budget *budget)
{
    /* The lemmas are only instantiated. As rewrite rules they would undo their own instances. */
    Prover *bare = prover_new(prover->kernel, prover->refuter);
    bare->budget = budget;
    Counting counting = {.facts = prover->lemmas};
    VECTOR_DETACH(&counting.facts);
    add_equations(bare, sequent, &counting.facts);
    Goal root = goal_begin(bare, sequent);
    if (simplify(&root))
        return goal_finish(&root);
    bool applies = has_counting_call(bare, root.sequent);
    for (size_t i = 0; applies && i < COUNT_OF(LEVELS) && !budget->exhausted; i++) {
        counting.depth = LEVELS[i].depth;
        if (close_by_counting(&counting, root, LEVELS[i].inductions))
            return goal_finish(&root);
    }
    return NULL;
}
