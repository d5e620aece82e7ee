#include "prove/search/shape.h"

#include "base/guard.h"
#include "prove/search/generalize.h"
#include "prove/search/profile.h"
#include "prove/search/search.h"
#include "term/integer.h"

enum {
    LARGEST_TERM = 80,
    LARGEST_SHAPE = 12,
    STUDY_STEPS = 500000,
    BRIEF_STEPS = 50000,
    MOST_NESTING = 3, /* Of searches. */
};

static const Effort BRIEF_EFFORT = {2, 0, false};

typedef struct Abstraction {
    Substitution values;
    bool keeps_functions;
} Abstraction;

/* Equal terms get the same variable. */
static const Term *abstract(Substitution *taken, const Term *term)
{
    for (size_t i = 0; !term_is_constant(term) && i < taken->count; i++)
        if (term_equal(taken->items[i].value, term))
            return taken->items[i].variable->term;
    VECTOR_PUSH(taken, (Binding){variable_new(name_for(term), NULL, true), term});
    return VECTOR_LAST(taken).variable->term;
}

static const Term *outer_calls(Prover *prover, const Term *term, unsigned calls, Abstraction *taken)
{
    guard_stack();
    const Function *function = term->kind == TERM_APPLY ? called_function(prover, term) : NULL;
    if (taken->keeps_functions && term->kind == TERM_LAMBDA && !term->variables && term->loose == 0)
        return term;
    if (calls == 0 || !function)
        return abstract(&taken->values, term);
    calls -= profile_of(prover, function)->recursive;
    for (unsigned i = 1; i < term->count; i++)
        term = term_with_kid(term, i, outer_calls(prover, term->kids[i], calls, taken));
    return term;
}

const Record *shape_of(Prover *prover, const Term *term, unsigned calls, bool keeps_functions)
{
    if (term->size > LARGEST_TERM || prover->budget->exhausted)
        return NULL;
    const Term *shape =
        outer_calls(prover, term, calls, &(Abstraction){.keeps_functions = keeps_functions});
    return shape->kind == TERM_APPLY
                   && shape->size <= (keeps_functions ? 2 * LARGEST_SHAPE : LARGEST_SHAPE)
               ? record_of(prover, sequent_new((Equations){0}, (Equation){shape, shape, NULL}))
               : NULL;
}

/* It has steps of its own, so that it is not cut short. */
static void study(Prover *prover, const Term *shape, Guesser *guesser, Records *found)
{
    Budget *whole = prover->budget;
    Budget own = {.limit = STUDY_STEPS, .deadline = whole->deadline};
    uint64_t headroom = prover->headroom;
    prover->budget = &own;
    prover->headroom = 0;
    Records guesses = {0};
    guesser(prover, shape, &guesses);
    for (size_t i = 0; i < guesses.count && prover->searches < MOST_NESTING; i++) {
        prove_lookahead_lemma(prover, guesses.items[i]->statement);
        prove_lemma(prover, guesses.items[i], BRIEF_EFFORT, BRIEF_STEPS);
    }
    for (size_t i = 0; i < guesses.count; i++)
        guesses.items[i]->speculated = true;
    *found = guesses;
    prover->budget = whole;
    prover->headroom = headroom;
    prover_earn(prover, own.spent);
    budget_settle(whole, &own);
}

Records shape_study(Prover *prover, Map *studied, const Record *shape, Guesser *guesser)
{
    Records *found = map_get(studied, shape);
    if (!found) {
        map_put(studied, shape, found = NEW(Records));
        study(prover, shape->statement->goal.left, guesser, found);
    }
    for (size_t i = 0; i < found->count; i++)
        if (!found->items[i]->proved && !term_operation(found->items[i]->statement->goal.left))
            VECTOR_PUSH(&prover->candidates, found->items[i]);
    return *found;
}
