#include "super/build.h"

#include "base/guard.h"
#include "super/control.h"

enum {
    STEPS_PER_NODE = 4, /* Besides its head steps. */
    GROWTH = 5000,      /* How much larger than the source a configuration may be. */
};

const Term *builder_reduct(Builder *builder, const Term *from)
{
    budget_spend(builder->budget, builder->reduction.steps);
    const Term *reduct = focus_term(&builder->reduction.focus);
    return builder->reduction.steps <= 1 || reduct->size <= (uint64_t)from->size + GROWTH ? reduct
                                                                                          : NULL;
}

const Term *builder_run(Builder *builder, const Term *term, size_t fuel)
{
    reduction_start(&builder->reduction, term);
    if (reduction_finish(&builder->reduction, fuel))
        return builder_reduct(builder, term);
    budget_spend(builder->budget, fuel);
    return NULL;
}

const Term *builder_run_one(Builder *builder, const Term *term)
{
    reduction_start(&builder->reduction, term);
    reduction_step(&builder->reduction);
    return builder_reduct(builder, term);
}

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

/* Copying arguments can double a term at each step, and no whistle need blow. */
static bool cut_down(const Builder *builder, Node *node)
{
    if (node->term->size <= builder->largest || node->term->kind == TERM_CONSTRUCTOR)
        return false;
    Generalization frame = generalize_arguments(node->term);
    if (frame.values.count > 0)
        drive_generalize(node, &frame);
    return frame.values.count > 0;
}

static uint64_t take_step(Builder *builder, Node *node)
{
    if (node->kind != NODE_OPEN || !budget_spend(builder->budget, STEPS_PER_NODE)
        || cut_down(builder, node))
        return NOT_ARCHIVED;
    switch (builder->strategy->control) {
    case CONTROL_WHISTLE:
        return whistle_step(builder, node);
    case CONTROL_WIDEN:
        return widen_step(builder, node);
    }
    UNREACHABLE();
}

/* These steps substitute in what they make. The others only point into their term. */
static uint64_t building_cost(const Node *node)
{
    uint64_t cost = node->kind == NODE_GENERALIZE ? walking_cost(node->term) : 0;
    if (node->kind == NODE_SPLIT || node->kind == NODE_LAMBDA)
        for (size_t i = 0; i < node->edges.count; i++)
            cost += walking_cost(node->edges.items[i].node->term);
    return cost;
}

static void explore(Builder *builder, Node *node);

static void explore_below(Builder *builder, Node *node)
{
    if (builder->rollback != NULL)
        return;
    budget_spend(builder->budget, building_cost(node));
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
        .largest = (uint64_t)term->size + GROWTH,
        .embedder = {.budget = budget, .rigid_data = strategy->control == CONTROL_WIDEN},
    };
    Node *root = node_new(term, NULL);
    explore(&builder, root);
    return builder.failed ? NULL : graph_new(root);
}
