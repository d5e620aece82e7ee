#include "prove/search/prover.h"

#include "prove/search/equations.h"
#include "prove/search/measure.h"
#include "prove/search/search.h"
#include "prove/search/simplify.h"

#include <assert.h>

enum {
    MOST_EARNED = 6
}; /* Times the steps that a search starts with. */

Prover *prover_new(Kernel *kernel, Refuter *refuter)
{
    Prover *prover = NEW(Prover);
    prover->kernel = kernel;
    prover->refuter = refuter;
    return prover;
}

Domains *prover_domains(Prover *prover)
{
    if (!prover->domains)
        prover->domains = domains_new(machine_new(), NULL);
    return prover->domains;
}

void prover_earn(Prover *prover, uint64_t steps)
{
    steps = steps < prover->headroom ? steps : prover->headroom;
    prover->headroom -= steps;
    prover->budget->limit += steps;
}

const Theorem *prover_search_from(Prover *prover, Proof *first, Effort effort, uint64_t steps)
{
    Budget *whole = prover->budget;
    Budget share = budget_share(whole, steps);
    uint64_t headroom = prover->headroom;
    uint64_t spare = budget_left(whole) - share.limit;
    prover->headroom = spare / MOST_EARNED < steps ? spare : MOST_EARNED * steps;
    prover->budget = &share;
    prover->searches++;
    Goal root;
    bool solved = goal_begin_with(prover, first, &root) && solve(root, allowance_for(effort));
    const Theorem *theorem = solved ? goal_finish(&root) : NULL;
    assert(prover->searches > 0 && prover->budget == &share);
    prover->searches--;
    prover->budget = whole;
    prover->headroom = headroom;
    budget_settle(whole, &share);
    return theorem;
}

const Theorem *prover_search(Prover *prover, const Sequent *sequent, Effort effort, uint64_t steps)
{
    if (effort.guesses && prover->searches == 0)
        prove_terminations(prover, sequent, effort, steps);
    return prover_search_from(prover, step_stating(sequent), effort, steps);
}

/* The same fact in normal form, where that can be had; null if it is trivial. */
static const Fact *normal_form(Prover *prover, const Fact *fact)
{
    Goal simplified = goal_begin(prover, fact->statement);
    if (simplify(&simplified))
        return NULL;
    if (sequent_equal(simplified.sequent, fact->statement))
        return fact;

    Substitution values = {0};
    for (size_t i = 0; i < fact->variables.count; i++) {
        const Variable *variable = fact->variables.items[i];
        VECTOR_PUSH(&values, (Binding){variable, goal_current_value(&simplified, variable->term)});
    }
    Goal goal = goal_begin(prover, simplified.sequent);
    Allowance none = {.used_hypothesis = true};
    const Theorem *theorem =
        assume_instance(&goal, fact, values, none) && simplify(&goal) ? goal_finish(&goal) : NULL;
    return theorem ? fact_new(theorem) : fact;
}

static bool is_axiom(const Theorem *theorem)
{
    Sequents assumed = theorem_assumptions(theorem);
    return assumed.count == 1 && sequent_equal(assumed.items[0], theorem_statement(theorem));
}

void prover_learn(Prover *prover, const Theorem *theorem, Budget *budget)
{
    if (!kernel_may_cite(prover->kernel, theorem))
        return;
    /* A lemma has to be in normal form to be found, however little is left of the budget. */
    Budget enough = budget_new(UINT64_MAX, 0);
    prover->budget = &enough;
    const Fact *fact = normal_form(prover, fact_new(theorem));
    prover->budget = budget;
    budget_settle(budget, &enough);
    if (!fact)
        return;
    Fact *lemma = COPY_ARRAY(Fact, fact, 1);
    lemma->is_axiom = is_axiom(theorem);
    VECTOR_PUSH(&prover->lemmas, lemma);
    simplify_with(prover, lemma, lemma->is_axiom);
}
