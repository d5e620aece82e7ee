#include "prove/arithmetic/lattice.h"

enum {
    MONOMIAL_COST = 4
};

/* Gives each division its constraints, after which it is an unknown like any other. */
static bool define_divisions(System *system)
{
    for (size_t i = 0; i < system->atoms.count; i++) {
        const Term *atom = system->atoms.items[i];
        if (!term_operation(atom))
            continue;
        mpz_srcptr divisor = term_number(atom->kids[2]);
        if (!primitive_divides(term_operation(atom)) || !divisor || mpz_sgn(divisor) == 0)
            return false;
        system_extend(system, &(Deduction){.kind = DEDUCTION_DIVISION, .term = atom},
                      mpz_sgn(divisor) < 0);
    }
    for (size_t i = 0; i < system->atoms.count; i++)
        system->atoms.items[i] = variable_new(symbol_of("n"), integer_type(), true)->term;
    return true;
}

static mpz_srcptr coefficient_of(Polynomial linear, size_t atom)
{
    for (size_t i = 0; i < linear.count; i++)
        if (linear.items[i].degree == 1 && linear.items[i].atoms[0] == atom)
            return linear.items[i].coefficient;
    return NULL;
}

/* Leaves the other coefficients of `equation` smaller than its least. The excess is zero if they
   are so already. */
static Shear shear_for(Polynomial equation)
{
    const Monomial *least = NULL;
    for (size_t i = 0; i < equation.count; i++)
        if (equation.items[i].degree == 1
            && (!least || mpz_cmpabs(equation.items[i].coefficient, least->coefficient) < 0))
            least = &equation.items[i];
    Shear shear = {least ? least->atoms[0] : 0, {0}};
    for (size_t i = 0; least && i < equation.count; i++) {
        Monomial monomial = equation.items[i];
        mpz_ptr quotient = number_new();
        mpz_tdiv_q(quotient, monomial.coefficient, least->coefficient);
        mpz_neg(quotient, quotient);
        monomial.coefficient = quotient;
        if (&equation.items[i] != least && mpz_sgn(quotient) != 0)
            VECTOR_PUSH(&shear.excess, monomial);
    }
    return shear;
}

/* Adds to each constraint `addend` times its coefficient for `atom`, but for number `spared`. */
static void substitute(System *system, size_t atom, Polynomial addend, size_t spared,
                       Budget *budget)
{
    for (size_t i = 0; i < system->constraints.count; i++) {
        Polynomial *polynomial = &system->constraints.items[i].polynomial;
        mpz_srcptr factor = i == spared ? NULL : coefficient_of(*polynomial, atom);
        if (factor)
            *polynomial = polynomial_add(*polynomial, factor, addend);
        budget_spend(budget, 1 + (factor ? MONOMIAL_COST * polynomial->count : 0));
    }
}

/* Shears an equation until it says that one atom is 0, and takes that atom out of the others. One
   that has no solution ends up with a remainder, for the solver to see. */
static void solve_equation(Lattice *lattice, size_t number, Budget *budget)
{
    System *system = &lattice->system;
    const Polynomial *equation = &system->constraints.items[number].polynomial;
    Shear shear = shear_for(*equation);
    for (; shear.excess.count > 0 && !budget->exhausted; shear = shear_for(*equation)) {
        VECTOR_PUSH(&lattice->shears, shear);
        substitute(system, shear.atom, shear.excess, SIZE_MAX, budget);
    }
    if (equation->count == 1 && equation->items[0].degree == 1) {
        Monomial negated = {number_small(-1), 1, equation->items[0].atoms};
        substitute(system, shear.atom, (Polynomial){&negated, 1, 1}, number, budget);
    }
}

/* A sum of one summand cancels common factors, which rounds the bounds. */
static void tighten(System *system)
{
    for (size_t i = 1; i < system->constraints.count; i++) {
        Summands alone = {&(Summand){term_small(1), i, 0}, 1, 1};
        if (system_extend(system, &(Deduction){.kind = DEDUCTION_SUM, .summands = alone}, 0))
            system->constraints.items[i] = VECTOR_POP(&system->constraints);
    }
}

bool lattice_of(const System *system, Lattice *lattice, Budget *budget)
{
    *lattice = (Lattice){.system = *system};
    System *own = &lattice->system;
    VECTOR_DETACH(&own->atoms);
    VECTOR_DETACH(&own->constraints);
    if (!define_divisions(own))
        return false;
    for (size_t i = 0; i < own->constraints.count; i++) {
        Polynomial polynomial = own->constraints.items[i].polynomial;
        if (polynomial.count > 0 && VECTOR_LAST(&polynomial).degree > 1)
            return false;
    }
    for (size_t i = 0; i < own->constraints.count; i++)
        if (own->constraints.items[i].sign == SIGN_ZERO)
            solve_equation(lattice, i, budget);
    tighten(own);
    return lattice->shears.count > 0 && !budget->exhausted;
}

void lattice_restore(const Lattice *lattice, mpz_srcptr *values)
{
    for (size_t i = lattice->shears.count; i-- > 0;) {
        const Shear *shear = &lattice->shears.items[i];
        mpz_ptr old = number_new();
        mpz_add(old, values[shear->atom], polynomial_offset(shear->excess));
        for (size_t j = 0; j < shear->excess.count; j++) {
            const Monomial *monomial = &shear->excess.items[j];
            if (monomial->degree == 1)
                mpz_addmul(old, monomial->coefficient, values[monomial->atoms[0]]);
        }
        values[shear->atom] = old;
    }
}
