/* rules.h: the reduction rules of the symmetric lambda calculus and of CCL (Nour, 2005, definitions
   3 and 8), on typed terms without definitions.

   Neither system is confluent: when both sides of a star can take the other, the strategy says
   which does. The strategies are those of the HLL libraries beside this file. */
#ifndef ALIKE_FRONT_SYMMETRIC_RULES_H
#define ALIKE_FRONT_SYMMETRIC_RULES_H

#include "front/calculus/operator.h"
#include "front/calculus/rewrite.h"

typedef enum Priority {
    PRIORITY_LEFT,
    PRIORITY_RIGHT,
} Priority;

/* Their names, and then null. */
extern const char *const priority_names[];

/* The strategy takes the outermost beta or pi redex while there is one, and then the innermost eta
   or triv redex. */
Reducer symmetric_reducer(Priority priority);

/* The strategy takes the innermost redex, and simp only if there is no other. */
Reducer ccl_reducer(Priority priority);

/* True for S K K; and for that with any more arguments. */
bool ccl_is_identity(const Term *term);
bool ccl_starts_with_identity(const Term *term);

#endif
