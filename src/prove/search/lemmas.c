/* lemmas.c: closes a goal by a lemma that it suggests, or else proposes that lemma. */
#include "prove/search/generalize.h"
#include "prove/search/record.h"
#include "prove/search/search.h"
#include "prove/search/simplify.h"

/* The largest goal that is generalised grows with the effort. */
enum {
    LARGEST_GOAL = 50,
    ROOM_PER_SYMBOL = 4,
    BRIEF_STEPS = 4000,
    MOST_NESTING = 2,
};

static const Effort BRIEF_EFFORT = {2, 0, false};

static bool may_propose(const Goal *goal, Allowance allowance)
{
    return allowance.effort.guesses
           && sequent_weight(goal->sequent)
                  <= LARGEST_GOAL + allowance.effort.room / ROOM_PER_SYMBOL;
}

bool by_guess(const Goal *goal, Guess guess)
{
    Prover *prover = goal->draft->prover;
    Record *record = record_of(prover, guess.general);
    /* Many guesses are easy, and it is cheaper to prove one now than to come back here. */
    if (record && !record->tried && prover->searches < MOST_NESTING) {
        record->tried = true;
        prove_lemma(prover, record, BRIEF_EFFORT, BRIEF_STEPS);
    }
    if (record && !record->proved)
        VECTOR_PUSH(&prover->candidates, record);
    const Fact *lemma = record ? record->proved : NULL;
    Substitution values = {0};
    Goals premises = {0};
    if (!lemma || !sequent_match(lemma->statement, guess.instance, &values)
        || !goal_apply(goal, step_citing(RULE_INSTANCE, (Directed){lemma, false}, values), lemma,
                       &premises))
        return false;
    for (size_t i = 0; i < premises.count; i++)
        if (!simplify(&premises.items[i]))
            return false;
    return true;
}

bool by_lemma(const Goal *goal, Allowance allowance, bool as_it_is)
{
    if (!may_propose(goal, allowance))
        return false;
    Guesses guesses = generalizations(goal->draft->prover, goal->sequent);
    if (as_it_is && guesses.count == 0 && seems_true(goal->draft->prover, goal->sequent))
        VECTOR_PUSH(&guesses, (Guess){goal->sequent, goal->sequent});
    for (size_t i = 0; i < guesses.count; i++)
        if (by_guess(goal, guesses.items[i]))
            return true;
    return false;
}

/* `False = True`, or the like for the type of some premise. False if no premise has such a type. */
static bool find_absurdity(const Equations *premises, Equation *absurdity)
{
    for (size_t i = 0; i < premises->count; i++) {
        const Type *type = premises->items[i].type;
        if (type->kind != TYPE_DATA || type->as.data->constructors.count < 2)
            continue;
        const Constructor *const *values = type->as.data->constructors.items;
        if (values[0]->arity == 0 && values[1]->arity == 0) {
            *absurdity = (Equation){term_constructor(values[0], NULL),
                                    term_constructor(values[1], NULL), type};
            return true;
        }
    }
    return false;
}

bool by_contradiction(const Goal *goal, Allowance allowance)
{
    const Equations *premises = &goal->sequent->premises;
    Equation absurdity;
    if (!may_propose(goal, allowance) || !find_absurdity(premises, &absurdity)
        || !seems_true(goal->draft->prover, sequent_new(*premises, absurdity)))
        return false;
    Proof *cut = step_new(RULE_CUT);
    cut->fact = absurdity;
    Proof *clash = step_new(RULE_INJECT);
    clash->premise = premises->count;
    Goals parts = {0};
    return goal_apply(goal, cut, NULL, &parts) && goal_apply(&parts.items[1], clash, NULL, &parts)
           && by_lemma(&parts.items[0], allowance, true);
}
