/* ring.h: polynomials as terms. */
#ifndef ALIKE_PROVE_ARITHMETIC_RING_H
#define ALIKE_PROVE_ARITHMETIC_RING_H

#include "kernel/polynomial.h"

/* A sum with the positive monomials first and the constant last, as in `x * y + 2 * z - w - 1`. It
   does not depend on how the atoms are numbered. */
const Term *polynomial_term(const Atoms *atoms, Polynomial polynomial);

/* The same term for all terms that are equal in every commutative ring. */
const Term *ring_normal_form(const Term *term);

/* Adds the operands of `term` that are no operations or literals, looking through divisions and
   comparisons too. For a term that is no operation, that is the term itself. */
void collect_operands(const Term *term, Terms *found);

#endif
