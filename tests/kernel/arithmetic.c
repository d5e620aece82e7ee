/* Polynomials, deductions and reduction, against brute force on machine integers. */
#include "kernel/arithmetic.h"
#include "prove/arithmetic/solver.h"
#include "support/generate.h"
#include "support/unit.h"

#include <limits.h>

enum {
    UNKNOWNS = 3,
    REACH = 3, /* The values of variables lie within this of 0. */
    CHOICES = 2 * REACH + 2,
    POINTS = CHOICES * CHOICES * CHOICES,
    SOLVER_STEPS = 20000,
};

static const long BOTTOM = LONG_MIN;

typedef struct World {
    Random random;
    Terms variables;
    long values[UNKNOWNS];
} World;

static size_t draw(World *world, size_t bound)
{
    return random_below(&world->random, bound);
}

static World world_new(uint64_t seed)
{
    World world = {.random = {seed}};
    for (size_t i = 0; i < UNKNOWNS; i++)
        VECTOR_PUSH(&world.variables,
                    variable_new(symbol_of("x"), integer_type(), draw(&world, 3) > 0)->term);
    return world;
}

/* Gives the variables the values of point number `point`. False if a total one would be bottom. */
static bool move_to(World *world, size_t point)
{
    for (size_t i = 0; i < UNKNOWNS; i++, point /= CHOICES) {
        world->values[i] = point % CHOICES == 0 ? BOTTOM : (long)(point % CHOICES) - REACH - 1;
        if (world->values[i] == BOTTOM && world->variables.items[i]->as.variable->total)
            return false;
    }
    return true;
}

static const Term *some_integer(World *world, unsigned depth)
{
    return generate_integer(&world->random, &world->variables, depth);
}

static Equations some_premises(World *world)
{
    Equations premises = {0};
    for (size_t count = draw(world, 4); count > 0; count--) {
        Equation premise = generate_arithmetic(&world->random, &world->variables);
        if (draw(world, 8) == 0)
            premise.right = term_bottom();
        if (draw(world, 4) == 0)
            premise = (Equation){premise.right, premise.left, premise.type};
        VECTOR_PUSH(&premises, premise);
    }
    return premises;
}

static long quotient(long a, long b)
{
    return a / b - (a % b != 0 && (a < 0) != (b < 0));
}

/* A truth value is 0 or 1. If `lenient`, nothing is bottom: as an atom is read in a deduction. */
static long value_of(const World *world, const Term *term, bool lenient)
{
    if (term->kind == TERM_CONSTRUCTOR)
        return term_number(term) ? mpz_get_si(term_number(term)) : term->as.constructor->index;
    if (term->kind != TERM_APPLY) {
        long value = BOTTOM;
        for (size_t i = 0; i < UNKNOWNS; i++)
            if (term_equal(term, world->variables.items[i]))
                value = world->values[i];
        return value == BOTTOM && lenient ? REACH + 2 : value;
    }
    long a = value_of(world, term->kids[1], lenient);
    long b = value_of(world, term->kids[2], lenient);
    if (a == BOTTOM || b == BOTTOM
        || (b == 0 && !lenient && primitive_divides(term_operation(term))))
        return BOTTOM;
    long whole = b == 0 ? 0 : quotient(a, b);
    const long results[PRIMITIVE_COUNT] = {0,      a + b, a - b, a * b, whole, a - b * whole,
                                           a == b, a < b, a <= b};
    return results[term_operation(term)];
}

static bool satisfies(const World *world, const Equations *equations)
{
    for (size_t i = 0; i < equations->count; i++)
        if (value_of(world, equations->items[i].left, false)
            != value_of(world, equations->items[i].right, false))
            return false;
    return true;
}

static mpz_srcptr polynomial_value(const World *world, const Atoms *atoms, Polynomial polynomial)
{
    mpz_ptr sum = number_new();
    for (size_t i = 0; i < polynomial.count; i++) {
        const Monomial *monomial = &polynomial.items[i];
        mpz_ptr product = number_new();
        mpz_set(product, monomial->coefficient);
        for (size_t j = 0; j < monomial->degree; j++)
            mpz_mul_si(product, product, value_of(world, atoms->items[monomial->atoms[j]], true));
        mpz_add(sum, sum, product);
    }
    return sum;
}

static bool meets(const World *world, const System *system)
{
    for (size_t i = 0; i < system->constraints.count; i++) {
        Constraint constraint = system->constraints.items[i];
        int sign = mpz_sgn(polynomial_value(world, &system->atoms, constraint.polynomial));
        if (constraint.sign == SIGN_NOT_NEGATIVE ? sign < 0
                                                 : (sign == 0) != (constraint.sign == SIGN_ZERO))
            return false;
        assert_false(constraint_is_absurd(constraint));
    }
    return true;
}

TEST(a_polynomial_is_in_order_and_has_the_value_of_its_term)
{
    for (uint64_t seed = 0; seed < 2000; seed++) {
        World world = world_new(seed);
        Atoms atoms = {0};
        const Term *term = some_integer(&world, 4);
        Polynomial polynomial = polynomial_of(&atoms, term);
        for (size_t i = 0; i < polynomial.count; i++) {
            assert_true(mpz_sgn(polynomial.items[i].coefficient) != 0);
            assert_true(i == 0
                        || monomial_compare(&polynomial.items[i - 1], &polynomial.items[i]) < 0);
        }
        for (size_t i = 0; i < 10; i++)
            if (move_to(&world, draw(&world, POINTS)))
                assert_int_equal(mpz_get_si(polynomial_value(&world, &atoms, polynomial)),
                                 value_of(&world, term, true));
    }
}

TEST(polynomials_keep_the_laws_of_a_ring)
{
    for (uint64_t seed = 0; seed < 1000; seed++) {
        World world = world_new(seed);
        Atoms atoms = {0};
        Polynomial a = polynomial_of(&atoms, some_integer(&world, 3));
        Polynomial b = polynomial_of(&atoms, some_integer(&world, 3));
        Polynomial c = polynomial_of(&atoms, some_integer(&world, 3));
        Polynomial spread =
            polynomial_subtract(polynomial_multiply(b, a), polynomial_multiply(c, a));
        Polynomial gathered = polynomial_multiply(a, polynomial_subtract(b, c));
        assert_int_equal(polynomial_subtract(spread, gathered).count, 0);
    }
}

static const Term *sum_of_new_variables(size_t count)
{
    const Term *sum = term_small(0);
    while (count-- > 0)
        sum = term_primitive(PRIMITIVE_ADD, sum, variable_new(NULL, integer_type(), true)->term);
    return sum;
}

TEST(a_product_is_an_atom_from_4097_monomials_on)
{
    const Term *most =
        term_primitive(PRIMITIVE_MULTIPLY, sum_of_new_variables(64), sum_of_new_variables(64));
    const Term *more =
        term_primitive(PRIMITIVE_MULTIPLY, sum_of_new_variables(17), sum_of_new_variables(241));
    assert_int_equal(polynomial_of(&(Atoms){0}, most).count, 4096);
    assert_int_equal(polynomial_of(&(Atoms){0}, more).count, 1);
}

TEST(reduction_calculates_the_value_and_a_run_is_its_single_steps)
{
    for (uint64_t seed = 0; seed < 2000; seed++) {
        World world = world_new(seed);
        const Term *open = seed % 4 == 0 ? generate_arithmetic(&world.random, &world.variables).left
                                         : some_integer(&world, 3);
        const Term *start = open;
        if (!move_to(&world, draw(&world, POINTS)))
            continue;
        for (size_t i = 0; i < UNKNOWNS; i++)
            start = term_replace(start, world.variables.items[i],
                                 world.values[i] == BOTTOM ? term_bottom()
                                                           : term_small(world.values[i]));
        const Term *term = start;
        for (size_t steps = 1; term_reduce(term, 1); steps++) {
            term = term_reduce(term, 1);
            assert_true(term_equal(term, term_reduce(start, steps)));
        }
        assert_int_equal(term->count, 0);
        assert_int_equal(value_of(&world, term, false), value_of(&world, open, false));
    }
}

static Deduction some_step(World *world, const System *system)
{
    size_t known = system->constraints.count;
    Deduction step = {.kind = (DeductionKind)draw(world, 4)};
    step.constraint = draw(world, known + 1);
    step.term = some_integer(world, 2);
    for (size_t count = draw(world, 4); count > 0; count--) {
        Summand summand = {some_integer(world, 0), 0, 0};
        summand.first = draw(world, known);
        summand.second = draw(world, 3) > 0 ? 0 : draw(world, known + 1);
        VECTOR_PUSH(&step.summands, summand);
    }
    return step;
}

/* Moves on to a case of `step` that the present point meets, if the step applies. */
static bool follow(const World *world, System *system, const Deduction *step)
{
    size_t known = system->constraints.count;
    for (size_t i = 0; i < deduction_cases(step); i++) {
        if (!system_extend(system, step, i))
            return false;
        if (meets(world, system))
            return true;
        system->constraints.count = known;
    }
    fail_msg("no case of a deduction of kind %d covers a solution", step->kind);
    return false;
}

TEST(no_deduction_loses_a_solution_of_the_premises)
{
    size_t followed[DEDUCTION_DIVISION + 1] = {0};
    for (uint64_t seed = 0; seed < 1500; seed++) {
        World world = world_new(seed);
        Equations premises = some_premises(&world);
        for (size_t tries = 0; tries < 12; tries++) {
            if (!move_to(&world, draw(&world, POINTS)) || !satisfies(&world, &premises))
                continue;
            System system = system_of(kernel_new(), &premises);
            assert_int_equal(system.constraints.count, 1 + premises.count);
            assert_true(meets(&world, &system));
            for (size_t i = 0; i < 6; i++) {
                Deduction step = some_step(&world, &system);
                followed[step.kind] += follow(&world, &system, &step);
            }
        }
    }
    for (size_t i = 0; i < COUNT_OF(followed); i++)
        assert_true(followed[i] > 100);
}

/* The solver is told that every variable is total, so it offers what holds only of numbers. */
static const Deduction *rash_deduction(const Sequent *goal)
{
    const Sequent *total = sequent_with_scope(goal, true, NULL);
    System system = system_of(kernel_new(), &total->premises);
    Budget budget = budget_new(SOLVER_STEPS, 0);
    if (!system_deny(&system, total->goal.left, total->goal.right))
        return NULL;
    Solution solution = solver_refute(&system, &budget);
    return solution.feasibility == FEASIBILITY_INFEASIBLE ? solution.deduction : NULL;
}

TEST(what_arithmetic_replaces_is_equal_wherever_the_premises_hold)
{
    size_t deduced = 0;
    for (uint64_t seed = 0; seed < 10000; seed++) {
        World world = world_new(seed);
        Equations premises = some_premises(&world);
        const Sequent *goal =
            sequent_new(premises, generate_arithmetic(&world.random, &world.variables));
        Proof step = {
            .rule = RULE_ARITHMETIC, .term = goal->goal.right, .deduction = rash_deduction(goal)};
        if (!kernel_subgoals(kernel_new(), goal, &step, &(Sequents){0}))
            continue;
        deduced += step.deduction != NULL;
        for (size_t point = 0; point < POINTS; point++)
            if (move_to(&world, point) && satisfies(&world, &premises))
                assert_int_equal(value_of(&world, goal->goal.left, false),
                                 value_of(&world, goal->goal.right, false));
    }
    assert_true(deduced > 50);
}
