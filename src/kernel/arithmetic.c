#include "kernel/arithmetic.h"

#include "base/guard.h"

/* Divides by the common factor of the atoms' coefficients. Rounding the constant of an inequality
   down is the cut of Gomory (1958) and Chvátal (1973). */
static void constrain(System *system, Sign sign, Polynomial polynomial)
{
    mpz_ptr common = number_new();
    for (size_t i = 0; i < polynomial.count && mpz_cmp_si(common, 1) != 0; i++)
        if (polynomial.items[i].degree > 0)
            mpz_gcd(common, common, polynomial.items[i].coefficient);
    Constraint constraint = {sign, polynomial};
    if (mpz_cmp_si(common, 1) > 0) {
        constraint.polynomial = (Polynomial){0};
        for (size_t i = 0; i < polynomial.count; i++) {
            Monomial monomial = polynomial.items[i];
            mpz_ptr quotient = number_new();
            mpz_fdiv_q(quotient, monomial.coefficient, common);
            monomial.coefficient = quotient;
            if (mpz_sgn(quotient) != 0)
                VECTOR_PUSH(&constraint.polynomial, monomial);
        }
        if (sign != SIGN_NOT_NEGATIVE && !mpz_divisible_p(polynomial_offset(polynomial), common))
            constraint.polynomial = polynomial_constant(number_small(1));
    }
    VECTOR_PUSH(&system->constraints, constraint);
}

static void constrain_positive(System *system, Polynomial polynomial)
{
    constrain(system, SIGN_NOT_NEGATIVE,
              polynomial_subtract(polynomial, polynomial_constant(number_small(1))));
}

static Polynomial negated(Polynomial polynomial)
{
    return polynomial_subtract((Polynomial){0}, polynomial);
}

static Polynomial difference(System *system, const Term *left, const Term *right)
{
    Polynomial first = polynomial_of(&system->atoms, left);
    return polynomial_subtract(first, polynomial_of(&system->atoms, right));
}

static void constrain_comparison(System *system, const Term *comparison, bool truth)
{
    Primitive operation = term_operation(comparison);
    Polynomial excess = difference(system, comparison->kids[1], comparison->kids[2]);
    if (operation == PRIMITIVE_EQUAL)
        constrain(system, truth ? SIGN_ZERO : SIGN_NOT_ZERO, excess);
    else if (truth == (operation == PRIMITIVE_LESS))
        constrain_positive(system, truth ? negated(excess) : excess);
    else
        constrain(system, SIGN_NOT_NEGATIVE, truth ? negated(excess) : excess);
}

/* True for an operation that is defined just if its operands are. */
static bool is_safe(const Term *term)
{
    Primitive operation = term_operation(term);
    if (primitive_divides(operation))
        return term_number(term->kids[2]) && mpz_sgn(term_number(term->kids[2])) != 0;
    return operation != PRIMITIVE_NONE;
}

static void note_defined(System *system, const Term *term)
{
    guard_stack();
    if (!is_safe(term) && !term_number(term))
        VECTOR_PUSH(&system->defined, term);
    for (unsigned i = 1; term_operation(term) && i < term->count; i++)
        note_defined(system, term->kids[i]);
}

/* Adds the parts of `term` that may be bottom. It is bottom just if one of them is. */
static void collect_doubtful(const System *system, const Term *term, Terms *doubtful)
{
    guard_stack();
    if (is_safe(term)) {
        collect_doubtful(system, term->kids[1], doubtful);
        collect_doubtful(system, term->kids[2], doubtful);
    } else if (!term_number(term) && !terms_have(&system->defined, term)
               && !terms_have(doubtful, term) && !kernel_is_total(system->kernel, term)) {
        VECTOR_PUSH(doubtful, term);
    }
}

bool system_defines(const System *system, const Term *term)
{
    Terms doubtful = {0};
    collect_doubtful(system, term, &doubtful);
    return doubtful.count == 0;
}

/* With a constructor or bottom on the right, if it has one. */
static Equation oriented(Equation premise)
{
    bool turn = premise.left->kind == TERM_CONSTRUCTOR || premise.left->kind == TERM_BOTTOM;
    return turn ? (Equation){premise.right, premise.left, premise.type} : premise;
}

static bool is_decided_comparison(Equation premise)
{
    return primitive_compares(term_operation(premise.left))
           && premise.right->kind == TERM_CONSTRUCTOR;
}

static bool equates_numbers(const System *system, Equation premise)
{
    return type_is_integer(premise.type)
           && (system_defines(system, premise.left) || system_defines(system, premise.right));
}

static void constrain_premise(System *system, Equation premise)
{
    const Term *left = premise.left;
    bool fails = premise.right->kind == TERM_BOTTOM
                 && (type_is_integer(premise.type) || term_operation(left));
    if (is_decided_comparison(premise))
        constrain_comparison(system, left, premise.right->as.constructor->index == 1);
    else if (fails && system_defines(system, left))
        constrain(system, SIGN_NOT_ZERO, (Polynomial){0});
    else if (fails && primitive_divides(term_operation(left))
             && system_defines(system, left->kids[1]) && system_defines(system, left->kids[2]))
        constrain(system, SIGN_ZERO, polynomial_of(&system->atoms, left->kids[2]));
    else if (equates_numbers(system, premise))
        constrain(system, SIGN_ZERO, difference(system, left, premise.right));
    else
        constrain(system, SIGN_ZERO, (Polynomial){0});
}

System system_of(Kernel *kernel, const Equations *premises)
{
    System system = {.kernel = kernel};
    for (size_t i = 0; i < premises->count; i++) {
        Equation premise = oriented(premises->items[i]);
        if (is_decided_comparison(premise)) {
            note_defined(&system, premise.left);
        } else if (premise.right->kind != TERM_BOTTOM && equates_numbers(&system, premise)) {
            note_defined(&system, premise.left);
            note_defined(&system, premise.right);
        }
    }
    constrain(&system, SIGN_NOT_NEGATIVE, polynomial_constant(number_small(1)));
    for (size_t i = 0; i < premises->count; i++)
        constrain_premise(&system, oriented(premises->items[i]));
    return system;
}

bool system_deny(System *system, const Term *old, const Term *replacement)
{
    Terms before = {0};
    Terms after = {0};
    collect_doubtful(system, old, &before);
    collect_doubtful(system, replacement, &after);
    bool alike = before.count == after.count;
    for (size_t i = 0; alike && i < before.count; i++)
        alike = terms_have(&after, before.items[i]);
    if (!alike)
        return false;
    if (!primitive_compares(term_operation(old)))
        constrain(system, SIGN_NOT_ZERO, difference(system, old, replacement));
    else if (replacement->kind == TERM_CONSTRUCTOR)
        constrain_comparison(system, old, replacement->as.constructor->index == 0);
    else
        return false;
    return true;
}

/* A summand with an equation among its factors is zero, and any multiplier will do. */
static bool extend_by_sum(System *system, const Summands *summands)
{
    Polynomial sum = {0};
    Sign sign = SIGN_ZERO;
    for (size_t i = 0; i < summands->count; i++) {
        const Summand *summand = &summands->items[i];
        size_t known = system->constraints.count;
        if (!summand->multiplier || summand->first >= known || summand->second >= known)
            return false;
        Constraint first = system->constraints.items[summand->first];
        Constraint second = system->constraints.items[summand->second];
        mpz_srcptr number = term_number(summand->multiplier);
        if (first.sign != SIGN_ZERO && second.sign != SIGN_ZERO) {
            if (first.sign == SIGN_NOT_ZERO || second.sign == SIGN_NOT_ZERO || !number
                || mpz_sgn(number) < 0)
                return false;
            sign = SIGN_NOT_NEGATIVE;
        }
        Polynomial product = polynomial_multiply(second.polynomial, first.polynomial);
        Polynomial multiplier = polynomial_of(&system->atoms, summand->multiplier);
        sum = polynomial_add(sum, number_small(1), polynomial_multiply(multiplier, product));
    }
    constrain(system, sign, sum);
    return true;
}

/* Case 0 has a positive divisor, case 1 a negative one, and case 2 divides by zero. */
static void extend_by_division(System *system, const Term *dividend, const Term *divisor,
                               size_t branch)
{
    Atoms *atoms = &system->atoms;
    Polynomial size = polynomial_of(atoms, divisor);
    if (branch == 2) {
        constrain(system, SIGN_ZERO, size);
        return;
    }
    const Term *quotient = term_primitive(PRIMITIVE_DIV, dividend, divisor);
    const Term *remainder = term_primitive(PRIMITIVE_MOD, dividend, divisor);
    const Term *whole = term_primitive(PRIMITIVE_MULTIPLY, divisor, quotient);
    Polynomial rest = polynomial_of(atoms, remainder);
    if (branch == 1) {
        size = negated(size);
        rest = negated(rest);
    }
    constrain_positive(system, size);
    constrain(system, SIGN_NOT_NEGATIVE, rest);
    constrain_positive(system, polynomial_subtract(size, rest));
    constrain(system, SIGN_ZERO,
              difference(system, dividend, term_primitive(PRIMITIVE_ADD, whole, remainder)));
}

size_t deduction_cases(const Deduction *step)
{
    return step->kind == DEDUCTION_SUM ? 1 : step->kind == DEDUCTION_UNEQUAL ? 2 : 3;
}

bool system_extend(System *system, const Deduction *step, size_t branch)
{
    Polynomial subject = {0};
    switch (step->kind) {
    case DEDUCTION_SUM:
        return extend_by_sum(system, &step->summands);
    case DEDUCTION_SIGN:
        if (!step->term)
            return false;
        subject = polynomial_of(&system->atoms, step->term);
        break;
    case DEDUCTION_UNEQUAL:
        if (step->constraint >= system->constraints.count
            || system->constraints.items[step->constraint].sign != SIGN_NOT_ZERO)
            return false;
        subject = system->constraints.items[step->constraint].polynomial;
        break;
    case DEDUCTION_DIVISION:
        if (!step->term || !primitive_divides(term_operation(step->term)))
            return false;
        extend_by_division(system, step->term->kids[1], step->term->kids[2], branch);
        return true;
    }
    if (branch == 2)
        constrain(system, SIGN_ZERO, subject);
    else
        constrain_positive(system, branch == 0 ? subject : negated(subject));
    return true;
}

bool constraint_is_absurd(Constraint constraint)
{
    if (!polynomial_is_constant(constraint.polynomial))
        return false;
    int sign = mpz_sgn(polynomial_offset(constraint.polynomial));
    return constraint.sign == SIGN_NOT_NEGATIVE ? sign < 0
                                                : (sign == 0) == (constraint.sign == SIGN_NOT_ZERO);
}

bool system_refuted(System *system, const Deduction *deduction)
{
    guard_stack();
    size_t known = system->constraints.count;
    if (!deduction) {
        while (known > 0 && !constraint_is_absurd(system->constraints.items[known - 1]))
            known--;
        return known > 0;
    }
    for (size_t i = 0; i < deduction_cases(deduction); i++) {
        if (!system_extend(system, deduction, i) || !system_refuted(system, deduction->cases[i]))
            return false;
        system->constraints.count = known;
    }
    return true;
}
