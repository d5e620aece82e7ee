/* sample.h: random values, functions included.

       Domains *domains = domains_new(machine, program);
       const Sketch *input = sample(domain_of(domains, type, total), &random, 5);
       Value *value = sketch_value(machine, input);       or sketch_term(input) */
#ifndef ALIKE_EVAL_SAMPLE_H
#define ALIKE_EVAL_SAMPLE_H

#include "base/random.h"
#include "eval/domain.h"

/* A value with up to about `size` nested choices: a list has from 0 to `size` elements. Null if the
   domain is empty. */
const Sketch *sample(Domain *domain, Random *random, unsigned size);

/* One step of that: the number of a form of a domain that is not empty. */
size_t sample_form(Domain *domain, Random *random, unsigned size);

/* The size to go on with in part number `part` of a form that was chosen at `size`. */
unsigned sample_part_size(const Domain *domain, const Form *form, unsigned part, unsigned size);

#endif
