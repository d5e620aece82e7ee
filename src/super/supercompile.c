#include "super/supercompile.h"

#include "super/build.h"
#include "super/overhead.h"
#include "term/infer.h"

enum {
    /* Copied values can make a program exponentially larger than its graph. */
    LARGEST_COMPARED = 1000000,
    /* A further strategy may spend what the first one did, and this much more. */
    SECOND_THOUGHTS = 6000,
};

/* A generalisation is a guess, and depends on which configurations happen to meet. */
static const Strategy strategies[] = {
    {.control = CONTROL_WHISTLE, .by_need = true, .share = true},
    {.control = CONTROL_WHISTLE, .by_need = true, .share = true, .backwards = true},
    {.control = CONTROL_WIDEN, .by_need = true, .share = true, .depth = 1},
};

/* Where a residual makes more calls than it saves, it copies ever more code instead. */
static const size_t copied_sizes[] = {100, 500};

/* Specialises least, and so comes to an end where the others do not. */
static const Strategy last_resort = {
    .control = CONTROL_WHISTLE, .by_need = true, .share = true, .hasty = true};

/* True if the graph forgets some data that it knew. */
static bool forgets(const Graph *graph)
{
    for (size_t id = 0; id < graph->nodes.count; id++) {
        const Node *node = graph->nodes.items[id];
        if (node->kind != NODE_GENERALIZE)
            continue;
        for (size_t i = 0; i < node->edges.count; i++)
            if (node->edges.items[i].value->kind == TERM_CONSTRUCTOR)
                return true;
    }
    return false;
}

/* A program that has lost a constructor has found out that it is never needed. */
static bool is_better(const Residual *residual, const Residual *best)
{
    if (!best->graph->complete)
        return true;
    size_t outcomes = residual_outcomes(residual);
    size_t best_outcomes = residual_outcomes(best);
    if (outcomes != best_outcomes)
        return outcomes < best_outcomes;
    return residual_size(residual) < residual_size(best);
}

static const Graph *build_within(const Term *term, const Strategy *strategy, Budget *budget,
                                 uint64_t steps)
{
    Budget share = budget_share(budget, steps);
    const Graph *graph = build_graph(term, strategy, &share);
    budget_settle(budget, &share);
    return graph;
}

/* Driving ignores types, so in rare cases it folds a polymorphic configuration at two types. */
static const Residual *residualize_at(const Graph *graph, const Type *type)
{
    const Residual *residual = graph ? residualize(graph, SHARING_KEPT) : NULL;
    bool is_typed = residual && infer_check(&(Inference){0}, residual->goal, type);
    if (!is_typed)
        return NULL;
    for (size_t i = 0; residual != NULL && !overhead_is_bounded(residual); i++)
        residual = i < COUNT_OF(copied_sizes) ? residualize_copying(graph, copied_sizes[i]) : NULL;
    return residual;
}

/* The better of `best`, which may be null, and the residual of a complete `graph`. */
static const Residual *choose(const Residual *best, const Graph *graph, const Type *type)
{
    const Residual *other = graph && graph->complete ? residualize_at(graph, type) : NULL;
    return other != NULL && (best == NULL || is_better(other, best)) ? other : best;
}

const Residual *supercompile(const Term *term, Budget *budget)
{
    const Type *type = infer_type_in_context(term);
    uint64_t whole = budget_left(budget);
    uint64_t before = budget->spent;
    const Graph *graph = build_within(term, &strategies[0], budget, whole / 2);
    uint64_t allowance = budget->spent - before + SECOND_THOUGHTS;
    if (allowance > whole / 6)
        allowance = whole / 6;
    bool ran_out = graph == NULL || !graph->complete;
    const Residual *best = residualize_at(graph, type);
    bool failed = best == NULL || ran_out;
    bool doubtful = failed || (forgets(graph) && best->goal->kind != TERM_BOTTOM);
    for (size_t i = 1; doubtful && i < COUNT_OF(strategies); i++)
        best = choose(best, build_within(term, &strategies[i], budget, allowance), type);
    if (failed)
        best = choose(best, build_within(term, &last_resort, budget, budget_left(budget)), type);
    if (best ? !best->graph->complete : ran_out)
        budget_exhaust(budget);
    return best ? best : residualize_unchanged(term);
}

const Residual *supercompile_to_compare(const Term *term, Budget *budget)
{
    const Graph *graph = build_graph(term, &(Strategy){.control = CONTROL_WHISTLE}, budget);
    const Residual *residual = graph->complete ? residualize(graph, SHARING_LOST) : NULL;
    return residual && residual_size(residual) <= LARGEST_COMPARED ? residual : NULL;
}
