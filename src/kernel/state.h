/* state.h: what the parts of the kernel share. Nothing outside src/kernel includes it. */
#ifndef ALIKE_KERNEL_STATE_H
#define ALIKE_KERNEL_STATE_H

#include "kernel/kernel.h"
#include "term/program.h"

struct Kernel {
    bool fragment;
    Program admitted;   /* Well-formed data types and well-typed functions. */
    Map totality;       /* By function. */
    Map tameness;       /* By data type. */
    Functions promises; /* Those that the present check has relied on. */
    Theorems terminations;
    const char *objection;
    double seconds;
};

/* Records why the check fails. Always false. */
static inline bool object(Kernel *kernel, const char *objection)
{
    kernel->objection = objection;
    return false;
}

/* admit.c: true if the types in a term or a sequent are well formed and the definitions that it
   reaches are well typed. A sequent must be well typed itself. */
bool admit_term(Kernel *kernel, const Term *term);
bool admit_type(Kernel *kernel, const Type *type);
bool admit_sequent(Kernel *kernel, const Sequent *sequent);

/* admit.c: true if both sides of `equation` have its type. */
bool equation_is_typed(Kernel *kernel, const Equation *equation);

/* totality.c: adds the functions that `to` lacks. */
void add_promises(Functions *to, const Functions *promises);

/* totality.c: the test of kernel_is_total, which in the total fragment admit_term makes once. */
bool is_total_by_form(Kernel *kernel, const Term *term);

/* totality.c: `count` new total variables without types, as terms. */
const Term **total_values(unsigned count);

/* termination.c: a Boolean term that is True only where `term`, with no loose index, is total. */
const Term *totality_condition(Kernel *kernel, const Term *term);

/* termination.c: the same for the goal of RULE_TERMINATE, or null if it has another form. */
const Term *termination_condition(Kernel *kernel, const Sequent *statement, const Term *measure);

#endif
