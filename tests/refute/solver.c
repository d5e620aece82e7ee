/* The solver for integer constraints, against brute force and against cvc5. */
#include "prove/arithmetic/solver.h"
#include "base/random.h"
#include "support/unit.h"

#include <stdio.h>
#include <stdlib.h>

enum {
    UNKNOWNS = 3,
    BOX = 4, /* Brute force tries each unknown from -BOX to BOX. */
    STEPS = 200000,
};

typedef struct Puzzle {
    Random random;
    long size; /* Of coefficients. */
    bool products;
    const Term *unknowns[UNKNOWNS];
    Equations facts;
} Puzzle;

static long between(Puzzle *puzzle, long least, long most)
{
    return least + (long)random_below(&puzzle->random, (size_t)(most - least + 1));
}

static const Term *any_unknown(Puzzle *puzzle)
{
    return puzzle->unknowns[between(puzzle, 0, UNKNOWNS - 1)];
}

static const Term *any_sum(Puzzle *puzzle, int depth)
{
    const Term *sum = term_small(between(puzzle, -puzzle->size, puzzle->size));
    for (long count = between(puzzle, 1, 2); count > 0; count--) {
        const Term *atom = any_unknown(puzzle);
        long choice = between(puzzle, 0, 7);
        long divisor = between(puzzle, 2, 2 + puzzle->size) * (between(puzzle, 0, 3) ? 1 : -1);
        if (choice < 2 && depth > 0)
            atom = term_primitive(choice ? PRIMITIVE_DIV : PRIMITIVE_MOD,
                                  any_sum(puzzle, depth - 1), term_small(divisor));
        else if (choice == 2 && puzzle->products)
            atom = term_primitive(PRIMITIVE_MULTIPLY, atom, any_unknown(puzzle));
        const Term *factor = term_small(between(puzzle, -puzzle->size, puzzle->size));
        sum = term_primitive(PRIMITIVE_ADD, sum, term_primitive(PRIMITIVE_MULTIPLY, factor, atom));
    }
    return sum;
}

static void add_fact(Puzzle *puzzle, Primitive primitive, const Term *left, const Term *right,
                     bool truth)
{
    VECTOR_PUSH(&puzzle->facts, (Equation){term_primitive(primitive, left, right),
                                           term_boolean(truth), boolean_type()});
}

static Puzzle puzzle_new(uint64_t seed, long size, bool products)
{
    Puzzle puzzle = {.random = {seed}, .size = size, .products = products};
    for (size_t i = 0; i < UNKNOWNS; i++)
        puzzle.unknowns[i] =
            variable_new(symbol_of(text_format("x%zu", i)), integer_type(), true)->term;
    for (long count = between(&puzzle, 2, 5); count > 0; count--) {
        Primitive primitive = (Primitive)between(&puzzle, PRIMITIVE_EQUAL, PRIMITIVE_LESS_EQUAL);
        const Term *left = any_sum(&puzzle, 1);
        add_fact(&puzzle, primitive, left, any_unknown(&puzzle), between(&puzzle, 0, 2) > 0);
    }
    return puzzle;
}

static void evaluate(const Puzzle *puzzle, const Term *term, mpz_srcptr const *values,
                     mpz_ptr result)
{
    for (size_t i = 0; i < UNKNOWNS; i++)
        if (term == puzzle->unknowns[i])
            mpz_set(result, values[i]);
    if (term_number(term))
        mpz_set(result, term_number(term));
    if (!term_operation(term))
        return;
    mpz_t right;
    mpz_init(right);
    evaluate(puzzle, term->kids[1], values, result);
    evaluate(puzzle, term->kids[2], values, right);
    assert_true(primitive_calculate(term_operation(term), result, result, right));
}

static bool satisfies(const Puzzle *puzzle, mpz_srcptr const *values)
{
    mpz_ptr outcome = number_new();
    for (size_t i = 0; i < puzzle->facts.count; i++) {
        evaluate(puzzle, puzzle->facts.items[i].left, values, outcome);
        if (term_boolean(mpz_sgn(outcome)) != puzzle->facts.items[i].right)
            return false;
    }
    return true;
}

/* Checks the solution or the deduction that comes with the answer. */
static Feasibility solve(const Puzzle *puzzle)
{
    System system = system_of(kernel_new(), &puzzle->facts);
    size_t atoms[UNKNOWNS];
    System known = system;
    VECTOR_DETACH(&known.atoms);
    for (size_t i = 0; i < UNKNOWNS; i++)
        atoms[i] = polynomial_of(&known.atoms, puzzle->unknowns[i]).items[0].atoms[0];
    Budget budget = budget_new(STEPS, 0);
    Solution solution = solver_solve(&known, &budget);
    if (solution.feasibility == FEASIBILITY_INFEASIBLE)
        assert_true(system_refuted(&known, solution.deduction));
    if (solution.feasibility == FEASIBILITY_FEASIBLE) {
        mpz_srcptr values[UNKNOWNS];
        for (size_t i = 0; i < UNKNOWNS; i++)
            values[i] = solution.values[atoms[i]];
        assert_true(satisfies(puzzle, values));
    }
    budget = budget_new(STEPS, 0);
    Solution refutation = solver_refute(&system, &budget);
    if (refutation.feasibility == FEASIBILITY_INFEASIBLE) {
        assert_true(system_refuted(&system, refutation.deduction));
        assert_int_not_equal(solution.feasibility, FEASIBILITY_FEASIBLE);
    }
    return solution.feasibility;
}

static bool has_solution_in_box(const Puzzle *puzzle)
{
    const long side = 2 * BOX + 1;
    for (long point = 0; point < side * side * side; point++) {
        mpz_srcptr values[] = {number_small(point % side - BOX),
                               number_small(point / side % side - BOX),
                               number_small(point / side / side - BOX)};
        if (satisfies(puzzle, values))
            return true;
    }
    return false;
}

TEST(the_solver_agrees_with_brute_force)
{
    size_t counts[FEASIBILITY_INFEASIBLE + 1] = {0};
    for (uint64_t seed = 1; seed <= 400; seed++) {
        Puzzle puzzle = puzzle_new(seed, 5, seed % 4 == 0);
        for (size_t i = 0; i < UNKNOWNS; i++) {
            add_fact(&puzzle, PRIMITIVE_LESS_EQUAL, term_small(-BOX), puzzle.unknowns[i], true);
            add_fact(&puzzle, PRIMITIVE_LESS, term_small(BOX), puzzle.unknowns[i], false);
        }
        Feasibility found = solve(&puzzle);
        counts[found]++;
        if (found != FEASIBILITY_UNKNOWN)
            assert_int_equal(found == FEASIBILITY_FEASIBLE, has_solution_in_box(&puzzle));
    }
    assert_in_range(counts[FEASIBILITY_UNKNOWN], 0, 12);
    assert_in_range(counts[FEASIBILITY_FEASIBLE], 100, 300);
}

/* cvc5 rounds a division so that the remainder is not negative. */
static const char *in_smt(const Term *term)
{
    static const char *const names[PRIMITIVE_COUNT] = {
        [PRIMITIVE_ADD] = "+",         [PRIMITIVE_MULTIPLY] = "*", [PRIMITIVE_DIV] = "div",
        [PRIMITIVE_MOD] = "mod",       [PRIMITIVE_EQUAL] = "=",    [PRIMITIVE_LESS] = "<",
        [PRIMITIVE_LESS_EQUAL] = "<=",
    };
    Primitive operation = term_operation(term);
    if (term->kind == TERM_VARIABLE)
        return term->as.variable->name->text;
    if (!operation) {
        const char *digits = term->as.constructor->name->text;
        return digits[0] == '-' ? text_format("(- %s)", digits + 1) : digits;
    }
    const char *left = in_smt(term->kids[1]);
    if (primitive_divides(operation) && mpz_sgn(term_number(term->kids[2])) < 0)
        return text_format(operation == PRIMITIVE_DIV ? "(div (- %s) %s)" : "(- (mod (- %s) %s))",
                           left, term->kids[2]->as.constructor->name->text + 1);
    return text_format("(%s %s %s)", names[operation], left, in_smt(term->kids[2]));
}

/* With SOLVER_SCRIPT set, it writes its answers to that file for solver.t to give to cvc5. */
TEST(the_solver_decides_most_unbounded_systems)
{
    Text script = {0};
    text_add(
        &script,
        "(set-logic QF_LIA)\n(declare-const x0 Int)(declare-const x1 Int)(declare-const x2 Int)\n");
    size_t unknown = 0;
    for (uint64_t seed = 1; seed <= 300; seed++) {
        Puzzle puzzle = puzzle_new(seed, seed % 2 ? 6 : 60, false);
        Feasibility found = solve(&puzzle);
        unknown += found == FEASIBILITY_UNKNOWN;
        if (found == FEASIBILITY_UNKNOWN)
            continue;
        text_add(&script, "(push)");
        for (size_t i = 0; i < puzzle.facts.count; i++)
            text_printf(&script,
                        puzzle.facts.items[i].right == term_boolean(true) ? "(assert %s)"
                                                                          : "(assert (not %s))",
                        in_smt(puzzle.facts.items[i].left));
        text_printf(&script, "(check-sat)(pop) ; %s\n",
                    found == FEASIBILITY_FEASIBLE ? "sat" : "unsat");
    }
    assert_in_range(unknown, 0, 10);
    const char *path = getenv("SOLVER_SCRIPT");
    if (path) {
        FILE *file = fopen(path, "w");
        assert_non_null(file);
        assert_true(fputs(text_string(&script), file) >= 0);
        assert_int_equal(fclose(file), 0);
    }
}
