#include "prove/axioms/bridge.h"

#include "base/guard.h"
#include "prove/axioms/instances.h"
#include "prove/search/equations.h"
#include "prove/search/measure.h"
#include "prove/search/search.h"
#include "prove/search/simplify.h"
#include "prove/search/splits.h"

enum {
    ROOM = 50, /* For a case that is no plain instance of an axiom. */
};

/* Takes a step that cites `fact`, and goes on with its first subgoal. */
static bool rewrite(Goal *goal, Directed directed, Substitution values, Place place)
{
    Proof *step = step_citing(RULE_REWRITE, directed, values);
    step->place = place;
    VECTOR_DETACH(&step->place.path);
    step->citation.bound = goal_bound(goal, directed.fact, &values);
    Goals subgoals = {0};
    if (!goal_apply(goal, step, directed.fact, &subgoals))
        return false;
    for (size_t i = 1; i < subgoals.count; i++) {
        subgoals.items[i].hypotheses = NULL;
        if (!solve(subgoals.items[i], allowance_for((Effort){0})))
            return false;
    }
    *goal = subgoals.items[0];
    return true;
}

static bool reduce(Goal *goal, size_t side, size_t steps)
{
    Proof *step = step_new(RULE_REDUCE);
    step->place.side = side;
    step->steps = steps;
    return goal_advance(goal, step);
}

/* Rewrites `term`, which stands at `place`, until it is `target`. */
static bool cross(Goal *goal, const Map *known, Place *place, const Term *term, const Term *target)
{
    guard_stack();
    if (term_equal(term, target))
        return true;
    bool is_call = term_head(term)->kind == TERM_FUNCTION;
    if (term->kind != target->kind || term->count != target->count)
        return false;
    for (unsigned i = is_call; i < term->count; i++) {
        VECTOR_PUSH(&place->path, i);
        bool crossed = cross(goal, known, place, term->kids[i], target->kids[i]);
        place->path.count--;
        if (!crossed)
            return false;
    }
    if (!is_call || term_equal(term_head(term), term_head(target)))
        return true;
    const Bridge *bridge = map_get(known, term_head(term)->as.function);
    if (!bridge || !bridge->fact)
        return false;
    Directed directed = {bridge->fact, term_head(term)->as.function == bridge->defined};
    Substitution values = {0};
    return term_match(directed_equation(directed).right, target, &values)
           && rewrite(goal, directed, values, *place);
}

/* Splits on the scrutinee of the right side, unless it is a constructor already. */
static bool split_scrutinee(const Goal *goal, Goals *cases)
{
    const Term *scrutinee = goal->sequent->goal.right->kids[0];
    if (scrutinee->kind == TERM_CONSTRUCTOR) {
        VECTOR_PUSH(cases, *goal);
        return true;
    }
    Proof *step = step_splitting(goal, scrutinee);
    return step && goal_apply(goal, step, NULL, cases);
}

static bool by_axiom(const Goal *goal, const Fact *axiom)
{
    Substitution values = {0};
    Goals premises = {0};
    if (!term_match(axiom->statement->goal.left, goal->sequent->goal.left, &values)
        || !term_match(axiom->statement->goal.right, goal->sequent->goal.right, &values)
        || !goal_apply(goal, step_citing(RULE_INSTANCE, (Directed){axiom, false}, values), axiom,
                       &premises))
        return false;
    for (size_t i = 0; i < premises.count; i++)
        if (!simplify(&premises.items[i]))
            return false;
    return true;
}

/* Shows that a call of the uninterpreted function equals its case tree. */
static bool follow_cases(const Goal *goal, const Facts *axioms)
{
    guard_stack();
    if (goal_close_same(goal))
        return true;
    for (size_t i = 0; i < axioms->count; i++)
        if (by_axiom(goal, axioms->items[i]))
            return true;
    if (goal->sequent->goal.right->kind != TERM_CASE)
        return solve(*goal, allowance_for((Effort){.room = ROOM})) || by_instances(goal, axioms, 1);
    Goals cases = {0};
    bool proved = split_scrutinee(goal, &cases);
    for (size_t i = 0; proved && i < cases.count; i++)
        proved = reduce(&cases.items[i], SIDE_RIGHT, 1) && follow_cases(&cases.items[i], axioms);
    return proved;
}

/* Shows that a case tree equals the same one over the defined functions. The splits reveal that the
   recursive calls are smaller. */
static bool follow_both(Goal goal, const Map *known)
{
    guard_stack();
    const Term *left = goal.sequent->goal.left;
    const Term *right = goal.sequent->goal.right;
    Place place = {.side = SIDE_LEFT};
    if (left->kind != TERM_CASE || right->kind != TERM_CASE)
        return cross(&goal, known, &place, left, right) && goal_close_same(&goal);
    VECTOR_PUSH(&place.path, 0);
    Goals cases = {0};
    bool proved = cross(&goal, known, &place, left->kids[0], right->kids[0])
                  && split_scrutinee(&goal, &cases);
    for (size_t i = 0; proved && i < cases.count; i++)
        proved = reduce(&cases.items[i], SIDE_LEFT, 1) && reduce(&cases.items[i], SIDE_RIGHT, 1)
                 && follow_both(cases.items[i], known);
    return proved;
}

static Substitution identity_on(const Variables *variables)
{
    Substitution values = {0};
    for (size_t i = 0; i < variables->count; i++)
        VECTOR_PUSH(&values, (Binding){variables->items[i], variables->items[i]->term});
    return values;
}

static bool prove_bridge(Goal goal, const Facts *axioms, const Map *known, const Bridge *bridge)
{
    const Term *call = goal.sequent->goal.left;
    size_t steps = call->count > 0; /* To pass the arguments. */
    const Term *tree = term_reduce(term_replace(call, term_head(call), bridge->cases), steps);
    Goal unfolding =
        goal_begin(goal.draft->prover, sequent_with_side(goal.sequent, SIDE_RIGHT, tree));
    const Theorem *unfolded = follow_cases(&unfolding, axioms) ? goal_finish(&unfolding) : NULL;
    return unfolded
           && rewrite(&goal, (Directed){fact_new(unfolded), false},
                      identity_on(&bridge->fact->variables), (Place){.side = SIDE_LEFT})
           && reduce(&goal, SIDE_RIGHT, 1 + steps) && follow_both(goal, known);
}

static const Sequent *statement_of(const Bridge *bridge)
{
    Equation equation = {bridge->symbol->term, bridge->defined->term, bridge->symbol->type};
    return sequent_applied(sequent_new((Equations){0}, equation), true);
}

/* The group is one cyclic proof, with a tree for each function. */
bool bridges_prove(Prover *prover, const Facts *axioms, const Map *known, const Bridges *group)
{
    Goal first = goal_begin(prover, statement_of(group->items[0]));
    Goals goals = {0};
    for (size_t i = 0; i < group->count; i++) {
        Goal goal = first;
        goal.sequent = statement_of(group->items[i]);
        goal_anchor(&goal, measure_of_call(prover, goal.sequent->goal.right));
        group->items[i]->fact = &goal.hypotheses->fact;
        VECTOR_PUSH(&goals, goal);
    }
    bool proved = true;
    for (size_t i = 0; proved && i < group->count; i++)
        proved = prove_bridge(goals.items[i], axioms, known, group->items[i]);
    for (size_t i = 0; proved && i < group->count; i++) {
        const Theorem *theorem = kernel_check(prover->kernel, group->items[i]->fact->anchor->node);
        proved = theorem != NULL;
        group->items[i]->fact = theorem ? fact_new(theorem) : NULL;
    }
    for (size_t i = 0; !proved && i < group->count; i++)
        group->items[i]->fact = NULL;
    return proved;
}

const Theorem *bridges_cross(Prover *prover, const Map *known, const Theorem *theorem,
                             const Sequent *statement)
{
    const Fact *fact = fact_new(theorem);
    if (sequent_equal(statement, fact->statement))
        return theorem;
    Goal goal = goal_begin(prover, statement);
    bool proved = statement->premises.count == fact->statement->premises.count;
    for (size_t side = 0; proved && side < sequent_sides(statement); side++)
        proved = cross(&goal, known, &(Place){.side = side}, sequent_side(statement, side),
                       sequent_side(fact->statement, side));
    Goals premises = {0};
    Proof *instance =
        step_citing(RULE_INSTANCE, (Directed){fact, false}, identity_on(&fact->variables));
    proved = proved && goal_apply(&goal, instance, fact, &premises);
    for (size_t i = 0; proved && i < premises.count; i++) {
        Proof *given = step_new(RULE_PREMISE);
        given->premise = i;
        proved = goal_advance(&premises.items[i], given) && goal_close_same(&premises.items[i]);
    }
    return proved ? goal_finish(&goal) : NULL;
}
