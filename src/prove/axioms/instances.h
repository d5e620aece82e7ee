/* instances.h: closes a goal by instances of facts about calls with integer arguments.

   The calls in a fact are its triggers, as in an SMT solver (Detlefs, Nelson and Saxe, 2005). They
   are matched modulo linear arithmetic, so `f (x + 1)` matches `f y` with `y - 1` for x. */
#ifndef ALIKE_PROVE_AXIOMS_INSTANCES_H
#define ALIKE_PROVE_AXIOMS_INSTANCES_H

#include "prove/search/goal.h"

/* The calls in `sequent` of what is no primitive, each once, those of the goal first. */
Terms sequent_calls(const Sequent *sequent);

/* True if argument number `at` of `call`, counted from 1, is an integer at every instance. */
bool takes_integer(const Term *call, unsigned at);

/* The value of `unknown` that makes the integer `excess` zero, or null if there is no plain one. */
const Term *solve_for(const Term *unknown, const Term *excess);

/* Extends `values` to map `trigger` to `call`, provided that the integers which it adds to `gaps`
   are zero. On failure both may have grown. */
bool match_call(const Term *trigger, const Term *call, Substitution *values, Terms *gaps);

/* Adds an instance of `fact` as the last premise, if simplification shows its premises. */
bool add_instance(Goal *goal, const Fact *fact, Substitution values);

/* Has `depth` rounds of instances and congruence, each on the calls that the last one brought, and
   as many splits on a premise that an instance needs. False leaves no trace. */
bool by_instances(const Goal *goal, const Facts *facts, unsigned depth);

#endif
