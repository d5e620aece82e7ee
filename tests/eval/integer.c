#include "term/integer.h"
#include "eval/readback.h"
#include "front/hll/hll.h"
#include "support/unit.h"
#include "term/print.h"
#include "term/reduce.h"

static const char *natively(const Term *term)
{
    Budget budget = budget_new(100000, 0);
    return term_show(term_evaluate(term, 2, &budget).term);
}

/* By reduction, which is what proofs are about. */
static const char *by_reduction(const Term *term)
{
    Focus focus = focus_on(term);
    focus_run(&focus, SIZE_MAX);
    return term_show(focus_term(&focus));
}

TEST(native_arithmetic_agrees_with_reduction)
{
    static const char *const sizes[] = {"0",
                                        "1",
                                        "2",
                                        "3",
                                        "7",
                                        "7fffffff",
                                        "80000000",
                                        "7fffffffffffffff",
                                        "8000000000000000",
                                        "123456789012345678901234567890"};
    Terms operands = {0};
    VECTOR_PUSH(&operands, term_bottom());
    for (size_t i = 0; i < COUNT_OF(sizes); i++) {
        VECTOR_PUSH(&operands, term_numeral(sizes[i], 16));
        VECTOR_PUSH(&operands, term_numeral(text_format("-%s", sizes[i]), 16));
    }
    for (int primitive = PRIMITIVE_ADD; primitive < PRIMITIVE_COUNT; primitive++) {
        for (size_t i = 0; i < operands.count * operands.count; i++) {
            const Term *term =
                term_primitive((Primitive)primitive, operands.items[i / operands.count],
                               operands.items[i % operands.count]);
            assert_string_equal(natively(term), by_reduction(term));
        }
    }
}

TEST(division_rounds_down)
{
    static const char *const cases[][2] = {
        {"intDiv -7 +2", "-4"},        {"intDiv +7 -2", "-4"},        {"intDiv -7 -2", "+3"},
        {"intMod -7 +2", "+1"},        {"intMod +7 -2", "-1"},        {"intMod -7 -2", "-1"},
        {"intDiv +1 +0", "undefined"}, {"intMod +0 +0", "undefined"},
    };
    const Module *module = hll_module("<test>", "import Integer;");
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        assert_string_equal(natively(hll_term(module, cases[i][0])->term), cases[i][1]);
}

TEST(a_factorial_is_computed_at_once)
{
    const Term *product = term_small(1);
    for (long i = 2; i <= 30; i++)
        product = term_primitive(PRIMITIVE_MULTIPLY, product, term_small(i));
    assert_string_equal(natively(product), "+265252859812191058636308480000000");
}

TEST(words_do_not_overflow)
{
    const Term *least = term_numeral("-8000000000000000", 16);
    assert_string_equal(natively(term_primitive(PRIMITIVE_SUBTRACT, least, term_small(1))),
                        "-9223372036854775809");
    assert_string_equal(natively(term_primitive(PRIMITIVE_DIV, least, term_small(-1))),
                        "+9223372036854775808");
}

static const char counting[] = "import Integer;"
                               "sum i n = case intLess n i of {"
                               "  True -> +0; False -> intAdd i (sum (intAdd i +1) n); };"
                               "square n = intMultiply n n;"
                               "grow n = case intLess n +0 of { False -> grow (square n); };";

TEST(remembered_operands_change_no_count_of_steps)
{
    const Term *term = hll_term(hll_module("<test>", counting), "sum +1 +60")->term;
    Focus single = focus_on(term);
    for (size_t steps = 1; focus_step(&single); steps++)
        if (steps % 97 == 0 || single.frames.count == 0)
            assert_true(term_equal(term_reduce(term, steps), focus_term(&single)));
    assert_string_equal(term_show(single.head), "+1830");
}

TEST(a_counter_costs_a_run_linear_work)
{
    Focus focus = focus_on(hll_term(hll_module("<test>", counting), "sum +1 +5000")->term);
    Budget budget = budget_new(5000 * UINT64_C(40), 0);
    size_t steps = runner_run(&(Runner){.budget = &budget, .cost = 1}, &focus, SIZE_MAX);
    assert_string_equal(term_show(focus_term(&focus)), "+12502500");
    assert_true(steps > 12502500);
}

TEST(reduction_stops_short_of_a_huge_product)
{
    Focus focus = focus_on(hll_term(hll_module("<test>", counting), "grow +2")->term);
    assert_true(focus_run(&focus, SIZE_MAX) < SIZE_MAX);
    assert_ptr_equal(focus.head->as.function, primitive_function(PRIMITIVE_LESS));
}
