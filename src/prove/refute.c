/* refute.c: how the effort is shared among exhaustive, random and symbolic search. */
#include "prove/refute.h"

#include "prove/refute/narrow.h"
#include "prove/refute/replay.h"
#include "prove/refute/shrink.h"

#include <math.h>

enum {
    FIRST_SLICE = 4000,   /* Steps of sweeping before the first random inputs. */
    EVEN_STEPS = 1 << 22, /* Up to here, sweeping gets as many as random inputs do. */
    LEAST_PATIENCE = 256,
    /* Nothing is collected during a search, so these bound its memory too. */
    LONGEST_SLICE = 1 << 22,
    MOST_PATIENCE = 1 << 20,
    MOST_PATIENCE_WITHOUT_INPUTS = 1 << 22,
    REPLAY_MARGIN = 64, /* A replay does in one go what the search did piece by piece. */
    SHRINK_STEPS = 1 << 22,
    MINIMISE_STEPS = 1 << 19,
    ARGUMENT_BOUND = 3, /* While shrinking, on the arguments of functions inside the sides. */

    QUICK_SWEEP_STEPS = 3000,
    QUICK_RANDOM_STEPS = 4000,
    QUICK_SYMBOLIC_STEPS = 2000,
    QUICK_SIZE = 7,
    QUICK_PATIENCE = 400,
    QUICK_LOOP_STEPS = 3000,
};

struct Refuter {
    Machine *machine;
    Domains *domains;
    Map functions;    /* Those that the sequents so far can reach. */
    Kernel *promises; /* Null unless the source promises that nothing loops. */
    Map hunts;        /* By sequent. */
};

/* A search for a counterexample, which goes on where it stopped when it gets a new budget. */
typedef struct Hunt {
    const Problem *problem;
    Sweep sweep;
    Random random;
    Random symbolic_random;
    uint64_t swept; /* Steps so far, for each of the three searches. */
    uint64_t sampled;
    uint64_t solved;
    uint64_t least_patience;
    bool swept_all;
    Witness witness;
    const Counterexample *found;
} Hunt;

Refuter *refuter_new(void)
{
    Refuter *refuter = NEW(Refuter);
    refuter->machine = machine_new();
    refuter->domains = domains_new(refuter->machine, NULL);
    return refuter;
}

void refuter_offer_types(Refuter *refuter, const Program *program)
{
    refuter->domains = domains_new(refuter->machine, program);
}

void refuter_assume_termination(Refuter *refuter)
{
    if (!refuter->promises)
        refuter->promises = kernel_new();
}

static void survey(Refuter *refuter, const Term *term)
{
    Functions found = {0};
    domains_note_literals(refuter->domains, term);
    term_collect_functions(term, &refuter->functions, &found);
    for (size_t i = 0; i < found.count; i++) {
        const Function *function = found.items[i];
        if (function->promised_total)
            refuter_assume_termination(refuter);
        if (function->body) {
            domains_note_literals(refuter->domains, function->body);
            term_collect_functions(function->body, &refuter->functions, &found);
        }
    }
}

static const Problem *prepare(Refuter *refuter, const Sequent *sequent, bool total_arguments)
{
    for (size_t i = 0; i < sequent_sides(sequent); i++)
        survey(refuter, sequent_side(sequent, i));
    return problem_new(refuter->domains, sequent, total_arguments, refuter->promises);
}

/* Moves a finished sweep on to the next bound. False if it has seen all there is to see. */
static bool widen(Sweep *sweep)
{
    bool more = sweep->bounded;
    *sweep = (Sweep){.bound = sweep->bound + more,
                     .position = sweep->position,
                     .met_integers = sweep->met_integers};
    return more;
}

/* Counterexamples */

static uint64_t most_patience(const Hunt *hunt)
{
    return hunt->problem->variables.count > 0 ? MOST_PATIENCE : MOST_PATIENCE_WITHOUT_INPUTS;
}

static bool replay_found(const Search *search, const Experiment *experiment, Finding finding)
{
    Hunt *hunt = search->context;
    Witness witness = experiment_witness(experiment);
    uint64_t margin = finding.standing == STANDING_DIFFERS ? REPLAY_MARGIN : 2;
    uint64_t patience = margin * search->patience;
    if (patience > 2 * most_patience(hunt))
        patience = 2 * most_patience(hunt);
    const Counterexample *found = replay(search->problem, &witness, patience, search->budget);
    if (found) {
        hunt->witness = witness;
        hunt->found = found;
    }
    return found != NULL;
}

/* Integers that depend on each other can only shrink together, which takes the solver. */
static bool accept_replayed(const Search *search, const Experiment *experiment, Finding finding)
{
    if (!replay_found(search, experiment, finding))
        return false;
    if (experiment_condition(experiment)) {
        Budget own = {.limit = MINIMISE_STEPS, .deadline = search->budget->deadline};
        condition_minimise(experiment_condition(experiment), &own);
        (void)replay_found(search, experiment, finding);
        budget_settle(search->budget, &own);
    }
    return true;
}

/* It grows so slowly that inputs which loop, however many, leave time for the others. */
static Search search_of(Hunt *hunt, Budget *budget)
{
    double spent = (double)(hunt->swept + hunt->sampled);
    uint64_t patience = hunt->least_patience + (uint64_t)(2 * sqrt(spent));
    return (Search){hunt->problem, budget, patience, accept_replayed, hunt};
}

typedef struct Shrinking {
    Search search;
    const Sketch **inputs;
} Shrinking;

static bool still_fails(void *context)
{
    const Shrinking *shrinking = context;
    Sweep sweep = {.bound = ARGUMENT_BOUND};
    return narrow_sweep(&shrinking->search, &sweep, shrinking->inputs, shrinking->search.patience)
           == ENDING_ACCEPTED;
}

/* It has steps of its own, so that what is shown does not depend on how late it was found. */
static void shrink_found(Hunt *hunt, Budget *budget)
{
    Budget own = {.limit = SHRINK_STEPS, .deadline = budget->deadline};
    Shrinking shrinking = {search_of(hunt, &own), hunt->witness.inputs};
    shrinking.search.patience *= 4;
    shrink(hunt->problem->domains, shrinking.inputs, hunt->problem->variables.count, still_fails,
           &shrinking, &own);
    budget_settle(budget, &own);
}

static void sweep_a_while(Hunt *hunt, Budget *budget)
{
    uint64_t before = budget->spent;
    Search search = search_of(hunt, budget);
    Ending ending = narrow_sweep(&search, &hunt->sweep, NULL, FIRST_SLICE + hunt->swept / 8);
    hunt->swept += budget->spent - before;
    if (ending != ENDING_FINISHED)
        return;
    bool impatient = hunt->sweep.impatient;
    if (widen(&hunt->sweep))
        return;
    hunt->swept_all = !impatient || hunt->least_patience >= most_patience(hunt);
    hunt->least_patience *= 4;
}

static uint64_t slice_after(uint64_t spent)
{
    return FIRST_SLICE + (spent / 4 < LONGEST_SLICE ? spent / 4 : LONGEST_SLICE);
}

static void sample_a_while(Hunt *hunt, Budget *budget)
{
    uint64_t before = budget->spent;
    Search search = search_of(hunt, budget);
    unsigned size = 4 + (unsigned)sqrt(sqrt((double)hunt->sampled));
    uint64_t steps = slice_after(hunt->sampled);
    bool found = narrow_at_random(&search, &hunt->random, size, steps);
    hunt->sampled += budget->spent - before > steps ? budget->spent - before : steps;
    if (found)
        shrink_found(hunt, budget);
}

/* Its inputs are larger, since it wastes none of them on integers that fail a premise. */
static void solve_a_while(Hunt *hunt, Budget *budget)
{
    uint64_t before = budget->spent;
    Search search = search_of(hunt, budget);
    unsigned size = 4 + 2 * (unsigned)sqrt(sqrt((double)hunt->solved));
    uint64_t steps = slice_after(hunt->solved);
    bool found = narrow_symbolically(&search, &hunt->symbolic_random, size, steps);
    hunt->solved += budget->spent - before > steps ? budget->spent - before : steps;
    if (found)
        shrink_found(hunt, budget);
}

/* What is found late is mostly found at random, so the other searches fall behind. */
static uint64_t share_beside(uint64_t sampled)
{
    return sampled <= EVEN_STEPS ? sampled : EVEN_STEPS + (sampled - EVEN_STEPS) / 4;
}

static bool is_hopeless(const Hunt *hunt)
{
    return hunt->swept_all && !hunt->sweep.met_integers;
}

static const Counterexample *go_on_hunting(Refuter *refuter, const Sequent *sequent,
                                           bool total_arguments, Budget *budget)
{
    Hunt *hunt = map_get(&refuter->hunts, sequent);
    if (!hunt) {
        if (!budget_spend(budget, sequent_size(sequent)))
            return NULL;
        hunt = NEW(Hunt);
        hunt->problem = prepare(refuter, sequent, total_arguments);
        hunt->swept_all = !hunt->problem;
        hunt->least_patience = LEAST_PATIENCE;
        map_put(&refuter->hunts, sequent, hunt);
    }
    while (!hunt->found && !is_hopeless(hunt) && budget_spend(budget, 1)) {
        if (!hunt->swept_all && hunt->swept < FIRST_SLICE + share_beside(hunt->sampled))
            sweep_a_while(hunt, budget);
        else if (hunt->sweep.met_integers && 2 * hunt->solved < share_beside(hunt->sampled))
            solve_a_while(hunt, budget);
        else
            sample_a_while(hunt, budget);
    }
    return hunt->found;
}

const Counterexample *refute(Refuter *refuter, const Sequent *sequent, Budget *budget)
{
    return go_on_hunting(refuter, sequent, false, budget);
}

const Counterexample *refute_on_total_arguments(Refuter *refuter, const Sequent *sequent,
                                                Budget *budget)
{
    return go_on_hunting(refuter, sequent, true, budget);
}

/* Quick tests */

static bool accept_different(const Search *search, const Experiment *experiment, Finding finding)
{
    (void)search;
    (void)experiment;
    return finding.standing == STANDING_DIFFERS;
}

/* On the least inputs, a side that takes this long is most likely a loop. */
static bool accept_slow(const Search *search, const Experiment *experiment, Finding finding)
{
    if (accept_different(search, experiment, finding))
        return true;
    Budget budget = budget_new(QUICK_LOOP_STEPS, 0);
    Head head = machine_force(search->problem->machine, finding.slow, &budget);
    budget_settle(search->budget, &budget);
    return head.outcome == OUTCOME_EXHAUSTED || head.outcome == OUTCOME_BOTTOM;
}

bool refute_seems_false(Refuter *refuter, const Sequent *sequent, uint64_t scale, Budget *budget)
{
    const Problem *problem =
        budget_spend(budget, sequent_size(sequent)) ? prepare(refuter, sequent, false) : NULL;
    if (!problem)
        return false;
    Search search = {problem, budget, QUICK_PATIENCE, accept_slow, NULL};
    Sweep sweep = {0};
    for (uint64_t until = budget->spent + scale * QUICK_SWEEP_STEPS; budget->spent < until;) {
        Ending ending = narrow_sweep(&search, &sweep, NULL, until - budget->spent);
        if (ending == ENDING_PAUSED)
            break;
        if (ending == ENDING_ACCEPTED || !widen(&sweep))
            return ending == ENDING_ACCEPTED;
    }
    search.accept = accept_different;
    if (narrow_at_random(&search, &(Random){0}, QUICK_SIZE, scale * QUICK_RANDOM_STEPS))
        return true;
    if (!sweep.met_integers || sequent->premises.count == 0)
        return false;
    Budget share = budget_share(budget, scale * QUICK_SYMBOLIC_STEPS);
    search.budget = &share;
    bool found =
        narrow_symbolically(&search, &(Random){0}, QUICK_SIZE, scale * QUICK_SYMBOLIC_STEPS);
    budget_settle(budget, &share);
    return found;
}
