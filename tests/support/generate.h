/* generate.h: random well-typed programs and terms, for property tests.

   The programs are higher-order and polymorphic. Most of their recursion is structural, and some
   is not; a few branches are missing. */
#ifndef ALIKE_TESTS_SUPPORT_GENERATE_H
#define ALIKE_TESTS_SUPPORT_GENERATE_H

#include "base/random.h"
#include "term/program.h"
#include "term/sequent.h"

/* Bool, Nat, List and Pair, and `count` typed functions over them. */
const Program *generate_program(Random *random, size_t count);

/* A small type without variables, over the data types of such a program. One that is `observable`
   is no function and holds none. */
const Type *generate_type(Random *random, const Program *program, bool observable);

/* `count` new variables of such types, none of them total. */
Variables generate_variables(Random *random, const Program *program, size_t count);

/* A term of `type` over the program and `variables`, with calls nested up to `depth`. */
const Term *generate_term(Random *random, const Program *program, const Variables *variables,
                          const Type *type, unsigned depth);

/* Operations nested up to `depth`, over `leaves`, literals from -3 to 3 and, rarely, bottom. */
const Term *generate_integer(Random *random, const Terms *leaves, unsigned depth);

/* An equation of two such terms, or of a comparison of two with a truth value. */
Equation generate_arithmetic(Random *random, const Terms *leaves);

#endif
