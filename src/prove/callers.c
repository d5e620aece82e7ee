#include "prove/callers.h"

#include "base/guard.h"
#include "certificate/certificate.h"
#include "prove/accept.h"
#include "prove/congruence.h"
#include "prove/schedule.h"

/* What comes of giving the callees of a revision so many rounds. */
typedef struct Derivation {
    bool is_known;
    bool has_lemmas;
    const Theorem *theorem;
    uint64_t steps; /* Without those of the callees. */
} Derivation;

typedef struct Caller {
    Candidate own;
    const Congruence *congruence; /* Null if its own code has changed. */
    Candidates callees;
    Derivation derivations[LAW_ROUNDS + 1];
} Caller;

static bool is_call_of(const Term *term, const Function *function)
{
    return term_equal(term_head(term), function->term);
}

Candidate callee_find(Predecessors before, const Function *left, const Function *right,
                      const Sequent *(*sequent_of)(const Claim *rendering))
{
    while (before.earlier_count-- > 0)
        for (const Claim *law = before.earlier[before.earlier_count]; law; law = law->fallback) {
            const Sequent *sequent = sequent_of(law);
            if (sequent && is_call_of(sequent->goal.left, left)
                && is_call_of(sequent->goal.right, right))
                return (Candidate){law, before};
        }
    return (Candidate){0};
}

static const Sequent *provable_sequent(const Claim *rendering)
{
    return rendering->refute_only ? NULL : rendering->sequent;
}

static bool add_callee(void *context, const Function *left, const Function *right)
{
    Caller *caller = context;
    Candidate callee = callee_find(caller->own.predecessors, left, right, provable_sequent);
    if (callee.law)
        VECTOR_PUSH(&caller->callees, callee);
    return callee.law != NULL;
}

static Caller *caller_of(Laws *laws, Candidate candidate)
{
    Caller *caller = map_get(&laws->callers, candidate.law);
    if (!caller) {
        caller = NEW(Caller);
        caller->own = candidate;
        caller->congruence = congruence_find(candidate.law->sequent, add_callee, caller);
        map_put(&laws->callers, candidate.law, caller);
    }
    return caller;
}

static const Theorem *prove_caller(const Caller *caller, Theorems lemmas, Budget *budget)
{
    const Claim *claim = caller->own.law;
    bool is_total = false;
    for (size_t i = 0; i < lemmas.count; i++)
        is_total |= theorem_needs_total(lemmas.items[i]);
    const Sequent *goal =
        is_total ? sequent_with_scope(claim->sequent, true, NULL) : claim->sequent;
    const Theorem *theorem = prove_by_congruence(is_total ? kernel_for_fragment() : kernel_new(),
                                                 caller->congruence, goal, lemmas, budget);
    return theorem && !accept_objection(claim, theorem) ? theorem : NULL;
}

static Derivation follow_callees(Laws *laws, Caller *caller, unsigned rounds, double deadline);

/* One that merely calls others is searched only if their lemmas are there, and do not serve. */
static const Theorem *prove_callee(Laws *laws, Candidate callee, unsigned rounds, double deadline)
{
    Caller *caller = caller_of(laws, callee);
    if (caller->congruence) {
        Derivation derived = follow_callees(laws, caller, rounds, deadline);
        if (derived.theorem || !derived.has_lemmas)
            return derived.theorem;
    }
    return laws_prove(laws, callee, rounds, deadline);
}

static Derivation follow_callees(Laws *laws, Caller *caller, unsigned rounds, double deadline)
{
    guard_stack();
    if (caller->derivations[rounds].is_known)
        return caller->derivations[rounds];
    Theorems lemmas = {0};
    Derivation derived = {.has_lemmas = true};
    for (size_t i = 0; i < caller->callees.count && derived.has_lemmas; i++) {
        VECTOR_PUSH(&lemmas, prove_callee(laws, caller->callees.items[i], rounds, deadline));
        derived.has_lemmas = VECTOR_LAST(&lemmas) != NULL;
    }
    Budget budget = {.limit = UINT64_MAX, .deadline = deadline};
    derived.theorem = derived.has_lemmas ? prove_caller(caller, lemmas, &budget) : NULL;
    derived.steps = budget.spent;
    derived.is_known = budget_review(&budget);
    return caller->derivations[rounds] = derived;
}

void caller_settle_within(Laws *laws, Predecessors predecessors, Portfolio *portfolio,
                          unsigned rounds, Budget *budget)
{
    const Claim *claim = portfolio->verdict.claim;
    if (claim->revision == REVISION_NONE || claim->refute_only || portfolio->verdict.theorem)
        return;
    Caller *caller = caller_of(laws, (Candidate){claim, predecessors});
    if (!caller->congruence)
        return;
    Derivation derived = follow_callees(
        laws, caller, rounds > CALLEE_ROUNDS ? rounds : CALLEE_ROUNDS, budget->deadline);
    budget_spend(budget, derived.steps);
    if (derived.theorem)
        portfolio_conclude(portfolio, derived.theorem);
}

/* The callees keep ahead of the search, as far as a claim of their own would get on this budget. */
void caller_settle(Laws *laws, Predecessors predecessors, Portfolio *portfolio, Budget *budget)
{
    unsigned rounds = CALLEE_ROUNDS;
    while (rounds < LAW_ROUNDS && rounds < CALLEE_ROUNDS + portfolio->round
           && LAWS_PER_ROUND * round_steps(rounds) <= budget->limit)
        rounds++;
    caller_settle_within(laws, predecessors, portfolio, rounds, budget);
}

bool caller_is_settled_by(const Laws *laws, const Claim *claim, const Theorem *theorem)
{
    const Caller *caller = map_get(&laws->callers, claim);
    for (size_t i = 0; caller && theorem && i < COUNT_OF(caller->derivations); i++)
        if (caller->derivations[i].theorem == theorem)
            return true;
    return false;
}
