/* Compiled patterns against a matcher that tries the rows one by one. */
#include "front/common/match.h"
#include "base/random.h"
#include "eval/readback.h"
#include "front/hll/hll.h"
#include "support/unit.h"

enum {
    COLUMNS = 3,
    ENOUGH = 100000
};

/* The values are Peano numbers. In a pattern, bottom is a wildcard. */
typedef struct Case {
    const DataType *nat;
    Terms patterns; /* Row after row. */
    size_t columns;
} Case;

static const Term *successor(const DataType *nat, const Term *term)
{
    return term_constructor(nat->constructors.items[1], &term);
}

static const Term *number(const DataType *nat, size_t count, bool ends)
{
    const Term *term = ends ? term_constructor(nat->constructors.items[0], NULL) : term_bottom();
    while (count-- > 0)
        term = successor(nat, term);
    return term;
}

static const Term *random_number(const DataType *nat, Random *random)
{
    size_t count = random_below(random, 4) / 2 * (1 + random_below(random, 2));
    return number(nat, count, random_below(random, 2));
}

static const Pattern *as_pattern(const Term *term)
{
    if (term->kind == TERM_BOTTOM)
        return pattern_wildcard();
    const Pattern *field = term->count > 0 ? as_pattern(term->kids[0]) : NULL;
    return pattern_constructor(term->as.constructor, &field);
}

/* A function that returns the number of the row that matches. */
static const Term *compiled(const Case *test)
{
    Rows rows = {0};
    for (size_t row = 0; row < test->patterns.count / test->columns; row++) {
        const Pattern **patterns = NEW_ARRAY(const Pattern *, test->columns);
        for (size_t at = 0; at < test->columns; at++)
            patterns[at] = as_pattern(test->patterns.items[row * test->columns + at]);
        VECTOR_PUSH(&rows, (Row){patterns, number(test->nat, row, true), NULL});
    }
    return match_function(test->columns, &rows);
}

static const Term *naive(const Case *test, const Term *const *values)
{
    for (size_t row = 0; row < test->patterns.count / test->columns; row++) {
        bool matches = true;
        for (size_t at = 0; matches && at < test->columns; at++) {
            const Term *pattern = test->patterns.items[row * test->columns + at];
            for (const Term *value = values[at]; pattern->kind != TERM_BOTTOM;
                 pattern = pattern->kids[0], value = value->kids[0]) {
                if (value->kind == TERM_BOTTOM)
                    return value;
                matches = value->as.constructor == pattern->as.constructor;
                if (!matches || pattern->count == 0)
                    break;
            }
        }
        if (matches)
            return number(test->nat, row, true);
    }
    return term_bottom();
}

static void assert_agrees(const Case *test, Random *random)
{
    const Term *function = compiled(test);
    for (size_t trial = 0; trial < 30; trial++) {
        const Term **values = NEW_ARRAY(const Term *, test->columns);
        for (size_t at = 0; at < test->columns; at++)
            values[at] =
                number(test->nat, random_below(random, 3), random_below(random, 2 * test->columns));
        Budget budget = budget_new(ENOUGH, 0);
        Reading reading =
            term_evaluate(term_apply(function, test->columns, values), ENOUGH, &budget);
        assert_true(term_equal(reading.term, naive(test, values)));
    }
}

static const DataType *nat_type(void)
{
    return hll_module("nat", "data Nat = Z | S Nat;")->program->data_types.items[0];
}

TEST(a_compiled_match_forces_what_the_rows_force)
{
    Random random = {1};
    const DataType *nat = nat_type();
    for (size_t round = 0; round < 200; round++) {
        Case test = {nat, {0}, COLUMNS};
        for (size_t count = COLUMNS * (1 + random_below(&random, 5)); count > 0; count--)
            VECTOR_PUSH(&test.patterns, random_number(nat, &random));
        assert_agrees(&test, &random);
    }
}

TEST(a_match_whose_tree_would_be_exponential_stays_small)
{
    const size_t rows = 20;
    Case test = {nat_type(), {0}, 2 * rows};
    for (size_t row = 0; row < rows; row++)
        for (size_t at = 0; at < test.columns; at++)
            VECTOR_PUSH(&test.patterns, number(test.nat, 0, at / 2 == row));
    assert_in_range(compiled(&test)->size, 1, 1000);
    assert_agrees(&test, &(Random){2});
}

TEST(an_exhaustive_match_has_no_bottom_and_no_let)
{
    const DataType *nat = nat_type();
    const Term *zero = number(nat, 0, true);
    const Term *any = term_bottom();
    const Term *patterns[] = {zero, any, any, zero, successor(nat, any), successor(nat, any)};
    Case test = {nat, {patterns, COUNT_OF(patterns), 0}, 2};
    assert_string_equal(
        term_show(compiled(&test)),
        "\\x x1 -> case x of { Z -> Z; S n -> case x1 of { Z -> S Z; S n1 -> S (S Z); }; }");
}
