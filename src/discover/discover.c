#include "discover/discover.h"

#include "base/map.h"

enum {
    STEPS_BETWEEN_CALLS = 200000, /* Of carry_on: some hundredths of a second. */
    /* Proving is cheapest in one batch. But a long run may be cut short, so what has been found
       is proved at once if so many sizes are still to come, or if the last one took so long. */
    SIZES_IN_BATCH = 3,
    STEPS_WORTH_KEEPING = 2000000,
    REFUTING_STEPS = 4000,
};

typedef enum Standing {
    STANDING_UNHEARD,
    STANDING_OPEN,
    STANDING_PROVED,
    STANDING_REFUTED,
    STANDING_REDUNDANT, /* Left out because it follows from the others. */
} Standing;

typedef struct Entry {
    const Conjecture *conjecture;
    const Claim *claim; /* Its scope is the one that was proved, once one is. */
    Standing standing;
    uint64_t lemmas; /* A hash of the claims that it was last heard with. */
} Entry;

typedef VECTOR(Entry *) Entries;

typedef struct Search {
    const Court *court;
    Conjecturer *conjecturer;
    Refuter *refuter;
    Entries entries; /* In the order of the library. */
    size_t largest;
    size_t finished;
    bool ended;
} Search;

void hearing_decide(Hearing *hearing, Decider *decider, const Claims *claims)
{
    Verdict verdict = decide(decider, claims->items[hearing->claim], claims->items, hearing->claim);
    bool promised = verdict.theorem && theorem_promises(verdict.theorem).count > 0;
    hearing->lazy = promised && verdict.lazy == ANSWER_PROVED ? ANSWER_UNKNOWN : verdict.lazy;
    hearing->total = promised ? ANSWER_UNKNOWN : verdict.total;
}

static const Claim *claim_of(const Conjecture *conjecture, bool total)
{
    Claim *claim = NEW(Claim);
    claim->sequent = sequent_with_scope(conjecture->sequent, false, NULL);
    claim->expectation = total ? EXPECT_TOTAL_LAW : EXPECT_LAW;
    claim->text = "";
    return claim;
}

static bool carry_on(Search *search, const char *activity)
{
    search->ended = search->ended || !search->court->carry_on(search->court->context, activity);
    return !search->ended;
}

static Entries entries_with(const Search *search, Standing standing)
{
    Entries found = {0};
    for (size_t i = 0; i < search->entries.count; i++)
        if (search->entries.items[i]->standing == standing)
            VECTOR_PUSH(&found, search->entries.items[i]);
    return found;
}

/* True if it is proved at the scope that the tests suggest, or at a wider one. */
static bool is_proved_as_guessed(const Entry *entry)
{
    return entry->standing == STANDING_PROVED
           && (entry->conjecture->total || entry->claim->expectation == EXPECT_LAW);
}

/* True if `entry` follows from the others that are proved, or are still to be heard. */
static bool is_redundant(const Search *search, const Entry *entry)
{
    Conjectures others = {0};
    for (size_t i = 0; i < search->entries.count; i++) {
        const Entry *other = search->entries.items[i];
        if (other->standing == STANDING_UNHEARD || is_proved_as_guessed(other))
            VECTOR_PUSH(&others, other->conjecture);
    }
    return conjecture_follows(search->conjecturer, entry->conjecture, &others);
}

static void record(const Search *search, Entry *entry, const Hearing *hearing)
{
    if (hearing->total != ANSWER_PROVED) {
        entry->standing = hearing->total == ANSWER_REFUTED ? STANDING_REFUTED : STANDING_OPEN;
        return;
    }
    bool total = hearing->lazy != ANSWER_PROVED;
    if (total != (entry->claim->expectation == EXPECT_TOTAL_LAW))
        entry->claim = claim_of(entry->conjecture, total);
    entry->standing = STANDING_PROVED;
    if (hearing->lazy == ANSWER_REFUTED && !entry->conjecture->total) {
        entry->conjecture = conjecture_made_total(entry->conjecture);
        entry->standing = is_redundant(search, entry) ? STANDING_REDUNDANT : STANDING_PROVED;
    }
}

/* Has the laws so far and then `others` decided, as `alike check` would decide them in that order.
   It skips the laws if there are others, and whatever was heard after the same claims before.
   True if it heard anything. */
static bool hear(Search *search, const Entries *others)
{
    Entries entries = entries_with(search, STANDING_PROVED);
    size_t first = others->count > 0 ? entries.count : 0;
    for (size_t i = 0; i < others->count; i++)
        VECTOR_PUSH(&entries, others->items[i]);

    Claims claims = {0};
    Hearings hearings = {0};
    uint64_t lemmas = 1;
    for (size_t i = 0; i < entries.count; i++) {
        Entry *entry = entries.items[i];
        VECTOR_PUSH(&claims, entry->claim);
        if (i >= first && entry->lemmas != lemmas) {
            entry->lemmas = lemmas;
            VECTOR_PUSH(&hearings, (Hearing){.claim = i});
        }
        lemmas = hash_mix(hash_mix(lemmas, (uintptr_t)entry), entry->claim->expectation);
    }
    if (hearings.count == 0 || search->ended)
        return false;
    search->court->hear(search->court->context, &claims, &hearings);
    for (size_t i = 0; i < hearings.count; i++) {
        const Hearing *hearing = &hearings.items[i];
        if (hearing->lazy == ANSWER_UNTRIED && hearing->total == ANSWER_UNTRIED)
            search->ended = true;
        else
            record(search, entries.items[hearing->claim], hearing);
    }
    return true;
}

static bool is_refuted(const Search *search, const Conjecture *conjecture)
{
    Budget budget = budget_new(REFUTING_STEPS, 0);
    return refute(search->refuter, conjecture->sequent, &budget) != NULL;
}

/* A conjecture is taken as true until the end, so that many can be proved at once. A false one
   would hide true ones, so the refuter sees it first. */
static void take_up(Search *search, const Conjecture *conjecture)
{
    for (; is_refuted(search, conjecture); conjecture = conjecture_made_total(conjecture))
        if (conjecture->total)
            return;
    conjecturer_accept(search->conjecturer, conjecture);
    Entry *entry = NEW(Entry);
    *entry = (Entry){.conjecture = conjecture, .claim = claim_of(conjecture, conjecture->total)};
    VECTOR_PUSH(&search->entries, entry);
}

/* Returns the steps that it took. */
static uint64_t conjecture_size(Search *search, size_t size)
{
    const char *activity = text_format("testing terms of size %zu", size);
    uint64_t steps = 0;
    while (carry_on(search, activity)) {
        Budget budget = budget_new(STEPS_BETWEEN_CALLS, 0);
        const Conjecture *conjecture = conjecturer_next_within(search->conjecturer, size, &budget);
        steps += budget.spent;
        if (conjecture)
            take_up(search, conjecture);
        else if (budget.exhausted == EXHAUSTED_NOTHING)
            break;
    }
    return steps;
}

/* Hears the new conjectures up to `size`, but for those that follow from the rest. The largest are
   the first to be left out. */
static void prove_up_to(Search *search, size_t size)
{
    Entries fresh = entries_with(search, STANDING_UNHEARD);
    while (fresh.count > 0 && VECTOR_LAST(&fresh)->conjecture->size > size)
        fresh.count--;
    for (size_t i = fresh.count; i-- > 0 && carry_on(search, "pruning");)
        if (is_redundant(search, fresh.items[i]))
            fresh.items[i]->standing = STANDING_REDUNDANT;
    Entries needed = {0};
    for (size_t i = 0; i < fresh.count; i++)
        if (fresh.items[i]->standing == STANDING_UNHEARD)
            VECTOR_PUSH(&needed, fresh.items[i]);
    if (needed.count > 0)
        hear(search, &needed);
}

/* What was left out for the sake of a conjecture that then failed deserves a hearing after all. */
static void revive(Search *search)
{
    bool failures = false;
    for (size_t i = 0; i < search->entries.count; i++)
        failures |= search->entries.items[i]->standing != STANDING_REDUNDANT
                    && !is_proved_as_guessed(search->entries.items[i]);
    Entries left_out = entries_with(search, STANDING_REDUNDANT);
    for (size_t i = 0; failures && i < left_out.count && carry_on(search, "pruning"); i++)
        if (!is_redundant(search, left_out.items[i]))
            left_out.items[i]->standing = STANDING_OPEN;
}

/* Hears the open conjectures again after all the laws, for as long as that proves any. */
static void retry_open(Search *search)
{
    for (;;) {
        Entries laws = entries_with(search, STANDING_PROVED);
        Entries open = entries_with(search, STANDING_OPEN);
        if (open.count == 0 || !hear(search, &open))
            return;
        size_t before = laws.count;
        for (size_t i = 0; i < open.count; i++)
            VECTOR_PUSH(&laws, open.items[i]);
        search->entries = laws;
        if (entries_with(search, STANDING_PROVED).count == before)
            return;
    }
}

/* Proves the laws again without the conjectures that stood between them, until all succeed. */
static void confirm(Search *search)
{
    while (hear(search, &(Entries){0}))
        continue;
}

static void run_search(void *context)
{
    Search *search = context;
    for (size_t size = 1; size <= search->largest && !search->ended; size++) {
        /* A law may yet follow from those of the next size, so it waits for them. */
        size_t ripe = size == search->largest ? size : size - 1;
        bool quick = conjecture_size(search, size) < STEPS_WORTH_KEEPING;
        if (quick && ripe < size && size + SIZES_IN_BATCH > search->largest)
            continue;
        prove_up_to(search, ripe);
        if (!search->ended)
            search->finished = ripe;
    }
    revive(search);
    retry_open(search);
    confirm(search);
}

Discovery discover(const Vocabulary *vocabulary, const ConjectureOptions *options,
                   const Court *court)
{
    ConjectureOptions both = {options->size, SCOPES_BOTH, options->premises};
    Search search = {.court = court,
                     .conjecturer = conjecturer_new(vocabulary, &both),
                     .refuter = refuter_new(),
                     .largest = options->size};
    /* An entry is whole at every allocation, so the entries outlast a full heap. */
    Discovery discovery = {.outcome = guard_run(run_search, &search)};
    if (discovery.outcome == GUARD_OUT_OF_MEMORY)
        memory_limit(0); /* Or there would be no room to hand them over. */
    discovery.size_finished = search.finished;
    discovery.complete = discovery.outcome == GUARD_FINISHED && !search.ended;
    for (size_t i = 0; i < search.entries.count; i++) {
        const Entry *entry = search.entries.items[i];
        if (entry->standing == STANDING_PROVED)
            VECTOR_PUSH(&discovery.laws, entry->claim);
        if (entry->standing == STANDING_OPEN || entry->standing == STANDING_UNHEARD)
            VECTOR_PUSH(&discovery.open, entry->claim);
        else if (entry->standing == STANDING_PROVED && !is_proved_as_guessed(entry))
            VECTOR_PUSH(&discovery.open, claim_of(entry->conjecture, false));
    }
    return discovery;
}
