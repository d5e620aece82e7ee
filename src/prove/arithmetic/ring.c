#include "prove/arithmetic/ring.h"

#include "base/guard.h"

/* A total order, in which a renaming of variables changes as little as it can. */
static int compare_terms(const Term *a, const Term *b)
{
    guard_stack();
    if (a->size != b->size)
        return a->size > b->size ? -1 : 1;
    if (a->hash != b->hash)
        return a->hash < b->hash ? -1 : 1;
    if (a->kind == TERM_VARIABLE && b->kind == TERM_VARIABLE && a->as.variable != b->as.variable)
        return a->as.variable->serial < b->as.variable->serial ? -1 : 1;
    int order = 0;
    for (unsigned i = 0; a != b && order == 0 && i < a->count && i < b->count; i++)
        order = compare_terms(a->kids[i], b->kids[i]);
    return order;
}

static int compare_factors(const void *a, const void *b)
{
    return compare_terms(*(const Term *const *)a, *(const Term *const *)b);
}

typedef struct Product {
    const Term *factors; /* Null for the constant. */
    mpz_srcptr coefficient;
} Product;

static int compare_products(const void *first, const void *second)
{
    const Product *a = first;
    const Product *b = second;
    if (!a->factors || !b->factors)
        return !a->factors - !b->factors;
    int signs = mpz_sgn(b->coefficient) - mpz_sgn(a->coefficient);
    return signs != 0 ? signs : compare_terms(a->factors, b->factors);
}

static Product product_of(const Atoms *atoms, const Monomial *monomial)
{
    const Term **factors = NEW_ARRAY(const Term *, monomial->degree + 1);
    for (size_t i = 0; i < monomial->degree; i++)
        factors[i] = atoms->items[monomial->atoms[i]];
    qsort((void *)factors, monomial->degree, sizeof(const Term *), compare_factors);
    const Term *term = factors[0];
    for (size_t i = 1; i < monomial->degree; i++)
        term = term_primitive(PRIMITIVE_MULTIPLY, term, factors[i]);
    return (Product){term, monomial->coefficient};
}

static const Term *add_product(const Term *sum, Product product)
{
    if (!sum && !product.factors)
        return term_integer(product.coefficient);
    mpz_ptr size = number_new();
    mpz_abs(size, product.coefficient);
    const Term *term = product.factors;
    if (!term || mpz_cmp_si(size, 1) != 0)
        term = term ? term_primitive(PRIMITIVE_MULTIPLY, term_integer(size), term)
                    : term_integer(size);
    if (mpz_sgn(product.coefficient) < 0)
        return term_primitive(PRIMITIVE_SUBTRACT, sum ? sum : term_small(0), term);
    return sum ? term_primitive(PRIMITIVE_ADD, sum, term) : term;
}

const Term *polynomial_term(const Atoms *atoms, Polynomial polynomial)
{
    if (polynomial_is_constant(polynomial))
        return term_integer(polynomial_offset(polynomial));
    Product *products = NEW_ARRAY(Product, polynomial.count);
    for (size_t i = 0; i < polynomial.count; i++)
        products[i] = product_of(atoms, &polynomial.items[i]);
    qsort(products, polynomial.count, sizeof(Product), compare_products);

    size_t count = polynomial.count;
    const Term *sum = NULL;
    if (mpz_sgn(products[0].coefficient) < 0 && !products[count - 1].factors)
        sum = add_product(NULL, products[--count]);
    for (size_t i = 0; i < count; i++)
        sum = add_product(sum, products[i]);
    return sum;
}

const Term *ring_normal_form(const Term *term)
{
    Atoms atoms = {0};
    Polynomial polynomial = polynomial_of(&atoms, term);
    return polynomial_term(&atoms, polynomial);
}

void collect_operands(const Term *term, Terms *found)
{
    guard_stack();
    if (term_operation(term)) {
        collect_operands(term->kids[1], found);
        collect_operands(term->kids[2], found);
        return;
    }
    size_t at = 0;
    while (at < found->count && !term_equal(found->items[at], term))
        at++;
    if (at == found->count && term->kind != TERM_CONSTRUCTOR)
        VECTOR_PUSH(found, term);
}
