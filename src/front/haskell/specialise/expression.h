/* expression.h: from the trees of tree.h to core terms. */
#ifndef ALIKE_FRONT_HASKELL_SPECIALISE_EXPRESSION_H
#define ALIKE_FRONT_HASKELL_SPECIALISE_EXPRESSION_H

#include "front/haskell/specialise/job.h"

/* TREE_SIDES becomes a constructor whose fields are the sides, in order. */
const Term *specialise_tree(Frame *frame, const Tree *tree);

/* The same for a tree that may be TREE_GENERALISED, with these types for its variables. */
const Term *specialise_instance(Frame *frame, const Tree *tree, TyPairs types);

/* A variable that is not local, at these types. */
const Term *specialise_global(Frame *frame, Definition *definition, TyPairs types);

#endif
