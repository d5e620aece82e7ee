/* graph.h: process graphs, the record of a supercompilation.

   A graph is a tree of configurations, plus the links by which its folds point to other nodes.
   Each node says how its configuration follows from those below it, in enough detail for the
   kernel to replay the step. Variables that the supercompiler makes have no type. */
#ifndef ALIKE_SUPER_GRAPH_H
#define ALIKE_SUPER_GRAPH_H

#include "kernel/proof.h"

typedef struct Node Node;

typedef enum NodeKind {
    NODE_OPEN,        /* Not driven, since the budget ran out: the term is its own residual. */
    NODE_VARIABLE,    /* A leaf: a variable, or a head that is not unfolded. */
    NODE_BOTTOM,      /* A leaf. */
    NODE_REDUCE,      /* `strides` lead to `next`. */
    NODE_LEMMA,       /* Rewriting the subterm at `path` by `lemma` leads to `next`. */
    NODE_CONSTRUCTOR, /* An edge for each field. */
    NODE_APPLY,       /* An unknown function: an edge for each argument. */
    NODE_LAMBDA,      /* One edge, to the body, with the variable that stands for the parameter. */
    NODE_SPLIT,       /* An edge for each constructor that a variable may start with. */
    NODE_GENERALIZE,  /* The term is that of `next`, with the edges' values for their variables. */
    NODE_FOLD,        /* Likewise of `target`, with an edge for each of its variables. */
} NodeKind;

/* A split sets `variable` to the pattern `value`. If it is demanded, `node` is one head step past
   that; if not, it has one more edge, for bottom, and no residual. In a generalisation or a fold,
   `node` drives `value`; it is null if the value is a variable or is not needed. */
typedef struct Edge {
    Node *node;
    const Variable *variable;
    const Term *value;
} Edge;

typedef VECTOR(Edge) Edges;

/* Head steps in the subterm at `path`. */
typedef struct Stride {
    Path path;
    size_t steps;
} Stride;

typedef VECTOR(Stride) Strides;

struct Node {
    NodeKind kind;
    unsigned id; /* Its place in Graph.nodes. */
    const Term *term;
    Node *next;
    Edges edges;
    const Symbol *origin; /* The function that was unfolded last on the way here, or null. */
    union {
        struct {
            Strides strides;
            size_t steps; /* Their sum. */
            size_t saved; /* By need: the reductions among them that the source is sure to make. */
        } reduce;
        struct {
            Path path;
            const Citation *citation;
            bool reversed;
        } lemma;
        struct {
            const Node *target;
            bool loops; /* The target is an ancestor. */
        } fold;
        struct {
            const Variable *subject;
            const Patterns *patterns;
            bool demanded; /* The term is stuck on the subject. */
        } split;
    } as;
};

typedef VECTOR(Node *) Nodes;

typedef struct Graph {
    Nodes nodes;   /* In preorder, `next` before the edges: the root comes first. */
    bool complete; /* No node is open. */
} Graph;

/* The edge that binds `variable`, or null. */
const Edge *edges_find(const Edges *edges, const Variable *variable);

/* An open node. */
Node *node_new(const Term *term, const Symbol *origin);

/* One word for a kind of node, such as "split". */
const char *node_kind_name(NodeKind kind);

/* Numbers the nodes of the tree below `root`. */
const Graph *graph_new(Node *root);

#endif
