#include "prove/search/agenda.h"

#include "conjecture/conjecture.h"
#include "prove/search/equations.h"
#include "prove/search/record.h"
#include "prove/search/search.h"

#include <assert.h>

enum {
    /* What is explored. */
    MOST_FUNCTIONS = 12,
    LARGEST_SIDE = 9,
    MOST_EXPLORING_STEPS = 8000000, /* Its test values are kept, so memory grows with these. */
    SIZE_OF_EQUATION = 6,           /* As a premise, which is harder to use than a test. */
    CLAIM_SIZE = 8,
    LARGE_SIZE = 18, /* Symbols beyond these count for a third. */
    FREE_STEPS = 4000,
    CLAIM_SHARE = 5,  /* The claim has at least one step in so many, */
    DIRECT_SHARE = 4, /* and so have its own candidates. */
    RESUMING_SHARE = 4,
    MOST_REPEATS = 2,
    RETRY_LEVEL = 2, /* The highest at which a task tries new lemmas that it did not propose. */
};

/* The task of least cost goes first. */
enum {
    COST_OF_SYMBOL = 4,
    COST_OF_DIRECT_SYMBOL = 3, /* What the claim itself proposes is known to be of use. */
    COST_OF_DISTANCE = 8,      /* For each lemma between the claim and the task. */
    COST_OF_DOUBLING = 12,     /* Of the steps that the task has had. */
    COST_OF_SLEEP = 48,        /* Until a candidate of its is settled. */
};

static const struct {
    Effort effort;
    uint64_t steps;
} LEVELS[] = {
    {{3, 0, false}, 5000},         {{3, 50, true}, 40000},     {{4, 200, true}, 150000},
    {{5, 500, true}, 600000},      {{6, 1000, true}, 2500000}, {{8, 1500, true}, 10000000},
    {{12, 3000, true}, 100000000},
};

typedef struct Task {
    const Sequent *sequent;
    Record *record;
    unsigned size;
    unsigned distance;
    unsigned level;   /* Of the next attempt. */
    unsigned repeats; /* Of the level before. */
    uint64_t spent;
    size_t lemmas_tried; /* How many there were at the last attempt. */
    bool retried;        /* The last attempt only repeated a level, for the sake of new lemmas. */
    bool interrupted;    /* The round ended in the middle of the last attempt. */
    bool woken;          /* A candidate of its has been settled since. */
    bool unblocked;      /* A candidate of its has been proved since. */
    VECTOR(struct Task *) proposers;
    const Conjecture *conjecture; /* If exploration proposed it. */
} Task;

struct Agenda {
    Prover *prover;
    Task *claim;
    VECTOR(Task *) tasks;
    Map task_of; /* By record. */
    Conjecturer *conjecturer;
    bool explored;
    unsigned frontier;  /* The size of the latest conjecture. */
    uint64_t exploring; /* Steps spent on making conjectures. */
    uint64_t proving;
    uint64_t resuming; /* The part of those that went on unblocked tasks. */
};

static unsigned size_of(const Sequent *sequent)
{
    size_t size = sequent_weight(sequent);
    for (size_t i = 0; i < sequent->premises.count; i++)
        size += term_is_constant(sequent->premises.items[i].right) ? 0 : SIZE_OF_EQUATION;
    return (unsigned)(size < LARGE_SIZE ? size : LARGE_SIZE + (size - LARGE_SIZE) / 3);
}

static Task *task_new(Agenda *agenda, const Sequent *sequent, Record *record, unsigned distance)
{
    Task *task = NEW(Task);
    *task = (Task){.sequent = sequent, .record = record, .distance = distance};
    task->size = distance == 0 || record->speculated ? CLAIM_SIZE : size_of(sequent);
    VECTOR_PUSH(&agenda->tasks, task);
    if (record)
        map_put(&agenda->task_of, record, task);
    return task;
}

static Task *task_for(Agenda *agenda, Record *record, unsigned distance)
{
    Task *task = map_get(&agenda->task_of, record);
    if (!task)
        return task_new(agenda, record->statement, record, distance);
    task->distance = distance < task->distance ? distance : task->distance;
    return task;
}

Agenda *agenda_new(Prover *prover, const Sequent *claim)
{
    Agenda *agenda = NEW(Agenda);
    agenda->prover = prover;
    prover->claim = claim;
    agenda->claim = task_new(agenda, claim, NULL, 0);
    return agenda;
}

void agenda_skip_exploration(Agenda *agenda)
{
    agenda->explored = true;
}

static bool is_settled(const Task *task)
{
    return task->distance > 0 && (task->record->proved || task->record->seems_false);
}

static bool is_wanted(const Task *task)
{
    bool wanted = task->distance == 0 || task->conjecture;
    for (size_t i = 0; !wanted && i < task->proposers.count; i++)
        wanted = !is_settled(task->proposers.items[i]);
    return wanted && !is_settled(task) && task->level < COUNT_OF(LEVELS);
}

static unsigned doublings(uint64_t steps)
{
    unsigned count = 0;
    for (steps /= FREE_STEPS; steps > 0; steps /= 2)
        count++;
    return count;
}

static bool is_direct(const Task *task)
{
    return task->proposers.count > 0 && task->proposers.items[0]->distance == 0;
}

static unsigned cost_of(const Task *task)
{
    return task->size * (is_direct(task) ? COST_OF_DIRECT_SYMBOL : COST_OF_SYMBOL)
           + COST_OF_DISTANCE * task->distance + COST_OF_DOUBLING * doublings(task->spent)
           + (task->woken ? 0 : COST_OF_SLEEP);
}

/* The cheapest of the tasks that are still wanted, unless one `is_due` for its share. */
static Task *next_task(Agenda *agenda, bool *is_due)
{
    *is_due = true;
    if (is_wanted(agenda->claim) && CLAIM_SHARE * agenda->claim->spent < agenda->proving)
        return agenda->claim;
    Task *best = NULL;
    Task *direct = NULL;
    uint64_t direct_steps = 0;
    budget_spend(agenda->prover->budget, agenda->tasks.count / 4);
    for (size_t i = 0; i < agenda->tasks.count; i++) {
        Task *task = agenda->tasks.items[i];
        direct_steps += is_direct(task) ? task->spent : 0;
        if (!is_wanted(task))
            continue;
        if (!best || cost_of(task) < cost_of(best))
            best = task;
        if (is_direct(task) && (!direct || cost_of(task) < cost_of(direct)))
            direct = task;
    }
    *is_due = direct && DIRECT_SHARE * direct_steps < agenda->proving;
    return *is_due ? direct : best;
}

static bool is_proposed_by(const Task *task, const Task *proposer)
{
    for (size_t i = 0; i < task->proposers.count; i++)
        if (task->proposers.items[i] == proposer)
            return true;
    return false;
}

static void note_candidates(Agenda *agenda, Task *proposer)
{
    for (size_t i = 0; i < agenda->prover->candidates.count; i++) {
        Task *task = task_for(agenda, agenda->prover->candidates.items[i], proposer->distance + 1);
        if (task != proposer && !is_proposed_by(task, proposer))
            VECTOR_PUSH(&task->proposers, proposer);
    }
}

static const Theorem *attempt(Agenda *agenda, Task *task, Effort effort, uint64_t steps)
{
    Prover *prover = agenda->prover;
    prover->candidates.count = 0;
    uint64_t before = prover->budget->spent;
    const Theorem *theorem = prover_search(prover, task->sequent, effort, steps);
    task->spent += prover->budget->spent - before;
    agenda->proving += prover->budget->spent - before;
    if (!theorem)
        note_candidates(agenda, task);
    return theorem;
}

static void wake_proposers(const Task *task)
{
    for (size_t i = 0; i < task->proposers.count; i++) {
        task->proposers.items[i]->woken = true;
        task->proposers.items[i]->unblocked |= task->record->proved != NULL;
    }
}

static const Theorem *settle(Agenda *agenda, Task *task, const Theorem *theorem)
{
    if (theorem && task != agenda->claim) {
        task->record->proved = fact_new(theorem);
        prover_learn(agenda->prover, theorem, agenda->prover->budget);
        wake_proposers(task);
        if (task->conjecture)
            conjecturer_accept(agenda->conjecturer, task->conjecture);
    }
    return theorem;
}

/* Tries a task again: as before if there are new lemmas to try, and otherwise harder. */
static const Theorem *work_on(Agenda *agenda, Task *task)
{
    assert(task->level < COUNT_OF(LEVELS));
    Prover *prover = agenda->prover;
    if (task->level == 1 && !task->conjecture && task != agenda->claim
        && !record_passes(prover, task->record, SCRUTINY_THOROUGH)) {
        wake_proposers(task);
        return NULL;
    }
    bool again = task->level > 1 && task->repeats < MOST_REPEATS
                 && (task->woken || (!task->retried && task->lemmas_tried < prover->lemmas.count));
    unsigned level = task->level - again;
    if (again && !task->woken && level > RETRY_LEVEL)
        level = RETRY_LEVEL;
    /* A proof with many cases needs more steps, not more effort. */
    uint64_t steps = LEVELS[level].steps > task->spent ? LEVELS[level].steps : task->spent;
    Effort effort = LEVELS[level].effort;
    /* Without guessing, the same steps reach much deeper. */
    Effort plain = {effort.splits + 1, prover->lemmas.count > 0 ? effort.room : 0, false};
    size_t lemmas = prover->lemmas.count;
    const Theorem *theorem =
        level > 0 && !task->interrupted ? attempt(agenda, task, plain, steps / 2) : NULL;
    if (!theorem)
        theorem = attempt(agenda, task, effort, steps);
    task->interrupted = !theorem && prover->budget->exhausted;
    if (task->interrupted)
        return NULL;
    task->level += !again;
    task->repeats = again ? task->repeats + 1 : 0;
    task->retried = again && !task->woken;
    task->woken = prover->lemmas.count > lemmas; /* It has proved some on the way. */
    task->lemmas_tried = prover->lemmas.count;
    task->unblocked = false;
    return settle(agenda, task, theorem);
}

/* A task whose candidate has been proved is often done at once, so it does not wait for its turn.
 */
static Task *unblocked_task(const Agenda *agenda)
{
    for (size_t i = 0;
         RESUMING_SHARE * agenda->resuming < agenda->proving && i < agenda->tasks.count; i++)
        if (agenda->tasks.items[i]->unblocked && agenda->tasks.items[i]->level > 1
            && is_wanted(agenda->tasks.items[i]))
            return agenda->tasks.items[i];
    return NULL;
}

static const Theorem *resume(Agenda *agenda, Task *task)
{
    assert(task->level > 1);
    uint64_t spent = task->spent;
    const Theorem *theorem = attempt(agenda, task, LEVELS[task->level - 1].effort, LEVELS[1].steps);
    agenda->resuming += task->spent - spent;
    task->spent = spent;
    task->unblocked = false;
    return settle(agenda, task, theorem);
}

/* The solver needs no lemma about the primitives alone. */
static bool is_pure_arithmetic(const Sequent *sequent)
{
    Functions functions = {0};
    Map seen = {0};
    for (size_t side = 0; side < sequent_sides(sequent); side++)
        term_collect_functions(sequent_side(sequent, side), &seen, &functions);
    size_t primitives = 0;
    while (primitives < functions.count && functions.items[primitives]->primitive)
        primitives++;
    return primitives > 0 && primitives == functions.count;
}

static void take_conjecture(Agenda *agenda, const Conjecture *conjecture)
{
    agenda->frontier = (unsigned)conjecture->size;
    Record *record = record_of(agenda->prover, conjecture->sequent);
    if (!record)
        return;
    /* What needs no induction, saturation can find again. */
    uint64_t before = agenda->prover->budget->spent;
    if (record->proved || is_pure_arithmetic(record->statement)
        || prover_search(agenda->prover, record->statement,
                         (Effort){0, LEVELS[1].effort.room, false}, FREE_STEPS))
        conjecturer_accept(agenda->conjecturer, conjecture);
    else
        task_for(agenda, record, 1)->conjecture = conjecture;
    agenda->proving += agenda->prover->budget->spent - before;
}

static void explore(Agenda *agenda)
{
    Budget *budget = agenda->prover->budget;
    if (!agenda->conjecturer) {
        const Sequent *claim = agenda->claim->sequent;
        Vocabulary vocabulary = vocabulary_of(claim, MOST_FUNCTIONS);
        Scopes scopes = sequent_is_total(claim) ? SCOPES_TOTAL : SCOPES_LAZY;
        agenda->conjecturer = conjecturer_new(
            &vocabulary, &(ConjectureOptions){LARGEST_SIDE, scopes, true, REACH_NARROW});
    }
    Budget share = budget_share(budget, FREE_STEPS + agenda->proving / 8);
    const Conjecture *conjecture = conjecturer_next(agenda->conjecturer, &share);
    budget_settle(budget, &share);
    agenda->exploring += share.spent;
    agenda->explored =
        (!conjecture && !share.exhausted) || agenda->exploring > MOST_EXPLORING_STEPS;
    if (conjecture)
        take_conjecture(agenda, conjecture);
}

/* Exploration goes on while its conjectures could compete, and has at most a third of the steps. */
static bool should_explore(const Agenda *agenda, const Task *best)
{
    if (agenda->explored || !best)
        return !agenda->explored;
    const Task next = {.size = 3 * agenda->frontier / 2};
    return agenda->claim->level > 1 && best != agenda->claim
           && 2 * agenda->exploring < agenda->proving && cost_of(&next) <= cost_of(best);
}

const Theorem *agenda_glance(Agenda *agenda, Budget *budget)
{
    agenda->prover->budget = budget;
    agenda->claim->level = 1;
    return attempt(agenda, agenda->claim, LEVELS[0].effort, budget->limit);
}

const Theorem *agenda_work(Agenda *agenda, Budget *budget)
{
    Task *claim = agenda->claim;
    agenda->prover->budget = budget;
    if (!claim->record && (claim->record = record_of(agenda->prover, claim->sequent)))
        map_put(&agenda->task_of, claim->record, claim);

    while (budget_spend(budget, 1)) {
        Task *unblocked = unblocked_task(agenda);
        bool is_due = true;
        Task *task = unblocked ? unblocked : next_task(agenda, &is_due);
        if (!is_due && should_explore(agenda, task)) {
            explore(agenda);
            continue;
        }
        const Theorem *theorem = unblocked ? resume(agenda, task)
                                 : task    ? work_on(agenda, task)
                                           : NULL;
        if (!task || (theorem && task == claim))
            return theorem;
    }
    return NULL;
}

/* The smallest open task that the claim proposed, and that is not in `taken`; or null. */
static const Task *smallest_open_task(const Agenda *agenda, const Map *taken)
{
    const Task *best = NULL;
    for (size_t i = 0; i < agenda->tasks.count; i++) {
        const Task *task = agenda->tasks.items[i];
        if (!is_settled(task) && is_proposed_by(task, agenda->claim) && !map_get(taken, task)
            && (!best || task->size < best->size))
            best = task;
    }
    return best;
}

Sequents agenda_stuck(const Agenda *agenda)
{
    enum {
        MOST_STUCK = 3,
        TEST_SCALE = 10, /* A user may spend an hour on what is shown, so it is tested hard. */
    };
    Budget testing = budget_new(UINT64_MAX, 0);
    Sequents stuck = {0};
    Map taken = {0};
    for (const Task *task; stuck.count < MOST_STUCK && (task = smallest_open_task(agenda, &taken));
         map_add(&taken, task))
        if (!task->record->seems_false
            && !refute_seems_false(agenda->prover->refuter, task->record->statement, TEST_SCALE,
                                   &testing))
            VECTOR_PUSH(&stuck, task->sequent);
    VECTOR_PUSH(&stuck, agenda->claim->sequent);
    return stuck;
}
