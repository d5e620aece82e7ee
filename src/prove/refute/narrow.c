#include "prove/refute/narrow.h"

#include "base/guard.h"
#include "eval/sample.h"

/* One random descent, with backtracking. */
typedef struct Dive {
    size_t retries; /* How often it may try another form. */
    size_t retried;
    size_t integers; /* How many of the least ones it draws on. */
    /* It keeps to its size even when it backtracks. So it cannot descend for ever, and may start
       counting retries anew whenever it gets deeper than before. */
    bool bounded;
    size_t deepest;
} Dive;

typedef struct Walk {
    const Search *search;
    Prober prober;
    Experiment *experiment;
    uint64_t until; /* It pauses when the budget has spent this much. */
    Sweep *sweep;
    Random *random;
    Dive dive;
} Walk;

static void walk_begin(Walk *walk, const Sketch *const *inputs, uint64_t steps)
{
    const Search *search = walk->search;
    machine_mark(search->problem->machine);
    walk->until = search->budget->spent + steps;
    walk->prober = (Prober){search->problem, search->budget, search->patience, false};
    /* Where bottom can count, it is left to the sweeps. */
    walk->experiment =
        experiment_new(&walk->prober, inputs, walk->random || search->problem->bottomless);
}

static bool is_over(const Walk *walk)
{
    return walk->search->budget->exhausted || walk->search->budget->spent > walk->until;
}

static bool is_accepted(const Walk *walk, Finding finding)
{
    return finding.standing != STANDING_CLOSED && !walk->search->budget->exhausted
           && walk->search->accept(walk->search, walk->experiment, finding);
}

static Ending sweep_from(Walk *walk, unsigned allowed)
{
    guard_stack();
    Sweep *sweep = walk->sweep;
    Finding finding = experiment_advance(walk->experiment);
    if (finding.standing != STANDING_OPEN) {
        sweep->position.count = 0;
        if (is_accepted(walk, finding))
            return ENDING_ACCEPTED;
        return walk->search->budget->exhausted ? ENDING_PAUSED : ENDING_FINISHED;
    }
    const Forms *forms = domain_forms(finding.hole->domain);
    size_t first = sweep->position.count > 0 ? VECTOR_POP(&sweep->position) : 0;
    for (size_t i = first; i < forms->count; i++) {
        const Form *form = forms->items[i];
        if (form->cost > allowed) {
            sweep->bounded = true;
            break;
        }
        Ending ending = ENDING_PAUSED;
        if (i == first || !is_over(walk)) {
            experiment_choose(walk->experiment, finding.hole, form);
            ending = sweep_from(walk, allowed - form->cost);
            experiment_retract(walk->experiment);
        }
        if (ending == ENDING_PAUSED)
            VECTOR_PUSH(&sweep->position, i);
        if (ending != ENDING_FINISHED)
            return ending;
    }
    sweep->position.count = 0;
    return ENDING_FINISHED;
}

Ending narrow_sweep(const Search *search, Sweep *sweep, const Sketch *const *inputs, uint64_t steps)
{
    Walk walk = {.search = search, .sweep = sweep};
    walk_begin(&walk, inputs, steps);
    Ending ending = sweep_from(&walk, sweep->bound);
    sweep->impatient |= walk.prober.impatient;
    machine_undo(search->problem->machine);
    return ending;
}

static bool dive_from(Walk *walk, size_t depth);

static bool dive_into(Walk *walk, Hole *hole, const Form *form, size_t depth)
{
    experiment_choose(walk->experiment, hole, form);
    for (unsigned i = 0; i < form->count; i++)
        hole->parts[i].size = sample_part_size(hole->domain, form, i, hole->size);
    bool accepted = dive_from(walk, depth + 1);
    experiment_retract(walk->experiment);
    return accepted;
}

/* How many of a hole's forms, from the cheapest, a dive may use. */
static size_t forms_within_reach(const Dive *dive, const Hole *hole, const Forms *forms)
{
    if (domain_is_integer(hole->domain))
        return forms->count < dive->integers ? forms->count : dive->integers;
    size_t count = forms->count;
    while (dive->bounded && hole->size == 0 && count > 1 && forms->items[count - 1]->cost > 0)
        count--;
    return count;
}

static bool dive_from(Walk *walk, size_t depth)
{
    guard_stack();
    Finding finding = experiment_advance(walk->experiment);
    if (finding.standing != STANDING_OPEN)
        return is_accepted(walk, finding);
    Dive *dive = &walk->dive;
    if (dive->bounded && depth > dive->deepest) {
        dive->deepest = depth;
        dive->retried = 0;
    }
    Hole *hole = finding.hole;
    const Forms *forms = domain_forms(hole->domain);
    size_t count = forms_within_reach(dive, hole, forms);
    size_t at = domain_is_integer(hole->domain)
                    ? random_below(walk->random, count)
                    : sample_form(hole->domain, walk->random, hole->size);
    for (size_t left = count; !dive_into(walk, hole, forms->items[at], depth);
         at = (at + 1) % count)
        if (--left == 0 || ++dive->retried > dive->retries || is_over(walk))
            return false;
    return true;
}

/* From 1 to `most`, with small numbers more likely. */
static size_t skewed(Random *random, size_t most)
{
    return 1 + random_below(random, 1 + random_below(random, most));
}

/* No one setting suits every claim, so each dive draws its own. */
static void plan_dive(Walk *walk, size_t size, uint64_t steps)
{
    Random *random = walk->random;
    size_t chosen = size / 3 + skewed(random, size - size / 3);
    if (random_below(random, 2) == 0)
        chosen = 1 + skewed(random, size);
    for (size_t i = 0; i < walk->search->problem->variables.count; i++)
        experiment_holes(walk->experiment)[i].size = (unsigned)chosen;

    Dive *dive = &walk->dive;
    *dive = (Dive){.retries = skewed(random, chosen * chosen)};
    /* Each doubling is half as likely, as in the restarts of Luby, Sinclair and Zuckerman (1993).
     */
    while (dive->retries < steps && random_below(random, 2) == 0)
        dive->retries *= 2;
    dive->bounded = random_below(random, 2) == 0;
    dive->integers = random_below(random, 4) == 0 ? SIZE_MAX : 2 + skewed(random, size);
}

bool narrow_at_random(const Search *search, Random *random, unsigned size, uint64_t steps)
{
    Walk walk = {.search = search, .random = random};
    walk_begin(&walk, NULL, steps);
    bool accepted = false;
    bool is_open = experiment_advance(walk.experiment).standing == STANDING_OPEN;
    while (is_open && !accepted && !is_over(&walk)) {
        plan_dive(&walk, size, steps);
        accepted = dive_from(&walk, 0);
    }
    machine_undo(search->problem->machine);
    return accepted;
}
