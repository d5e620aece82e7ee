/* resolve.h: from syntax to the language of tree.h.

   After trouble the result is of no use. Both functions set the binding's value and its mentions,
   and its scheme if it has a signature. */
#ifndef ALIKE_FRONT_HASKELL_RESOLVE_H
#define ALIKE_FRONT_HASKELL_RESOLVE_H

#include "front/haskell/tree.h"

void hs_resolve_binding(HsBinding *binding, HsTrouble *trouble);

/* A claim or a term, treated as a function from its variables to its sides. */
typedef struct HsQuestion {
    HsBinding binding;
    const HsNode *node; /* An HS_CLAIM, or else a term. */
    bool open;          /* A name that is not in scope is one more variable. */
    HsBindings implied; /* Those variables. */
    HsExpression *sides;
    bool uses_eq;       /* One of its equations was written with ===, which goes by Eq. */
    bool needs_eq;      /* And that === is QuickCheck's, which no type without Eq has. */
    bool is_overloaded; /* An input may be of any type of number. Set once its widths are known. */
    /* The property that it states, or null. If there is one, it has a premise for each variable
       whose type is a modifier. */
    const HsBinding *property;
} HsQuestion;

void hs_resolve_question(HsQuestion *question, HsTrouble *trouble);

/* The bindings in groups that depend on each other, each after those that it depends on. */
HsGroups hs_dependency_groups(const HsBindings *bindings);

#endif
