/* drive.h: the steps by which a process graph grows.

   Each of them gives an open node its kind, and open nodes below it. Which step to take is for
   the control to say (build.h). */
#ifndef ALIKE_SUPER_DRIVE_H
#define ALIKE_SUPER_DRIVE_H

#include "super/generalize.h"
#include "super/need.h"

/* What a term does next. */
typedef struct Redex {
    const Term *head;
    const Term *inspection; /* The innermost case expression around the head, or null. */
    bool reducible;
} Redex;

Redex redex_of(const Term *term);

/* True if the term waits for the value of an unknown. */
static inline bool redex_is_stuck(Redex redex)
{
    return !redex.reducible && redex.inspection != NULL;
}

/* A run of head steps. One of these can serve many runs in turn. */
typedef struct Reduction {
    Need *need; /* Null for call by name. */
    Focus focus;
    size_t steps;
    Derivation derivation; /* By need. */
    const Symbol *origin;  /* The function that was unfolded last, or null. */
} Reduction;

void reduction_start(Reduction *reduction, const Term *term);

/* False if there is no step to take. */
bool reduction_step(Reduction *reduction);

/* Takes every step that there is. False if there are more than `fuel`. */
bool reduction_finish(Reduction *reduction, size_t fuel);

/* Records that `reduction`, of the subterm at `path`, has made `result` of that subterm. */
void drive_reduce(Node *node, Path path, const Reduction *reduction, const Term *result);

/* Records a derivation that starts from the node's term. */
void drive_derive(Node *node, const Derivation *derivation);

/* After a split, by need: the other copies of the case expression enter their branches too. */
void drive_split_copies(Node *node, Need *need);

/* Takes apart a term that has no step to take. A case expression is split, and each branch learns
   which constructor the scrutinee has. */
void drive_decompose(Node *node, Redex redex);

/* Splits the variable that `inspection` scrutinises, although the term may never look at it. */
void drive_speculate(Node *node, const Term *inspection);

/* The values stay undriven in these two, until drive_values. */
void drive_generalize(Node *node, const Generalization *generalization);
void drive_fold(Node *node, const Node *target, const Substitution *values, bool loops);

void drive_values(Node *node);

/* Forgets all that was done below `node`. */
void drive_reopen(Node *node);

#endif
