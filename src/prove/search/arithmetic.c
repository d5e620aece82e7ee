#include "prove/search/arithmetic.h"

#include "base/guard.h"
#include "prove/arithmetic/ring.h"
#include "prove/arithmetic/solver.h"

enum {
    SYMBOL_COST = 2,
    SOLVER_STEPS = 20000, /* For a small system; a larger one gets more. */
};

bool is_arithmetic(const Equation *equation)
{
    return (equation->type && type_is_integer(equation->type))
           || (primitive_compares(term_operation(equation->left)) && equation->right->count == 0
               && equation->right->kind != TERM_VARIABLE);
}

static uint64_t system_hash(const System *system)
{
    uint64_t hash = 0;
    for (size_t i = 0; i < system->atoms.count; i++)
        hash = hash_mix(hash, system->atoms.items[i]->hash);
    for (size_t i = 0; i < system->constraints.count; i++) {
        const Constraint *constraint = &system->constraints.items[i];
        for (size_t j = 0; j < constraint->polynomial.count; j++) {
            const Monomial *monomial = &constraint->polynomial.items[j];
            hash = hash_mix(hash, (uint64_t)mpz_get_si(monomial->coefficient));
            for (size_t k = 0; k < monomial->degree; k++)
                hash = hash_mix(hash, monomial->atoms[k]);
        }
        if (constraint->polynomial.count > 0)
            hash = hash_mix(hash, constraint->sign);
    }
    return hash;
}

/* Simplification asks the same in many places, and mostly in vain. Those answers are kept. */
static Solution refute_within_limits(Prover *prover, const System *system)
{
    uint64_t hash = system_hash(system);
    if (map_get_number(&prover->consistent, hash))
        return (Solution){.feasibility = FEASIBILITY_UNKNOWN};
    size_t size = system->constraints.count * system->atoms.count;
    Budget share = budget_share(prover->budget, SOLVER_STEPS + size * size);
    Solution solution = solver_refute(system, &share);
    budget_settle(prover->budget, &share);
    if (solution.feasibility != FEASIBILITY_INFEASIBLE && !prover->budget->exhausted)
        map_put_number(&prover->consistent, hash, prover);
    return solution;
}

Proof *step_calculating(Prover *prover, const System *premises, const Term *old,
                        const Term *replacement)
{
    System system = *premises;
    VECTOR_DETACH(&system.atoms);
    VECTOR_DETACH(&system.constraints);
    if (!budget_spend(prover->budget, SYMBOL_COST * (uint64_t)(old->size + replacement->size))
        || !system_deny(&system, old, replacement))
        return NULL;
    Solution solution = {.feasibility = FEASIBILITY_INFEASIBLE};
    if (!constraint_is_absurd(VECTOR_LAST(&system.constraints)))
        solution = refute_within_limits(prover, &system);
    if (solution.feasibility != FEASIBILITY_INFEASIBLE)
        return NULL;
    Proof *step = step_new(RULE_ARITHMETIC);
    step->term = replacement;
    step->deduction = solution.deduction;
    return step;
}

Proof *step_normalizing(Prover *prover, const Term *term)
{
    const Term *normal = ring_normal_form(term);
    if (!budget_spend(prover->budget, SYMBOL_COST * (uint64_t)normal->size)
        || term_equal(normal, term))
        return NULL;
    System system = {.kernel = prover->kernel};
    if (!system_deny(&system, term, normal)
        || !constraint_is_absurd(VECTOR_LAST(&system.constraints)))
        return NULL;
    Proof *step = step_new(RULE_ARITHMETIC);
    step->term = normal;
    return step;
}

static System premises_of(const Goal *goal)
{
    Prover *prover = goal->draft->prover;
    budget_spend(prover->budget, sequent_size(goal->sequent));
    return system_of(prover->kernel, &goal->sequent->premises);
}

/* Replaces the left side of the goal by the right one. */
static bool close_with(Goal goal, Proof *step)
{
    return step && goal_advance(&goal, step) && goal_close_same(&goal);
}

/* Adds `left = right` as the last premise, if it follows from the others. */
static bool add_equation(Goal *goal, const System *premises, const Term *left, const Term *right)
{
    Proof *calculation = step_calculating(goal->draft->prover, premises, left, right);
    Proof *cut = step_new(RULE_CUT);
    cut->fact = (Equation){left, right, integer_type()};
    Goals parts = {0};
    if (!calculation || !goal_apply(goal, cut, NULL, &parts)
        || !close_with(parts.items[0], calculation))
        return false;
    *goal = parts.items[1];
    return true;
}

static bool has_arithmetic_premise(const Goal *goal)
{
    for (size_t i = 0; i < goal->sequent->premises.count; i++)
        if (is_arithmetic(&goal->sequent->premises.items[i]))
            return true;
    return false;
}

bool close_by_absurd_premises(const Goal *goal)
{
    if (!has_arithmetic_premise(goal))
        return false;
    System premises = premises_of(goal);
    Solution solution = refute_within_limits(goal->draft->prover, &premises);
    if (solution.feasibility != FEASIBILITY_INFEASIBLE)
        return false;
    Goal absurd = *goal;
    Proof *clash = step_new(RULE_INJECT);
    clash->premise = goal->sequent->premises.count;
    return add_equation(&absurd, &premises, term_small(0), term_small(1))
           && goal_apply(&absurd, clash, NULL, &(Goals){0});
}

bool close_by_calculating(const Goal *goal)
{
    const Equation *equation = &goal->sequent->goal;
    if (!type_is_integer(equation->type)
        || !(has_arithmetic_premise(goal) || term_operation(equation->left)
             || term_operation(equation->right)))
        return false;
    System premises = premises_of(goal);
    return close_with(
        *goal, step_calculating(goal->draft->prover, &premises, equation->left, equation->right));
}

static bool is_passed_equality(const Equation *equation)
{
    return term_operation(equation->left) == PRIMITIVE_EQUAL
           && term_equal(equation->right, term_boolean(true));
}

/* Solves `left = right` for its youngest variable that it can. */
static bool solve_for_variable(Kernel *kernel, const Term *left, const Term *right,
                               Equation *solved)
{
    Atoms atoms = {0};
    Polynomial zero = polynomial_of(&atoms, term_primitive(PRIMITIVE_SUBTRACT, left, right));
    const Variable *best = NULL;
    for (size_t i = 0; i < zero.count && zero.items[i].degree < 2; i++) {
        Monomial *monomial = &zero.items[i];
        const Term *atom = monomial->degree == 1 ? atoms.items[monomial->atoms[0]] : NULL;
        if (!atom || atom->kind != TERM_VARIABLE || !atom->as.variable->total
            || mpz_cmpabs_ui(monomial->coefficient, 1) != 0
            || (best && best->serial > atom->as.variable->serial))
            continue;
        Polynomial rest = polynomial_subtract((Polynomial){monomial, 1, 1}, zero);
        const Term *value =
            polynomial_term(&atoms, polynomial_add((Polynomial){0}, monomial->coefficient, rest));
        Terms operands = {0};
        collect_operands(value, &operands);
        bool plain = !term_contains(value, atom) && kernel_is_total(kernel, value);
        for (size_t j = 0; plain && j < operands.count; j++)
            plain = operands.items[j]->kind == TERM_VARIABLE;
        if (plain) {
            best = atom->as.variable;
            *solved = (Equation){atom, value, integer_type()};
        }
    }
    return best != NULL;
}

bool solve_premise(Goal *goal, size_t index)
{
    Kernel *kernel = goal->draft->prover->kernel;
    Equation premise = goal->sequent->premises.items[index];
    if (!is_passed_equality(&premise))
        return false;
    Equation solved = {premise.left->kids[1], premise.left->kids[2], integer_type()};
    if (!solve_for_variable(kernel, solved.left, solved.right, &solved)
        && !kernel_is_total(kernel, solved.left) && !kernel_is_total(kernel, solved.right))
        return false;
    System premises = premises_of(goal);
    Proof *drop = step_new(RULE_DROP);
    drop->premise = index;
    return add_equation(goal, &premises, solved.left, solved.right) && goal_advance(goal, drop);
}

/* Cancels what the two sides have in common, and moves what is subtracted across. */
static void cancel(const Term **left, const Term **right)
{
    Atoms atoms = {0};
    Polynomial sides[] = {polynomial_of(&atoms, *left), polynomial_of(&atoms, *right)};
    Polynomial excess = polynomial_subtract(sides[0], sides[1]);
    if (excess.count == sides[0].count + sides[1].count)
        return;
    Polynomial positive = {0};
    for (size_t i = 0; i < excess.count; i++)
        if (mpz_sgn(excess.items[i].coefficient) > 0)
            VECTOR_PUSH(&positive, excess.items[i]);
    *left = polynomial_term(&atoms, positive);
    *right = polynomial_term(&atoms, polynomial_subtract(positive, excess));
}

/* A simpler equation that says the same where its terms are defined. */
static Equation restated(Equation equation)
{
    Primitive comparison = term_operation(equation.left);
    if (is_passed_equality(&equation))
        equation = (Equation){equation.left->kids[1], equation.left->kids[2], integer_type()};
    if (type_is_integer(equation.type)) {
        cancel(&equation.left, &equation.right);
    } else {
        const Term *sides[] = {equation.left->kids[1], equation.left->kids[2]};
        cancel(&sides[0], &sides[1]);
        equation.left = term_primitive(comparison, sides[0], sides[1]);
    }
    return equation;
}

bool restate_arithmetic(Goal *goal)
{
    const Equation *equation = &goal->sequent->goal;
    if (!is_arithmetic(equation) || equation->right->kind == TERM_BOTTOM)
        return false;
    Proof *cut = step_new(RULE_CUT);
    cut->fact = restated(*equation);
    if (term_equal(cut->fact.left, equation->left) && term_equal(cut->fact.right, equation->right))
        return false;
    System premises = premises_of(goal);
    Goals parts = {0};
    if ((!system_defines(&premises, cut->fact.left)
         && !(type_is_integer(cut->fact.type) && system_defines(&premises, cut->fact.right)))
        || !goal_apply(goal, cut, NULL, &parts))
        return false;
    premises = premises_of(&parts.items[1]);
    if (!close_with(parts.items[1], step_calculating(goal->draft->prover, &premises, equation->left,
                                                     equation->right)))
        return false;
    *goal = parts.items[0];
    return true;
}

/* The first operand that may be bottom: innermost, and a variable unless `any` will do. */
static const Term *doubtful_operand(const System *premises, const Term *term, bool any)
{
    guard_stack();
    Primitive operation = term_operation(term);
    for (unsigned i = 1; operation && i < term->count; i++) {
        const Term *found = doubtful_operand(premises, term->kids[i], any);
        if (found)
            return found;
    }
    bool may_split =
        term->kind == TERM_VARIABLE
        || (any && term->kind != TERM_BOTTOM && (!operation || primitive_divides(operation)));
    return may_split && !system_defines(premises, term) ? term : NULL;
}

/* True if the goal would follow by arithmetic, were all its operands defined. */
static bool holds_where_defined(const Goal *goal, System premises)
{
    const Equation *equation = &goal->sequent->goal;
    VECTOR_DETACH(&premises.defined);
    for (size_t side = SIDE_LEFT; side <= SIDE_RIGHT; side++)
        for (const Term *operand;
             (operand = doubtful_operand(&premises, sequent_side(goal->sequent, side), true));)
            VECTOR_PUSH(&premises.defined, operand);
    return step_calculating(goal->draft->prover, &premises, equation->left, equation->right)
           != NULL;
}

const Term *undefined_operand(const Goal *goal, const Term *test)
{
    const Sequent *sequent = goal->sequent;
    bool calculates = is_arithmetic(&sequent->goal);
    if (!calculates && !has_arithmetic_premise(goal) && !(test && term_operation(test)))
        return NULL;
    System premises = premises_of(goal);
    const Term *found =
        test && term_operation(test) ? doubtful_operand(&premises, test, false) : NULL;
    for (size_t i = 0; !found && i < sequent->premises.count; i++) {
        const Equation *premise = &sequent->premises.items[i];
        Primitive operation = term_operation(premise->left);
        for (unsigned j = 1; operation && premise->right->kind == TERM_BOTTOM && !found && j < 3;
             j++)
            found = doubtful_operand(&premises, premise->left->kids[j], true);
    }
    if (found || !calculates)
        return found;
    found = doubtful_operand(&premises, sequent->goal.left, true);
    if (!found && type_is_integer(sequent->goal.type))
        found = doubtful_operand(&premises, sequent->goal.right, true);
    return found && holds_where_defined(goal, premises) ? found : NULL;
}
