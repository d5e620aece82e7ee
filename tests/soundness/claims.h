/* claims.h: claims that are true or nearly so, since a prover is not tempted by the others. */
#ifndef ALIKE_TESTS_SOUNDNESS_CLAIMS_H
#define ALIKE_TESTS_SOUNDNESS_CLAIMS_H

#include "base/random.h"
#include "term/program.h"
#include "term/reduce.h"
#include "term/sequent.h"

/* A claim over a program of generate.h, perhaps with premises. No variable is total. */
const Sequent *claim_generate(Random *random, const Program *program);

/* `sequent` with one small, well-typed change: to a side, or to the definitions under a side. If
   none turns up, `sequent` itself. */
const Sequent *claim_mutate(Random *random, const Sequent *sequent);

/* `text` with a word changed into another of its words, or two of them swapped. */
const char *text_mutate(Random *random, const char *text);

/* A subterm, which may have loose indices. Adds the way to it to `path`. */
const Term *random_subterm(Random *random, const Term *term, Path *path);

#endif
