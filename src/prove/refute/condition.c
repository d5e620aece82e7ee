/* A new comparison often holds under the values at hand, or after some of them have been pushed in
   one direction, as in the Bellman-Ford method for difference constraints. Only
   the rest go to the solver, with the comparisons that they are connected to. */
#include "prove/refute/condition.h"

#include "base/guard.h"
#include "base/map.h"
#include "prove/arithmetic/solver.h"

enum {
    MOST_BITS = 512, /* Of a value. */
    MOVE_COST = 12,
    SYMBOL_COST = 8, /* Of stating a fact to the solver. */
    SOLVER_COST = 2, /* One of its steps, in steps of the machine. */
};

typedef struct {
    const Term *term;
    mpz_srcptr value;
    uint64_t bit; /* Those beyond the 64th share theirs. */
} Unknown;

typedef VECTOR(Unknown *) Unknowns;

typedef struct Fact {
    const Term *comparison;
    bool truth;
    uint64_t bits; /* Of its unknowns. */
} Fact;

typedef struct Change {
    Unknown *unknown;
    mpz_srcptr old;
} Change;

struct PathCondition {
    Budget *budget;
    uint64_t effort;
    Unknowns unknowns; /* The first `used` are live, and the others are kept to be used again. */
    size_t used;
    Map by_variable;
    VECTOR(Fact) facts;
    VECTOR(Change) changes; /* Of values, in the attempt at hand. */
};

PathCondition *condition_new(Budget *budget, uint64_t effort)
{
    PathCondition *condition = NEW(PathCondition);
    condition->budget = budget;
    condition->effort = effort;
    return condition;
}

const Term *condition_unknown(PathCondition *condition)
{
    size_t number = condition->used++;
    if (number == condition->unknowns.count) {
        const Variable *variable = variable_new(symbol_of("n"), integer_type(), true);
        Unknown *unknown = NEW(Unknown);
        *unknown = (Unknown){variable->term, NULL, UINT64_C(1) << number % 64};
        VECTOR_PUSH(&condition->unknowns, unknown);
        map_put(&condition->by_variable, variable, unknown);
    }
    condition->unknowns.items[number]->value = number_small(0);
    return condition->unknowns.items[number]->term;
}

Checkpoint condition_save(const PathCondition *condition)
{
    return (Checkpoint){condition->used, condition->facts.count};
}

void condition_restore(PathCondition *condition, Checkpoint checkpoint)
{
    condition->used = checkpoint.unknowns;
    condition->facts.count = checkpoint.facts;
}

/* Values */

static Unknown *unknown_of(const PathCondition *condition, const Term *variable)
{
    return map_get(&condition->by_variable, variable->as.variable);
}

static mpz_srcptr calculate(const PathCondition *condition, Primitive primitive, const Term *term)
{
    guard_stack();
    mpz_srcptr left = condition_value(condition, term->kids[1]);
    mpz_srcptr right = condition_value(condition, term->kids[2]);
    mpz_ptr result = number_new();
    return left && right && primitive_calculate(primitive, result, left, right) ? result : NULL;
}

mpz_srcptr condition_value(const PathCondition *condition, const Term *term)
{
    if (term->kind == TERM_VARIABLE)
        return unknown_of(condition, term)->value;
    return term_number(term) ? term_number(term) : calculate(condition, term_operation(term), term);
}

static bool holds(const PathCondition *condition, const Fact *fact)
{
    const Term *comparison = fact->comparison;
    (void)budget_spend(condition->budget, comparison->size);
    mpz_srcptr left = condition_value(condition, comparison->kids[1]);
    mpz_srcptr right = condition_value(condition, comparison->kids[2]);
    if (!left || !right)
        return false;
    int order = mpz_cmp(left, right);
    Primitive primitive = term_operation(comparison);
    bool outcome =
        order == 0 ? primitive != PRIMITIVE_LESS : order < 0 && primitive != PRIMITIVE_EQUAL;
    return outcome == fact->truth;
}

static void set_value(PathCondition *condition, Unknown *unknown, mpz_srcptr value)
{
    VECTOR_PUSH(&condition->changes, (Change){unknown, unknown->value});
    unknown->value = value;
}

/* Ends an attempt, and keeps its values only if it succeeded. */
static bool conclude(PathCondition *condition, bool success)
{
    while (condition->changes.count > 0) {
        Change change = VECTOR_POP(&condition->changes);
        if (!success)
            change.unknown->value = change.old;
    }
    return success;
}

static Unknowns unknowns_in(const PathCondition *condition, const Term *term)
{
    Variables variables = {0};
    term_collect_variables(term, &variables);
    Unknowns unknowns = {0};
    for (size_t i = 0; i < variables.count; i++)
        VECTOR_PUSH(&unknowns, unknown_of(condition, variables.items[i]->term));
    return unknowns;
}

/* Pushing */

static mpz_srcptr plus(mpz_srcptr number, long offset)
{
    mpz_ptr sum = number_new();
    mpz_add(sum, number, number_small(offset));
    return sum;
}

/* About where the sides of `comparison` meet, if they are linear in `unknown`; else null. */
static mpz_srcptr crossing(const PathCondition *condition, const Term *comparison, Unknown *unknown)
{
    mpz_srcptr value = unknown->value;
    mpz_srcptr here = calculate(condition, PRIMITIVE_SUBTRACT, comparison);
    unknown->value = plus(value, 1);
    mpz_srcptr next = calculate(condition, PRIMITIVE_SUBTRACT, comparison);
    unknown->value = value;
    (void)budget_spend(condition->budget, MOVE_COST + 2 * (uint64_t)comparison->size);
    if (!here || !next || mpz_cmp(here, next) == 0)
        return NULL;
    mpz_ptr root = number_new();
    mpz_sub(root, here, next);
    mpz_fdiv_q(root, here, root);
    mpz_add(root, root, value);
    return mpz_sizeinbase(root, 2) <= MOST_BITS ? root : NULL;
}

/* Makes `fact` hold by the least move of one unknown in `direction`, which is 1 or -1. Returns that
   unknown, or null. */
static const Unknown *move_one(PathCondition *condition, const Fact *fact, long direction)
{
    Unknowns unknowns = unknowns_in(condition, fact->comparison);
    for (size_t i = unknowns.count; i-- > 0 && !condition->budget->exhausted;) {
        Unknown *unknown = unknowns.items[i];
        mpz_srcptr old = unknown->value;
        mpz_srcptr root = crossing(condition, fact->comparison, unknown);
        for (long offset = 0; root && offset <= 1; offset++) {
            mpz_srcptr candidate = plus(root, offset * direction);
            if (mpz_cmp(candidate, old) * direction <= 0)
                continue;
            set_value(condition, unknown, candidate);
            if (holds(condition, fact))
                return unknown;
            unknown->value = old;
        }
    }
    return NULL;
}

typedef enum Push {
    PUSH_SUCCEEDED,
    PUSH_BLOCKED,
    PUSH_CIRCLED, /* The moves came round, and broke the latest fact again. */
} Push;

/* Mends the latest fact, and then whichever others that breaks. */
static Push push(PathCondition *condition, long direction)
{
    const Fact *latest = &VECTOR_LAST(&condition->facts);
    const Unknown *first = move_one(condition, latest, direction);
    uint64_t moved = first ? first->bit : 0;
    for (size_t round = 0; moved && round <= condition->used; round++) {
        uint64_t suspect = moved;
        moved = 0;
        for (const Fact *fact = condition->facts.items; fact <= latest; fact++) {
            if (!(fact->bits & (suspect | moved)) || holds(condition, fact))
                continue;
            if (fact == latest)
                return PUSH_CIRCLED;
            const Unknown *unknown = move_one(condition, fact, direction);
            if (!unknown)
                return PUSH_BLOCKED;
            moved |= unknown->bit;
        }
        if (!moved)
            return PUSH_SUCCEEDED;
    }
    return PUSH_BLOCKED;
}

/* Solving */

/* The bits of the unknowns that a chain of facts connects to the latest. */
static uint64_t connected_bits(const PathCondition *condition)
{
    uint64_t bits = VECTOR_LAST(&condition->facts).bits;
    for (uint64_t before = 0; bits != before;) {
        before = bits;
        for (size_t i = condition->facts.count; i-- > 0;)
            if (condition->facts.items[i].bits & bits)
                bits |= condition->facts.items[i].bits;
    }
    return bits;
}

/* True if those facts compare only unknowns and literals. A circle among such is a contradiction,
   unless it came of a needless way round a disequality. */
static bool only_orders(const PathCondition *condition, uint64_t bits)
{
    for (size_t i = 0; i < condition->facts.count; i++) {
        const Fact *fact = &condition->facts.items[i];
        if (fact->bits & bits
            && fact->comparison->kids[1]->count + fact->comparison->kids[2]->count > 0)
            return false;
    }
    return true;
}

static System system_for(const PathCondition *condition, uint64_t bits)
{
    Equations premises = {0};
    for (size_t i = 0; i < condition->facts.count; i++) {
        const Fact *fact = &condition->facts.items[i];
        if (!(fact->bits & bits))
            continue;
        VECTOR_PUSH(&premises,
                    (Equation){fact->comparison, term_boolean(fact->truth), boolean_type()});
        (void)budget_spend(condition->budget, (uint64_t)SYMBOL_COST * fact->comparison->size);
    }
    /* Comparisons raise no question of totality, so no kernel is asked. */
    System system = system_of(NULL, &premises);
    /* An unknown that occurs only in a division is to get a value too. */
    for (size_t i = 0; i < condition->used; i++)
        if (condition->unknowns.items[i]->bit & bits)
            polynomial_of(&system.atoms, condition->unknowns.items[i]->term);
    return system;
}

static bool solve(PathCondition *condition, uint64_t bits)
{
    System system = system_for(condition, bits);
    Budget share = budget_share(condition->budget, condition->effort);
    Solution solution = solver_solve(&system, &share);
    share.spent *= SOLVER_COST;
    budget_settle(condition->budget, &share);
    if (solution.feasibility != FEASIBILITY_FEASIBLE)
        return false;
    for (size_t i = 0; i < system.atoms.count; i++) {
        if (mpz_sizeinbase(solution.values[i], 2) > MOST_BITS)
            return false;
        if (system.atoms.items[i]->kind == TERM_VARIABLE)
            set_value(condition, unknown_of(condition, system.atoms.items[i]), solution.values[i]);
    }
    for (size_t i = 0; i < condition->facts.count; i++)
        if (condition->facts.items[i].bits & bits && !holds(condition, &condition->facts.items[i]))
            return false;
    return true;
}

static bool satisfy_latest(PathCondition *condition)
{
    if (holds(condition, &VECTOR_LAST(&condition->facts)))
        return true;
    bool circled = false;
    for (long direction = 1; direction >= -1 && !circled; direction -= 2) {
        Push outcome = push(condition, direction);
        if (conclude(condition, outcome == PUSH_SUCCEEDED))
            return true;
        circled = outcome == PUSH_CIRCLED;
    }
    uint64_t bits = connected_bits(condition);
    return !(circled && only_orders(condition, bits))
           && conclude(condition, solve(condition, bits));
}

bool condition_assume(PathCondition *condition, const Term *comparison, bool truth)
{
    (void)budget_spend(condition->budget, MOVE_COST + condition->facts.count / 4);
    for (size_t i = 0; i < condition->facts.count; i++)
        if (term_equal(condition->facts.items[i].comparison, comparison))
            return condition->facts.items[i].truth == truth;
    Fact fact = {comparison, truth, 0};
    Unknowns unknowns = unknowns_in(condition, comparison);
    for (size_t i = 0; i < unknowns.count; i++)
        fact.bits |= unknowns.items[i]->bit;
    VECTOR_PUSH(&condition->facts, fact);
    bool satisfied = fact.bits ? satisfy_latest(condition) : holds(condition, &fact);
    condition->facts.count -= !satisfied;
    return satisfied;
}

/* Minimising */

static bool confine(PathCondition *condition, const Unknown *unknown, mpz_srcptr least,
                    mpz_srcptr most)
{
    Checkpoint before = condition_save(condition);
    const Term *above = term_primitive(PRIMITIVE_LESS_EQUAL, term_integer(least), unknown->term);
    const Term *below = term_primitive(PRIMITIVE_LESS_EQUAL, unknown->term, term_integer(most));
    if (condition_assume(condition, above, true) && condition_assume(condition, below, true))
        return true;
    condition_restore(condition, before);
    return false;
}

/* By bisection on its size. */
static void minimise_one(PathCondition *condition, const Unknown *unknown)
{
    mpz_ptr low = number_new();
    mpz_ptr high = number_new();
    mpz_ptr middle = number_new();
    mpz_ptr negated = number_new();
    mpz_abs(high, unknown->value);
    Checkpoint start = condition_save(condition);
    while (mpz_cmp(low, high) < 0 && !condition->budget->exhausted) {
        mpz_neg(negated, middle);
        if (confine(condition, unknown, negated, middle))
            mpz_abs(high, unknown->value);
        else
            mpz_add_ui(low, middle, 1);
        condition_restore(condition, start);
        mpz_add(middle, low, high);
        mpz_fdiv_q_2exp(middle, middle, 1);
    }
    mpz_neg(negated, high);
    if (!confine(condition, unknown, high, high))
        (void)confine(condition, unknown, negated, negated);
}

void condition_minimise(PathCondition *condition, Budget *budget)
{
    Checkpoint start = condition_save(condition);
    Budget *usual = condition->budget;
    condition->budget = budget;
    for (size_t i = 0; i < condition->used && !budget->exhausted; i++)
        minimise_one(condition, condition->unknowns.items[i]);
    condition->budget = usual;
    condition_restore(condition, start);
}
