#include "prove/arithmetic/cases.h"

#include "base/guard.h"

#include <assert.h>

enum {
    SUM_COST = 12,
    MONOMIAL_COST = 3,
};

Ledger ledger_new(const System *system, Budget *budget)
{
    Ledger ledger = {.system = *system, .budget = budget};
    VECTOR_DETACH(&ledger.system.atoms);
    VECTOR_DETACH(&ledger.system.constraints);
    while (ledger.origins.count < system->constraints.count)
        VECTOR_PUSH(&ledger.origins, (Origin){0});
    return ledger;
}

size_t ledger_sum(Ledger *ledger, Summands summands)
{
    Origin origin = {summands, 0};
    for (size_t i = 0; i < summands.count; i++) {
        Summand summand = summands.items[i];
        origin.splits |= ledger->origins.items[summand.first].splits
                         | ledger->origins.items[summand.second].splits;
        size_t products = ledger_constraint(ledger, summand.first).polynomial.count
                          * ledger_constraint(ledger, summand.second).polynomial.count;
        budget_spend(ledger->budget,
                     SUM_COST + MONOMIAL_COST * products * summand.multiplier->size);
    }
    bool valid = system_extend(&ledger->system,
                               &(Deduction){.kind = DEDUCTION_SUM, .summands = summands}, 0);
    assert(valid);
    VECTOR_PUSH(&ledger->origins, origin);
    return ledger->origins.count - 1;
}

typedef struct Numbering {
    const Ledger *ledger;
    bool *used;
    size_t given;
    Indices present; /* The ledger's numbers of the constraints on this branch, in order. */
} Numbering;

/* The number of a constraint on this branch. Adds steps at `*end` if it is not there yet. */
static size_t bring(Numbering *numbering, size_t constraint, const Deduction ***end)
{
    guard_stack();
    if (constraint < numbering->given) {
        numbering->used[constraint] = true;
        return constraint;
    }
    for (size_t i = 0; i < numbering->present.count; i++)
        if (numbering->present.items[i] == constraint)
            return numbering->given + i;
    Deduction *step = NEW(Deduction);
    step->kind = DEDUCTION_SUM;
    step->summands = numbering->ledger->origins.items[constraint].summands;
    assert(step->summands.count > 0);
    VECTOR_DETACH(&step->summands);
    for (size_t i = 0; i < step->summands.count; i++) {
        Summand *summand = &step->summands.items[i];
        summand->first = bring(numbering, summand->first, end);
        summand->second = bring(numbering, summand->second, end);
    }
    **end = step;
    *end = &step->cases[0];
    VECTOR_PUSH(&numbering->present, constraint);
    return numbering->given + numbering->present.count - 1;
}

static void write_cases(Numbering *numbering, const Cases *cases, const Deduction **end)
{
    if (!cases->split) {
        bring(numbering, cases->absurd, &end);
        return;
    }
    Deduction *step = COPY_ARRAY(Deduction, cases->split, 1);
    if (step->kind == DEDUCTION_UNEQUAL)
        step->constraint = bring(numbering, step->constraint, &end);
    *end = step;
    size_t present = numbering->present.count;
    for (size_t i = 0; i < deduction_cases(step); i++) {
        for (size_t j = cases->cases[i].first; j < cases->cases[i].end; j++)
            VECTOR_PUSH(&numbering->present, j);
        write_cases(numbering, cases->cases[i].rest, &step->cases[i]);
        numbering->present.count = present;
    }
}

const Deduction *ledger_deduction(const Ledger *ledger, const Cases *cases, size_t given,
                                  bool *used)
{
    const Deduction *deduction = NULL;
    write_cases(&(Numbering){ledger, used, given, {0}}, cases, &deduction);
    return deduction;
}
