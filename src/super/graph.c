#include "super/graph.h"

#include "base/guard.h"

#include <assert.h>

Node *node_new(const Term *term, const Symbol *origin)
{
    Node *node = NEW(Node);
    node->kind = NODE_OPEN;
    node->term = term;
    node->origin = origin;
    return node;
}

const char *node_kind_name(NodeKind kind)
{
    static const char *const names[] = {
        [NODE_OPEN] = "open",     [NODE_VARIABLE] = "variable",
        [NODE_BOTTOM] = "bottom", [NODE_REDUCE] = "reduce",
        [NODE_LEMMA] = "lemma",   [NODE_CONSTRUCTOR] = "constructor",
        [NODE_APPLY] = "apply",   [NODE_LAMBDA] = "lambda",
        [NODE_SPLIT] = "split",   [NODE_GENERALIZE] = "generalize",
        [NODE_FOLD] = "fold",
    };
    return names[kind];
}

static bool has_next(NodeKind kind)
{
    return kind == NODE_REDUCE || kind == NODE_LEMMA || kind == NODE_GENERALIZE;
}

static void add_nodes(Graph *graph, Node *node)
{
    guard_stack();
    if (node == NULL)
        return;
    node->id = (unsigned)graph->nodes.count;
    VECTOR_PUSH(&graph->nodes, node);
    assert((node->next != NULL) == has_next(node->kind));
    assert(node->kind != NODE_FOLD || !node->as.fold.loops
           || (node->as.fold.target->id < node->id
               && graph->nodes.items[node->as.fold.target->id] == node->as.fold.target));
    if (node->kind == NODE_OPEN)
        graph->complete = false;
    add_nodes(graph, node->next);
    for (size_t i = 0; i < node->edges.count; i++)
        add_nodes(graph, node->edges.items[i].node);
}

const Graph *graph_new(Node *root)
{
    Graph *graph = NEW(Graph);
    graph->complete = true;
    add_nodes(graph, root);
    return graph;
}

const Edge *edges_find(const Edges *edges, const Variable *variable)
{
    for (size_t i = 0; i < edges->count; i++)
        if (edges->items[i].variable == variable)
            return &edges->items[i];
    return NULL;
}
