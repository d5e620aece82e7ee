#include "super/build.h"

#include "base/guard.h"
#include "super/control.h"

/* What a node costs besides its head steps, and how much of its term one step pays for. */
enum {
    STEPS_PER_NODE = 4,
    SIZE_PER_STEP = 16
};

bool builder_fold(Builder *builder, Node *node, const Lineage *lineage, uint64_t key)
{
    Substitution *match = &builder->match;
    const Node *target = archive_find(&builder->archive, key, node->term, match, builder->budget);
    bool loops = target == NULL;
    if (loops)
        target = lineage_find_general(lineage, node->term, match, builder->budget);
    if (target != NULL)
        drive_fold(node, target, match, loops);
    return target != NULL;
}

static bool yields_result(const Node *node)
{
    return node->kind == NODE_OPEN || node->kind == NODE_VARIABLE || node->kind == NODE_CONSTRUCTOR
           || node->kind == NODE_APPLY;
}

/* Taking a term apart walks none of it, and is sure to end. */
static uint64_t cost_of(const Term *term)
{
    return STEPS_PER_NODE + (term->kind == TERM_CONSTRUCTOR ? 0 : term->size / SIZE_PER_STEP);
}

static uint64_t take_step(Builder *builder, Node *node)
{
    if (node->kind != NODE_OPEN || !budget_spend(builder->budget, cost_of(node->term)))
        return NOT_ARCHIVED;
    switch (builder->strategy->control) {
    case CONTROL_WHISTLE:
        return whistle_step(builder, node);
    case CONTROL_WIDEN:
        return widen_step(builder, node);
    }
    UNREACHABLE();
}

static void explore(Builder *builder, Node *node);

static void explore_below(Builder *builder, Node *node)
{
    if (builder->rollback != NULL)
        return;
    if (!builder->strategy->want_barren)
        drive_values(node);
    else if (yields_result(node))
        builder->failed = true;
    explore(builder, node->next);
    size_t count = node->edges.count;
    for (size_t i = 0; i < count; i++)
        explore(builder, node->edges.items[builder->strategy->backwards ? count - 1 - i : i].node);
}

static void explore(Builder *builder, Node *node)
{
    guard_stack();
    if (node == NULL || builder->failed || builder->rollback != NULL)
        return;
    Trail trail = builder->trail;
    size_t globals = builder->global.ancestors.count;
    size_t locals = builder->local.ancestors.count;
    size_t local_start = builder->local.start;
    size_t archived = builder->archive.additions.count;

    uint64_t key = take_step(builder, node);
    explore_below(builder, node);

    builder->trail = trail;
    builder->global.ancestors.count = globals;
    builder->local.ancestors.count = locals;
    builder->local.start = local_start;
    if (builder->rollback == node) {
        builder->rollback = NULL;
        archive_truncate(&builder->archive, archived);
        drive_reopen(node);
        drive_generalize(node, &builder->generalization);
        explore_below(builder, node);
    }
    if (key != NOT_ARCHIVED && builder->strategy->share && builder->rollback == NULL)
        archive_add(&builder->archive, key, node);
}

const Graph *build_graph(const Term *term, const Strategy *strategy, Budget *budget)
{
    Builder builder = {
        .strategy = strategy,
        .budget = budget,
        .embedder = {.budget = budget, .rigid_data = strategy->control == CONTROL_WIDEN},
    };
    Node *root = node_new(term, NULL);
    explore(&builder, root);
    return builder.failed ? NULL : graph_new(root);
}
