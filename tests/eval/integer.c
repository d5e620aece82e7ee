#include "front/integer/integer.h"
#include "eval/readback.h"
#include "front/hll/hll.h"
#include "kernel/kernel.h"
#include "support/unit.h"
#include "term/print.h"
#include "term/reduce.h"

static Integers *new_integers(void)
{
    return integers_new(
        hll_module("<test>", "data Bool = False | True;")->program->data_types.items[0]);
}

static const char *shown(const Term *term)
{
    return number_show(term) ? number_show(term) : term_show(term);
}

static const char *natively(const Term *term)
{
    Budget budget = budget_new(100000, 0);
    return shown(term_evaluate(term, 2, &budget).term);
}

/* By the HLL definitions, which is what proofs are about. */
static const Term *by_reduction(const Term *term)
{
    Focus focus = focus_on(term);
    while (focus_step(&focus))
        ;
    term = focus.head;
    return term->count == 1 ? term_with_kid(term, 0, by_reduction(term->kids[0])) : term;
}

static const Term *call(Integers *integers, Primitive primitive, const Term *left,
                        const Term *right)
{
    const Function *function = integers_function(integers, primitive);
    const Term *arguments[] = {left, right};
    return term_apply(function->term, type_arity(function->type), arguments);
}

TEST(native_arithmetic_agrees_with_the_definitions)
{
    Integers *integers = new_integers();
    const Term *operands[14] = {term_bottom()};
    for (size_t i = 1; i < COUNT_OF(operands); i++)
        operands[i] = integers_small(integers, (long)i - 7);
    for (Primitive primitive = PRIMITIVE_SUCCESSOR; primitive < PRIMITIVE_COUNT; primitive++) {
        for (size_t i = 0; i < COUNT_OF(operands) * COUNT_OF(operands); i++) {
            const Term *term = call(integers, primitive, operands[i / COUNT_OF(operands)],
                                    operands[i % COUNT_OF(operands)]);
            assert_string_equal(natively(term), shown(by_reduction(term)));
        }
    }
}

/* Scaling both operands keeps quotients and comparisons, and scales the other results. */
TEST(large_arithmetic_agrees_with_small)
{
    Integers *integers = new_integers();
    const Term *scale = integers_literal(integers, "123456789012345678901234567890", 10);
    for (Primitive primitive = PRIMITIVE_NEGATE; primitive < PRIMITIVE_COUNT; primitive++) {
        bool keeps = primitive >= PRIMITIVE_EQUAL || primitive == PRIMITIVE_SIGNUM
                     || primitive == PRIMITIVE_DIV || primitive == PRIMITIVE_QUOT
                     || primitive == PRIMITIVE_EUCLIDEAN_DIV;
        for (long i = 0; i < 81; i++) {
            const Term *a = integers_small(integers, i / 9 - 4);
            const Term *b = integers_small(integers, i % 9 - 4);
            const Term *small = call(integers, primitive, a, b);
            a = call(integers, PRIMITIVE_MULTIPLY, a, scale);
            b = primitive == PRIMITIVE_MULTIPLY ? b : call(integers, PRIMITIVE_MULTIPLY, b, scale);
            assert_string_equal(
                natively(call(integers, primitive, a, b)),
                natively(keeps ? small : call(integers, PRIMITIVE_MULTIPLY, small, scale)));
        }
    }
}

TEST(division_rounds_as_haskell_and_smt_lib_do)
{
    static const struct {
        Primitive primitive;
        const char *results[3]; /* Of -7 by 2, 7 by -2 and -7 by -2. */
    } cases[] = {
        {PRIMITIVE_DIV, {"-4", "-4", "3"}},           {PRIMITIVE_MOD, {"1", "-1", "-1"}},
        {PRIMITIVE_QUOT, {"-3", "-3", "3"}},          {PRIMITIVE_REM, {"-1", "1", "-1"}},
        {PRIMITIVE_EUCLIDEAN_DIV, {"-4", "-3", "4"}}, {PRIMITIVE_EUCLIDEAN_MOD, {"1", "1", "1"}},
    };
    Integers *integers = new_integers();
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        for (int j = 0; j < 3; j++)
            assert_string_equal(natively(call(integers, cases[i].primitive,
                                              integers_small(integers, j == 1 ? 7 : -7),
                                              integers_small(integers, j == 0 ? 2 : -2))),
                                cases[i].results[j]);
}

TEST(a_factorial_is_computed_at_once)
{
    Integers *integers = new_integers();
    const Term *product = integers_small(integers, 1);
    for (long i = 2; i <= 30; i++)
        product =
            integers_apply(integers, PRIMITIVE_MULTIPLY, product, integers_small(integers, i));
    assert_string_equal(natively(product), "265252859812191058636308480000000");
}

TEST(words_do_not_overflow)
{
    Integers *integers = new_integers();
    const Term *least = integers_literal(integers, "-8000000000000000", 16);
    assert_string_equal(natively(call(integers, PRIMITIVE_PREDECESSOR, least, NULL)),
                        "-9223372036854775809");
    assert_string_equal(
        natively(call(integers, PRIMITIVE_QUOT, least, integers_small(integers, -1))),
        "9223372036854775808");
}

TEST(a_literal_is_compact_and_means_its_number)
{
    Integers *integers = new_integers();
    assert_true(integers_literal(integers, "1000000000000000000000", 10)->size < 200);
    for (long number = -140; number <= 140; number++) {
        const Term *literal = integers_small(integers, number);
        assert_string_equal(number_show(literal), text_format("%ld", number));
        assert_string_equal(number_show(by_reduction(literal)), text_format("%ld", number));
        assert_string_equal(natively(term_apply1(integers_flatten(integers)->term, literal)),
                            text_format("%ld", number));
    }
}

TEST(the_kernel_sees_that_arithmetic_is_total)
{
    Integers *integers = new_integers();
    Kernel *kernel = kernel_new();
    for (Primitive primitive = PRIMITIVE_DOUBLE; primitive < PRIMITIVE_COUNT; primitive++)
        assert_int_equal(kernel_is_total(kernel, integers_function(integers, primitive)->term),
                         primitive < PRIMITIVE_DIV || primitive > PRIMITIVE_REM);
}
