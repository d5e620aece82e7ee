/* inhabit.h: which types have finite, fully defined values. Streams, for one, have none. */
#ifndef ALIKE_TERM_INHABIT_H
#define ALIKE_TERM_INHABIT_H

#include "term/sequent.h"

/* True if such a value can be built, given one for each type variable. A function type counts if
   its result type does. */
bool type_has_total_value(const Type *type);

/* The same for a type that leaves nothing open: it has no variable, and reaches no opaque type but
   the integers. */
bool type_surely_has_total_value(const Type *type);

/* A total variable of `sequent` that has no value, which makes the sequent say nothing; or null. */
const Variable *sequent_vacuous_variable(const Sequent *sequent);

#endif
