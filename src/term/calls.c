#include "term/calls.h"

#include "base/guard.h"
#include "term/program.h"

#include <assert.h>

size_t call_graph_find(const CallGraph *graph, const Function *function)
{
    const size_t *number = map_get(&graph->numbers, function);
    return number ? *number : graph->functions.count;
}

size_t call_graph_add(CallGraph *graph, const Function *function)
{
    size_t number = call_graph_find(graph, function);
    if (number == graph->functions.count) {
        map_put(&graph->numbers, function, COPY_ARRAY(size_t, &number, 1));
        VECTOR_PUSH(&graph->functions, function);
    }
    return number;
}

void call_graph_close(CallGraph *graph, const Map *known)
{
    Map seen = {0};
    for (size_t i = 0; i < graph->functions.count; i++) {
        Functions called = {0};
        if (graph->functions.items[i]->body)
            term_collect_functions(graph->functions.items[i]->body, &seen, &called);
        for (size_t j = 0; j < called.count; j++)
            if (!map_get(known, called.items[j]))
                call_graph_add(graph, called.items[j]);
    }
}

/* False for a case that only forces its scrutinee. */
static bool chooses(const Term *term)
{
    for (unsigned i = 1; i < term->count; i++)
        if (term_binders(term, i) > 0 || !term_equal(term->kids[i], term->kids[1]))
            return true;
    return false;
}

static void add_calls(const CallGraph *graph, const Term *term, bool unguarded, Indices *calls)
{
    guard_stack();
    if (term->kind == TERM_FUNCTION && map_get(&graph->numbers, term->as.function))
        VECTOR_PUSH(calls, call_graph_find(graph, term->as.function));
    unsigned count = unguarded && term->kind == TERM_CASE && chooses(term) ? 1 : term->count;
    for (unsigned i = 0; i < count; i++)
        add_calls(graph, term->kids[i], unguarded, calls);
}

void call_graph_link(CallGraph *graph, bool unguarded)
{
    graph->calls.count = 0;
    for (size_t i = 0; i < graph->functions.count; i++) {
        Indices calls = {0};
        if (graph->functions.items[i]->body)
            add_calls(graph, graph->functions.items[i]->body, unguarded, &calls);
        VECTOR_PUSH(&graph->calls, calls);
    }
    graph->groups = components_find(graph->calls.items, graph->functions.count);
}

bool call_graph_recurs(const CallGraph *graph, size_t number)
{
    assert(number < graph->calls.count && graph->calls.count == graph->functions.count);
    const Indices *calls = &graph->calls.items[number];
    for (size_t i = 0; i < calls->count; i++)
        if (graph->groups.of[calls->items[i]] == graph->groups.of[number])
            return true;
    return false;
}
