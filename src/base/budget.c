#include "base/budget.h"

#include <time.h>

enum {
    STEPS_PER_LOOK_AT_CLOCK = 1 << 13
};

double clock_seconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec * 1e-9;
}

Budget budget_new(uint64_t steps, double seconds)
{
    return (Budget){.limit = steps, .deadline = seconds > 0 ? clock_seconds() + seconds : 0};
}

Budget budget_share(const Budget *whole, uint64_t steps)
{
    uint64_t left = budget_left(whole);
    return (Budget){
        .limit = steps < left ? steps : left,
        .deadline = whole->deadline,
        .exhausted = whole->exhausted,
    };
}

void budget_settle(Budget *whole, const Budget *share)
{
    if (share->exhausted == EXHAUSTED_TIME)
        whole->checkpoint = 0;
    (void)budget_spend(whole, share->spent);
}

void budget_exhaust(Budget *budget)
{
    (void)budget_spend(budget, budget_left(budget) + 1);
}

bool budget_review(Budget *budget)
{
    if (!budget->exhausted && budget->spent > budget->limit)
        budget->exhausted = EXHAUSTED_STEPS;
    if (!budget->exhausted && budget->deadline > 0 && clock_seconds() > budget->deadline)
        budget->exhausted = EXHAUSTED_TIME;
    if (budget->exhausted) {
        budget->checkpoint = 0;
        return false;
    }
    uint64_t left = budget->limit - budget->spent;
    budget->checkpoint =
        budget->spent + (left < STEPS_PER_LOOK_AT_CLOCK ? left : STEPS_PER_LOOK_AT_CLOCK);
    return true;
}
