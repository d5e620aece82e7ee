#include "prove/arithmetic/solver.h"

#include "prove/arithmetic/cases.h"
#include "prove/arithmetic/lattice.h"
#include "prove/arithmetic/ring.h"

enum {
    MOST_SPLITS = 64, /* On one branch: there is a bit for each. */
    MOST_ROUNDINGS = 12,
    MOST_PRODUCTS = 40,
    SMALL_DIVISOR = 8, /* Its remainders are worth trying one by one. */
};

typedef struct Solver {
    Ledger ledger;
    bool wants_values;
    mpz_srcptr *values;
} Solver;

/* What one branch has. Its vectors are its own. */
typedef struct Branch {
    Indices active;
    Terms examined; /* The divisions that have been defined, and the atoms whose sign is known. */
    unsigned splits;
    unsigned roundings;
} Branch;

static const Cases *refute(Solver *solver, Branch branch);

static const Cases *leaf(const Solver *solver, size_t absurd)
{
    Cases *cases = NEW(Cases);
    *cases = (Cases){.splits = solver->ledger.origins.items[absurd].splits, .absurd = absurd};
    return cases;
}

/* A case that is refuted without its own constraints refutes them all. */
static const Cases *split(Solver *solver, Branch branch, Deduction step)
{
    Ledger *ledger = &solver->ledger;
    if (branch.splits == MOST_SPLITS)
        return NULL;
    uint64_t bit = UINT64_C(1) << branch.splits++;
    Cases *all = NEW(Cases);
    all->split = COPY_ARRAY(Deduction, &step, 1);
    all->splits =
        step.kind == DEDUCTION_UNEQUAL ? ledger->origins.items[step.constraint].splits : 0;
    bool complete = true;
    /* The equation goes first, since it is the soonest settled. */
    for (size_t i = deduction_cases(&step); i-- > 0;) {
        Branch inner = branch;
        VECTOR_DETACH(&inner.active);
        VECTOR_DETACH(&inner.examined);
        all->cases[i].first = ledger->origins.count;
        system_extend(&ledger->system, &step, i);
        all->cases[i].end = ledger->system.constraints.count;
        while (ledger->origins.count < all->cases[i].end) {
            VECTOR_PUSH(&inner.active, ledger->origins.count);
            VECTOR_PUSH(&ledger->origins, (Origin){.splits = bit});
        }
        const Cases *rest = all->cases[i].rest = refute(solver, inner);
        if (rest ? !(rest->splits & bit) : !solver->wants_values || solver->values)
            return rest;
        complete &= rest != NULL;
        all->splits |= rest ? rest->splits & ~bit : 0;
    }
    return complete ? all : NULL;
}

static const Cases *split_on_sign(Solver *solver, Branch branch, const Term *term,
                                  mpz_srcptr offset)
{
    const Term *excess = term_primitive(PRIMITIVE_SUBTRACT, term, term_integer(offset));
    return split(solver, branch, (Deduction){.kind = DEDUCTION_SIGN, .term = excess});
}

/* True the first time that it is asked about a term. */
static bool examine(Branch *branch, const Term *term)
{
    return terms_add(&branch->examined, term);
}

static const Term *remainder_of(const Term *dividend, const Term *divisor)
{
    return term_primitive(PRIMITIVE_MOD, dividend, divisor);
}

static bool has_small_divisor(const Term *term)
{
    return primitive_divides(term_operation(term)) && term_number(term->kids[2])
           && mpz_cmpabs_ui(term_number(term->kids[2]), SMALL_DIVISOR) <= 0;
}

/* The remainder of a product depends only on those of its factors. */
static const Term *undefined_factor(Solver *solver, Branch *branch, const Term *division)
{
    Atoms *atoms = &solver->ledger.system.atoms;
    Polynomial dividend = polynomial_of(atoms, division->kids[1]);
    for (size_t i = 0; i < dividend.count; i++) {
        for (size_t j = 0; dividend.items[i].degree > 1 && j < dividend.items[i].degree; j++) {
            const Term *factor = atoms->items[dividend.items[i].atoms[j]];
            if (examine(branch, remainder_of(factor, division->kids[2])))
                return VECTOR_LAST(&branch->examined);
        }
    }
    return NULL;
}

/* A division that the branch does not yet have the constraints of, or null. */
static const Term *undefined_division(Solver *solver, Branch *branch)
{
    const Atoms *atoms = &solver->ledger.system.atoms;
    for (size_t i = 0; i < atoms->count; i++) {
        const Term *atom = atoms->items[i];
        if (!primitive_divides(term_operation(atom)))
            continue;
        if (examine(branch, remainder_of(atom->kids[1], atom->kids[2])))
            return atom;
        const Term *factor =
            has_small_divisor(atom) ? undefined_factor(solver, branch, atom) : NULL;
        if (factor)
            return factor;
    }
    return NULL;
}

static const Coordinate *atom_coordinate(const Point *point, size_t atom)
{
    return point_find(point, &(Monomial){.degree = 1, .atoms = &atom});
}

static mpz_srcptr atom_value(const Point *point, size_t atom)
{
    const Coordinate *coordinate = atom_coordinate(point, atom);
    mpz_ptr value = number_new();
    if (coordinate)
        mpz_fdiv_q(value, coordinate->numerator, coordinate->denominator);
    return value;
}

static mpz_srcptr product_value(const Point *point, const Monomial *monomial)
{
    mpz_ptr value = number_new();
    mpz_set_si(value, 1);
    for (size_t i = 0; i < monomial->degree; i++)
        mpz_mul(value, value, atom_value(point, monomial->atoms[i]));
    return value;
}

static bool holds_at(Constraint constraint, const Point *point)
{
    mpz_ptr value = number_new();
    for (size_t i = 0; i < constraint.polynomial.count; i++) {
        const Monomial *monomial = &constraint.polynomial.items[i];
        mpz_addmul(value, monomial->coefficient, product_value(point, monomial));
    }
    return !constraint_is_absurd((Constraint){constraint.sign, polynomial_constant(value)});
}

static bool is_fixed(const Solver *solver, const Branch *branch, size_t atom)
{
    for (size_t i = 0; i < branch->active.count; i++) {
        Constraint constraint = ledger_constraint(&solver->ledger, branch->active.items[i]);
        const Monomial *last = &VECTOR_LAST(&constraint.polynomial);
        if (constraint.sign == SIGN_ZERO && last->degree == 1 && last->atoms[0] == atom
            && (constraint.polynomial.count == 1 || last[-1].degree == 0))
            return true;
    }
    return false;
}

/* The atom to branch on where `point` is no solution: a small remainder that is not fixed yet, or
   else one whose value is a fraction. The count of atoms if there is none. */
static size_t atom_to_round(const Solver *solver, const Branch *branch, const Point *point)
{
    const Atoms *atoms = &solver->ledger.system.atoms;
    size_t fraction = atoms->count;
    for (size_t i = atoms->count; i-- > 0;) {
        const Coordinate *coordinate = atom_coordinate(point, i);
        if (!coordinate)
            continue;
        if (term_operation(atoms->items[i]) == PRIMITIVE_MOD && has_small_divisor(atoms->items[i])
            && !is_fixed(solver, branch, i))
            return i;
        if (mpz_cmp_si(coordinate->denominator, 1) != 0
            && (fraction == atoms->count
                || mpz_cmp(coordinate->denominator, atom_coordinate(point, fraction)->denominator)
                       > 0))
            fraction = i;
    }
    return fraction;
}

/* The active constraints, and the products of two inequalities that bound a product of `point`. */
static Indices with_products(Solver *solver, const Indices *active, const Point *point)
{
    Ledger *ledger = &solver->ledger;
    Indices all = *active;
    VECTOR_DETACH(&all);
    for (size_t i = 0; i < active->count; i++) {
        for (size_t j = i; j < active->count && all.count < active->count + MOST_PRODUCTS; j++) {
            Constraint a = ledger_constraint(ledger, active->items[i]);
            Constraint b = ledger_constraint(ledger, active->items[j]);
            if (a.sign != SIGN_NOT_NEGATIVE || b.sign != SIGN_NOT_NEGATIVE)
                continue;
            Polynomial leading =
                polynomial_multiply((Polynomial){&VECTOR_LAST(&a.polynomial), 1, 1},
                                    (Polynomial){&VECTOR_LAST(&b.polynomial), 1, 1});
            budget_spend(ledger->budget, point->count);
            if (!point_find(point, leading.items))
                continue;
            Summands product = {0};
            VECTOR_PUSH(&product, (Summand){term_small(1), active->items[i], active->items[j]});
            VECTOR_PUSH(&all, ledger_sum(ledger, product));
        }
    }
    return all;
}

static bool has_products(const Point *point)
{
    for (size_t i = 0; i < point->count; i++)
        if (point->items[i].unknown.degree > 1)
            return true;
    return false;
}

/* Splits on the sign of a factor of some product; failing that, on its value at `point`. */
static const Cases *split_on_factor(Solver *solver, Branch branch, const Point *point)
{
    const Atoms *atoms = &solver->ledger.system.atoms;
    const Monomial *wrong = NULL;
    for (size_t i = 0; i < point->count; i++) {
        const Monomial *product = &point->items[i].unknown;
        if (product->degree < 2
            || mpz_cmp(product_value(point, product), point->items[i].numerator) == 0)
            continue;
        wrong = product;
        for (size_t j = 0; j < product->degree; j++)
            if (examine(&branch, atoms->items[product->atoms[j]]))
                return split_on_sign(solver, branch, atoms->items[product->atoms[j]],
                                     number_small(0));
    }
    if (!wrong || !solver->wants_values)
        return NULL;
    return split_on_sign(solver, branch, atoms->items[wrong->atoms[0]],
                         atom_value(point, wrong->atoms[0]));
}

/* `point` satisfies the equations and inequalities, but only as far as the simplex method sees. */
static const Cases *refine(Solver *solver, Branch branch, const Point *point)
{
    const Atoms *atoms = &solver->ledger.system.atoms;
    size_t violated = branch.active.count;
    size_t unequal = branch.active.count;
    for (size_t i = 0; i < branch.active.count; i++) {
        Constraint constraint = ledger_constraint(&solver->ledger, branch.active.items[i]);
        budget_spend(solver->ledger.budget, 4 * constraint.polynomial.count);
        if (!holds_at(constraint, point))
            *(constraint.sign == SIGN_NOT_ZERO ? &unequal : &violated) = i;
    }
    if (unequal < branch.active.count) {
        Deduction step = {.kind = DEDUCTION_UNEQUAL, .constraint = branch.active.items[unequal]};
        branch.active.items[unequal] = VECTOR_LAST(&branch.active);
        branch.active.count--;
        return split(solver, branch, step);
    }
    if (violated == branch.active.count) {
        solver->values = NEW_ARRAY(mpz_srcptr, atoms->count);
        for (size_t i = 0; i < atoms->count; i++)
            solver->values[i] = atom_value(point, i);
        return NULL;
    }
    if (branch.roundings++ == MOST_ROUNDINGS)
        return NULL;
    size_t atom = atom_to_round(solver, &branch, point);
    return atom < atoms->count
               ? split_on_sign(solver, branch, atoms->items[atom], atom_value(point, atom))
               : split_on_factor(solver, branch, point);
}

static const Cases *find_absurdity(const Solver *solver, const Indices *active)
{
    for (size_t i = 0; i < active->count; i++)
        if (constraint_is_absurd(ledger_constraint(&solver->ledger, active->items[i])))
            return leaf(solver, active->items[i]);
    return NULL;
}

/* Null if a solution turned up, or if it gave up. */
static const Cases *refute(Solver *solver, Branch branch)
{
    Ledger *ledger = &solver->ledger;
    const Cases *absurd = find_absurdity(solver, &branch.active);
    if (absurd || !budget_spend(ledger->budget, branch.active.count))
        return absurd;
    const Term *division = undefined_division(solver, &branch);
    if (division)
        return split(solver, branch, (Deduction){.kind = DEDUCTION_DIVISION, .term = division});
    rewrite_by_equations(ledger, &branch.active);
    absurd = find_absurdity(solver, &branch.active);
    if (absurd)
        return absurd;

    Point point;
    Summands farkas;
    Feasibility found =
        simplex_solve(&ledger->system, &branch.active, ledger->budget, &point, &farkas);
    if (found == FEASIBILITY_FEASIBLE && has_products(&point)) {
        Indices more = with_products(solver, &branch.active, &point);
        if (more.count > branch.active.count)
            found = simplex_solve(&ledger->system, &more, ledger->budget, &point, &farkas);
    }
    if (found == FEASIBILITY_INFEASIBLE)
        return leaf(solver, ledger_sum(ledger, farkas));
    return found == FEASIBILITY_FEASIBLE ? refine(solver, branch, &point) : NULL;
}

static Solution run(const System *system, Indices active, bool wants_values, Budget *budget)
{
    Solver solver = {.ledger = ledger_new(system, budget), .wants_values = wants_values};
    const Cases *cases = refute(&solver, (Branch){.active = active});
    if (!cases && wants_values && solver.values)
        return (Solution){.feasibility = FEASIBILITY_FEASIBLE, .values = solver.values};
    if (!cases)
        return (Solution){.feasibility = FEASIBILITY_UNKNOWN};
    bool *used = NEW_ATOMIC_ARRAY(bool, system->constraints.count);
    return (Solution){FEASIBILITY_INFEASIBLE,
                      ledger_deduction(&solver.ledger, cases, system->constraints.count, used),
                      used, NULL};
}

static Indices informative(const System *system)
{
    Indices active = {0};
    for (size_t i = 0; i < system->constraints.count; i++) {
        Constraint constraint = system->constraints.items[i];
        if (!polynomial_is_constant(constraint.polynomial) || constraint_is_absurd(constraint))
            VECTOR_PUSH(&active, i);
    }
    return active;
}

Solution solver_solve(const System *system, Budget *budget)
{
    Lattice lattice;
    if (lattice_of(system, &lattice, budget)) {
        Solution solution = run(&lattice.system, informative(&lattice.system), true, budget);
        if (solution.feasibility == FEASIBILITY_FEASIBLE) {
            lattice_restore(&lattice, solution.values);
            return solution;
        }
    }
    /* A deduction has to be about the system as it was given. */
    return run(system, informative(system), true, budget);
}

enum {
    NEEDS_MORE = 1,
    NEEDS_LESS = 2,
};

/* By atom, the directions in which some active constraint pushes it. */
static uint8_t *pressures(const System *system, const Indices *active)
{
    uint8_t *needs = NEW_ATOMIC_ARRAY(uint8_t, system->atoms.count + 1);
    for (size_t i = 0; i < active->count; i++) {
        Constraint constraint = system->constraints.items[active->items[i]];
        for (size_t j = 0; j < constraint.polynomial.count; j++) {
            const Monomial *monomial = &constraint.polynomial.items[j];
            for (size_t k = 0; k < monomial->degree; k++) {
                uint8_t *need = &needs[monomial->atoms[k]];
                if (monomial->degree > 1 || constraint.sign == SIGN_ZERO)
                    *need |= NEEDS_MORE | NEEDS_LESS;
                else if (constraint.sign == SIGN_NOT_NEGATIVE)
                    *need |= mpz_sgn(monomial->coefficient) > 0 ? NEEDS_MORE : NEEDS_LESS;
            }
        }
    }
    return needs;
}

/* True if some atom of `constraint` can grow or fall until it holds, and spoil no other. */
static bool is_easy(Constraint constraint, const uint8_t *needs)
{
    for (size_t i = 0; i < constraint.polynomial.count; i++) {
        const Monomial *monomial = &constraint.polynomial.items[i];
        if (monomial->degree == 1 && needs[monomial->atoms[0]] != (NEEDS_MORE | NEEDS_LESS))
            return true;
    }
    return false;
}

Solution solver_refute(const System *system, Budget *budget)
{
    Indices active = informative(system);
    bool divides = false;
    for (size_t i = 0; i < system->atoms.count; i++)
        divides |= term_operation(system->atoms.items[i]) != PRIMITIVE_NONE;
    for (size_t before = 0; !divides && active.count != before;) {
        const uint8_t *needs = pressures(system, &active);
        before = active.count;
        active.count = 0;
        for (size_t i = 0; i < before; i++)
            if (!is_easy(system->constraints.items[active.items[i]], needs))
                VECTOR_PUSH(&active, active.items[i]);
        budget_spend(budget, before);
    }
    if (active.count == 0 && !divides)
        return (Solution){.feasibility = FEASIBILITY_UNKNOWN};
    return run(system, active, false, budget);
}
