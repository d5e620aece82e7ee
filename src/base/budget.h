/* budget.h: limits on work. Steps decide, so that results repeat; the clock is a backstop. */
#ifndef ALIKE_BASE_BUDGET_H
#define ALIKE_BASE_BUDGET_H

#include <stdbool.h>
#include <stdint.h>

typedef enum Exhaustion {
    EXHAUSTED_NOTHING,
    EXHAUSTED_STEPS,
    EXHAUSTED_TIME,
} Exhaustion;

/* A step is about the work of one reduction, so that engines can share a budget. */
typedef struct Budget {
    uint64_t spent;
    uint64_t limit;
    uint64_t checkpoint; /* Spending up to here needs no look at the clock or the limit. */
    double deadline;     /* On clock_seconds(), or 0 for none. */
    Exhaustion exhausted;
} Budget;

/* A budget of `steps`, which also ends after `seconds` unless that is 0. */
Budget budget_new(uint64_t steps, double seconds);

/* At most `steps` of what `whole` has left. Hand it back with budget_settle. */
Budget budget_share(const Budget *whole, uint64_t steps);

/* Charges `whole` with what its share spent. */
void budget_settle(Budget *whole, const Budget *share);

static inline uint64_t budget_left(const Budget *budget)
{
    return budget->spent < budget->limit ? budget->limit - budget->spent : 0;
}

/* Spends all that is left, to say that a share of it was not enough. */
void budget_exhaust(Budget *budget);

/* The slow path of budget_spend. */
bool budget_review(Budget *budget);

/* Charges `steps`. False once the budget has run out. */
static inline bool budget_spend(Budget *budget, uint64_t steps)
{
    budget->spent += steps;
    return budget->spent < budget->checkpoint || budget_review(budget);
}

/* Seconds on a monotonic clock. */
double clock_seconds(void);

#endif
