#include "prove/schedule.h"

#include "prove/axioms/counting.h"
#include "prove/lockstep.h"
#include "prove/never.h"
#include "prove/normalise.h"
#include "super/supercompile.h"

static Result narrow(Portfolio *portfolio, Scope *scope, Budget *budget)
{
    Refuter *refuter = portfolio->refuter;
    return (Result){.counterexample =
                        scope->total_arguments
                            ? refute_on_total_arguments(refuter, scope->sequent, budget)
                            : refute(refuter, scope->sequent, budget),
                    .unfinished = true};
}

static Result bisimulate(Portfolio *portfolio, Scope *scope, Budget *budget)
{
    return (Result){.theorem = prove_in_lockstep(portfolio->kernel, scope->goal, budget)};
}

static bool is_closed(const Scope *scope)
{
    return !scope->goal->goal.left->variables && !scope->goal->goal.right->variables;
}

/* A claim without variables mostly just has to be run. */
static Result evaluate(Portfolio *portfolio, Scope *scope, Budget *budget)
{
    return is_closed(scope) ? bisimulate(portfolio, scope, budget) : (Result){0};
}

static Result bisimulate_open(Portfolio *portfolio, Scope *scope, Budget *budget)
{
    return is_closed(scope) ? (Result){0} : bisimulate(portfolio, scope, budget);
}

static Result induct(Portfolio *portfolio, Scope *scope, Budget *budget)
{
    (void)portfolio;
    return (Result){.theorem = agenda_glance(scope->agenda, budget)};
}

static Result induct_with_lemmas(Portfolio *portfolio, Scope *scope, Budget *budget)
{
    while (scope->rounds[AIM_PROVE] >= FIRST_LAW_ROUND && scope->laws < portfolio->laws.count)
        prover_learn(scope->prover, portfolio->laws.items[scope->laws++], budget);
    return (Result){.theorem = agenda_work(scope->agenda, budget), .unfinished = true};
}

static Result count(Portfolio *portfolio, Scope *scope, Budget *budget)
{
    (void)portfolio;
    return (Result){.theorem = prove_by_counting(scope->prover, scope->goal, budget)};
}

/* Where there are axioms, there may be nothing for the other methods to unfold. */
static Result count_by_axioms(Portfolio *portfolio, Scope *scope, Budget *budget)
{
    return scope->interpretation ? count(portfolio, scope, budget) : (Result){0};
}

static Result count_by_definitions(Portfolio *portfolio, Scope *scope, Budget *budget)
{
    return scope->interpretation ? (Result){0} : count(portfolio, scope, budget);
}

static Result supercompile_sides(Portfolio *portfolio, Scope *scope, Budget *budget)
{
    const Theorem *theorem = prove_undefined(portfolio->kernel, scope->goal, budget);
    return (Result){.theorem = theorem
                                   ? theorem
                                   : prove_by_normalising(portfolio->kernel, scope->goal, budget)};
}

/* Where a new version looks supercompiled, diff offers a rendering that only a proof can use, and
   that takes nothing on trust. */
static Result supercompile_again(Portfolio *portfolio, Scope *scope, Budget *budget)
{
    const Claim *claim = portfolio->verdict.claim;
    if (claim->revision != REVISION_CHANGED || !claim->proof_only || claim->trusted.count > 0)
        return (Result){0};
    return (Result){.theorem = prove_as_residual(portfolio->kernel, scope->goal, budget),
                    .unfinished = budget->limit < SUPERCOMPILE_STEPS};
}

/* Most counterexamples are found at once, so the early rounds belong to the proofs. */
const Method methods[] = {
    /* aim, first round, last round, eighths of the round's steps, method, in the fragment too */
    {AIM_REFUTE, 0, 2, 1, narrow, false},
    {AIM_REFUTE, 3, ROUNDS, 8, narrow, false},
    {AIM_PROVE, 0, ROUNDS, 32, evaluate, false},
    {AIM_PROVE, 0, ROUNDS, 64, supercompile_again, false},
    {AIM_PROVE, 0, 0, 8, induct, true},
    {AIM_PROVE, 1, ROUNDS, 24, count_by_axioms, false},
    {AIM_PROVE, 1, ROUNDS, 24, induct_with_lemmas, true},
    {AIM_PROVE, 1, ROUNDS, 4, count_by_definitions, false},
    {AIM_PROVE, 0, ROUNDS, 4, supercompile_sides, false},
    {AIM_PROVE, 0, ROUNDS, 4, bisimulate_open, false},
};

const size_t method_count = COUNT_OF(methods);
