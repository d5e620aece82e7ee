/* diverge.c: a call that needs the value of an instance of itself has none. */
#include "prove/search/equations.h"
#include "prove/search/search.h"
#include "prove/search/splits.h"

enum {
    MOST_STEPS = 60,
    LARGEST_CALL = 200,
};

/* Looks along the head of `term` for an instance of `call`, and notes where it is. */
static bool needs_instance(const Term *term, const Term *call, Path *path, Substitution *values)
{
    while (!term_match(call, term, values)) {
        if (term->kind != TERM_CASE && term_head(term)->kind != TERM_CASE)
            return false;
        VECTOR_PUSH(path, 0);
        term = term->kids[0];
    }
    return true;
}

static Proof *step_reducing(size_t steps)
{
    Proof *step = step_new(RULE_REDUCE);
    step->steps = steps;
    return step;
}

/* Reduces the call to the instance, which is bottom by the hypothesis, and then so is the whole. */
static const Fact *prove_loop(Prover *prover, const Sequent *hangs, size_t steps)
{
    Goal goal = goal_begin(prover, hangs);
    goal_anchor(&goal, NULL);
    const Fact *hypothesis = &goal.hypotheses->fact;
    Path path = {0};
    Substitution values = {0};
    Goals rest = {0};
    if (!goal_advance(&goal, step_reducing(steps))
        || !needs_instance(goal.sequent->goal.left, hangs->goal.left, &path, &values))
        return NULL;
    Proof *fold = step_citing(RULE_REWRITE, (Directed){hypothesis, false}, values);
    fold->place.path = path;
    bool closed = goal_apply(&goal, fold, hypothesis, &rest)
                  && goal_advance(&rest.items[0], step_reducing(path.count > 0))
                  && goal_close_same(&rest.items[0]);
    const Theorem *theorem = closed ? goal_finish(&goal) : NULL;
    return theorem ? fact_new(theorem) : NULL;
}

/* The lemma `call = undefined`, or null. */
static const Fact *divergence_of(Prover *prover, const Term *call)
{
    const Term *term = call;
    for (size_t steps = 1; steps <= MOST_STEPS; steps++) {
        term = term_reduce(term, 1);
        if (!term || term->size > LARGEST_CALL || !budget_spend(prover->budget, 4))
            return NULL;
        if (needs_instance(term, call, &(Path){0}, &(Substitution){0})) {
            const Sequent *hangs =
                sequent_new((Equations){0}, (Equation){call, term_bottom(), NULL});
            hangs = sequent_infer(sequent_with_scope(hangs, false, NULL), NULL);
            return hangs ? prove_loop(prover, hangs, steps) : NULL;
        }
    }
    return NULL;
}

bool use_divergence(Goal *goal)
{
    for (size_t side = SIDE_LEFT; side <= SIDE_RIGHT; side++) {
        const Term *term = sequent_side(goal->sequent, side);
        if (!awaits_unfolding(goal, term))
            continue;
        Place place = step_unfolding(goal, side)->place;
        const Term *call = term_at(term, &place.path);
        const Fact *lemma = divergence_of(goal->draft->prover, call);
        Substitution values = {0};
        if (!lemma || !term_match(lemma->statement->goal.left, call, &values))
            continue;
        Proof *step = step_citing(RULE_REWRITE, (Directed){lemma, false}, values);
        step->place = place;
        return goal_advance(goal, step);
    }
    return false;
}
