/* share.h: has one side of an equation call the other's functions, wherever it has copies of them.

   Two functions are copies if they are bisimilar: they have the same type, and their bodies differ
   only in calling copies. Their names do not matter. Copies have the same meaning, so replacing one
   by another changes that of no term. */
#ifndef ALIKE_FRONT_SHARE_H
#define ALIKE_FRONT_SHARE_H

#include "base/map.h"
#include "term/sequent.h"

/* What is known of pairs of functions. A zeroed one is empty. */
typedef struct Sharing {
    Map verdicts; /* By one function, and then by the other. */
    Map revised;  /* The functions that have no copy, but a namesake of their shape, as a set. */
} Sharing;

/* True if the two terms differ only in calling copies. */
bool share_same(Sharing *sharing, const Term *left, const Term *right);

/* Rewrites the functions that only the left side reaches, in place, to call those that the right
   one does. Requires that no engine has seen them. */
void share_callees(Sharing *sharing, const Equation *equation);

#endif
