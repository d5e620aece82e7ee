#include "prove/search/goal.h"

#include "term/infer.h"

#include <assert.h>

/* What a kernel rule costs, in steps, besides the size of the goal. */
enum {
    RULE_COST = 20
};

static const Proof **make_slots(Proof *step, size_t count)
{
    step->children.items = NEW_ARRAY(const Proof *, count);
    step->children.count = step->children.capacity = count;
    return step->children.items;
}

Proof *step_stating(const Sequent *sequent)
{
    Proof *step = step_new(RULE_REDUCE);
    step->statement = sequent;
    return step;
}

Goal goal_begin(Prover *prover, const Sequent *sequent)
{
    Draft *draft = NEW(Draft);
    *draft = (Draft){.prover = prover, .root = step_stating(sequent)};
    return (Goal){.draft = draft,
                  .sequent = sequent,
                  .slot = make_slots(draft->root, 1),
                  .trail.untimed = kernel_in_fragment(prover->kernel)};
}

bool goal_begin_with(Prover *prover, Proof *first, Goal *goal)
{
    *goal = goal_begin(prover, first->statement);
    if (first->rule == RULE_REDUCE)
        return true;
    goal->draft->root = first;
    return goal_advance(goal, first);
}

const Theorem *goal_finish(const Goal *root)
{
    assert(root->draft->root->statement);
    return kernel_check(root->draft->prover->kernel, root->draft->root);
}

static bool keeps_progress(const Goal *goal, const Proof *step, const Anchor *target)
{
    Moves *moves = &goal->draft->moves;
    size_t before = moves->count;
    trail_cite(&goal->trail, step, target, moves);
    budget_spend(goal->draft->prover->budget, RULE_COST * moves->count);
    if (descent_holds(moves))
        return true;
    moves->count = before;
    return false;
}

bool goal_apply(const Goal *goal, Proof *step, const Fact *fact, Goals *subgoals)
{
    Prover *prover = goal->draft->prover;
    Sequents sequents = {0};
    if (!budget_spend(prover->budget, RULE_COST + sequent_size(goal->sequent))
        || !kernel_subgoals(prover->kernel, goal->sequent, step, &sequents)
        || (fact && fact->anchor && !keeps_progress(goal, step, fact->anchor)))
        return false;

    *goal->slot = step;
    const Proof **slots = make_slots(step, sequents.count);
    for (size_t i = 0; i < sequents.count; i++) {
        Goal subgoal = *goal;
        subgoal.sequent = sequents.items[i];
        subgoal.slot = &slots[i];
        trail_follow(&subgoal.trail, goal->sequent, step, i);
        VECTOR_PUSH(subgoals, subgoal);
    }
    return true;
}

bool goal_advance(Goal *goal, Proof *step)
{
    Goal only;
    Goals subgoals = {&only, 0, 1};
    if (!goal_apply(goal, step, NULL, &subgoals) || subgoals.count != 1)
        return false;
    *goal = only;
    return true;
}

void goal_record(Goal *goal, Proof *step)
{
    assert(step->rule != RULE_SAME);
    *goal->slot = step;
    if (step->children.count == 0)
        make_slots(step, 1);
    goal->slot = step->children.items;
    trail_follow(&goal->trail, goal->sequent, step, 0);
}

bool goal_close_same(const Goal *goal)
{
    if (!term_equal(goal->sequent->goal.left, goal->sequent->goal.right))
        return false;
    *goal->slot = step_new(RULE_SAME);
    return true;
}

void goal_anchor(Goal *goal, const Term *measure)
{
    Proof *step = step_stating(goal->sequent);
    step->measure = measure;
    const Anchor *anchor = anchor_new(step, goal->draft->anchors++);
    Hypothesis *hypothesis = NEW(Hypothesis);
    *hypothesis =
        (Hypothesis){{goal->sequent, anchor->variables, .anchor = anchor}, goal->hypotheses};
    goal->hypotheses = hypothesis;
    trail_pass(&goal->trail, anchor);
    goal_record(goal, step);
}

Proof *step_citing(Rule rule, Directed directed, Substitution values)
{
    assert(!directed.fact->theorem != !directed.fact->anchor);
    Proof *step = step_new(rule);
    step->reversed = directed.reversed;
    step->citation.theorem = directed.fact->theorem;
    step->citation.node = directed.fact->anchor ? directed.fact->anchor->node : NULL;
    step->citation.values = values;
    VECTOR_DETACH(&step->citation.values);
    return step;
}

static bool shrinks(const Goal *goal, const Substitution *values)
{
    for (size_t i = 0; i < values->count; i++)
        if (descent_compare(goal->trail.revealed, values->items[i].variable, values->items[i].value)
            == ARC_SHRINKS)
            return true;
    return false;
}

const Term *goal_bound(const Goal *goal, const Fact *fact, const Substitution *values)
{
    const Term *measure = fact->anchor ? fact->anchor->node->measure : NULL;
    if (!measure || shrinks(goal, values))
        return NULL;
    const Term *bound = goal_current_value(goal, measure);
    return term_equal(bound, term_substitute(measure, values)) ? NULL : bound;
}

bool goal_may_cite(const Goal *goal, const Fact *fact, const Substitution *values)
{
    if (values->count < fact->variables.count
        || (fact->anchor && !shrinks(goal, values) && !goal_bound(goal, fact, values)))
        return false;
    for (size_t i = 0; i < values->count; i++)
        if (values->items[i].variable->total
            && !kernel_is_total(goal->draft->prover->kernel, values->items[i].value))
            return false;
    return true;
}

const Term *goal_current_value(const Goal *goal, const Term *term)
{
    return revealed_value(goal->trail.revealed, term);
}

bool goal_has_variables_of(const Goal *goal, const Term *term)
{
    Variables variables = {0};
    term_collect_variables(term, &variables);
    for (size_t i = 0; i < variables.count; i++)
        if (!sequent_mentions(goal->sequent, variables.items[i]))
            return false;
    return true;
}

const Type *goal_type_of(const Goal *goal, const Term *term)
{
    if (term->kind == TERM_VARIABLE)
        return term->as.variable->type;
    const Type *type = type_unknown(0);
    if (!infer_check(&(Inference){0}, term, type) || !type_fits(type))
        return NULL;
    unsigned next = sequent_type_variables(goal->sequent);
    return type_generalize(type, &next);
}

Proof *step_cutting(const Goal *goal, const Term *left, const Term *right)
{
    const Type *type = type_unknown(0);
    Inference inference = {0};
    if (!infer_check(&inference, left, type) || !infer_check(&inference, right, type)
        || !type_fits(type))
        return NULL;
    unsigned next = sequent_type_variables(goal->sequent);
    Proof *step = step_new(RULE_CUT);
    step->fact = (Equation){left, right, type_generalize(type, &next)};
    return step;
}
