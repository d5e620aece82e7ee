/* measure.h: recursion that is not structural. A measure is guessed from a function's parameters
   and guards, and tested. That is enough for induction along the recursion. Proving it as well
   makes the function's calls total terms. */
#ifndef ALIKE_PROVE_SEARCH_MEASURE_H
#define ALIKE_PROVE_SEARCH_MEASURE_H

#include "prove/search/goal.h"

typedef struct Descent {
    const Sequent *statement; /* `premises => call = call`, as RULE_TERMINATE wants it. */
    const Term *measure;
    /* What the last attempt at a proof had. */
    size_t lemmas;
    uint64_t steps;
    Records candidates;
} Descent;

/* Null if the function's recursion is structural, or if no measure passes the tests. */
Descent *descent_of(Prover *prover, const Function *function);

/* The measure of a call of such a function, if that is a total term; or null. */
const Term *measure_of_call(Prover *prover, const Term *call);

bool has_measured_call(Prover *prover, const Term *term);

/* False for a part of a hypothesis that has a measure, if it lacks the call that gave the measure:
   its instances would have no reason to lower it. */
bool may_trigger(Prover *prover, const Fact *fact, const Term *pattern);

/* Tries to prove that the functions which `sequent` reaches terminate, and has the kernel rely on
   what it proves. Those that are promised to can wait. No proof may be under construction. */
void prove_terminations(Prover *prover, const Sequent *sequent, Effort effort, uint64_t steps);

/* The same statement, resting on fewer promises of totality where a brief search can prove them. */
const Theorem *without_promises(Prover *prover, const Theorem *theorem, Budget *budget);

#endif
