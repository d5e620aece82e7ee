/* restate.c: says more of a goal in terms of its own subterms, so that those can be generalised.

   With `length (reverse xs) = length xs`, a goal about `reverse xs` and `length xs` becomes one
   about `reverse xs` alone. With `leq (minus n m) n = True`, a goal about `minus n m` gains that
   premise, and keeps it when the term becomes a variable (Boyer and Moore, 1979). Simplification
   would undo both, so it comes just before generalisation. */
#include "base/guard.h"
#include "prove/search/search.h"

enum {
    MOST_ANNOTATIONS = 3
};

typedef struct Restating {
    Goal goal;
    const Sequent *original;
    Place place;
    size_t annotations;
} Restating;

/* True if `longer` is the same call as `term`, but for larger arguments that the goal has. */
static bool reuses_subterms(const Restating *state, const Term *term, const Term *longer)
{
    if (longer->size <= term->size || !term_same_root(term, longer))
        return false;
    for (unsigned i = 0; i < term->count; i++)
        if (!term_equal(term->kids[i], longer->kids[i])
            && (longer->kids[i]->kind != TERM_APPLY
                || !term_contains(longer->kids[i], term->kids[i])
                || !sequent_contains(state->original, longer->kids[i])))
            return false;
    return true;
}

static bool restate_by(Restating *state, const Term *term, Directed directed)
{
    Equation equation = directed_equation(directed);
    Binding few[8];
    Substitution values = {few, 0, COUNT_OF(few)};
    if (directed.fact->statement->premises.count > 0 || equation.right->size <= equation.left->size
        || !term_match(equation.left, term, &values)
        || !goal_may_cite(&state->goal, directed.fact, &values)
        || !reuses_subterms(state, term, term_substitute(equation.right, &values)))
        return false;
    Proof *step = step_citing(RULE_REWRITE, directed, values);
    step->place = state->place;
    VECTOR_DETACH(&step->place.path);
    return goal_advance(&state->goal, step);
}

static void restate(Restating *state, const Term *term)
{
    guard_stack();
    Prover *prover = state->goal.draft->prover;
    if (term->kind == TERM_APPLY && term->loose == 0) {
        budget_spend(prover->budget, prover->lemmas.count / 4);
        for (size_t i = 0; i < 2 * prover->lemmas.count; i++)
            if (restate_by(state, term, (Directed){prover->lemmas.items[i / 2], i % 2 == 1}))
                return;
    }
    for (unsigned i = term->kind == TERM_APPLY; i < term->count; i++) {
        VECTOR_PUSH(&state->place.path, i);
        restate(state, term->kids[i]);
        state->place.path.count--;
    }
}

/* Assumes what `lemma` says of `term`, if it is a test whose argument has that term's shape. */
static void annotate_by(Restating *state, const Term *term, const Fact *lemma)
{
    const Equation *equation = &lemma->statement->goal;
    const Term *test = term_is_constant(equation->left) ? equation->right : equation->left;
    if (lemma->statement->premises.count > 0 || test->kind != TERM_APPLY
        || !term_is_constant(test == equation->left ? equation->right : equation->left))
        return;
    for (unsigned i = 1; i < test->count && state->annotations < MOST_ANNOTATIONS; i++) {
        Substitution values = {0};
        if (test->kids[i]->kind == TERM_APPLY && term_match(test->kids[i], term, &values)
            && goal_may_cite(&state->goal, lemma, &values)
            && !sequent_contains(state->goal.sequent, term_substitute(test, &values)))
            state->annotations += assume_instance(&state->goal, lemma, values, (Allowance){0});
    }
}

/* Annotates the subterms of `term` that `other` has too. */
static void annotate(Restating *state, const Term *term, const Term *other)
{
    guard_stack();
    Prover *prover = state->goal.draft->prover;
    if (term->kind == TERM_APPLY && term->loose == 0 && term_contains(other, term)) {
        budget_spend(prover->budget, prover->lemmas.count / 4);
        for (size_t i = 0; i < prover->lemmas.count; i++)
            annotate_by(state, term, prover->lemmas.items[i]);
    }
    for (unsigned i = 0; i < term->count; i++)
        annotate(state, term->kids[i], other);
}

bool by_restating(const Goal *goal, Allowance allowance)
{
    Restating state = {.goal = *goal, .original = goal->sequent};
    for (; state.place.side < sequent_sides(goal->sequent); state.place.side++)
        restate(&state, sequent_side(goal->sequent, state.place.side));
    annotate(&state, state.goal.sequent->goal.left, state.goal.sequent->goal.right);
    return state.goal.sequent != goal->sequent && by_lemma(&state.goal, allowance, false);
}
