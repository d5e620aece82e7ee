/* enumerate.h: well-sorted expressions, size by size, built on those that the caller keeps. */
#ifndef ALIKE_CONJECTURE_ENUMERATE_H
#define ALIKE_CONJECTURE_ENUMERATE_H

#include "conjecture/expression.h"

typedef struct Enumerator Enumerator;

/* Nothing is built on the largest size, so there it skips an expression that passes over a variable
   for a later one of the same sort. */
Enumerator *enumerator_new(const Signature *signature, size_t largest);

/* Starts on the expressions of `size`, which is from 1 to the largest. */
void enumerator_start(Enumerator *enumerator, size_t size);

/* The next one, in the order of expression_compare within each shape; or null after the last. */
const Expression *enumerator_next(Enumerator *enumerator);

/* False if `expression` is no use in a law, nor as a part of one. */
bool enumerator_wants(const Enumerator *enumerator, const Expression *expression);

/* Lets `expression` be a part of larger ones. */
void enumerator_keep(Enumerator *enumerator, const Expression *expression);

#endif
