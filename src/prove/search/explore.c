#include "prove/search/explore.h"

#include "conjecture/conjecture.h"

enum {
    MOST_FUNCTIONS = 12,
    LARGEST_SIDE = 9,
    STEPS_PER_CONJECTURE = 60000,
    STEPS_PER_RETRY = 200000,
    MOST_RETRIES = 3,
};

static const Effort FOR_CONJECTURE = {3, 0, 100};
static const Effort FOR_RETRY = {3, 1, 200};

typedef struct Unproved {
    const Conjecture *conjecture;
    unsigned retries;
} Unproved;

struct Explorer {
    Prover *prover;
    const Sequent *claim;
    Conjecturer *conjecturer;
    VECTOR(Unproved) unproved;
    size_t size;         /* Of the conjectures at present. */
    size_t lemmas_tried; /* How many there were at the last attempt on the claim. */
    uint64_t credit;     /* Steps spent on conjectures since then. */
};

Explorer *explorer_new(Prover *prover, const Sequent *claim)
{
    Variables variables = sequent_variables(claim);
    bool total = variables.count > 0 && variables.items[0]->total;
    Vocabulary vocabulary = vocabulary_of(claim, MOST_FUNCTIONS);
    ConjectureOptions options = {LARGEST_SIDE, total ? SCOPES_TOTAL : SCOPES_LAZY, true};
    Explorer *explorer = NEW(Explorer);
    explorer->prover = prover;
    explorer->claim = claim;
    explorer->conjecturer = conjecturer_new(&vocabulary, &options);
    return explorer;
}

static const Theorem *attempt(Explorer *explorer, const Sequent *sequent, Effort effort,
                              uint64_t steps, Budget *budget)
{
    Prover *prover = explorer->prover;
    const Sequent *stuck = prover->stuck;
    Budget share = budget_share(budget, steps);
    const Theorem *theorem = prover_prove(prover, sequent, effort, &share);
    budget_settle(budget, &share);
    explorer->credit += share.spent;
    prover->stuck = stuck;
    return theorem;
}

static bool settle(Explorer *explorer, const Conjecture *conjecture, Effort effort, uint64_t steps,
                   Budget *budget)
{
    /* What needs no induction, saturation can find again. */
    const Theorem *theorem =
        attempt(explorer, conjecture->sequent, (Effort){0, 0, effort.room / 2}, steps, budget);
    if (!theorem) {
        theorem = attempt(explorer, conjecture->sequent, effort, steps, budget);
        if (!theorem)
            return false;
        prover_learn(explorer->prover, theorem, budget);
    }
    conjecturer_accept(explorer->conjecturer, conjecture);
    return true;
}

static void retry_unproved(Explorer *explorer, Budget *budget)
{
    size_t kept = 0;
    for (size_t i = 0; i < explorer->unproved.count; i++) {
        Unproved unproved = explorer->unproved.items[i];
        if (!budget->exhausted
            && (settle(explorer, unproved.conjecture, FOR_RETRY, STEPS_PER_RETRY, budget)
                || ++unproved.retries == MOST_RETRIES))
            continue;
        explorer->unproved.items[kept++] = unproved;
    }
    explorer->unproved.count = kept;
}

static const Theorem *retry_claim(Explorer *explorer, Budget *budget)
{
    if (explorer->lemmas_tried == explorer->prover->lemmas.count)
        return NULL;
    uint64_t steps = STEPS_PER_RETRY + explorer->credit / 2;
    const Theorem *theorem = attempt(explorer, explorer->claim, (Effort){2, 0, 400}, steps, budget);
    if (!theorem)
        theorem = attempt(explorer, explorer->claim, FOR_RETRY, steps, budget);
    if (!budget->exhausted)
        explorer->lemmas_tried = explorer->prover->lemmas.count;
    explorer->credit = 0;
    return theorem;
}

const Theorem *explorer_prove(Explorer *explorer, Budget *budget)
{
    const Theorem *theorem = NULL;
    while (!theorem && !budget->exhausted) {
        const Conjecture *conjecture = conjecturer_next(explorer->conjecturer, budget);
        if (conjecture
            && !settle(explorer, conjecture, FOR_CONJECTURE, STEPS_PER_CONJECTURE, budget))
            VECTOR_PUSH(&explorer->unproved, (Unproved){conjecture, 0});
        bool size_done = !conjecture || conjecture->size > explorer->size;
        if (size_done || explorer->credit > (uint64_t)4 * STEPS_PER_RETRY)
            theorem = retry_claim(explorer, budget);
        if (size_done && !theorem) {
            retry_unproved(explorer, budget);
            theorem = retry_claim(explorer, budget);
        }
        if (!conjecture)
            break;
        explorer->size = conjecture->size;
    }
    return theorem;
}
