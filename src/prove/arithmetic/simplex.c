/* simplex.c: a tableau without fractions, pivoted by the least-index rule (Bland, 1977).

   Each inequality has a slack variable, which must not be negative, and an equation has two. The
   unknowns have no bounds, so they enter the basis first and never leave it. */
#include "prove/arithmetic/simplex.h"

#include <assert.h>

/* scale * basic = entries[0] + the sum of entries[j] * columns[j]. The scale is positive. */
typedef struct Row {
    size_t basic;
    mpz_ptr scale;
    mpz_ptr entries;
} Row;

typedef struct Slack {
    size_t constraint;
    long sign;
} Slack;

/* Variables are numbered: the unknowns, then the slacks. */
typedef struct Tableau {
    Point unknowns;
    VECTOR(Slack) slacks;
    VECTOR(Row) rows;
    size_t *columns; /* From 1. */
    size_t width;
} Tableau;

const Coordinate *point_find(const Point *point, const Monomial *unknown)
{
    for (size_t i = 0; i < point->count; i++)
        if (monomial_compare(&point->items[i].unknown, unknown) == 0)
            return &point->items[i];
    return NULL;
}

static void add_row(Tableau *tableau, Polynomial polynomial, Slack slack)
{
    Row row = {tableau->unknowns.count + tableau->slacks.count, number_new(),
               memory_alloc(tableau->width * sizeof(mpz_t))};
    mpz_set_si(row.scale, 1);
    for (size_t j = 0; j < tableau->width; j++)
        mpz_init(&row.entries[j]);
    for (size_t i = 0; i < polynomial.count; i++) {
        const Coordinate *unknown = point_find(&tableau->unknowns, &polynomial.items[i]);
        size_t column = unknown ? 1 + (size_t)(unknown - tableau->unknowns.items) : 0;
        mpz_mul_si(&row.entries[column], polynomial.items[i].coefficient, slack.sign);
    }
    VECTOR_PUSH(&tableau->slacks, slack);
    VECTOR_PUSH(&tableau->rows, row);
}

static Tableau tableau_of(const System *system, const Indices *chosen)
{
    Tableau tableau = {0};
    for (size_t i = 0; i < chosen->count; i++) {
        Polynomial polynomial = system->constraints.items[chosen->items[i]].polynomial;
        for (size_t j = 0; j < polynomial.count; j++) {
            Coordinate origin = {polynomial.items[j], number_small(0), number_small(1)};
            if (origin.unknown.degree > 0 && !point_find(&tableau.unknowns, &origin.unknown))
                VECTOR_PUSH(&tableau.unknowns, origin);
        }
    }
    tableau.width = 1 + tableau.unknowns.count;
    tableau.columns = NEW_ATOMIC_ARRAY(size_t, tableau.width);
    for (size_t j = 1; j < tableau.width; j++)
        tableau.columns[j] = j - 1;
    for (size_t i = 0; i < chosen->count; i++) {
        Constraint constraint = system->constraints.items[chosen->items[i]];
        if (constraint.sign != SIGN_NOT_ZERO)
            add_row(&tableau, constraint.polynomial, (Slack){chosen->items[i], 1});
        if (constraint.sign == SIGN_ZERO)
            add_row(&tableau, constraint.polynomial, (Slack){chosen->items[i], -1});
    }
    return tableau;
}

static void cancel(const Row *row, size_t width)
{
    assert(mpz_sgn(row->scale) > 0);
    if (mpz_cmp_si(row->scale, 1) == 0)
        return;
    mpz_t common;
    mpz_init_set(common, row->scale);
    for (size_t j = 0; j < width && mpz_cmp_si(common, 1) != 0; j++)
        mpz_gcd(common, common, &row->entries[j]);
    mpz_divexact(row->scale, row->scale, common);
    for (size_t j = 0; j < width && mpz_cmp_si(common, 1) != 0; j++)
        mpz_divexact(&row->entries[j], &row->entries[j], common);
}

/* Solves `row` for the variable of `column`, and puts the result into the other rows. */
static void pivot(Tableau *tableau, Row *row, size_t column, Budget *budget)
{
    assert(column > 0 && mpz_sgn(&row->entries[column]) != 0);
    size_t entering = tableau->columns[column];
    tableau->columns[column] = row->basic;
    row->basic = entering;
    mpz_swap(row->scale, &row->entries[column]);
    bool positive = mpz_sgn(row->scale) > 0;
    mpz_abs(row->scale, row->scale);
    for (size_t j = 0; j < tableau->width; j++)
        if ((j == column) != positive)
            mpz_neg(&row->entries[j], &row->entries[j]);

    mpz_t factor;
    mpz_init(factor);
    for (size_t i = 0; i < tableau->rows.count; i++) {
        const Row *other = &tableau->rows.items[i];
        if (other == row || mpz_sgn(&other->entries[column]) == 0)
            continue;
        mpz_set(factor, &other->entries[column]);
        mpz_set_si(&other->entries[column], 0);
        mpz_mul(other->scale, other->scale, row->scale);
        for (size_t j = 0; j < tableau->width; j++) {
            if (mpz_sgn(&other->entries[j]) != 0)
                mpz_mul(&other->entries[j], &other->entries[j], row->scale);
            if (mpz_sgn(&row->entries[j]) != 0)
                mpz_addmul(&other->entries[j], factor, &row->entries[j]);
        }
        cancel(other, tableau->width);
        budget_spend(budget, tableau->width * mpz_size(other->scale));
    }
}

static bool is_slack(const Tableau *tableau, size_t variable)
{
    return variable >= tableau->unknowns.count;
}

/* Afterwards, no row of a slack depends on an unknown. */
static void enter_unknowns(Tableau *tableau, Budget *budget)
{
    for (size_t j = 1; j < tableau->width && !budget->exhausted; j++) {
        for (size_t i = 0; i < tableau->rows.count; i++) {
            Row *row = &tableau->rows.items[i];
            if (is_slack(tableau, row->basic) && mpz_sgn(&row->entries[j]) != 0) {
                pivot(tableau, row, j, budget);
                break;
            }
        }
    }
}

static Row *first_violated(const Tableau *tableau)
{
    Row *first = NULL;
    for (size_t i = 0; i < tableau->rows.count; i++) {
        Row *row = &tableau->rows.items[i];
        if (is_slack(tableau, row->basic) && mpz_sgn(&row->entries[0]) < 0
            && (!first || row->basic < first->basic))
            first = row;
    }
    return first;
}

/* The column whose growth would raise `row`, or 0. */
static size_t first_remedy(const Tableau *tableau, const Row *row)
{
    size_t first = 0;
    for (size_t j = 1; j < tableau->width; j++)
        if (mpz_sgn(&row->entries[j]) > 0
            && (!first || tableau->columns[j] < tableau->columns[first]))
            first = j;
    return first;
}

static Summand slack_times(const Tableau *tableau, size_t variable, mpz_srcptr size)
{
    Slack slack = tableau->slacks.items[variable - tableau->unknowns.count];
    mpz_ptr multiplier = number_new();
    mpz_abs(multiplier, size);
    mpz_mul_si(multiplier, multiplier, slack.sign);
    return (Summand){term_integer(multiplier), slack.constraint, 0};
}

static Summands explain(const Tableau *tableau, const Row *row)
{
    Summands summands = {0};
    VECTOR_PUSH(&summands, slack_times(tableau, row->basic, row->scale));
    for (size_t j = 1; j < tableau->width; j++)
        if (mpz_sgn(&row->entries[j]) != 0)
            VECTOR_PUSH(&summands, slack_times(tableau, tableau->columns[j], &row->entries[j]));
    return summands;
}

static Point read_point(const Tableau *tableau)
{
    for (size_t i = 0; i < tableau->rows.count; i++) {
        const Row *row = &tableau->rows.items[i];
        if (is_slack(tableau, row->basic))
            continue;
        cancel(row, 1);
        tableau->unknowns.items[row->basic].numerator = &row->entries[0];
        tableau->unknowns.items[row->basic].denominator = row->scale;
    }
    return tableau->unknowns;
}

Feasibility simplex_solve(const System *system, const Indices *chosen, Budget *budget, Point *point,
                          Summands *farkas)
{
    Tableau tableau = tableau_of(system, chosen);
    if (!budget_spend(budget, tableau.width * tableau.rows.count))
        return FEASIBILITY_UNKNOWN;
    enter_unknowns(&tableau, budget);
    while (budget_spend(budget, tableau.width + tableau.rows.count)) {
        Row *row = first_violated(&tableau);
        if (!row) {
            *point = read_point(&tableau);
            return FEASIBILITY_FEASIBLE;
        }
        size_t column = first_remedy(&tableau, row);
        if (!column) {
            *farkas = explain(&tableau, row);
            return FEASIBILITY_INFEASIBLE;
        }
        pivot(&tableau, row, column, budget);
    }
    return FEASIBILITY_UNKNOWN;
}
