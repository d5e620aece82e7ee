/* rules.h: readings of a step that the rules and the progress condition share. */
#ifndef ALIKE_KERNEL_RULES_H
#define ALIKE_KERNEL_RULES_H

#include "kernel/kernel.h"

/* What the term of a valid RULE_SPLIT is in child number `child`. */
const Term *split_case(const Proof *step, size_t child);

/* The premise that `step` names, which must exist, turned the way that the step says. */
Equation step_premise(const Sequent *goal, const Proof *step);

/* The statement that `citation` cites, or null if it is malformed. */
const Sequent *citation_statement(const Citation *citation);

/* True if `measure` is a total integer over the variables of `statement`. */
bool measure_suits(Kernel *kernel, const Sequent *statement, const Term *measure);

#endif
