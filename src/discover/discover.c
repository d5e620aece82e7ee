#include "discover/discover.h"

#include "base/map.h"

enum {
    STEPS_BETWEEN_CALLS = 200000, /* Of carry_on: some hundredths of a second. */
};

typedef enum Standing {
    STANDING_OPEN,
    STANDING_PROVED,
    STANDING_REFUTED,
    STANDING_REDUNDANT, /* Left out because it follows from the others. */
} Standing;

typedef struct Entry {
    const Conjecture *conjecture;
    const Claim *claim; /* Its scope is the one that was proved, once one is. */
    Standing standing;
    bool lazy_open;  /* It is proved as a total law, but seems to be a lazy one. */
    uint64_t lemmas; /* A hash of the claims that it was last heard with. */
} Entry;

typedef VECTOR(Entry *) Entries;

typedef struct Search {
    const Court *court;
    Conjecturer *conjecturer;
    Entries entries; /* In the order of the library. */
    bool ended;
} Search;

void hearing_decide(Hearing *hearing, Decider *decider, const Claims *claims)
{
    Verdict verdict = decide(decider, claims->items[hearing->claim], claims->items, hearing->claim);
    bool promised = verdict.theorem && theorem_assumptions(verdict.theorem).count > 0;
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

static void record(Entry *entry, const Hearing *hearing)
{
    if (hearing->total != ANSWER_PROVED) {
        entry->standing = hearing->total == ANSWER_REFUTED ? STANDING_REFUTED : STANDING_OPEN;
        return;
    }
    bool total = hearing->lazy != ANSWER_PROVED;
    entry->standing = STANDING_PROVED;
    entry->lazy_open = total && !entry->conjecture->total && hearing->lazy != ANSWER_REFUTED;
    if (total != (entry->claim->expectation == EXPECT_TOTAL_LAW))
        entry->claim = claim_of(entry->conjecture, total);
}

/* Has the entries from `first` on decided as `alike check` would decide them in this order, but
   for those that were heard with the same lemmas before. True if it heard any. */
static bool hear(Search *search, const Entries *entries, size_t first)
{
    Claims claims = {0};
    Hearings hearings = {0};
    uint64_t lemmas = 1;
    for (size_t i = 0; i < entries->count; i++) {
        Entry *entry = entries->items[i];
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
            record(entries->items[hearing->claim], hearing);
    }
    return true;
}

/* Takes out those of the entries from `first` on that follow from the rest, the largest first. */
static void drop_consequences(Search *search, Entries *entries, size_t first)
{
    for (size_t at = entries->count; at-- > first && carry_on(search, "pruning");) {
        Conjectures others = {0};
        for (size_t i = 0; i < entries->count; i++)
            if (entries->items[i]->standing == STANDING_OPEN
                || is_proved_as_guessed(entries->items[i]))
                VECTOR_PUSH(&others, entries->items[i]->conjecture);
        if (!conjecture_follows(search->conjecturer, entries->items[at]->conjecture, &others))
            continue;
        entries->items[at]->standing = STANDING_REDUNDANT;
        for (size_t i = at + 1; i < entries->count; i++)
            entries->items[i - 1] = entries->items[i];
        entries->count--;
    }
}

/* Each conjecture of a size is taken as true while the rest are found, so that they can all be
   proved at once. */
static void conjecture_size(Search *search, size_t size, Entries *entries)
{
    const char *activity = text_format("testing terms of size %zu", size);
    while (carry_on(search, activity)) {
        Budget budget = budget_new(STEPS_BETWEEN_CALLS, 0);
        const Conjecture *conjecture = conjecturer_next_within(search->conjecturer, size, &budget);
        if (!conjecture && budget.exhausted == EXHAUSTED_NOTHING)
            return;
        if (conjecture) {
            Entry *entry = NEW(Entry);
            *entry =
                (Entry){.conjecture = conjecture, .claim = claim_of(conjecture, conjecture->total)};
            VECTOR_PUSH(entries, entry);
            conjecturer_accept(search->conjecturer, conjecture);
        }
    }
}

static void explore_size(Search *search, size_t size)
{
    Entries entries = entries_with(search, STANDING_PROVED);
    size_t first = entries.count;
    conjecture_size(search, size, &entries);
    drop_consequences(search, &entries, first);
    hear(search, &entries, first);
    for (size_t i = first; i < entries.count; i++) {
        VECTOR_PUSH(&search->entries, entries.items[i]);
        if (!is_proved_as_guessed(entries.items[i]))
            conjecturer_retract(search->conjecturer, entries.items[i]->conjecture);
    }
}

/* Hears the open conjectures again after all the laws, for as long as that proves any. */
static void retry_open(Search *search)
{
    for (bool progress = true; progress && !search->ended;) {
        Entries entries = entries_with(search, STANDING_PROVED);
        Entries open = entries_with(search, STANDING_OPEN);
        size_t laws = entries.count;
        for (size_t i = 0; i < open.count; i++)
            VECTOR_PUSH(&entries, open.items[i]);
        hear(search, &entries, laws);
        search->entries = entries;
        progress = entries_with(search, STANDING_PROVED).count > laws;
    }
}

/* Puts back the laws that were left out before `entry`. False if there were none. */
static bool restore_before(Search *search, const Entry *entry)
{
    bool restored = false;
    for (size_t i = 0; search->entries.items[i] != entry; i++) {
        if (search->entries.items[i]->standing == STANDING_REDUNDANT) {
            search->entries.items[i]->standing = STANDING_PROVED;
            restored = true;
        }
    }
    return restored;
}

/* Leaves out the laws that follow from the others, and has the rest proved again without them. The
   first that then fails gets its lemmas back, or else is open again; later ones get another try. */
static void prune(Search *search)
{
    Entries laws = entries_with(search, STANDING_PROVED);
    drop_consequences(search, &laws, 0);
    while (hear(search, &laws, 0)) {
        bool first = true;
        for (size_t i = 0; i < laws.count; i++) {
            Entry *entry = laws.items[i];
            if (entry->standing == STANDING_PROVED)
                continue;
            if (!first || restore_before(search, entry)) {
                entry->standing = STANDING_PROVED;
                entry->lemmas = 0;
            }
            first = false;
        }
        laws = entries_with(search, STANDING_PROVED);
    }
}

Discovery discover(const Vocabulary *vocabulary, const ConjectureOptions *options,
                   const Court *court)
{
    ConjectureOptions both = {options->size, SCOPES_BOTH, options->premises};
    Search search = {.court = court, .conjecturer = conjecturer_new(vocabulary, &both)};
    Discovery discovery = {0};
    for (size_t size = 1; size <= options->size && !search.ended; size++) {
        explore_size(&search, size);
        if (!search.ended)
            discovery.size_finished = size;
    }
    retry_open(&search);
    prune(&search);

    for (size_t i = 0; i < search.entries.count; i++) {
        const Entry *entry = search.entries.items[i];
        if (entry->standing == STANDING_PROVED)
            VECTOR_PUSH(&discovery.laws, entry->claim);
        if (entry->standing == STANDING_OPEN)
            VECTOR_PUSH(&discovery.open, entry->claim);
        else if (entry->standing == STANDING_PROVED && entry->lazy_open)
            VECTOR_PUSH(&discovery.open, claim_of(entry->conjecture, false));
    }
    return discovery;
}
