/* calls.h: the call graph of some functions, and its groups of mutual recursion. */
#ifndef ALIKE_TERM_CALLS_H
#define ALIKE_TERM_CALLS_H

#include "base/components.h"
#include "base/map.h"
#include "term/term.h"

/* A zeroed graph is empty. Functions are numbered in the order in which they were added. */
typedef struct CallGraph {
    Functions functions;
    Map numbers;
    VECTOR(Indices) calls;
    Components groups; /* Callees first. Set by call_graph_link. */
} CallGraph;

/* Adds a function unless it is there, and returns its number. */
size_t call_graph_add(CallGraph *graph, const Function *function);

/* The number of `function`, or the count of functions if it is not in the graph. */
size_t call_graph_find(const CallGraph *graph, const Function *function);

/* Adds every function that those in the graph can reach, but not through a key of `known`. */
void call_graph_close(CallGraph *graph, const Map *known);

/* Finds the calls among the graph's functions, and the groups. With `unguarded`, it leaves out the
   calls in the branches of a case. */
void call_graph_link(CallGraph *graph, bool unguarded);

/* True if function `number` of a linked graph can call itself. */
bool call_graph_recurs(const CallGraph *graph, size_t number);

#endif
