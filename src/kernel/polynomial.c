#include "kernel/polynomial.h"

#include "base/guard.h"

/* Certificates depend on this number, since it decides what an atom is. */
enum {
    MOST_PRODUCTS = 4096
};

mpz_ptr number_new(void)
{
    mpz_ptr number = memory_alloc(sizeof(mpz_t));
    mpz_init(number);
    return number;
}

int monomial_compare(const Monomial *a, const Monomial *b)
{
    if (a->degree != b->degree)
        return a->degree < b->degree ? -1 : 1;
    for (size_t i = 0; i < a->degree; i++)
        if (a->atoms[i] != b->atoms[i])
            return a->atoms[i] < b->atoms[i] ? -1 : 1;
    return 0;
}

Polynomial polynomial_constant(mpz_srcptr number)
{
    if (mpz_sgn(number) == 0)
        return (Polynomial){0};
    return (Polynomial){COPY_ARRAY(Monomial, &(Monomial){.coefficient = number}, 1), 1, 1};
}

mpz_srcptr polynomial_offset(Polynomial polynomial)
{
    bool has_one = polynomial.count > 0 && polynomial.items[0].degree == 0;
    return has_one ? polynomial.items[0].coefficient : number_small(0);
}

Polynomial polynomial_add(Polynomial a, mpz_srcptr factor, Polynomial b)
{
    Polynomial sum = {NEW_ARRAY(Monomial, a.count + b.count), 0, a.count + b.count};
    for (size_t i = 0, j = 0; i < a.count || j < b.count;) {
        int order = i == a.count   ? 1
                    : j == b.count ? -1
                                   : monomial_compare(&a.items[i], &b.items[j]);
        Monomial next = order < 0 ? a.items[i++] : b.items[j++];
        if (order == 0 || (order > 0 && mpz_cmp_si(factor, 1) != 0)) {
            mpz_ptr coefficient = number_new();
            mpz_mul(coefficient, factor, next.coefficient);
            if (order == 0)
                mpz_add(coefficient, coefficient, a.items[i++].coefficient);
            next.coefficient = coefficient;
        }
        if (mpz_sgn(next.coefficient) != 0)
            sum.items[sum.count++] = next;
    }
    return sum;
}

Polynomial polynomial_subtract(Polynomial a, Polynomial b)
{
    return polynomial_add(a, number_small(-1), b);
}

/* `b` with the atoms of `a` merged in. That keeps monomials in their order. */
static Monomial with_atoms_of(const Monomial *a, const Monomial *b)
{
    size_t *atoms = NEW_ATOMIC_ARRAY(size_t, a->degree + b->degree);
    for (size_t i = 0, j = 0, at = 0; i < a->degree || j < b->degree; at++) {
        bool from_a = j == b->degree || (i < a->degree && a->atoms[i] < b->atoms[j]);
        atoms[at] = from_a ? a->atoms[i++] : b->atoms[j++];
    }
    return (Monomial){b->coefficient, a->degree + b->degree, atoms};
}

Polynomial polynomial_multiply(Polynomial a, Polynomial b)
{
    Polynomial product = {0};
    for (size_t i = 0; i < a.count; i++) {
        Polynomial row = a.items[i].degree == 0 ? b : (Polynomial){0};
        for (size_t j = row.count; j < b.count; j++)
            VECTOR_PUSH(&row, with_atoms_of(&a.items[i], &b.items[j]));
        product = polynomial_add(product, a.items[i].coefficient, row);
    }
    return product;
}

static Polynomial atom_of(Atoms *atoms, const Term *term)
{
    size_t *number = NEW_ATOMIC_ARRAY(size_t, 1);
    while (*number < atoms->count && !term_equal(atoms->items[*number], term))
        ++*number;
    if (*number == atoms->count)
        VECTOR_PUSH(atoms, term);
    Monomial atom = {number_small(1), 1, number};
    return (Polynomial){COPY_ARRAY(Monomial, &atom, 1), 1, 1};
}

Polynomial polynomial_of(Atoms *atoms, const Term *term)
{
    guard_stack();
    Primitive operation = term_operation(term);
    if (term_number(term))
        return polynomial_constant(term_number(term));
    if (!primitive_is_ring(operation))
        return atom_of(atoms, term);
    Polynomial left = polynomial_of(atoms, term->kids[1]);
    Polynomial right = polynomial_of(atoms, term->kids[2]);
    if (operation != PRIMITIVE_MULTIPLY)
        return polynomial_add(left, number_small(operation == PRIMITIVE_ADD ? 1 : -1), right);
    return (uint64_t)left.count * right.count <= MOST_PRODUCTS ? polynomial_multiply(left, right)
                                                               : atom_of(atoms, term);
}
