#include "super/embed.h"

#include "base/guard.h"
#include "base/map.h"
#include "term/integer.h"

/* Smaller pairs are quicker to decide again than to look up. */
enum {
    REMEMBERED_SIZE = 6,
    FIRST_CAPACITY = 64
};

/* Addresses are only compared, and the terms outlive the question: the collector need not see
   them. */
typedef struct EmbedSlot {
    const Term *small;
    const Term *big;
    unsigned question;
    bool holds;
} EmbedSlot;

static EmbedSlot *find_slot(const Embedder *embedder, const Term *small, const Term *big)
{
    size_t at = (size_t)hash_mix(hash_mix(0, (uintptr_t)small), (uintptr_t)big);
    for (;; at++) {
        EmbedSlot *slot = &embedder->slots[at & (embedder->capacity - 1)];
        if (slot->question != embedder->question || (slot->small == small && slot->big == big))
            return slot;
    }
}

static void grow(Embedder *embedder)
{
    const EmbedSlot *old = embedder->slots;
    size_t old_capacity = embedder->capacity;
    embedder->capacity = old_capacity == 0 ? FIRST_CAPACITY : 4 * old_capacity;
    embedder->slots = NEW_ATOMIC_ARRAY(EmbedSlot, embedder->capacity);
    for (size_t i = 0; i < old_capacity; i++)
        if (old[i].question == embedder->question)
            *find_slot(embedder, old[i].small, old[i].big) = old[i];
}

static void remember(Embedder *embedder, const Term *small, const Term *big, bool holds)
{
    if (2 * ++embedder->count > embedder->capacity)
        grow(embedder);
    *find_slot(embedder, small, big) = (EmbedSlot){small, big, embedder->question, holds};
}

static bool embeds(Embedder *embedder, const Term *small, const Term *big);

static bool couples(Embedder *embedder, const Term *small, const Term *big)
{
    if (small->kind != big->kind)
        return false;
    /* There is no end of literals, so a count through them has to blow the whistle. */
    if (term_number(small) && term_number(big))
        return mpz_cmpabs(term_number(small), term_number(big)) <= 0;
    if (small->kind == TERM_VARIABLE)
        return true;
    if (!term_same_root(small, big))
        return false;
    for (unsigned i = 0; i < small->count; i++)
        if (small->kids[i]->size > big->kids[i]->size)
            return false;
    /* The branches of a case rule out more pairs than its scrutinee, and sooner. */
    bool backwards = small->kind == TERM_CASE;
    for (unsigned i = 0; i < small->count; i++) {
        unsigned at = backwards ? small->count - 1 - i : i;
        if (!embeds(embedder, small->kids[at], big->kids[at]))
            return false;
    }
    return true;
}

static bool dives(Embedder *embedder, const Term *small, const Term *big)
{
    if (small->loose > 0 || (embedder->rigid_data && big->kind == TERM_CONSTRUCTOR))
        return false;
    for (unsigned i = 0; i < big->count; i++)
        if (embeds(embedder, small, big->kids[i]))
            return true;
    return false;
}

static bool embeds(Embedder *embedder, const Term *small, const Term *big)
{
    if (small == big)
        return true;
    if (small->size > big->size || (small->variables != 0 && big->variables == 0))
        return false;
    if (small->kind == TERM_VARIABLE && !embedder->rigid_data)
        return true;
    guard_stack();
    if (big->size < REMEMBERED_SIZE)
        return couples(embedder, small, big) || dives(embedder, small, big);
    if (embedder->count > 0) {
        const EmbedSlot *slot = find_slot(embedder, small, big);
        if (slot->question == embedder->question)
            return slot->holds;
    }
    if (!budget_spend(embedder->budget, 1))
        return false;
    bool holds = couples(embedder, small, big) || dives(embedder, small, big);
    remember(embedder, small, big, holds);
    return holds;
}

bool embed_couples(Embedder *embedder, const Term *small, const Term *big)
{
    embedder->question++;
    embedder->count = 0;
    return small->size <= big->size && couples(embedder, small, big);
}
