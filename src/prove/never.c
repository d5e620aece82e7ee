#include "prove/never.h"

#include "prove/certify.h"
#include "super/build.h"

/* From the coarsest view of data to the finest. Each gives up at the first result that it cannot
   rule out, so a view that is too coarse costs little. */
static const Strategy strategies[] = {
    {.control = CONTROL_WHISTLE, .share = true, .want_barren = true},
    {.control = CONTROL_WIDEN, .depth = 1, .share = true, .want_barren = true},
    {.control = CONTROL_WIDEN, .depth = 2, .share = true, .want_barren = true},
    {.control = CONTROL_WIDEN, .depth = 3, .share = true, .want_barren = true},
    {.control = CONTROL_WIDEN, .depth = 5, .share = true, .want_barren = true},
    {.control = CONTROL_WIDEN, .depth = 9, .share = true, .want_barren = true},
};

/* A strategy may spend this part of what is left, so that those after it get their turn. */
enum {
    PARTS_OF_BUDGET = 3
};

static const Graph *find_barren_graph(const Term *term, Budget *budget)
{
    bool cut_short = false;
    for (size_t i = 0; i < COUNT_OF(strategies) && !budget->exhausted; i++) {
        Budget share = budget_share(budget, budget_left(budget) / PARTS_OF_BUDGET);
        const Graph *graph = build_graph(term, &strategies[i], &share);
        budget_settle(budget, &share);
        if (graph != NULL)
            return graph;
        cut_short |= share.exhausted != EXHAUSTED_NOTHING;
    }
    if (cut_short)
        budget_exhaust(budget);
    return NULL;
}

const Theorem *prove_undefined(Kernel *kernel, const Sequent *sequent, Budget *budget)
{
    size_t side = sequent->goal.right->kind == TERM_BOTTOM ? SIDE_LEFT : SIDE_RIGHT;
    if (side == SIDE_RIGHT && sequent->goal.left->kind != TERM_BOTTOM)
        return NULL;
    Substitution renaming = {0};
    const Sequent *lazy = sequent_with_scope(sequent, false, &renaming);
    const Graph *graph = find_barren_graph(sequent_side(lazy, side), budget);
    if (graph == NULL)
        return NULL;

    Proof *root = NEW(Proof);
    Proof *end = root;
    root->statement = sequent;
    if (!certify_rewrite(&end, side, residualize(graph, SHARING_LOST), lazy->goal.type, &renaming))
        return NULL;
    end->rule = RULE_SAME;
    return kernel_check(kernel, root);
}
