/* equality.c: finds the functions that test for equality, so that a passed test can be used. */
#include "base/guard.h"
#include "prove/search/profile.h"
#include "prove/search/record.h"
#include "prove/search/search.h"
#include "prove/search/simplify.h"

enum {
    SPLITS = 4,
    ROOM = 20,
    STEPS = 100000,
};

static const Fact *prove_if_plausible(Prover *prover, Equations premises, Equation goal)
{
    const Term *test = premises.count > 0 ? premises.items[0].left : goal.left;
    uint64_t size = test->kids[0]->as.function->body->size;
    Record *record = record_of(prover, sequent_new(premises, goal));
    if (!record || !record_passes(prover, record, SCRUTINY_FULL))
        return NULL;
    return prove_lemma(prover, record, (Effort){SPLITS, ROOM, false}, STEPS + size * size);
}

/* Asks whether `function` gives `answer` for equal arguments, and only for those. */
static void study_test(Prover *prover, const Function *function, const Term *answer)
{
    const Term *x = variable_new(symbol_of("x"), NULL, false)->term;
    const Term *y = variable_new(symbol_of("y"), NULL, false)->term;
    Equations passed = {0};
    VECTOR_PUSH(&passed,
                (Equation){term_apply(function->term, 2, (const Term *[]){x, y}), answer, NULL});
    const Term *any = variable_new(symbol_of("x"), NULL, true)->term;
    Equation same = {term_apply(function->term, 2, (const Term *[]){any, any}), answer, NULL};
    Profile *profile = profile_of(prover, function);
    if (seems_true(prover, sequent_new((Equations){0}, same)))
        profile->equality = prove_if_plausible(prover, passed, (Equation){x, y, NULL});
    if (profile->equality)
        profile->reflexive = prove_if_plausible(prover, (Equations){0}, same);
}

static const Fact *equality_of(Prover *prover, const Function *function)
{
    guard_stack();
    Profile *profile = profile_of(prover, function);
    const Type *type = function->type;
    if (profile->equality_tried || !function->body || type_arity(type) != 2)
        return profile->equality;
    profile->equality_tried = true;
    const Type *result = type->arguments[1]->arguments[1];
    if (result->kind != TYPE_DATA
        || !type_equal(type->arguments[0], type->arguments[1]->arguments[0]))
        return NULL;
    /* The test for a type is built from those for its fields. */
    Functions callees = {0};
    term_collect_functions(function->body, &(Map){0}, &callees);
    for (size_t i = 0; i < callees.count; i++)
        equality_of(prover, callees.items[i]);
    for (size_t i = 0; !profile->equality && i < result->as.data->constructors.count; i++)
        if (result->as.data->constructors.items[i]->arity == 0)
            study_test(prover, function,
                       term_constructor(result->as.data->constructors.items[i], NULL));
    profile->equality_tried = !prover->budget->exhausted;
    return profile->equality;
}

bool use_equality_goal(Goal *goal)
{
    Prover *prover = goal->draft->prover;
    const Term *test = goal->sequent->goal.left;
    const Function *function = called_function(prover, test);
    if (!function || !function->auxiliary || test->count != 3
        || !is_evaluated(goal->sequent->goal.right))
        return false;
    const Fact *reflexive =
        equality_of(prover, function) ? profile_of(prover, function)->reflexive : NULL;
    unsigned kept = kernel_is_total(prover->kernel, test->kids[2]) ? 2 : 1;
    Proof *cut = step_cutting(goal, test->kids[1], test->kids[2]);
    Goals parts = {0};
    if (!reflexive || !term_equal(reflexive->statement->goal.right, goal->sequent->goal.right)
        || !kernel_is_total(prover->kernel, test->kids[kept]) || !cut
        || !goal_apply(goal, cut, NULL, &parts))
        return false;
    Proof *same = step_new(RULE_PREMISE);
    same->premise = goal->sequent->premises.count;
    same->reversed = kept == 1;
    VECTOR_PUSH(&same->place.path, 3 - kept);
    Substitution values = {0};
    VECTOR_PUSH(&values, (Binding){reflexive->variables.items[0], test->kids[kept]});
    if (!goal_advance(&parts.items[1], same)
        || !goal_apply(&parts.items[1],
                       step_citing(RULE_INSTANCE, (Directed){reflexive, false}, values), reflexive,
                       &(Goals){0}))
        return false;
    *goal = parts.items[0];
    return true;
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
