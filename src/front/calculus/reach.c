/* Two searches share the budget. One follows the strategy, which finds a far normal form. The other
   follows every rule from the smallest reduct first. There are only so many terms of each size, so
   that leaves none out for ever. */
#include "front/calculus/reach.h"

#include "front/calculus/reducts.h"

#include <assert.h>

/* The step by which a node was first reached. The root has none. */
typedef struct Arrival {
    const char *rule;
    const Reduct *from;
} Arrival;

typedef VECTOR(Reduct *) Nodes;

typedef struct Search {
    Reducer reducer;
    Reducts graph;
    VECTOR(Arrival) arrivals; /* By the number of the node. */
    Nodes frontier;           /* The nodes that are not explored, as a binary heap. */
    const Term *target;
    const Reduct *found;
    uint64_t spent;
} Search;

static bool precedes(const Reduct *a, const Reduct *b)
{
    return a->term->size != b->term->size ? a->term->size < b->term->size : a->number < b->number;
}

static void frontier_add(Nodes *heap, Reduct *node)
{
    VECTOR_PUSH(heap, node);
    size_t at = heap->count - 1;
    for (; at > 0 && precedes(node, heap->items[(at - 1) / 2]); at = (at - 1) / 2)
        heap->items[at] = heap->items[(at - 1) / 2];
    heap->items[at] = node;
}

static Reduct *frontier_take(Nodes *heap)
{
    assert(heap->count > 0);
    Reduct *first = heap->items[0];
    Reduct *last = VECTOR_POP(heap);
    size_t at = 0;
    for (size_t kid = 1; kid < heap->count; at = kid, kid = 2 * at + 1) {
        kid += kid + 1 < heap->count && precedes(heap->items[kid + 1], heap->items[kid]);
        if (!precedes(heap->items[kid], last))
            break;
        heap->items[at] = heap->items[kid];
    }
    heap->items[at] = last;
    return first;
}

static void arrive(Search *search, Reduct *node, Arrival arrival)
{
    assert(node->number == search->arrivals.count);
    VECTOR_PUSH(&search->arrivals, arrival);
    frontier_add(&search->frontier, node);
    if (term_equal(node->term, search->target))
        search->found = node;
}

static Search search_new(Reducer reducer, const Term *term, const Term *target)
{
    Search search = {.reducer = reducer, .target = target};
    arrive(&search, reducts_add(&search.graph, term), (Arrival){0});
    return search;
}

/* Explores one node. False if the budget ran out. */
static bool search_advance(Search *search, Budget *budget)
{
    uint64_t before = budget->spent;
    Reduct *node = frontier_take(&search->frontier);
    bool whole = reducts_expand(&search->graph, &search->reducer, node, budget);
    for (size_t i = 0; i < node->arrows.count; i++) {
        const Arrow *arrow = &node->arrows.items[i];
        if (arrow->to->number == search->arrivals.count)
            arrive(search, search->graph.nodes.items[arrow->to->number],
                   (Arrival){arrow->rule, node});
    }
    search->spent += budget->spent - before;
    return whole;
}

static void write_path(const Search *search, const Request *request)
{
    VECTOR(const Reduct *) path = {0};
    for (const Reduct *node = search->found; node; node = search->arrivals.items[node->number].from)
        VECTOR_PUSH(&path, node);
    size_t steps = path.count - 1;
    bool wanted =
        request_line(request, text_format("yes, in %zu step%s", steps, steps == 1 ? "" : "s"));
    while (wanted && path.count > 0) {
        const Reduct *node = VECTOR_POP(&path);
        const char *rule = search->arrivals.items[node->number].rule;
        const char *shown = search->reducer.show(node->term);
        wanted = request_line(request, rule ? text_format("-> %-9s %s", rule, shown) : shown);
    }
}

Completion reach_answer(const Reducer *reducer, const Request *request, const Term *term,
                        const Term *target)
{
    size_t limit = request->settings->limit ? request->settings->limit : SIZE_MAX;
    Search every = search_new(*reducer, term, target);
    Search strategy = search_new((Reducer){reducer->step, .show = reducer->show}, term, target);
    bool paid = true;
    size_t explored = 0;
    while (paid && !every.found && !strategy.found && every.frontier.count > 0
           && explored < limit) {
        bool follows =
            reducer->contract && strategy.frontier.count > 0 && strategy.spent <= every.spent;
        paid = search_advance(follows ? &strategy : &every, request->budget);
        explored += !follows;
    }
    if (every.found || strategy.found) {
        write_path(strategy.found ? &strategy : &every, request);
        return COMPLETION_DONE;
    }
    size_t count = every.graph.nodes.count;
    if (paid && every.frontier.count == 0) {
        request_line(request, text_format("no: the term has %zu reduct%s, counting itself, and the "
                                          "target is not among them",
                                          count, count == 1 ? "" : "s"));
        return COMPLETION_NEGATIVE;
    }
    request_line(request, "unknown: the target is not among the reducts that were seen");
    if (paid)
        diagnose_warning(request->diagnostics, (Span){0},
                         "the graph has more terms than the limit of %zu (see --limit)", limit);
    return COMPLETION_OUT_OF_BUDGET;
}
