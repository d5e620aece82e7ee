#include "super/build.h"

#include "base/guard.h"
#include "super/control.h"
#include "super/sharing.h"

enum {
    STEPS_PER_NODE = 4, /* Besides its head steps. */
    GROWTH = 5000,      /* How much larger than the source a configuration may be. */
    OVERDRAFT = 500000, /* Steps past the budget, to keep the sharing of the nodes left open. */
    WIDE_CASE = 64,     /* Branches. */
};

Redex builder_redex(const Builder *builder, const Term *term)
{
    Redex redex = redex_of(term);
    if (redex.reducible && builder->need != NULL)
        redex.reducible = need_has_step(builder->need, term);
    return redex;
}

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

static void name_part(const Builder *builder, Node *node, const Term *part)
{
    Generalization named = sharing_name(node->term, part, builder->budget);
    drive_generalize(node, &named);
}

/* To the rest of the term, a head that is never unfolded is an unknown. */
static bool set_aside(const Builder *builder, Node *node)
{
    const Term *head = builder->need ? redex_of(node->term).head : NULL;
    if (head == NULL || !need_is_opaque(builder->need, head))
        return false;
    if (head == node->term)
        node->kind = NODE_VARIABLE;
    else
        name_part(builder, node, head);
    return true;
}

/* A split copies its context into each branch, and is paid for afterwards. For a wide one, that is
   too late. */
static bool can_afford_split(const Builder *builder, const Term *term)
{
    Redex redex = term->size > WIDE_CASE ? redex_of(term) : (Redex){0};
    if (!redex_is_stuck(redex) || redex.inspection->count <= WIDE_CASE)
        return true;
    uint64_t copy = walking_cost(term) - walking_cost(redex.inspection);
    if (redex.inspection->count * copy <= budget_left(builder->budget))
        return true;
    budget_exhaust(builder->budget);
    return false;
}

static uint64_t take_step(Builder *builder, Node *node)
{
    if (node->kind != NODE_OPEN || !budget_spend(builder->budget, STEPS_PER_NODE)
        || set_aside(builder, node) || cut_down(builder, node)
        || !can_afford_split(builder, node->term))
        return NOT_ARCHIVED;
    switch (builder->strategy->control) {
    case CONTROL_WHISTLE:
        return whistle_step(builder, node);
    case CONTROL_WIDEN:
        return widen_step(builder, node);
    }
    UNREACHABLE();
}

static const Term *copied_work(const Builder *builder, const Node *node, bool unshared)
{
    if (unshared && node->kind == NODE_OPEN && node->term == builder->root)
        return NULL;
    const Term *thunk =
        node->term->kind == TERM_LAMBDA && !unshared ? first_thunk(node->term) : NULL;
    return thunk ? thunk : sharing_lost(node, builder->budget);
}

/* Takes back a step that would copy work, and evaluates or names that work. True if it did. */
static bool keep_sharing(Builder *builder, Node *node, bool unshared)
{
    Budget *budget = builder->budget;
    const Term *thunk = builder->need ? copied_work(builder, node, unshared) : NULL;
    if (thunk == NULL)
        return false;
    drive_reopen(node);
    Derivation settled = {.term = node->term};
    if (!budget->exhausted && need_settle(builder->need, &settled, thunk))
        drive_derive(node, &settled);
    else
        name_part(builder, node, thunk);
    builder->failed |= budget->spent > budget->limit && budget->spent - budget->limit > OVERDRAFT;
    return true;
}

/* What was learnt below the node still holds after its sharing has been seen to. To learn it again
   for each thunk would take exponential time. */
static void generalize_upper(Builder *builder, Node *node)
{
    Generalization general = builder->generalization;
    do {
        drive_generalize(node, &general);
        if (!keep_sharing(builder, node, false))
            return;
        node = node->next;
        general = generalize_common(node->term, general.term);
    } while (generalization_is_progress(&general));
}

/* What the step of `node` means for the nodes below it. */
static void follow_step(Trail *trail, const Node *node)
{
    const Term *term = node->term;
    bool reduces = node->kind == NODE_REDUCE;
    bool unfolds_function =
        reduces && term->kind == TERM_FUNCTION && term->as.function->body->kind == TERM_LAMBDA;
    trail->unshared = node->kind == NODE_LAMBDA || unfolds_function;
    trail->past_prologue |= node->kind != NODE_LAMBDA && !reduces;
    if (node->kind == NODE_LAMBDA)
        trail->unpaid = trail->past_prologue;
    else if (reduces && node->as.reduce.saved > 0)
        trail->unpaid = false;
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

/* What a control may change on the way down. */
typedef struct Position {
    Trail trail;
    size_t globals;
    size_t locals;
    size_t local_start;
} Position;

static Position position_of(const Builder *builder)
{
    return (Position){builder->trail, builder->global.ancestors.count,
                      builder->local.ancestors.count, builder->local.start};
}

static void return_to(Builder *builder, const Position *position)
{
    builder->trail = position->trail;
    builder->global.ancestors.count = position->globals;
    builder->local.ancestors.count = position->locals;
    builder->local.start = position->local_start;
}

static void explore(Builder *builder, Node *node);

static void explore_below(Builder *builder, Node *node)
{
    if (builder->rollback != NULL)
        return;
    budget_spend(builder->budget, building_cost(node));
    if (builder->need != NULL)
        follow_step(&builder->trail, node);
    if (builder->need != NULL && node->kind == NODE_SPLIT)
        drive_split_copies(node, builder->need);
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
    Position position = position_of(builder);
    size_t archived = builder->archive.additions.count;

    bool is_new = node->kind == NODE_OPEN;
    uint64_t key = take_step(builder, node);
    if (is_new && builder->rollback == NULL
        && keep_sharing(builder, node, position.trail.unshared)) {
        return_to(builder, &position);
        key = NOT_ARCHIVED;
    }
    explore_below(builder, node);

    return_to(builder, &position);
    if (builder->rollback == node) {
        builder->rollback = NULL;
        archive_truncate(&builder->archive, archived);
        drive_reopen(node);
        generalize_upper(builder, node);
        explore_below(builder, node);
        builder->trail = position.trail;
    }
    if (key != NOT_ARCHIVED && builder->strategy->share && builder->rollback == NULL)
        archive_add(&builder->archive, key, node);
}

const Graph *build_graph(const Term *term, const Strategy *strategy, Budget *budget)
{
    Need *need = strategy->by_need ? need_new(term, budget) : NULL;
    Builder builder = {
        .root = term,
        .need = need,
        .reduction = {.need = need},
        .trail = {.unshared = true},
        .strategy = strategy,
        .budget = budget,
        .largest = (uint64_t)term->size + GROWTH,
        .embedder = {.budget = budget, .rigid_data = strategy->control == CONTROL_WIDEN},
    };
    Node *root = node_new(term, NULL);
    explore(&builder, root);
    return builder.failed ? NULL : graph_new(root);
}
