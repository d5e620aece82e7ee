/* generalize.h: ways to see a term as an instance of a more general one. */
#ifndef ALIKE_SUPER_GENERALIZE_H
#define ALIKE_SUPER_GENERALIZE_H

#include "term/substitute.h"

/* The original is `term` under `values`, which binds new variables only. Without values, nothing
   was generalised. */
typedef struct Generalization {
    const Term *term;
    Substitution values;
} Generalization;

/* True if it names something, and keeps something. */
static inline bool generalization_is_progress(const Generalization *generalization)
{
    return generalization->values.count > 0 && generalization->term->kind != TERM_VARIABLE;
}

/* The name of each new variable, unless its value is a variable that can lend it one. */
const Symbol *generalization_name(void);

/* True if the general term has a type, and the values fit its variables there. */
bool generalization_has_type(const Generalization *generalization);

/* The most specific generalisation of `term` and `other` that has a type, as one of `term`.
   Subterms that mention a bound variable stay under its binder. Neither has a loose index. */
Generalization generalize_common(const Term *term, const Term *other);

/* Names every occurrence of `part`. */
Generalization generalize_part(const Term *term, const Term *part);

/* Keeps the head of `term` and the frames around it, and names each compound argument of those,
   and each largest compound part of a branch that mentions no binder. */
Generalization generalize_arguments(const Term *term);

/* Keeps the data in `term`, outside binders, down to `depth` nested constructors of one type, and
   constants. What lies deeper, and every computation in a field, becomes a variable. */
Generalization generalize_data(const Term *term, unsigned depth);

/* The constructors around a subterm, from the inside. */
typedef struct Nesting {
    const DataType *data;
    const struct Nesting *outer;
} Nesting;

/* How many of them belong to `data`. */
unsigned nesting_depth(const Nesting *nesting, const DataType *data);

#endif
