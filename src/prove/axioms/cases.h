/* cases.h: reads axioms as the equations of a definition, and compiles them to a case tree. */
#ifndef ALIKE_PROVE_AXIOMS_CASES_H
#define ALIKE_PROVE_AXIOMS_CASES_H

#include "term/claim.h"

/* The uninterpreted function, of one type, to which `axiom` could give a case; or null. Its left
   side has to be a call on constructor patterns, and its premises tests on their variables. */
const Function *axiom_subject(const Sequent *axiom);

/* A body for `function`, in which the first of `axioms` that applies gives the result. Where none
   does, it calls `otherwise` on the same arguments. Null if the tree would be too large. */
const Term *axioms_as_cases(const Function *function, const Sequents *axioms,
                            const Term *otherwise);

#endif
