/* residualize.h: from a process graph to a program.

   Each loop of the graph becomes a function of the variables that it really uses, in the order
   in which it uses them, and whatever can never yield a result becomes bottom. So the program
   depends on the shape of the graph, and not on how its configurations were written. */
#ifndef ALIKE_SUPER_RESIDUALIZE_H
#define ALIKE_SUPER_RESIDUALIZE_H

#include "super/graph.h"

/* The part of a residual program that stands for one node, over that node's variables. */
typedef struct Piece {
    const Term *term;         /* Null if the program does not need the node. */
    const Function *function; /* If not null, `term` calls it on `parameters`. */
    Variables parameters;
    unsigned lets; /* How many lets the node puts around what lies below it. */
    bool shared;   /* A fold leads here. */
    bool barren;   /* The node never yields a result, and `term` is bottom. */
} Piece;

/* To print it, give `goal` to program_add_reachable: open nodes call the source's functions. */
typedef struct Residual {
    const Term *goal;    /* Over the free variables of the source. */
    Functions functions; /* The new ones, typed, in order of first mention. */
    const Graph *graph;
    const Piece *pieces; /* By node id. */
} Residual;

typedef enum Sharing {
    SHARING_KEPT, /* A value that is used twice is bound by a let. */
    SHARING_LOST, /* It is copied, which gives more programs the same form. */
} Sharing;

/* Null if the new functions have no Hindley-Milner types, which takes a fold at another type. */
const Residual *residualize(const Graph *graph, Sharing sharing);

/* With its sharing kept, and with code that several places need copied up to `copied_size`. That
   saves calls. */
const Residual *residualize_copying(const Graph *graph, size_t copied_size);

/* The term as its own residual. */
const Residual *residualize_unchanged(const Term *term);

/* True if the programs differ only in the names of bound variables and of new functions. */
bool residual_equal(const Residual *a, const Residual *b);

/* Equal residuals hash alike. */
uint64_t residual_hash(const Residual *residual);

/* The size of the goal and of every function that it needs, new or not. */
size_t residual_size(const Residual *residual);

/* How many different constructors its driven nodes may build. */
size_t residual_outcomes(const Residual *residual);

/* `residual` over the functions of `model`. Both lost their sharing, and they are equal. */
const Residual *residual_identify(const Residual *residual, const Residual *model);

#endif
