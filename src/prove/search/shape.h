/* shape.h: the outer calls of a term, over variables. Lemmas are guessed about shapes, and each
   shape is studied once. */
#ifndef ALIKE_PROVE_SEARCH_SHAPE_H
#define ALIKE_PROVE_SEARCH_SHAPE_H

#include "prove/search/record.h"

/* Keeps `calls` nested calls of recursive functions, what lies between them, and perhaps the closed
   lambdas that they take. The result is the record of `shape = shape`, over total variables; or
   null if the shape is no call, or is large. */
const Record *shape_of(Prover *prover, const Term *term, unsigned calls, bool keeps_functions);

/* Adds guesses about a shape to `found`. They have passed their tests. */
typedef void Guesser(Prover *prover, const Term *shape, Records *found);

/* What `guesser` makes of a shape, remembered in `studied`. The guesses get a brief search at once,
   since most are easy. Those that could rewrite the shape are proposed until they are proved. */
Records shape_study(Prover *prover, Map *studied, const Record *shape, Guesser *guesser);

#endif
