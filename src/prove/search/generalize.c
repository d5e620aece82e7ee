#include "prove/search/generalize.h"

#include "base/guard.h"
#include "prove/search/record.h"

enum {
    MOST_SUBTERMS = 10, /* That are tried, in each pass. */
    MOST_PAIRS = 12,
    LARGE_SIDE = 10,
};

typedef struct Occurrence {
    const Term *term;
    Place place;
} Occurrence;

typedef VECTOR(Occurrence) Occurrences;

static void collect(const Term *term, Place *place, Occurrences *found)
{
    guard_stack();
    if (term->loose == 0 && term->kind != TERM_BOTTOM) {
        Occurrence occurrence = {term, *place};
        VECTOR_DETACH(&occurrence.place.path);
        VECTOR_PUSH(found, occurrence);
    }
    for (unsigned i = term->kind == TERM_APPLY; i < term->count; i++) {
        VECTOR_PUSH(&place->path, i);
        collect(term->kids[i], place, found);
        place->path.count--;
    }
}

static Occurrences occurrences_in(Prover *prover, const Sequent *sequent)
{
    Occurrences found = {0};
    for (Place place = {0}; place.side < sequent_sides(sequent); place.side++)
        if (place.side < SIDE_FIRST_PREMISE || !term_is_constant(sequent_side(sequent, place.side)))
            collect(sequent_side(sequent, place.side), &place, &found);
    budget_spend(prover->budget, found.count * (2 + found.count / 16));
    return found;
}

static bool is_whole_goal_side(const Occurrence *occurrence)
{
    return occurrence->place.side < SIDE_FIRST_PREMISE && occurrence->place.path.count == 0;
}

/* The distinct subterms that occur more than once, the largest first. */
static Terms repeated(const Occurrences *all)
{
    Terms terms = {0};
    for (size_t i = 0; i < all->count; i++) {
        const Term *term = all->items[i].term;
        size_t earlier = 0;
        for (size_t j = 0; j < i && earlier < 2; j++)
            earlier += term_equal(all->items[j].term, term);
        if (earlier != 1)
            continue;
        size_t at = terms.count;
        VECTOR_PUSH(&terms, term);
        for (; at > 0 && terms.items[at - 1]->size < term->size; at--)
            terms.items[at] = terms.items[at - 1];
        terms.items[at] = term;
    }
    return terms;
}

const Symbol *name_for(const Term *term)
{
    if (term->kind == TERM_VARIABLE)
        return term->as.variable->name;
    const Term *head = term_head(term);
    const Type *type = head->kind == TERM_FUNCTION ? head->as.function->type : NULL;
    for (unsigned i = 1; type && type->kind == TYPE_FUNCTION && i < term->count; i++)
        type = type->arguments[1];
    return type ? type_suggest_name(type) : symbol_of(term->kind == TERM_LAMBDA ? "f" : "z");
}

const Term *variable_for(Prover *prover, const Term *term)
{
    return variable_new(name_for(term), NULL, kernel_is_total(prover->kernel, term))->term;
}

/* Replaces each repeated subterm that the statement can do without. Passing over the first `skip`
   of them gives another guess. */
static const Sequent *without_subterms(Prover *prover, const Sequent *sequent, size_t skip)
{
    Occurrences all = occurrences_in(prover, sequent);
    Terms terms = repeated(&all);
    for (size_t i = 0, tried = 0; i < terms.count && tried < MOST_SUBTERMS; i++) {
        const Term *term = terms.items[i];
        if (term->kind == TERM_VARIABLE || !sequent_contains(sequent, term)
            || (term_is_constant(term) && sequent->premises.count > 0))
            continue;
        tried++;
        const Sequent *general = sequent_replace(sequent, term, variable_for(prover, term));
        if (seems_true(prover, general) && (skip == 0 || skip-- == 0))
            sequent = general;
    }
    return sequent;
}

Guess without_premises(Prover *prover, Guess guess)
{
    for (size_t i = 0; i < guess.general->premises.count;) {
        const Sequent *fewer = sequent_without_premise(guess.general, i);
        if (seems_true(prover, fewer))
            guess = (Guess){fewer, sequent_without_premise(guess.instance, i)};
        else
            i++;
    }
    return guess;
}

static const Sequent *put(const Sequent *sequent, const Place *place, const Term *term)
{
    return sequent_with_side(sequent, place->side,
                             term_put(sequent_side(sequent, place->side), &place->path, term));
}

static size_t count_of(const Occurrences *all, const Term *term)
{
    size_t count = 0;
    for (size_t i = 0; i < all->count; i++)
        count += term_equal(all->items[i].term, term);
    return count;
}

/* Gives a variable of their own to two occurrences, on different sides, of a term that has more. */
static const Sequent *with_pair_apart(Prover *prover, const Sequent *sequent, size_t *tries)
{
    Occurrences all = occurrences_in(prover, sequent);
    for (size_t i = 0; i < all.count; i++) {
        const Occurrence *first = &all.items[i];
        if (count_of(&all, first->term) < 3 || is_whole_goal_side(first))
            continue;
        for (size_t j = i + 1; j < all.count && *tries < MOST_PAIRS; j++) {
            const Occurrence *second = &all.items[j];
            if (second->place.side == first->place.side || !term_equal(first->term, second->term))
                continue;
            ++*tries;
            const Term *apart = variable_for(prover, first->term);
            const Sequent *general = put(put(sequent, &first->place, apart), &second->place, apart);
            if (seems_true(prover, general))
                return general;
        }
    }
    return NULL;
}

/* Replaces one subterm that occurs once, and whose value turns out not to matter. */
static const Sequent *without_bystander(Prover *prover, const Sequent *sequent, size_t *tries)
{
    Occurrences all = occurrences_in(prover, sequent);
    for (size_t i = 0; i < all.count && *tries < MOST_SUBTERMS; i++) {
        const Occurrence *occurrence = &all.items[i];
        if (occurrence->place.path.count == 0 || occurrence->term->count == 0
            || count_of(&all, occurrence->term) > 1)
            continue;
        ++*tries;
        const Sequent *general =
            put(sequent, &occurrence->place, variable_for(prover, occurrence->term));
        if (seems_true(prover, general))
            return general;
    }
    return NULL;
}

static const Sequent *repeat(Prover *prover, const Sequent *sequent,
                             const Sequent *(*widen)(Prover *, const Sequent *, size_t *))
{
    size_t tries = 0;
    for (const Sequent *wider; (wider = widen(prover, sequent, &tries));)
        sequent = wider;
    return sequent;
}

/* A premise that defines a variable only undoes the generalisation. */
static bool has_idle_premise(const Sequent *sequent)
{
    for (size_t side = SIDE_FIRST_PREMISE; side < sequent_sides(sequent); side++)
        if (sequent_side(sequent, side)->kind == TERM_VARIABLE)
            return true;
    return false;
}

static void offer(Prover *prover, Guesses *guesses, const Sequent *goal, Guess guess)
{
    if (guess.general == goal || has_idle_premise(guess.general))
        return;
    const Record *record = record_of(prover, guess.general);
    for (size_t i = 0; i < guesses->count; i++)
        if (record_of(prover, guesses->items[i].general) == record)
            return;
    VECTOR_PUSH(guesses, guess);
}

static Guesses guess_all(Prover *prover, const Sequent *sequent)
{
    Guess plain = without_premises(prover, (Guess){sequent, sequent});
    Guess shared = {without_subterms(prover, plain.general, 0), plain.instance};
    Guess bold = shared;
    bold.general = repeat(prover, repeat(prover, bold.general, without_bystander), with_pair_apart);
    Guess other = {without_subterms(prover, plain.general, 1), plain.instance};

    Guesses guesses = {0};
    /* A premise that was not needed may be just what a generalisation needs. */
    if (plain.general != sequent) {
        Guess informed = {without_subterms(prover, sequent, 0), sequent};
        if (informed.general != sequent)
            offer(prover, &guesses, sequent, without_premises(prover, informed));
    }
    offer(prover, &guesses, sequent, bold);
    offer(prover, &guesses, sequent, shared);
    offer(prover, &guesses, sequent, other);
    offer(prover, &guesses, sequent, plain);
    return guesses;
}

/* Each guess builds on the last, so one false one that passes its test spoils all that follow. */
Guesses generalizations(Prover *prover, const Sequent *sequent)
{
    Guesses guesses = guess_all(prover, sequent);
    for (size_t i = 0; i < guesses.count && !prover->wary && !prover->budget->exhausted; i++) {
        Record *record = record_of(prover, guesses.items[i].general);
        if (record && !record->proved
            && record->statement->premises.count + record->statement->goal.left->size / LARGE_SIDE
                   > 0
            && !record_passes(prover, record, SCRUTINY_THOROUGH)) {
            prover->wary = true;
            guesses = guess_all(prover, sequent);
            prover->wary = false;
            break;
        }
    }
    return guesses;
}
