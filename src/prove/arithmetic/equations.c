/* equations.c: equations as rewrite rules. This is Gaussian elimination, and for products the
   division of one polynomial by another. */
#include "prove/arithmetic/cases.h"
#include "prove/arithmetic/ring.h"

enum {
    MOST_REWRITES = 64 /* Of one constraint by one equation. */
};

static bool occurs_in_product(Polynomial polynomial, size_t atom)
{
    for (size_t i = 0; i < polynomial.count; i++)
        for (size_t j = 0; polynomial.items[i].degree > 1 && j < polynomial.items[i].degree; j++)
            if (polynomial.items[i].atoms[j] == atom)
                return true;
    return false;
}

/* A remainder has bounds, which are of more use while it stays an unknown of its own. */
static bool is_better_pivot(const Atoms *atoms, const Monomial *candidate, const Monomial *than)
{
    int order = mpz_cmpabs(candidate->coefficient, than->coefficient);
    return order != 0 ? order < 0
                      : term_operation(atoms->items[candidate->atoms[0]]) == PRIMITIVE_NONE;
}

/* The monomial that an equation is solved for: an atom that stands alone, or else the greatest. */
static const Monomial *pivot_of(const Atoms *atoms, Polynomial equation)
{
    const Monomial *best = NULL;
    for (size_t i = 0; i < equation.count; i++) {
        const Monomial *monomial = &equation.items[i];
        if (monomial->degree == 1 && !occurs_in_product(equation, monomial->atoms[0])
            && (!best || is_better_pivot(atoms, monomial, best)))
            best = monomial;
    }
    return best ? best : &VECTOR_LAST(&equation);
}

/* False unless all atoms of `divisor` are among those of `whole`. */
static bool divide(const Monomial *whole, const Monomial *divisor, Monomial *quotient)
{
    if (whole->degree < divisor->degree
        || (whole->degree == 1 && whole->atoms[0] != divisor->atoms[0]))
        return false;
    size_t *rest = NEW_ATOMIC_ARRAY(size_t, whole->degree);
    size_t matched = 0;
    for (size_t i = 0; i < whole->degree; i++) {
        if (matched < divisor->degree && whole->atoms[i] == divisor->atoms[matched])
            matched++;
        else
            rest[i - matched] = whole->atoms[i];
    }
    *quotient = (Monomial){whole->coefficient, whole->degree - matched, rest};
    return matched == divisor->degree;
}

/* The constraint with fewer multiples of `pivot`, or itself if it has none. */
static size_t rewrite_once(Ledger *ledger, size_t number, size_t equation, const Monomial *pivot)
{
    Polynomial polynomial = ledger_constraint(ledger, number).polynomial;
    for (size_t i = polynomial.count; i-- > 0;) {
        Monomial quotient;
        if (!divide(&polynomial.items[i], pivot, &quotient))
            continue;
        mpz_ptr size = number_new();
        mpz_ptr times = number_new();
        mpz_abs(size, pivot->coefficient);
        mpz_mul_si(times, quotient.coefficient, -mpz_sgn(pivot->coefficient));
        quotient.coefficient = times;
        const Term *multiplier =
            polynomial_term(&ledger->system.atoms, (Polynomial){&quotient, 1, 1});
        Summands summands = {0};
        VECTOR_PUSH(&summands, (Summand){term_integer(size), number, 0});
        VECTOR_PUSH(&summands, (Summand){multiplier, equation, 0});
        return ledger_sum(ledger, summands);
    }
    return number;
}

static size_t rewrite(Ledger *ledger, size_t number, size_t equation, const Monomial *pivot)
{
    for (size_t i = 0; i < MOST_REWRITES && budget_spend(ledger->budget, 1); i++) {
        size_t next = rewrite_once(ledger, number, equation, pivot);
        if (next == number)
            break;
        number = next;
    }
    return number;
}

void rewrite_by_equations(Ledger *ledger, Indices *active)
{
    /* The latest go first: they often fix an unknown, which makes the others simpler. */
    for (size_t i = active->count; i-- > 0;) {
        Constraint equation = ledger_constraint(ledger, active->items[i]);
        if (equation.sign != SIGN_ZERO || polynomial_is_constant(equation.polynomial))
            continue;
        const Monomial *pivot = pivot_of(&ledger->system.atoms, equation.polynomial);
        for (size_t j = 0; j < active->count; j++)
            if (j != i && ledger_constraint(ledger, active->items[j]).sign != SIGN_NOT_ZERO)
                active->items[j] = rewrite(ledger, active->items[j], active->items[i], pivot);
    }
    size_t kept = 0;
    for (size_t i = 0; i < active->count; i++) {
        Constraint constraint = ledger_constraint(ledger, active->items[i]);
        if (!polynomial_is_constant(constraint.polynomial) || constraint_is_absurd(constraint))
            active->items[kept++] = active->items[i];
    }
    active->count = kept;
}
