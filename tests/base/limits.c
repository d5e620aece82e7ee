#include "base/budget.h"
#include "base/guard.h"
#include "support/unit.h"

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
