#include "prove/refute/narrow.h"

#include "base/guard.h"
#include "eval/sample.h"

enum {
    SIZE_PER_BIT = 2, /* Of an integer that is drawn from beyond the forms. */
    MOST_BITS = 30,
    MOST_ELEMENT_SIZE = 12,
    INTEGER_TRIES = 64,
    CONSTRAINTS_PER_RETRY = 8,
    MOST_RETRIES = 1 << 20,
    FEW_RETRIES = 8, /* For a short symbolic dive, in which each may cost a call of the solver. */
    DEEPEST_COMPARISON = 2000, /* In choices. A loop on an unknown may ask for one after another. */
};

/* One random descent, with backtracking. */
typedef struct Dive {
    size_t retries; /* How often it may try another form. */
    size_t retried;
    uint64_t until;        /* It ends when the budget has spent this much. */
    unsigned element_size; /* The least for an element of an input, however late in it. */
    size_t integers;       /* How many of the least ones it draws on. */
    unsigned bits;         /* If not 0, it draws on all those with up to this many bits instead. */
    /* It keeps to its size even when it backtracks. So it cannot descend for ever, and may start
       counting retries anew whenever it gets deeper than before. */
    bool persistent;
    size_t deepest;
    bool lopsided; /* One branch of each node of a tree gets all the size. */
    /* By primitive: out of two symbolic comparisons, how many it first tries as true. */
    size_t leanings[PRIMITIVE_COUNT];
} Dive;

typedef struct Walk {
    const Search *search;
    Prober prober;
    Experiment *experiment;
    uint64_t until; /* It pauses when the budget has spent this much. */
    Sweep *sweep;
    Random *random;
    bool symbolic;
    Dive dive;
} Walk;

static void walk_begin(Walk *walk, const Sketch *const *inputs, uint64_t steps)
{
    const Search *search = walk->search;
    machine_mark(search->problem->machine);
    walk->until = search->budget->spent + steps;
    walk->prober = (Prober){
        .problem = search->problem, .budget = search->budget, .patience = search->patience};
    if (walk->symbolic)
        prober_make_symbolic(&walk->prober);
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
    sweep->met_integers |= domain_is_integer(finding.hole->domain);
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

static void favour_one_branch(Walk *walk, const Hole *hole)
{
    Hole *favourite = NULL;
    size_t branches = 0;
    for (unsigned i = 0; i < hole->form->count; i++) {
        Hole *part = &hole->parts[i];
        if (part->domain != hole->domain)
            continue;
        part->size = 0;
        if (random_below(walk->random, ++branches) == 0)
            favourite = part;
    }
    if (favourite && hole->size > 0)
        favourite->size = hole->size - 1;
}

static bool dive_into(Walk *walk, Hole *hole, const Form *form, size_t depth)
{
    experiment_choose(walk->experiment, hole, form);
    for (unsigned i = 0; i < form->count; i++) {
        Hole *part = &hole->parts[i];
        part->nesting = hole->nesting + (part->domain != hole->domain);
        part->size = sample_part_size(hole->domain, form, i, hole->size);
        if (hole->nesting == 0 && part->nesting == 1 && part->size < walk->dive.element_size)
            part->size = walk->dive.element_size;
    }
    if (walk->dive.lopsided)
        favour_one_branch(walk, hole);
    bool accepted = dive_from(walk, depth + 1);
    experiment_retract(walk->experiment);
    return accepted;
}

/* Where many constraints wait, a choice fails soon and cheaply, and backtracking pays. */
static bool may_retry(Walk *walk)
{
    Dive *dive = &walk->dive;
    size_t weight =
        dive->persistent ? 1 + experiment_constraints(walk->experiment) / CONSTRAINTS_PER_RETRY : 1;
    return ++dive->retried <= dive->retries * weight && !is_over(walk)
           && walk->search->budget->spent < dive->until;
}

static bool dive_into_any_integer(Walk *walk, Hole *hole, size_t depth)
{
    bool accepted = false;
    for (int tries = 0; !accepted && tries < INTEGER_TRIES && (tries == 0 || may_retry(walk));
         tries++) {
        size_t bits = 1 + random_below(walk->random, walk->dive.bits);
        long number = (long)random_below(walk->random, (size_t)1 << bits);
        experiment_choose_integer(walk->experiment, hole,
                                  random_below(walk->random, 4) == 0 ? -number : number);
        accepted = dive_from(walk, depth + 1);
        experiment_retract(walk->experiment);
    }
    return accepted;
}

/* Tries the first `count` forms, going round from number `at`. */
static bool dive_round(Walk *walk, Hole *hole, size_t at, size_t count, size_t depth)
{
    const Forms *forms = domain_forms(hole->domain);
    for (size_t left = count; !dive_into(walk, hole, forms->items[at], depth);
         at = (at + 1) % count)
        if (--left == 0 || !may_retry(walk))
            return false;
    return true;
}

/* Many constraints may leave none of the integers that the dive prefers. */
static bool dive_into_integer(Walk *walk, Hole *hole, size_t depth)
{
    bool is_tight = experiment_constraints(walk->experiment) >= CONSTRAINTS_PER_RETRY;
    if (walk->dive.bits > 0 && !is_tight)
        return dive_into_any_integer(walk, hole, depth);
    const Forms *forms = domain_forms(hole->domain);
    size_t count = forms->count < walk->dive.integers ? forms->count : walk->dive.integers;
    if (dive_round(walk, hole, random_below(walk->random, count), count, depth))
        return true;
    for (size_t i = count; is_tight && i < forms->count && may_retry(walk); i++)
        if (dive_into(walk, hole, forms->items[i], depth))
            return true;
    return false;
}

/* An outcome that is impossible uses up no retry. */
static bool dive_into_comparison(Walk *walk, Hole *hole, size_t depth)
{
    bool first =
        random_below(walk->random, 2) < walk->dive.leanings[term_operation(hole->comparison)];
    for (int turn = 0; turn < 2 && depth < DEEPEST_COMPARISON && !is_over(walk); turn++) {
        const Form *form =
            domain_form_of(hole->domain, term_boolean(first != turn)->as.constructor);
        bool possible = experiment_choose(walk->experiment, hole, form);
        bool accepted = possible && dive_from(walk, depth + 1);
        experiment_retract(walk->experiment);
        if (accepted || (possible && turn == 0 && !may_retry(walk)))
            return accepted;
    }
    return false;
}

static bool dive_from(Walk *walk, size_t depth)
{
    guard_stack();
    Finding finding = experiment_advance(walk->experiment);
    if (finding.standing != STANDING_OPEN)
        return is_accepted(walk, finding);
    Dive *dive = &walk->dive;
    if (dive->persistent && depth > dive->deepest) {
        dive->deepest = depth;
        dive->retried = 0;
    }
    Hole *hole = finding.hole;
    if (hole->comparison)
        return dive_into_comparison(walk, hole, depth);
    if (domain_is_integer(hole->domain))
        return dive_into_integer(walk, hole, depth);
    const Forms *forms = domain_forms(hole->domain);
    size_t count = forms->count;
    while (dive->persistent && hole->size == 0 && count > 1 && forms->items[count - 1]->cost > 0)
        count--;
    return dive_round(walk, hole, sample_form(hole->domain, walk->random, hole->size), count,
                      depth);
}

/* From 1 to `most`, with small numbers more likely. */
static size_t skewed(Random *random, size_t most)
{
    return 1 + random_below(random, 1 + random_below(random, most));
}

/* No one setting suits every claim, so each dive draws its own. */
static void plan_dive(Walk *walk, size_t size, bool persistent)
{
    Random *random = walk->random;
    size_t chosen = size / 3 + skewed(random, size - size / 3);
    if (random_below(random, 2) == 0)
        chosen = 1 + skewed(random, size);
    for (size_t i = 0; i < walk->search->problem->variables.count; i++)
        experiment_holes(walk->experiment)[i].size = (unsigned)chosen;

    Dive *dive = &walk->dive;
    *dive = (Dive){.persistent = persistent, .retries = skewed(random, chosen * chosen)};
    /* Each doubling is half as likely, as in the restarts of Luby, Sinclair and Zuckerman. */
    while (persistent && dive->retries < MOST_RETRIES && random_below(random, 2) == 0)
        dive->retries *= 2;
    dive->element_size = persistent ? (unsigned)random_below(random, MOST_ELEMENT_SIZE + 1) : 0;
    dive->integers = random_below(random, 4) == 0 ? SIZE_MAX : 2 + skewed(random, size);
    if (random_below(random, 4) == 0)
        dive->bits =
            (unsigned)(size / SIZE_PER_BIT < MOST_BITS ? 1 + size / SIZE_PER_BIT : MOST_BITS);
}

static void plan_symbolic_dive(Walk *walk)
{
    Dive *dive = &walk->dive;
    dive->lopsided = random_below(walk->random, 2) == 0;
    if (!dive->persistent)
        dive->retries = skewed(walk->random, FEW_RETRIES);
    bool even = random_below(walk->random, 2) == 0;
    for (size_t i = PRIMITIVE_EQUAL; i < PRIMITIVE_COUNT; i++)
        dive->leanings[i] = even ? 1 : random_below(walk->random, 3);
}

static bool dive_repeatedly(Walk *walk, unsigned size, uint64_t steps)
{
    const Budget *budget = walk->search->budget;
    walk_begin(walk, NULL, steps);
    Finding start = experiment_advance(walk->experiment);
    bool is_open = start.standing == STANDING_OPEN;
    /* Without unknowns, what needs no choice is left to the sweeps. */
    bool accepted = !is_open && walk->symbolic && is_accepted(walk, start);
    /* A third of the steps go to short dives, for variety, and the rest to persistent ones. */
    while (is_open && !accepted && !is_over(walk)) {
        plan_dive(walk, size, budget->spent + 2 * steps / 3 > walk->until);
        if (walk->symbolic)
            plan_symbolic_dive(walk);
        walk->dive.until = budget->spent + steps / 3;
        accepted = dive_from(walk, 0);
    }
    machine_undo(walk->search->problem->machine);
    return accepted;
}

bool narrow_at_random(const Search *search, Random *random, unsigned size, uint64_t steps)
{
    return dive_repeatedly(&(Walk){.search = search, .random = random}, size, steps);
}

bool narrow_symbolically(const Search *search, Random *random, unsigned size, uint64_t steps)
{
    return dive_repeatedly(&(Walk){.search = search, .random = random, .symbolic = true}, size,
                           steps);
}
