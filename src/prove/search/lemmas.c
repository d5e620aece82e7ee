/* lemmas.c: proves statements on their own, keeps them, and closes goals with them. */
#include "prove/search/equations.h"
#include "prove/search/generalize.h"

#include "prove/search/profile.h"
#include "prove/search/record.h"
#include "prove/search/search.h"
#include "prove/search/simplify.h"

enum {
    LARGEST_LEMMA = 80,
    FEWEST_SPLITS = 2,
};

Prover *prover_new(Kernel *kernel, Refuter *refuter)
{
    Prover *prover = NEW(Prover);
    prover->kernel = kernel;
    prover->refuter = refuter;
    return prover;
}

static const Theorem *search(Prover *prover, const Sequent *sequent, Effort effort)
{
    Goal root = goal_begin(prover, sequent);
    return solve(root, allowance_for(effort)) ? goal_finish(&root) : NULL;
}

/* The same fact in normal form, where that can be had; null if it is trivial. */
static const Fact *normal_form(Prover *prover, const Fact *fact)
{
    Goal simplified = goal_begin(prover, fact->statement);
    if (simplify(&simplified))
        return NULL;
    if (sequent_equal(simplified.sequent, fact->statement))
        return fact;

    Substitution values = {0};
    for (size_t i = 0; i < fact->variables.count; i++) {
        const Variable *variable = fact->variables.items[i];
        VECTOR_PUSH(&values, (Binding){variable, goal_current_value(&simplified, variable->term)});
    }
    Goal goal = goal_begin(prover, simplified.sequent);
    Allowance none = {.used_hypothesis = true};
    const Theorem *theorem =
        assume_instance(&goal, fact, values, none) && simplify(&goal) ? goal_finish(&goal) : NULL;
    return theorem ? fact_new(theorem) : fact;
}

static void keep(Prover *prover, const Fact *fact)
{
    fact = normal_form(prover, fact);
    if (fact) {
        VECTOR_PUSH(&prover->lemmas, fact);
        simplify_with(prover, fact);
    }
}

void prover_learn(Prover *prover, const Theorem *theorem, Budget *budget)
{
    prover->budget = budget;
    keep(prover, fact_new(theorem));
}

const Theorem *prover_prove(Prover *prover, const Sequent *sequent, Effort effort, Budget *budget)
{
    prover->budget = budget;
    prover->epoch = prover->lemmas.count;
    Record *record = effort.nesting > 0 ? record_of(prover, sequent) : NULL;
    if (record)
        record->open = true;
    const Theorem *theorem = search(prover, sequent, effort);
    if (record)
        record->open = false;
    return theorem;
}

static bool has_failed(const Record *record, Effort effort, uint64_t steps, size_t epoch)
{
    return record->failure.epoch == epoch && record->failure.effort.splits >= effort.splits
           && record->failure.effort.nesting >= effort.nesting
           && record->failure.effort.room >= effort.room && record->failure.steps >= steps / 2;
}

/* Searches with ever more effort, on half of what is left of the budget. */
static const Fact *prove_lemma(Prover *prover, const Sequent *sequent, Effort most)
{
    Record *record = sequent_size(sequent) <= LARGEST_LEMMA ? record_of(prover, sequent) : NULL;
    if (!record || record->proved || record->open)
        return record ? record->proved : NULL;
    Budget *whole = prover->budget;
    Budget share = budget_share(whole, UINT64_MAX);
    share.limit /= 2;
    if (has_failed(record, most, share.limit, prover->epoch))
        return NULL;

    prover->budget = &share;
    record->open = true;
    const Theorem *theorem = NULL;
    for (unsigned nesting = 0; !theorem && nesting <= most.nesting && !share.exhausted; nesting++) {
        Effort effort = {most.splits - (most.nesting - nesting), nesting, most.room};
        if (!has_failed(record, effort, share.limit, prover->epoch))
            theorem = search(prover, record->statement, effort);
    }
    record->open = false;
    prover->budget = whole;
    budget_settle(whole, &share);
    if (theorem) {
        record->proved = fact_new(theorem);
        keep(prover, record->proved);
    } else {
        record->failure.effort = most;
        record->failure.steps = share.exhausted ? share.limit : UINT64_MAX;
        record->failure.epoch = prover->epoch;
    }
    return record->proved;
}

static Effort for_lemma(Allowance allowance)
{
    unsigned nesting = allowance.effort.nesting - 1;
    return (Effort){FEWEST_SPLITS + 1 + nesting, nesting, allowance.effort.room};
}

static bool by_guess(const Goal *goal, Guess guess, Allowance allowance)
{
    const Fact *lemma = prove_lemma(goal->draft->prover, guess.general, for_lemma(allowance));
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
    if (allowance.effort.nesting == 0 || sequent_size(goal->sequent) > 4 * LARGEST_LEMMA)
        return false;
    Guesses guesses = generalizations(goal->draft->prover, goal->sequent);
    if (as_it_is && guesses.count == 0)
        VECTOR_PUSH(&guesses, (Guess){goal->sequent, goal->sequent});
    for (size_t i = 0; i < guesses.count; i++)
        if (by_guess(goal, guesses.items[i], allowance))
            return true;
    return false;
}

bool by_contradiction(const Goal *goal, Allowance allowance)
{
    const Equations *premises = &goal->sequent->premises;
    size_t at = premises->count;
    while (at > 0
           && !(premises->items[at - 1].right->kind == TERM_CONSTRUCTOR
                && premises->items[at - 1].right->count == 0))
        at--;
    if (at == 0 || allowance.effort.nesting == 0 || goal->sequent->goal.left->kind == TERM_BOTTOM)
        return false;

    const Equation *test = &premises->items[at - 1];
    Proof *cut = step_new(RULE_CUT);
    const Constructor *first = test->right->as.constructor->data->constructors.items[0];
    const Term *answer = first->arity == 0 ? term_constructor(first, NULL) : test->right;
    cut->fact = (Equation){term_bottom(), answer, test->type};
    Proof *absurd = step_new(RULE_INJECT);
    absurd->premise = premises->count;
    Goals parts = {0};
    return seems_true(goal->draft->prover, sequent_new(*premises, cut->fact))
           && goal_apply(goal, cut, NULL, &parts)
           && goal_apply(&parts.items[1], absurd, NULL, &parts)
           && by_lemma(&parts.items[0], allowance, true);
}

static const Fact *prove_if_plausible(Prover *prover, Equations premises, Equation goal)
{
    const Sequent *sequent = sequent_new(premises, goal);
    const Effort effort = {FEWEST_SPLITS + 2, 1, prover->lemmas.count > 0 ? 30 : 10};
    return seems_true(prover, sequent) ? prove_lemma(prover, sequent, effort) : NULL;
}

/* Asks whether `function` gives `answer` for equal arguments, and only for those. */
static void study_test(Prover *prover, const Function *function, const Term *answer)
{
    const Term *x = variable_new(symbol_of("x"), NULL, false)->term;
    const Term *y = variable_new(symbol_of("y"), NULL, false)->term;
    Equations passed = {0};
    VECTOR_PUSH(&passed,
                (Equation){term_apply(function->term, 2, (const Term *[]){x, y}), answer, NULL});
    Profile *profile = profile_of(prover, function);
    profile->equality = prove_if_plausible(prover, passed, (Equation){x, y, NULL});
    if (!profile->equality)
        return;
    const Term *any = variable_new(symbol_of("x"), NULL, true)->term;
    const Term *same = term_apply(function->term, 2, (const Term *[]){any, any});
    prove_if_plausible(prover, (Equations){0}, (Equation){same, answer, NULL});
}

static const Fact *equality_of(Prover *prover, const Function *function)
{
    Profile *profile = profile_of(prover, function);
    const Type *type = function->type;
    if (profile->equality_tried || type_arity(type) != 2)
        return profile->equality;
    profile->equality_tried = true;
    const Type *result = type->arguments[1]->arguments[1];
    if (result->kind != TYPE_DATA
        || !type_equal(type->arguments[0], type->arguments[1]->arguments[0]))
        return NULL;
    for (size_t i = 0; !profile->equality && i < result->as.data->constructors.count; i++)
        if (result->as.data->constructors.items[i]->arity == 0)
            study_test(prover, function,
                       term_constructor(result->as.data->constructors.items[i], NULL));
    profile->equality_tried = !prover->budget->exhausted;
    return profile->equality;
}

bool use_equality_test(Goal *goal, Allowance allowance)
{
    Prover *prover = goal->draft->prover;
    for (size_t i = 0; i < goal->sequent->premises.count; i++) {
        const Equation *premise = &goal->sequent->premises.items[i];
        const Term *test = premise->left;
        const Function *function = called_function(prover, test);
        if (!function || test->count != 3 || premise->right->count > 0
            || premise->right->kind != TERM_CONSTRUCTOR)
            continue;
        const Fact *equality = equality_of(prover, function);
        Substitution values = {0};
        if (equality && !term_contains(test->kids[1], test->kids[2])
            && !term_contains(test->kids[2], test->kids[1])
            && term_equal(equality->statement->premises.items[0].right, premise->right)
            && term_match(equality->statement->premises.items[0].left, test, &values)
            && assume_instance(goal, equality, values, allowance))
            return true;
    }
    return false;
}
