/* kernel.c: walks a proof, applies its rules, checks its cycles, and makes the theorem. */
#include "base/budget.h"
#include "base/guard.h"
#include "kernel/progress.h"
#include "kernel/rules.h"
#include "kernel/state.h"

struct Theorem {
    const Proof *proof;
    Theorems terminations;
    Functions promises;
    Sequents assumptions;
    bool fragment;
};

typedef struct Check {
    Kernel *kernel;
    Map anchor_of;                  /* By cited node. */
    VECTOR(const Anchor *) anchors; /* In order of first citation. */
    Map reached;                    /* The anchors whose trees have been checked. */
    Variables used;                 /* Every variable that the present branch has had. */
    Moves moves;
    Sequents assumptions;
    Map assumed; /* The same, as a set. */
} Check;

Kernel *kernel_new(void)
{
    return NEW(Kernel);
}

Kernel *kernel_for_fragment(void)
{
    return COPY_ARRAY(Kernel, &(Kernel){.fragment = true}, 1);
}

bool kernel_in_fragment(const Kernel *kernel)
{
    return kernel->fragment;
}

bool theorem_in_fragment(const Theorem *theorem)
{
    return theorem->fragment;
}

const char *kernel_objection(const Kernel *kernel)
{
    return kernel->objection;
}

const Sequent *theorem_statement(const Theorem *theorem)
{
    return theorem->proof->statement;
}

const Proof *theorem_proof(const Theorem *theorem)
{
    return theorem->proof;
}

Functions theorem_promises(const Theorem *theorem)
{
    return theorem->promises;
}

Sequents theorem_assumptions(const Theorem *theorem)
{
    return theorem->assumptions;
}

Theorems theorem_terminations(const Theorem *theorem)
{
    return theorem->terminations;
}

bool kernel_may_cite(Kernel *kernel, const Theorem *theorem)
{
    const Sequent *statement = theorem_statement(theorem);
    return theorem->fragment == kernel->fragment
           || (kernel->fragment && theorem->assumptions.count + statement->premises.count == 0
               && admit_sequent(kernel, statement));
}

static void rest_on(Check *check, const Theorem *theorem)
{
    add_promises(&check->kernel->promises, &theorem->promises);
    for (size_t i = 0; i < theorem->assumptions.count; i++)
        if (map_add(&check->assumed, theorem->assumptions.items[i]))
            VECTOR_PUSH(&check->assumptions, theorem->assumptions.items[i]);
}

static bool cites(const Proof *step)
{
    return step->rule == RULE_INSTANCE || step->rule == RULE_REWRITE;
}

static bool find_anchors(Check *check, const Proof *node, Map *seen);

/* Makes an anchor of `node`, whose statement must be well typed, and of all that it cites. */
static bool add_anchor(Check *check, const Proof *node, Map *seen)
{
    if (map_get(&check->anchor_of, node))
        return true;
    if (!node->statement)
        return object(check->kernel, "a cited node has no statement");
    if (!admit_sequent(check->kernel, node->statement)
        || (node->measure && !measure_suits(check->kernel, node->statement, node->measure)))
        return false;
    const Anchor *anchor = anchor_new(node, check->anchors.count);
    VECTOR_PUSH(&check->anchors, anchor);
    map_put(&check->anchor_of, node, anchor);
    return find_anchors(check, node, seen);
}

static bool find_anchors(Check *check, const Proof *node, Map *seen)
{
    guard_stack();
    if (!node)
        return object(check->kernel, "a subgoal has no proof");
    if (node->statement && !map_add(seen, node))
        return true;
    if (cites(node) && node->citation.node && !add_anchor(check, node->citation.node, seen))
        return false;
    for (size_t i = 0; i < node->children.count; i++)
        if (!find_anchors(check, node->children.items[i], seen))
            return false;
    return true;
}

/* The trail knows variables by identity, so one that has left the goal is not new. */
static bool use_fresh(Check *check, const Proof *step)
{
    if (step->rule != RULE_SPLIT && step->rule != RULE_ETA && step->rule != RULE_NAME)
        return true;
    for (size_t i = 0; i < step->fresh.count; i++) {
        if (variables_contain(&check->used, step->fresh.items[i]))
            return object(check->kernel, "a variable is not new");
        VECTOR_PUSH(&check->used, step->fresh.items[i]);
    }
    return true;
}

/* A bound speaks of a goal further up, and may bring back a variable that has since been dropped.
   One that was replaced may not return: what the trail has revealed of it would be taken to hold of
   a statement below, which can be cited for any values. */
static bool bound_is_in_scope(Check *check, const Proof *step, const Revealed *revealed)
{
    if (!cites(step) || !step->citation.bound)
        return true;
    Variables variables = {0};
    term_collect_variables(step->citation.bound, &variables);
    bool in_scope = true;
    for (size_t i = 0; i < variables.count; i++)
        in_scope &= variables_contain(&check->used, variables.items[i]);
    for (; revealed; revealed = revealed->earlier)
        in_scope &= !variables_contain(&variables, revealed->variable);
    return in_scope
           || object(check->kernel,
                     "a bound mentions a variable that its branch has not had, or has replaced");
}

static bool check_node(Check *check, const Sequent *goal, const Proof *node, Trail trail)
{
    guard_stack();
    const Anchor *anchor = node->statement ? map_get(&check->anchor_of, node) : NULL;
    if (anchor) {
        if (!sequent_equal(goal, node->statement))
            return object(check->kernel, "a node's statement is not its goal");
        map_add(&check->reached, anchor);
        trail_pass(&trail, anchor);
    }

    size_t used = check->used.count;
    Sequents subgoals = {0};
    if (!bound_is_in_scope(check, node, trail.revealed)
        || !kernel_subgoals(check->kernel, goal, node, &subgoals) || !use_fresh(check, node))
        return false;
    if (subgoals.count != node->children.count)
        return object(check->kernel, "a rule does not have one child for each subgoal");
    if (cites(node) && node->citation.node)
        trail_cite(&trail, node, map_get(&check->anchor_of, node->citation.node), &check->moves);
    else if (cites(node))
        rest_on(check, node->citation.theorem);

    for (size_t i = 0; i < subgoals.count; i++) {
        Trail onward = trail;
        trail_follow(&onward, goal, node, i);
        if (!check_node(check, subgoals.items[i], node->children.items[i], onward))
            return false;
    }
    check->used.count = used;
    return true;
}

/* A theorem that a function is total takes the place of the promise, and brings its own. */
static void keep_promises(Check *check)
{
    Kernel *kernel = check->kernel;
    Functions open = {0};
    for (size_t i = 0; i < kernel->promises.count; i++) {
        const Theorem *termination = kernel_termination(kernel, kernel->promises.items[i]);
        if (!termination || theorem_statement(termination)->premises.count > 0)
            VECTOR_PUSH(&open, kernel->promises.items[i]);
    }
    kernel->promises = open;
    for (size_t i = 0; i < kernel->terminations.count; i++)
        rest_on(check, kernel->terminations.items[i]);
}

static const Theorem *check_proof(Kernel *kernel, const Proof *proof)
{
    Check check = {.kernel = kernel};
    kernel->promises = (Functions){0};
    if (!add_anchor(&check, proof, &(Map){0}))
        return NULL;
    bool assumes = proof->rule == RULE_ASSUME && proof->children.count == 0;
    if (assumes)
        VECTOR_PUSH(&check.assumptions, proof->statement);
    for (size_t i = 0; !assumes && i < check.anchors.count; i++) {
        const Anchor *root = check.anchors.items[i];
        if (map_get(&check.reached, root))
            continue;
        check.used = root->variables;
        VECTOR_DETACH(&check.used);
        if (!check_node(&check, root->node->statement, root->node,
                        (Trail){.untimed = kernel->fragment}))
            return NULL;
    }
    if (!descent_holds(&check.moves)) {
        object(kernel, "a cycle makes no progress");
        return NULL;
    }
    keep_promises(&check);
    Theorem theorem = {proof, kernel->terminations, kernel->promises, check.assumptions,
                       kernel->fragment};
    kernel->promises = (Functions){0};
    return COPY_ARRAY(Theorem, &theorem, 1);
}

const Theorem *kernel_check(Kernel *kernel, const Proof *proof)
{
    double start = clock_seconds();
    const Theorem *theorem = check_proof(kernel, proof);
    kernel->seconds += clock_seconds() - start;
    return theorem;
}

double kernel_seconds(const Kernel *kernel)
{
    return kernel->seconds;
}
