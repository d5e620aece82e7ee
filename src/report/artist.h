/* artist.h: what the two ways to draw a proof share: step by step, or retold. */
#ifndef ALIKE_REPORT_ARTIST_H
#define ALIKE_REPORT_ARTIST_H

#include "report/notation.h"
#include "report/picture.h"

typedef VECTOR(const Proof *) Proofs;

typedef struct Reference {
    Box *box;
    const Proof *target;
} Reference;

typedef struct Artist {
    Kernel *kernel;
    Notation notation; /* Of the theorem that is being drawn. */
    Map notations;     /* By theorem, so that each has variables of its own. */
    const Module *module;
    Picture *picture;
    Map surveyed;
    Map children; /* The nodes that are part of some other node's tree. */
    Map cited;
    Map measures; /* Of the nodes that are cited where theirs has fallen. */
    Map lemmas;   /* The roots of cited theorems. */
    Proofs roots; /* Cited nodes, in order of first citation. */
    Map labels;
    Map boxes;      /* Of cited nodes. */
    Map goals;      /* By box. */
    Map unfinished; /* For each cited node that was met, whether we are still below it. */
    VECTOR(Reference) references;
    Map computes;           /* For each node that was asked about: see only_computes. */
    Map theorems;           /* By root: the one that it is part of. */
    const Theorem *theorem; /* That is being surveyed. */
} Artist;

/* picture_proof.c */

/* A reduction of no steps only gives its child a place to be cited from. */
const Proof *step_essence(const Proof *node);

const Proof *step_cited(const Proof *step);

/* Nothing that a reader would miss happens in such a step. Arithmetic that needs no deduction only
   multiplies out and collects terms. */
bool step_is_routine(const Proof *step);

/* Steps that match the goal against something make sense only on the goal as it is by then. */
bool step_needs_exact_goal(const Proof *step);

Sequents artist_subgoals(const Artist *artist, const Sequent *goal, const Proof *step);

const char *artist_case(const Artist *artist, const Proof *split, size_t child);

/* Describes `step`, and returns how many of its subgoals are worth showing. */
size_t artist_summarise(Artist *artist, Box *box, const Sequent *goal, const Proof *step,
                        const char *passed);

/* Gives the box a label if its node is cited. The result is to be cleared below the node. */
bool *artist_label(Artist *artist, Box *box, const Proof *node);

/* picture_retell.c: adds the tree of `root`, for a notation that `retells`. */
void artist_retell(Artist *artist, const char *heading, const Proof *root);

#endif
