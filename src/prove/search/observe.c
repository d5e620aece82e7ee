#include "prove/search/observe.h"

#include "eval/readback.h"
#include "eval/sample.h"

enum {
    LARGEST_SIZE = 9,
    PATIENCE = 2000,
    MOST_BITS = 256,
    MOST_FAILURES = 8, /* More than there are rows. */
};

static mpz_srcptr value_of(Prover *prover, Machine *machine, Value *value)
{
    Budget share = budget_share(prover->budget, PATIENCE);
    bool defined = machine_force(machine, value, &share).outcome == OUTCOME_CONSTRUCTOR;
    mpz_srcptr number = defined ? term_number(value_read(machine, value, 1, &share).term) : NULL;
    budget_settle(prover->budget, &share);
    return number && mpz_sizeinbase(number, 2) <= MOST_BITS ? number : NULL;
}

Observations observe(Prover *prover, const Terms *terms, size_t count)
{
    Machine *machine = domains_machine(prover_domains(prover));
    Variables variables = {0};
    for (size_t i = 0; i < terms->count; i++)
        term_collect_variables(terms->items[i], &variables);
    const Template **templates = NEW_ARRAY(const Template *, terms->count);
    for (size_t i = 0; i < terms->count; i++)
        templates[i] = machine_compile(machine, terms->items[i], variables.count, variables.items);

    Observations rows = {0};
    Random random = {0};
    Value **inputs = NEW_ARRAY(Value *, variables.count + 1);
    for (size_t tried = 0; rows.count < count && tried < 2 * rows.count + MOST_FAILURES; tried++) {
        for (size_t i = 0; i < variables.count; i++) {
            Domain *domain = domain_of(prover_domains(prover), variables.items[i]->type, true);
            const Sketch *input =
                sample(domain, &random, (unsigned)random_below(&random, LARGEST_SIZE + 1) + 2);
            if (!input || !budget_spend(prover->budget, LARGEST_SIZE))
                return (Observations){0};
            inputs[i] = sketch_value(machine, input);
        }
        mpz_srcptr *row = NEW_ARRAY(mpz_srcptr, terms->count);
        size_t known = 0;
        while (known < terms->count
               && (row[known] = value_of(prover, machine,
                                         machine_instantiate(machine, templates[known], inputs))))
            known++;
        if (known == terms->count)
            VECTOR_PUSH(&rows, row);
    }
    return rows;
}

mpz_srcptr observed_value(Polynomial polynomial, const mpz_srcptr *row)
{
    mpz_ptr sum = number_new();
    mpz_t product;
    mpz_init(product);
    for (size_t i = 0; i < polynomial.count; i++) {
        mpz_set(product, polynomial.items[i].coefficient);
        for (size_t j = 0; j < polynomial.items[i].degree; j++)
            mpz_mul(product, product, row[polynomial.items[i].atoms[j]]);
        mpz_add(sum, sum, product);
    }
    return sum;
}
