/* polynomial.h: integer terms in the normal form of a commutative ring.

   An atom is a subterm that is neither a literal nor a sum, a difference or a product. Polynomials
   are immutable, and only those over the same Atoms can be combined. */
#ifndef ALIKE_KERNEL_POLYNOMIAL_H
#define ALIKE_KERNEL_POLYNOMIAL_H

#include "term/integer.h"

/* Atoms by number, in order of first mention. */
typedef Terms Atoms;

typedef struct Monomial {
    mpz_srcptr coefficient; /* Not 0. */
    size_t degree;
    const size_t *atoms; /* In ascending order, with repeats. */
} Monomial;

/* In ascending order of monomial_compare, so a constant comes first. Zero has no monomial. */
typedef VECTOR(Monomial) Polynomial;

/* Orders by degree and then by atoms, ignoring the coefficients. */
int monomial_compare(const Monomial *a, const Monomial *b);

/* A product that would be too large to multiply out counts as an atom. */
Polynomial polynomial_of(Atoms *atoms, const Term *term);

Polynomial polynomial_constant(mpz_srcptr number);

/* a + factor * b */
Polynomial polynomial_add(Polynomial a, mpz_srcptr factor, Polynomial b);
Polynomial polynomial_subtract(Polynomial a, Polynomial b);
Polynomial polynomial_multiply(Polynomial a, Polynomial b);

/* Its constant monomial, or 0. */
mpz_srcptr polynomial_offset(Polynomial polynomial);

static inline bool polynomial_is_constant(Polynomial polynomial)
{
    return polynomial.count == 0 || VECTOR_LAST(&polynomial).degree == 0;
}

/* A new number, 0, on the collected heap. */
mpz_ptr number_new(void);

static inline mpz_srcptr number_small(long number)
{
    return term_number(term_small(number));
}

#endif
