/* proposition.h: the types of Idealized Scheme as text, and as classical propositions. */
#ifndef ALIKE_FRONT_SCHEME_PROPOSITION_H
#define ALIKE_FRONT_SCHEME_PROPOSITION_H

#include "base/map.h"
#include "term/type.h"

/* The letters given to unknowns so far. A zeroed one has given none. */
typedef struct TypeNames {
    Map letters;
} TypeNames;

/* With arrows alone: ((a -> ⊥) -> ⊥) -> a */
const char *proposition_type(TypeNames *names, const Type *type);

/* With ¬a for a → ⊥, a ∧ b for ¬(a → ¬b) and a ∨ b for ¬a → ¬¬b: ¬¬a → a */
const char *proposition_reading(TypeNames *names, const Type *type);

/* What logicians call the proposition, or null. */
const char *proposition_name(const Type *type);

#endif
