#include "prove/lockstep.h"

#include "base/guard.h"
#include "prove/steps.h"

enum {
    MOST_SPLITS = 8,    /* On one branch. */
    NEAREST_GOALS = 48, /* How far up a branch a link is looked for. */
    REDUCTION_COST = 4,
    GOAL_COST = 32,
    SYMBOLS_PER_STEP = 8,
    FIRST_MARK = 64, /* Shorter runs are not checked for a loop. */
    SINGLE_STEPS = 512,
    WIDE_TYPE = 64, /* Constructors. */
};

/* Steps that a Runner remembers can double at no cost. */
#define MOST_STEPS (SIZE_MAX / 8)

typedef struct Ancestor {
    const Sequent *goal;
    Proof *node;
    const struct Ancestor *earlier;
} Ancestor;

typedef struct Branch {
    Kernel *kernel;
    Budget *budget;
    const Ancestor *ancestors;
    unsigned splits;
} Branch;

static Proof *run(Branch branch, const Sequent *goal);

/* Proves the subgoals of `proof`. Null if one fails. */
static Proof *finish(Branch branch, const Sequent *goal, Proof *proof)
{
    Sequents subgoals = {0};
    if (!kernel_subgoals(branch.kernel, goal, proof, &subgoals))
        return NULL;
    for (size_t i = 0; i < subgoals.count; i++) {
        const Proof *child = run(branch, subgoals.items[i]);
        if (!child)
            return NULL;
        VECTOR_PUSH(&proof->children, child);
    }
    return proof;
}

static bool keeps_totality(Kernel *kernel, const Substitution *values)
{
    for (size_t i = 0; i < values->count; i++)
        if (values->items[i].variable->total && !kernel_is_total(kernel, values->items[i].value))
            return false;
    return true;
}

static Proof *link_back(Branch branch, const Sequent *goal)
{
    const Ancestor *ancestor = branch.ancestors;
    for (unsigned i = 0; ancestor && i < NEAREST_GOALS; i++, ancestor = ancestor->earlier) {
        Substitution values = {0};
        if (term_match(ancestor->goal->goal.left, goal->goal.left, &values)
            && term_match(ancestor->goal->goal.right, goal->goal.right, &values)
            && keeps_totality(branch.kernel, &values)) {
            ancestor->node->statement = ancestor->goal;
            Proof *proof = step_new(RULE_INSTANCE);
            proof->citation = (Citation){.node = ancestor->node, .values = values};
            return proof;
        }
    }
    return NULL;
}

static Proof *split(Branch branch, const Sequent *goal, const Variable *variable)
{
    if (variable->type->kind != TYPE_DATA || variable->type->as.data->opaque
        || branch.splits++ == MOST_SPLITS)
        return NULL;
    /* All cases are made before the first is paid for. */
    size_t cases = variable->type->as.data->constructors.count;
    if (cases > WIDE_TYPE
        && cases * (sequent_size(goal) / SYMBOLS_PER_STEP) > budget_left(branch.budget)) {
        budget_exhaust(branch.budget);
        return NULL;
    }
    return finish(branch, goal, step_splitting_at(branch.kernel, variable->term, variable->type));
}

/* How far one side went. */
typedef struct Run {
    Focus focus;
    size_t steps;
    size_t period; /* The steps after which it is the same again, or 0 if it stopped. */
} Run;

static bool same_focus(const Focus *a, const Focus *b)
{
    if (a->frames.count != b->frames.count || !term_equal(a->head, b->head))
        return false;
    for (size_t i = a->frames.count; i > 0; i--) {
        Frame first = a->frames.items[i - 1];
        Frame second = b->frames.items[i - 1];
        if (first.is_case != second.is_case || !term_equal(first.term, second.term))
            return false;
    }
    return true;
}

/* A step inside an operand costs the way down to it, so a long run takes many of those at once. */
static size_t stride(const Run *run)
{
    const Term *head = run->focus.head;
    bool calculates = head->kind == TERM_FUNCTION && head->as.function->primitive;
    if (run->steps >= MOST_STEPS)
        return 0;
    return calculates && run->steps > SINGLE_STEPS ? run->steps : 1;
}

/* Reduces until the term stops or repeats, which Brent's method detects. */
static Run run_side(const Term *term, Budget *budget)
{
    Run now = {.focus = focus_on(term)};
    Run mark = {0};
    Runner runner = {.budget = budget, .cost = REDUCTION_COST};
    for (size_t taken; (taken = runner_run(&runner, &now.focus, stride(&now))) > 0;) {
        now.steps += taken;
        if (mark.steps > 0 && same_focus(&mark.focus, &now.focus)) {
            now.period = now.steps - mark.steps;
            break;
        }
        if (now.steps >= 2 * mark.steps + FIRST_MARK) {
            mark = now;
            VECTOR_DETACH(&mark.focus.frames);
        }
    }
    return now;
}

/* Steps on both sides, and then `rest`. */
static void reduce_both(Proof *proof, size_t left, size_t right, const Proof *rest)
{
    Proof *second = step_new(RULE_REDUCE);
    proof->steps = left;
    second->place.side = SIDE_RIGHT;
    second->steps = right;
    VECTOR_PUSH(&proof->children, second);
    VECTOR_PUSH(&second->children, rest);
}

/* Both sides go round their loops once, which is progress, and arrive at the same goal. */
static Proof *circle(const Sequent *goal, const Run *runs)
{
    Proof *proof = step_new(RULE_REDUCE);
    proof->statement = goal;
    Proof *link = step_new(RULE_INSTANCE);
    link->citation.node = proof;
    Variables variables = sequent_variables(goal);
    for (size_t i = 0; i < variables.count; i++)
        VECTOR_PUSH(&link->citation.values,
                    (Binding){variables.items[i], variables.items[i]->term});
    reduce_both(proof, runs[SIDE_LEFT].period, runs[SIDE_RIGHT].period, link);
    return proof;
}

/* Goes on from a goal whose sides have been run. */
static Proof *observe(Branch branch, const Sequent *goal, const Run *runs)
{
    const Equation *equation = &goal->goal;
    if (term_equal(equation->left, equation->right))
        return step_new(RULE_SAME);
    if (equation->left->kind == TERM_CONSTRUCTOR && equation->right->kind == TERM_CONSTRUCTOR)
        return finish(branch, goal, step_new(RULE_CONSTRUCTOR));
    if (runs[SIDE_LEFT].period > 0 && runs[SIDE_RIGHT].period > 0)
        return circle(goal, runs);
    for (size_t side = SIDE_LEFT; side <= SIDE_RIGHT; side++)
        if (runs[side].focus.head->kind == TERM_VARIABLE)
            return split(branch, goal, runs[side].focus.head->as.variable);
    return NULL;
}

static Proof *advance(Branch branch, const Sequent *goal)
{
    Proof *proof = step_new(RULE_REDUCE);
    const Ancestor ancestor = {goal, proof, branch.ancestors};
    branch.ancestors = &ancestor;
    Run runs[SIDE_FIRST_PREMISE];
    for (size_t side = SIDE_LEFT; side <= SIDE_RIGHT; side++) {
        runs[side] = run_side(sequent_side(goal, side), branch.budget);
        goal = sequent_with_side(goal, side, focus_term(&runs[side].focus));
    }
    const Proof *rest = branch.budget->exhausted ? NULL : observe(branch, goal, runs);
    if (!rest)
        return NULL;
    reduce_both(proof, runs[SIDE_LEFT].steps, runs[SIDE_RIGHT].steps, rest);
    return proof;
}

static Proof *run(Branch branch, const Sequent *goal)
{
    guard_stack();
    const Equation *equation = &goal->goal;
    if (term_equal(equation->left, equation->right))
        return step_new(RULE_SAME);
    if (!budget_spend(branch.budget, GOAL_COST + sequent_size(goal) / SYMBOLS_PER_STEP))
        return NULL;
    if (equation->type->kind == TYPE_FUNCTION)
        return finish(branch, goal, step_applying(branch.kernel, goal));
    Proof *link = link_back(branch, goal);
    return link ? link : advance(branch, goal);
}

const Theorem *prove_in_lockstep(Kernel *kernel, const Sequent *sequent, Budget *budget)
{
    if (sequent->premises.count > 0)
        return NULL;
    Proof *proof = run((Branch){.kernel = kernel, .budget = budget}, sequent);
    if (!proof)
        return NULL;
    proof->statement = sequent;
    return kernel_check(kernel, proof);
}
