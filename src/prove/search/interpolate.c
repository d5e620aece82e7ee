#include "prove/search/interpolate.h"

#include "prove/arithmetic/ring.h"
#include "prove/arithmetic/solver.h"
#include "prove/search/observe.h"
#include "prove/search/shape.h"
#include "term/infer.h"

enum {
    MOST_CALLS = 3, /* In a shape. One that has so many must be a function of integers. */
    ROWS = 120,
    FEWEST_ROWS = 12,
    MOST_FEATURES = 5,
    MOST_DEGREE = 3,
    MOST_UNKNOWNS = 21,
    LARGEST_COEFFICIENT = 1000,
    MOST_BOUNDS = 4,
};

typedef VECTOR(Polynomial) Polynomials;

/* Features: the terms that a shape is compared with. It is the first of them. */

static void add_feature(Terms *features, const Term *term)
{
    if (terms_have(features, term))
        return;
    const Type *type = features->count <= MOST_FEATURES ? infer_type_in_context(term) : NULL;
    if (type && type_is_integer(type))
        VECTOR_PUSH(features, term);
}

/* The constructor of `type` that has no fields, or null. */
static const Term *empty_value(const Type *type)
{
    for (size_t i = 0; type->kind == TYPE_DATA && i < type->as.data->constructors.count; i++)
        if (type->as.data->constructors.items[i]->arity == 0)
            return term_constructor(type->as.data->constructors.items[i], NULL);
    return NULL;
}

/* If the inner call, number `at`, takes data apart and builds on its last argument: the shape with
   nothing to build on. */
static void add_without_accumulator(Terms *features, const Term *shape, unsigned at)
{
    const Term *inner = shape->kids[at];
    const Term *last = inner->kind == TERM_APPLY ? inner->kids[inner->count - 1] : NULL;
    if (!last || inner->count < 3 || last->kind != TERM_VARIABLE)
        return;
    const Type *type = last->as.variable->type;
    const Term *empty = empty_value(type);
    const Term *first = inner->kids[1];
    if (empty && first->kind == TERM_VARIABLE && empty_value(first->as.variable->type)
        && !type_equal(first->as.variable->type, type))
        add_feature(features,
                    term_with_kid(shape, at, term_with_kid(inner, inner->count - 1, empty)));
}

/* The outer function of the shape on each variable of an inner call, and the integer variables. */
static Terms features_of(const Term *shape)
{
    Terms features = {0};
    VECTOR_PUSH(&features, shape);
    Variables variables = {0};
    for (unsigned i = 1; i < shape->count; i++) {
        Variables inner = {0};
        term_collect_variables(shape->kids[i], &inner);
        for (size_t j = 0; j < inner.count; j++)
            if (!type_is_integer(inner.items[j]->type))
                add_feature(&features, term_with_kid(shape, i, inner.items[j]->term));
        add_without_accumulator(&features, shape, i);
    }
    term_collect_variables(shape, &variables);
    for (size_t i = 0; i < variables.count; i++)
        add_feature(&features, variables.items[i]->term);
    return features;
}

/* The observations on which some polynomials in the features are not negative. */
typedef struct Region {
    Polynomials conditions;
    Observations rows;
} Region;

typedef struct Study {
    Prover *prover;
    Atoms features;
    Region all;
    Records lemmas;
} Study;

static Polynomial feature(Study *study, size_t number)
{
    return polynomial_of(&study->features, study->features.items[number]);
}

static Polynomial plus(Polynomial polynomial, long number)
{
    return polynomial_add(polynomial, number_small(number), polynomial_constant(number_small(1)));
}

static Region restricted(Region region, Polynomial condition)
{
    Region part = {region.conditions, {0}};
    VECTOR_DETACH(&part.conditions);
    VECTOR_PUSH(&part.conditions, condition);
    for (size_t i = 0; i < region.rows.count; i++)
        if (mpz_sgn(observed_value(condition, region.rows.items[i])) >= 0)
            VECTOR_PUSH(&part.rows, region.rows.items[i]);
    return part;
}

/* `polynomial >= 0`, with no negative coefficient on either side. */
static Equation inequality(const Study *study, Polynomial polynomial)
{
    Polynomial more = {0};
    for (size_t i = 0; i < polynomial.count; i++)
        if (mpz_sgn(polynomial.items[i].coefficient) > 0)
            VECTOR_PUSH(&more, polynomial.items[i]);
    const Term *less = polynomial_term(&study->features, polynomial_subtract(more, polynomial));
    return (Equation){
        term_primitive(PRIMITIVE_LESS_EQUAL, less, polynomial_term(&study->features, more)),
        term_boolean(true), NULL};
}

static bool propose(Study *study, const Region *region, Equation conclusion)
{
    Equations premises = {0};
    for (size_t i = 0; i < region->conditions.count; i++)
        VECTOR_PUSH(&premises, inequality(study, region->conditions.items[i]));
    Record *record = record_of(study->prover, sequent_new(premises, conclusion));
    if (!record || !record_passes(study->prover, record, SCRUTINY_FULL))
        return false;
    VECTOR_PUSH(&study->lemmas, record);
    return true;
}

/* Equations */

/* Gaussian elimination modulo a prime, which is cheap, and mostly shows that there is no solution.
   Otherwise it finds the rows that the others follow from. */
static bool find_independent_rows(const Study *study, const Region *region,
                                  const Polynomials *basis, Indices *rows)
{
    const uint64_t prime = 2147483647;
    size_t width = basis->count + 1;
    uint64_t **leading = NEW_ARRAY(uint64_t *, width);
    for (size_t i = 0; i < region->rows.count; i++) {
        const mpz_srcptr *observed = region->rows.items[i];
        uint64_t *row = NEW_ATOMIC_ARRAY(uint64_t, width);
        for (size_t j = 0; j < width; j++)
            row[j] = mpz_fdiv_ui(
                j < basis->count ? observed_value(basis->items[j], observed) : observed[0], prime);
        budget_spend(study->prover->budget, 2 * width);
        size_t first = 0;
        for (; first < width && (row[first] == 0 || leading[first]); first++) {
            uint64_t times = prime - row[first];
            for (size_t j = first; times != prime && j < width; j++)
                row[j] = (row[j] * leading[first][first] + times * leading[first][j]) % prime;
        }
        if (first == basis->count)
            return false;
        if (first < width) {
            leading[first] = row;
            VECTOR_PUSH(rows, i);
        }
    }
    return true;
}

/* Proposes that the shape is a rational combination of `basis`, if the observations allow one. */
static bool interpolate(Study *study, const Region *region, const Polynomials *basis)
{
    if (region->rows.count < basis->count + FEWEST_ROWS)
        return false;
    Indices chosen = {0};
    System system = {0};
    Indices rows = {0};
    if (!find_independent_rows(study, region, basis, &rows))
        return false;
    for (size_t i = 0; i < rows.count; i++) {
        const mpz_srcptr *row = region->rows.items[rows.items[i]];
        Polynomial error = polynomial_subtract((Polynomial){0}, polynomial_constant(row[0]));
        for (size_t j = 0; j < basis->count; j++) {
            Monomial unknown = {observed_value(basis->items[j], row), 1, COPY_ARRAY(size_t, &j, 1)};
            if (mpz_sgn(unknown.coefficient) != 0)
                VECTOR_PUSH(&error, unknown);
        }
        VECTOR_PUSH(&chosen, i);
        VECTOR_PUSH(&system.constraints, (Constraint){SIGN_ZERO, error});
    }
    Point point;
    if (simplex_solve(&system, &chosen, study->prover->budget, &point, &(Summands){0})
        != FEASIBILITY_FEASIBLE)
        return false;
    mpz_ptr scale = number_new();
    mpz_set_si(scale, 1);
    for (size_t i = 0; i < point.count; i++)
        mpz_lcm(scale, scale, point.items[i].denominator);
    Polynomial sum = {0};
    for (size_t i = 0; i < point.count; i++) {
        mpz_ptr coefficient = number_new();
        mpz_divexact(coefficient, scale, point.items[i].denominator);
        mpz_mul(coefficient, coefficient, point.items[i].numerator);
        sum = polynomial_add(sum, coefficient, basis->items[point.items[i].unknown.atoms[0]]);
    }
    Polynomial scaled = polynomial_add((Polynomial){0}, scale, feature(study, 0));
    for (size_t i = 0; i < region->rows.count; i++)
        if (mpz_sgn(observed_value(polynomial_subtract(scaled, sum), region->rows.items[i])) != 0)
            return false;
    return mpz_cmp_si(scale, LARGEST_COEFFICIENT) < 0
           && propose(study, region,
                      (Equation){polynomial_term(&study->features, scaled),
                                 polynomial_term(&study->features, sum), NULL});
}

/* Tries polynomials in the other features, of rising degree. */
static bool find_polynomial(Study *study, const Region *region, unsigned most_degree)
{
    Polynomials basis = {0};
    VECTOR_PUSH(&basis, plus((Polynomial){0}, 1));
    for (size_t degree = 1, first = 0; degree <= most_degree && study->features.count > 1;
         degree++) {
        size_t end = basis.count;
        for (; first < end; first++) {
            const Monomial *monomial = basis.items[first].items;
            for (size_t i = degree > 1 ? monomial->atoms[degree - 2] : 1; i < study->features.count;
                 i++) {
                Polynomial product = polynomial_multiply(basis.items[first], feature(study, i));
                VECTOR_PUSH(&basis, product);
            }
        }
        if (basis.count > MOST_UNKNOWNS)
            break;
        if (interpolate(study, region, &basis))
            return true;
    }
    return false;
}

/* A loop is often linear in its accumulators: f n a = f n 0 + a * (f n 1 - f n 0). These are the
   integer arguments that no guard looks at. */
static bool find_linearity(Prover *prover, const Term *shape, Records *lemmas)
{
    const Term *body = term_reduce(shape, 2);
    const Term *guard = body && body->kind == TERM_CASE ? body->kids[0] : NULL;
    Indices accumulators = {0};
    const Term *origin = shape;
    for (unsigned i = 1; guard && i < shape->count; i++) {
        const Term *argument = shape->kids[i];
        if (argument->kind == TERM_VARIABLE && type_is_integer(argument->as.variable->type)
            && !term_contains(guard, argument)) {
            VECTOR_PUSH(&accumulators, i);
            origin = term_with_kid(origin, i, term_small(0));
        }
    }
    if (accumulators.count == 0 || accumulators.count > MOST_DEGREE)
        return false;
    Study study = {.prover = prover};
    VECTOR_PUSH(&study.features, shape);
    Polynomials basis = {0};
    const Term *sums[] = {term_small(0), term_small(0)};
    for (size_t i = 0; i < accumulators.count; i++) {
        const Term *accumulator = shape->kids[accumulators.items[i]];
        const Term *unit = term_with_kid(origin, (unsigned)accumulators.items[i], term_small(1));
        sums[0] = term_primitive(PRIMITIVE_ADD, sums[0], accumulator);
        sums[1] = term_primitive(PRIMITIVE_ADD, sums[1],
                                 term_primitive(PRIMITIVE_MULTIPLY, accumulator, unit));
    }
    VECTOR_PUSH(&basis, polynomial_of(&study.features, origin));
    VECTOR_PUSH(&basis, polynomial_of(&study.features, sums[0]));
    VECTOR_PUSH(&basis, polynomial_of(&study.features, sums[1]));
    study.all.rows = observe(prover, &study.features, 3 * FEWEST_ROWS);
    if (!interpolate(&study, &study.all, &basis))
        return false;
    VECTOR_PUSH(lemmas, study.lemmas.items[0]);
    return true;
}

/* Inequalities */

static bool follows(const Study *study, const Polynomials *known, const Region *region,
                    Polynomial bound)
{
    System system = {.atoms = study->features};
    VECTOR_PUSH(&system.constraints, (Constraint){SIGN_NOT_NEGATIVE, plus((Polynomial){0}, 1)});
    VECTOR_PUSH(
        &system.constraints,
        (Constraint){SIGN_NOT_NEGATIVE, polynomial_subtract(plus((Polynomial){0}, -1), bound)});
    for (size_t i = 0; i < known->count; i++)
        VECTOR_PUSH(&system.constraints, (Constraint){SIGN_NOT_NEGATIVE, known->items[i]});
    for (size_t i = 0; i < region->conditions.count; i++)
        VECTOR_PUSH(&system.constraints,
                    (Constraint){SIGN_NOT_NEGATIVE, region->conditions.items[i]});
    return solver_refute(&system, study->prover->budget).feasibility == FEASIBILITY_INFEASIBLE;
}

/* The greatest of -1, 0 and 1 that `polynomial` is never below, or else -2. */
static long least_value(const Study *study, const Region *region, Polynomial polynomial)
{
    long least = 1;
    for (size_t i = 0; i < region->rows.count && least > -2; i++) {
        mpz_srcptr value = observed_value(polynomial, region->rows.items[i]);
        budget_spend(study->prover->budget, 2);
        if (mpz_cmp_si(value, least) < 0)
            least = mpz_cmp_si(value, -2) < 0 ? -2 : mpz_get_si(value);
    }
    return least;
}

/* Adds to `known` the bounds of the shape by the sum of at most two other features. Those by more
   features go first, since they say more. */
static void find_bounds(Study *study, const Region *region, Polynomials *known)
{
    size_t count = study->features.count;
    Polynomials sums = {0};
    for (size_t i = 1; i < count; i++)
        VECTOR_PUSH(&sums, feature(study, i));
    VECTOR_PUSH(&sums, (Polynomial){0});
    for (size_t i = 1; i < count; i++) {
        for (size_t j = i + 1; j < count; j++) {
            VECTOR_PUSH(&sums,
                        polynomial_add(feature(study, i), number_small(1), feature(study, j)));
        }
    }
    for (size_t i = 0; region->rows.count >= FEWEST_ROWS && i < 2 * sums.count; i++) {
        Polynomial gap = i % 2 ? polynomial_subtract(feature(study, 0), sums.items[i / 2])
                               : polynomial_subtract(sums.items[i / 2], feature(study, 0));
        long least = least_value(study, region, gap);
        if (least > -2 && study->lemmas.count < MOST_BOUNDS
            && !follows(study, known, region, plus(gap, -least))
            && propose(study, region, inequality(study, plus(gap, -least))))
            VECTOR_PUSH(known, plus(gap, -least));
    }
}

/* Where an integer variable is not negative, or lies below another feature. */
static void study_regions(Study *study, Polynomials known)
{
    for (size_t i = 1; i < study->features.count; i++) {
        if (study->features.items[i]->kind != TERM_VARIABLE)
            continue;
        Region natural = restricted(study->all, feature(study, i));
        if (find_polynomial(study, &natural, MOST_DEGREE))
            return;
        for (size_t j = 1; j < study->features.count; j++) {
            Polynomial room = polynomial_subtract(feature(study, j), feature(study, i));
            bool ranges = study->features.items[j]->kind == TERM_VARIABLE;
            Region below =
                ranges ? restricted(study->all, plus(room, 1)) : restricted(natural, room);
            if (j != i && find_polynomial(study, &below, ranges ? MOST_DEGREE : 1) && ranges)
                return;
        }
        Polynomials here = known;
        VECTOR_DETACH(&here);
        find_bounds(study, &natural, &here);
    }
}

static void guess_bounds(Prover *prover, const Term *shape, Records *found)
{
    Study study = {.prover = prover, .features = features_of(shape)};
    study.all.rows = observe(prover, &study.features, ROWS);
    /* If no negative input has given a value, there may be none. */
    for (size_t i = 1; i < study.features.count && study.all.rows.count >= FEWEST_ROWS; i++)
        if (study.features.items[i]->kind == TERM_VARIABLE
            && least_value(&study, &study.all, feature(&study, i)) >= 0)
            study.all = restricted(study.all, feature(&study, i));
    if (!find_polynomial(&study, &study.all, 2) && !find_linearity(prover, shape, &study.lemmas)) {
        Polynomials known = {0};
        for (size_t i = 1; i < study.features.count; i++)
            if (study.features.items[i]->kind != TERM_VARIABLE
                && least_value(&study, &study.all, feature(&study, i)) >= 0)
                VECTOR_PUSH(&known, feature(&study, i));
        find_bounds(&study, &study.all, &known);
        study_regions(&study, known);
    }
    *found = study.lemmas;
}

static bool is_of_integers(const Sequent *statement)
{
    Variables variables = sequent_variables(statement);
    for (size_t i = 0; i < variables.count; i++)
        if (!type_is_integer(variables.items[i]->type))
            return false;
    return true;
}

void guess_about_operand(Prover *prover, const Term *operand, Records *open)
{
    const Record *last = NULL;
    for (unsigned calls = 1; calls <= MOST_CALLS; calls++) {
        const Record *shape = shape_of(prover, operand, calls, false);
        if (!shape || shape == last || (calls == MOST_CALLS && !is_of_integers(shape->statement)))
            return;
        last = shape;
        if (!type_is_integer(shape->statement->goal.type))
            continue;
        /* An equation makes the inner calls someone else's business. */
        Records found = shape_study(prover, &prover->bounds, shape, guess_bounds);
        for (size_t i = 0; i < found.count; i++)
            if (!found.items[i]->proved)
                VECTOR_PUSH(open, found.items[i]);
        if (found.count > 0 && found.items[0]->statement->premises.count == 0
            && type_is_integer(found.items[0]->statement->goal.type))
            return;
    }
}
