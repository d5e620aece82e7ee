/* Conjectures come size by size, and each that the others do not imply gets a short attempt. Those
   that resist wait for the end, when all the easy laws can serve as lemmas. Then they take turns at
   induction, and the last of them get a long attempt by every method. */
#include "discover/discover.h"

enum {
    STEPS_BETWEEN_CALLS = 200000, /* Of carry_on: some hundredths of a second. */
    QUICK_REFUTING_STEPS = 4000,
    LONG_REFUTING_STEPS = 20000,
    SHORT_ATTEMPT_STEPS = 80000,
    DEFAULT_ATTEMPT_STEPS = 2000000,
    LAZY_ATTEMPT_SHARE = 16, /* The lazy scope of a total law gets one in so many of those. */
    TURN_GROWTH = 4, /* After a round of turns that proves nothing, as in prove/schedule.h. */
};

/* These are bits, so that several can be asked for at once. */
typedef enum State {
    STATE_NEW = 1,
    STATE_OPEN = 2,
    STATE_PROVED = 4,
    STATE_REFUTED = 8,
    STATE_PRUNED = 16,  /* It follows from others, which may yet fail. */
    STATE_IMPLIED = 32, /* It follows from the laws. */
} State;

typedef struct Entry {
    const Conjecture *guess;      /* At the widest scope that is not refuted. */
    const Conjecture *conjecture; /* At the scope that is being tried, or was proved. */
    const Claim *claim;           /* The same. */
    const Theorem *theorem;
    State state;
    Induction *induction;     /* While it is open. */
    uint64_t induction_steps; /* That its turns have had. */
} Entry;

typedef VECTOR(Entry *) Entries;

typedef struct Search {
    const Host *host;
    Conjecturer *conjecturer;
    Refuter *refuter;
    size_t largest;
    uint64_t steps;  /* Of a long attempt. */
    Entries entries; /* Smallest first. */
    Entries laws;    /* In the order of their proofs. */
    Entries pruned;  /* In the order in which they were left out. */
    size_t finished;
    bool ended;
} Search;

static const Claim *claim_of(const Conjecture *conjecture)
{
    Claim *claim = NEW(Claim);
    claim->sequent = sequent_with_scope(conjecture->sequent, false, NULL);
    claim->expectation = conjecture->total ? EXPECT_TOTAL_LAW : EXPECT_LAW;
    claim->text = "";
    return claim;
}

static void restate(Entry *entry, const Conjecture *conjecture)
{
    entry->claim = claim_of(conjecture);
    entry->conjecture = conjecture;
}

static bool carry_on(Search *search, const char *activity)
{
    search->ended = search->ended || !search->host->carry_on(search->host->context, activity);
    return !search->ended;
}

static Entries entries_in(const Search *search, unsigned states)
{
    Entries found = {0};
    for (size_t i = 0; i < search->entries.count; i++)
        if (search->entries.items[i]->state & states)
            VECTOR_PUSH(&found, search->entries.items[i]);
    return found;
}

/* Conjecturing */

static bool is_refuted(const Search *search, const Conjecture *conjecture, uint64_t steps)
{
    Budget budget = budget_new(steps, 0);
    return refute(search->refuter, conjecture->sequent, &budget) != NULL;
}

/* A conjecture is taken as true from now on. A false one would hide true ones, so the refuter sees
   it first. */
static void take_up(Search *search, const Conjecture *conjecture)
{
    for (; is_refuted(search, conjecture, QUICK_REFUTING_STEPS);
         conjecture = conjecture_made_total(conjecture))
        if (conjecture->total)
            return;
    conjecturer_accept(search->conjecturer, conjecture);
    Entry *entry = NEW(Entry);
    *entry = (Entry){.guess = conjecture, .state = STATE_NEW};
    restate(entry, conjecture);
    VECTOR_PUSH(&search->entries, entry);
}

static void conjecture_size(Search *search, size_t size)
{
    const char *activity = text_format("testing terms of size %zu", size);
    while (carry_on(search, activity)) {
        Budget budget = budget_new(STEPS_BETWEEN_CALLS, 0);
        const Conjecture *conjecture = conjecturer_next_within(search->conjecturer, size, &budget);
        if (conjecture)
            take_up(search, conjecture);
        else if (budget.exhausted == EXHAUSTED_NOTHING)
            break;
    }
}

/* Pruning */

/* True if `entry` follows from the others that are in one of `states`. */
static bool follows(const Search *search, const Entry *entry, unsigned states)
{
    Entries entries = entries_in(search, states);
    Conjectures others = {0};
    for (size_t i = 0; i < entries.count; i++)
        VECTOR_PUSH(&others, entries.items[i]->conjecture);
    return conjecture_follows(search->conjecturer, entry->conjecture, &others);
}

static bool prune(Search *search, Entry *entry)
{
    if (!follows(search, entry, STATE_NEW | STATE_OPEN | STATE_PROVED))
        return false;
    VECTOR_PUSH(&search->pruned, entry);
    entry->state = STATE_PRUNED;
    return true;
}

/* Proving */

/* With the first `laws` laws as lemmas. */
static Attempt attempt_at(const Search *search, const Claim *claim, size_t laws, uint64_t steps)
{
    Attempt attempt = {.claim = claim, .steps = steps < search->steps ? steps : search->steps};
    for (size_t i = 0; i < laws; i++) {
        VECTOR_PUSH(&attempt.laws, search->laws.items[i]->claim);
        VECTOR_PUSH(&attempt.theorems, search->laws.items[i]->theorem);
    }
    return attempt;
}

static const Theorem *prove_first(Search *search, const Attempts *attempts, size_t *failures)
{
    *failures = 0;
    if (search->ended || attempts->count == 0)
        return NULL;
    const Theorem *theorem = search->host->prove(search->host->context, attempts, failures);
    search->ended = !theorem && *failures < attempts->count;
    return theorem;
}

/* Tries `entries` until one is proved, afresh unless it is their `turn` at induction. Returns how
   many it has been through. */
static size_t try_until_proved(Search *search, Entry *const *entries, size_t count, uint64_t steps,
                               bool turn)
{
    Attempts attempts = {0};
    Attempt attempt = attempt_at(search, NULL, search->laws.count, steps);
    for (size_t i = 0; i < count; i++) {
        attempt.claim = entries[i]->claim;
        if (turn && !entries[i]->induction)
            entries[i]->induction = induction_new();
        attempt.induction = turn ? entries[i]->induction : NULL;
        VECTOR_PUSH(&attempts, attempt);
    }
    size_t failures = 0;
    const Theorem *theorem = prove_first(search, &attempts, &failures);
    if (!theorem)
        return failures;
    Entry *proved = entries[failures];
    VECTOR_PUSH(&search->laws, proved);
    proved->theorem = theorem;
    proved->state = STATE_PROVED;
    proved->induction = NULL;
    search->host->announce(search->host->context, proved->claim);
    return failures + 1;
}

static bool try_briefly(Search *search, Entry *entry)
{
    try_until_proved(search, &entry, 1, SHORT_ATTEMPT_STEPS, false);
    return entry->state == STATE_PROVED;
}

/* What resists at the lazy scope is from then on a conjecture about the total one. */
static void try_new(Search *search, Entry *entry)
{
    if (try_briefly(search, entry) || search->ended)
        return;
    if (!entry->conjecture->total) {
        bool refuted = is_refuted(search, entry->conjecture, LONG_REFUTING_STEPS);
        restate(entry, conjecture_made_total(entry->conjecture));
        entry->guess = refuted ? entry->conjecture : entry->guess;
        if (prune(search, entry) || try_briefly(search, entry))
            return;
    }
    bool refuted = is_refuted(search, entry->conjecture, LONG_REFUTING_STEPS);
    entry->state = refuted ? STATE_REFUTED : STATE_OPEN;
}

/* Tries the new conjectures up to `size`, but for those that follow from the rest. The largest are
   the first to be left out. */
static void prove_up_to(Search *search, size_t size)
{
    Entries fresh = entries_in(search, STATE_NEW);
    while (fresh.count > 0 && VECTOR_LAST(&fresh)->conjecture->size > size)
        fresh.count--;
    for (size_t i = fresh.count; i-- > 0 && carry_on(search, "pruning");)
        prune(search, fresh.items[i]);
    for (size_t i = 0; i < fresh.count; i++)
        if (fresh.items[i]->state == STATE_NEW
            && carry_on(search, text_format("proving conjectures [%zu/%zu]", i, fresh.count)))
            try_new(search, fresh.items[i]);
}

/* For all the turns of one conjecture. They run in this process, so an interrupt waits for one. */
static uint64_t induction_limit(const Search *search)
{
    return search->steps < DEFAULT_ATTEMPT_STEPS ? search->steps : DEFAULT_ATTEMPT_STEPS;
}

/* Gives an attempt, or a turn at induction, to each open conjecture. True if it proves any. */
static bool retry_open(Search *search, uint64_t steps, bool turn)
{
    Entries open = entries_in(search, STATE_OPEN);
    Entries due = {0};
    for (size_t i = 0; i < open.count; i++) {
        Entry *entry = open.items[i];
        if (turn && entry->induction_steps + steps > induction_limit(search))
            continue;
        entry->induction_steps += turn ? steps : 0;
        VECTOR_PUSH(&due, entry);
    }
    size_t before = search->laws.count;
    for (size_t at = 0; at < due.count && !search->ended;)
        at += try_until_proved(search, due.items + at, due.count - at, steps, turn);
    return search->laws.count > before;
}

/* Which conjecture is the lemma for which is not known, so they all advance together. A new law may
   make the others easy, so after one the turns are short again. */
static void take_turns(Search *search)
{
    uint64_t limit = induction_limit(search);
    for (uint64_t steps = SHORT_ATTEMPT_STEPS; steps <= limit && !search->ended;)
        steps = retry_open(search, steps, true) ? SHORT_ATTEMPT_STEPS : TURN_GROWTH * steps;
}

/* What was left out for the sake of a conjecture that then failed deserves an attempt after all. */
static void revive(Search *search)
{
    if (entries_in(search, STATE_OPEN | STATE_REFUTED).count == 0)
        return;
    Entries revived = {0};
    for (size_t i = search->pruned.count; i-- > 0 && carry_on(search, "pruning");) {
        Entry *entry = search->pruned.items[i];
        if (!entry->conjecture->total)
            restate(entry, conjecture_made_total(entry->conjecture));
        if (follows(search, entry, STATE_PROVED | STATE_IMPLIED) || try_briefly(search, entry)) {
            entry->state = entry->theorem ? STATE_PROVED : STATE_IMPLIED;
        } else {
            entry->state = STATE_OPEN;
            VECTOR_PUSH(&revived, entry);
        }
    }
    for (size_t i = revived.count; i-- > 0 && carry_on(search, "pruning");)
        prune(search, revived.items[i]);
}

/* Gives the lazy scope of each total law a second attempt, if the tests say that it holds there. */
static void strengthen(Search *search)
{
    uint64_t steps = search->steps / LAZY_ATTEMPT_SHARE;
    for (size_t i = 0; i < search->laws.count; i++) {
        Entry *law = search->laws.items[i];
        if (law->guess->total || !law->conjecture->total)
            continue;
        Attempts attempts = {0};
        VECTOR_PUSH(&attempts, attempt_at(search, claim_of(law->guess), i, steps));
        const Theorem *theorem = prove_first(search, &attempts, &(size_t){0});
        if (theorem) {
            restate(law, law->guess);
            law->theorem = theorem;
            search->host->announce(search->host->context, law->claim);
        }
    }
}

static void run_search(void *context)
{
    Search *search = context;
    for (size_t size = 1; size <= search->largest && !search->ended; size++) {
        /* A law may yet follow from those of the next size, so it waits for them. */
        size_t ripe = size == search->largest ? size : size - 1;
        conjecture_size(search, size);
        prove_up_to(search, ripe);
        if (!search->ended)
            search->finished = ripe;
    }
    take_turns(search);
    size_t laws = search->laws.count;
    retry_open(search, search->steps, false);
    revive(search);
    if (search->laws.count > laws) {
        retry_open(search, SHORT_ATTEMPT_STEPS, false);
        take_turns(search);
    }
    strengthen(search);
}

Discovery discover(const Vocabulary *vocabulary, const DiscoverOptions *options, const Host *host)
{
    ConjectureOptions wanted = {options->size, SCOPES_BOTH, options->premises, REACH_WIDE};
    Search search = {.host = host,
                     .conjecturer = conjecturer_new(vocabulary, &wanted),
                     .refuter = refuter_new(),
                     .largest = options->size,
                     .steps = options->steps > 0 ? options->steps : DEFAULT_ATTEMPT_STEPS};
    /* An entry is whole at every allocation, so the entries outlast a full heap. */
    Discovery discovery = {.outcome = guard_run(run_search, &search)};
    if (discovery.outcome == GUARD_OUT_OF_MEMORY)
        memory_limit(0); /* Or there would be no room to hand them over. */
    discovery.size_finished = search.finished;
    discovery.complete = discovery.outcome == GUARD_FINISHED && !search.ended;
    for (size_t i = 0; i < search.laws.count; i++)
        VECTOR_PUSH(&discovery.laws, search.laws.items[i]->claim);
    Entries open = entries_in(&search, STATE_NEW | STATE_OPEN);
    for (size_t i = 0; i < open.count; i++)
        VECTOR_PUSH(&discovery.open, claim_of(open.items[i]->guess));
    return discovery;
}
