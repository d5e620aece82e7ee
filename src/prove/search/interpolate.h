/* interpolate.h: guesses at what an integer term is equal to, or lies between, from its values on
   random inputs. Equations come of solving for the coefficients of a polynomial, and inequalities
   of trying those with small coefficients. */
#ifndef ALIKE_PROVE_SEARCH_INTERPOLATE_H
#define ALIKE_PROVE_SEARCH_INTERPOLATE_H

#include "prove/search/prover.h"

/* Studies the shapes of `operand`, and adds the guesses that are not proved yet to `open`. */
void guess_about_operand(Prover *prover, const Term *operand, Records *open);

#endif
