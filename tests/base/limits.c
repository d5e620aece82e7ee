#include "base/budget.h"
#include "base/guard.h"
#include "base/memory.h"
#include "support/unit.h"

#include <gc.h>
#include <gmp.h>

TEST(a_budget_allows_exactly_its_steps)
{
    Budget budget = budget_new(20000, 0);
    for (int i = 0; i < 20000; i++)
        assert_true(budget_spend(&budget, 1));
    assert_false(budget_spend(&budget, 1));
    assert_int_equal(budget.exhausted, EXHAUSTED_STEPS);
}

TEST(a_share_is_no_more_than_what_is_left)
{
    Budget whole = budget_new(100, 0);
    budget_spend(&whole, 70);
    Budget share = budget_share(&whole, 50);
    assert_true(budget_spend(&share, 30));
    assert_false(budget_spend(&share, 1));
    budget_settle(&whole, &share);
    assert_int_equal(whole.exhausted, EXHAUSTED_STEPS);
}

TEST(a_past_deadline_ends_a_budget)
{
    Budget budget = {.limit = UINT64_MAX, .deadline = clock_seconds() / 2};
    assert_false(budget_spend(&budget, 1));
    assert_int_equal(budget.exhausted, EXHAUSTED_TIME);
}

static void recurse(void *context)
{
    volatile size_t *depth = context;
    guard_stack();
    if (++*depth != 0)
        recurse(context);
    --*depth;
}

static void recurse_under_a_guard(void *context)
{
    size_t depth = 0;
    *(GuardOutcome *)context = guard_run(recurse, &depth);
}

TEST(the_innermost_guard_catches_a_full_stack)
{
    GuardOutcome inner = GUARD_FINISHED;
    assert_int_equal(guard_run(recurse_under_a_guard, &inner), GUARD_FINISHED);
    assert_int_equal(inner, GUARD_OUT_OF_STACK);
}

static void square_for_ever(void *context)
{
    (void)context;
    mpz_t number;
    mpz_init_set_ui(number, 3);
    for (;;)
        mpz_mul(number, number, number);
}

TEST(a_guard_catches_a_number_that_outgrows_the_heap)
{
    memory_limit((GC_get_heap_size() >> 20) + 8);
    GuardOutcome outcome = guard_run(square_for_ever, NULL);
    memory_limit(0);
    assert_int_equal(outcome, GUARD_OUT_OF_MEMORY);
}

/* At this size GMP takes its scratch space from the heap, and collections fall inside its calls. */
TEST(numbers_outlast_collections)
{
    mpz_ptr power = memory_alloc(sizeof(mpz_t));
    mpz_t square;
    mpz_t root;
    mpz_inits(power, square, root, NULL);
    mpz_ui_pow_ui(power, 3, 2000000);
    size_t collections = GC_get_gc_no();
    while (GC_get_gc_no() < collections + 3) {
        mpz_mul(square, power, power);
        mpz_tdiv_q(root, square, power);
        assert_int_equal(mpz_cmp(root, power), 0);
    }
    assert_int_equal(mpz_fdiv_ui(root, 1000), 1); /* 3 has order 100 modulo 1000. */
}
