/* kernel.h: the proof checker, and the only source of theorems.

   It checks types, steps, totality and the progress of cycles, and it does no search. */
#ifndef ALIKE_KERNEL_KERNEL_H
#define ALIKE_KERNEL_KERNEL_H

#include "kernel/proof.h"

/* What has been established about definitions. Dropping one loses only time. */
typedef struct Kernel Kernel;

Kernel *kernel_new(void);

/* A kernel for the total fragment, where every term is total, every variable ranges over total
   values, and functions are equal if they agree on those. */
Kernel *kernel_for_fragment(void);
bool kernel_in_fragment(const Kernel *kernel);
bool theorem_in_fragment(const Theorem *theorem);

/* No theorem leaves the fragment. One enters it only if it is unconditional, and its sides lie in
 * it. */
bool kernel_may_cite(Kernel *kernel, const Theorem *theorem);

/* The theorem proof->statement, or null if the proof is wrong. The proof must not change later. */
const Theorem *kernel_check(Kernel *kernel, const Proof *proof);

typedef VECTOR(const Theorem *) Theorems;

/* From now on, totality is judged with the help of just these theorems, each of which starts with
   RULE_TERMINATE. That changes what some rules make of a goal, so a proof is checked with the
   theorems that it was built with. False, with nothing changed, if one is of another kind. */
bool kernel_rely_on(Kernel *kernel, Theorems terminations);
Theorems kernel_terminations(const Kernel *kernel);

/* The first of those that is about `function`, or null. */
const Theorem *kernel_termination(const Kernel *kernel, const Function *function);

/* The time that kernel_check has taken. */
double kernel_seconds(const Kernel *kernel);

/* Why the last kernel_check or kernel_subgoals failed. */
const char *kernel_objection(const Kernel *kernel);

/* Adds the subgoals that the rule of `step` makes of a well-typed `goal`, without looking at the
   step's children. False if the rule does not apply. For those who build or display proofs. */
bool kernel_subgoals(Kernel *kernel, const Sequent *goal, const Proof *step, Sequents *subgoals);

/* True if a well-typed `term` is finite and fully defined, or maps such values to such values,
   whenever its total variables are. A function that is only promised to be total counts. */
bool kernel_is_total(Kernel *kernel, const Term *term);

/* Adds to `promises` those functions, among `function` and its callees, that only a promise makes
   total. */
void kernel_add_promises(Kernel *kernel, const Function *function, Functions *promises);

/* True if the fields of a total value of `data` count as total. */
bool kernel_is_tame(Kernel *kernel, const DataType *data);

const Sequent *theorem_statement(const Theorem *theorem);
const Proof *theorem_proof(const Theorem *theorem);

/* What the kernel relied on while it checked the proof. */
Theorems theorem_terminations(const Theorem *theorem);

/* The functions whose totality the proof, or a theorem that it rests on, takes on promise. */
Functions theorem_promises(const Theorem *theorem);

/* The statements that the proof, or a theorem that it rests on, takes for granted. */
Sequents theorem_assumptions(const Theorem *theorem);

#endif
