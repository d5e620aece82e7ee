/* observe.h: the values of some integer terms on random total inputs. */
#ifndef ALIKE_PROVE_SEARCH_OBSERVE_H
#define ALIKE_PROVE_SEARCH_OBSERVE_H

#include "kernel/polynomial.h"
#include "prove/search/prover.h"

/* A row for each input, with the value of each term. */
typedef VECTOR(const mpz_srcptr *) Observations;

/* Up to `count` rows. An input is left out if some term has no value for it within a few steps. */
Observations observe(Prover *prover, const Terms *terms, size_t count);

/* The value of a polynomial whose atoms are those terms. */
mpz_srcptr observed_value(Polynomial polynomial, const mpz_srcptr *row);

#endif
