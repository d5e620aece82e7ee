/* egraph.h: congruence closure that remembers why terms are equal (Nieuwenhuis and Oliveras,
   2005). Each node is a term. One with a binder at its root is an atom.

   The root of a class is its oldest node. The proof forest has one tree for each class. */
#ifndef ALIKE_PROVE_SEARCH_EGRAPH_H
#define ALIKE_PROVE_SEARCH_EGRAPH_H

#include "prove/search/goal.h"

typedef struct Node Node;
typedef VECTOR(Node *) Nodes;

/* Why two nodes were merged: a premise of the goal, or an instance of a fact. */
typedef struct Reason {
    const Node *left; /* The node that is the equation's left side. */
    size_t premise;
    const Fact *fact; /* Null for a premise. */
    Substitution values;
    Nodes conditions; /* The two sides of each of the fact's premises. */
} Reason;

struct Node {
    const Term *term;
    const void *symbol; /* Its function, variable or constructor; null for an atom. */
    unsigned number;
    unsigned count;
    bool total;
    bool redundant;       /* Congruent to an older node, so there is no need to match it. */
    Node *parent;         /* Towards the root of its class. */
    Node *sibling;        /* The members of a class form a ring. */
    Node *best;           /* At a root: the member to build new terms from. */
    Node *value;          /* At a root: a member that is a constructor or bottom, or null. */
    Node *because;        /* Towards the root of the proof forest. */
    const Reason *reason; /* For that edge; null for congruence. */
    Node *kids[];
};

typedef struct Egraph {
    Prover *prover;
    Nodes nodes;
    Map by_term;
    Map by_signature;
    Map by_symbol; /* Nodes. */
    size_t merges;
    Node *clash[2]; /* Different constructors that were merged, or null. */
} Egraph;

/* The symbol that nodes and triggers are filed under. */
const void *term_symbol(const Term *term);

/* The node of `term`, which has no loose index. */
Node *egraph_add(Egraph *graph, const Term *term);

/* The root of the class of a node that has this symbol over these classes, or null. */
Node *egraph_lookup(const Egraph *graph, const void *symbol, unsigned count, Node *const *kids);

Node *egraph_find(Node *node);
void egraph_merge(Egraph *graph, Node *a, Node *b, const Reason *reason);

/* Merges the nodes that earlier merges have made congruent. */
void egraph_close(Egraph *graph);

/* Proves a goal whose sides are the terms of two equal nodes. It can fail: classes ignore types,
   and the hypotheses that were used may not make progress together. */
bool egraph_explain(Goal goal, Node *left, Node *right);

#endif
