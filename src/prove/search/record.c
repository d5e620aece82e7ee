#include "prove/search/record.h"

#include "base/guard.h"
#include "prove/search/equations.h"
#include "prove/search/goal.h"

enum {
    BRIEF_TEST_STEPS = 1500,
    SYMBOLS_PER_SCALE = 16,
    MOST_SCALE = 5,
};

bool sequent_match(const Sequent *pattern, const Sequent *sequent, Substitution *values)
{
    if (pattern->premises.count != sequent->premises.count)
        return false;
    for (size_t side = 0; side < sequent_sides(pattern); side++)
        if (!term_match(sequent_side(pattern, side), sequent_side(sequent, side), values))
            return false;
    return true;
}

static bool is_renaming(const Sequent *a, const Sequent *b)
{
    Substitution values = {0};
    if (!sequent_match(a, b, &values))
        return false;
    for (size_t i = 0; i < values.count; i++) {
        const Term *value = values.items[i].value;
        if (value->kind != TERM_VARIABLE
            || value->as.variable->total != values.items[i].variable->total)
            return false;
        for (size_t j = 0; j < i; j++)
            if (values.items[j].value->as.variable == value->as.variable)
                return false;
    }
    return true;
}

Record *record_of(Prover *prover, const Sequent *sequent)
{
    uint64_t hash = 0;
    for (size_t side = 0; side < sequent_sides(sequent); side++)
        hash = hash_mix(hash, sequent_side(sequent, side)->hash);
    Record *first = map_get_number(&prover->records, hash);
    for (Record *record = first; record; record = record->next) {
        budget_spend(prover->budget, sequent_size(sequent));
        if (is_renaming(record->statement, sequent))
            return record;
    }

    budget_spend(prover->budget, 4 * sequent_size(sequent));
    const Sequent *statement = sequent_infer(sequent, NULL);
    if (!statement)
        return NULL;
    Record *record = NEW(Record);
    *record = (Record){.statement = statement, .next = first};
    map_put_number(&prover->records, hash, record);
    return record;
}

bool record_passes(Prover *prover, Record *record, Scrutiny scrutiny)
{
    if (record->scrutiny < scrutiny && !record->seems_false) {
        Budget own = {.limit = scrutiny == SCRUTINY_BRIEF ? BRIEF_TEST_STEPS : UINT64_MAX};
        size_t scale =
            scrutiny == SCRUTINY_THOROUGH ? sequent_size(record->statement) / SYMBOLS_PER_SCALE : 0;
        if (scale > 0 || record->scrutiny < SCRUTINY_FULL)
            record->seems_false =
                refute_seems_false(prover->refuter, record->statement,
                                   1 + (scale < MOST_SCALE ? scale : MOST_SCALE), &own);
        record->scrutiny = scrutiny;
        prover_earn(prover, own.spent);
        budget_settle(prover->budget, &own);
    }
    return !record->seems_false;
}

bool seems_true(Prover *prover, const Sequent *sequent)
{
    Record *record = prover->budget->exhausted ? NULL : record_of(prover, sequent);
    /* Few inputs get past premises, so a brief test would say little. */
    Scrutiny usual = sequent->premises.count > 0 ? SCRUTINY_FULL : SCRUTINY_BRIEF;
    return record && record_passes(prover, record, prover->wary ? SCRUTINY_THOROUGH : usual);
}

const Fact *prove_lemma(Prover *prover, Record *record, Effort effort, uint64_t steps)
{
    if (!record || record->proved || record->seems_false)
        return record ? record->proved : NULL;
    uint64_t before = prover->budget->spent;
    const Theorem *theorem =
        prover_search_from(prover, step_stating(record->statement), effort, steps);
    if (theorem) {
        prover_earn(prover, prover->budget->spent - before);
        record->proved = fact_new(theorem);
        prover_learn(prover, theorem, prover->budget);
    }
    return record->proved;
}

static size_t weight_of(const Term *term)
{
    guard_stack();
    size_t weight = term->kind != TERM_APPLY;
    for (unsigned i = 0; term->kind != TERM_LAMBDA && i < term->count; i++)
        weight += weight_of(term->kids[i]);
    return weight;
}

size_t sequent_weight(const Sequent *sequent)
{
    size_t weight = 0;
    for (size_t side = 0; side < sequent_sides(sequent); side++)
        weight += weight_of(sequent_side(sequent, side));
    return weight;
}
