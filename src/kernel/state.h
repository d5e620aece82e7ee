/* state.h: what the parts of the kernel share. Nothing outside src/kernel includes it. */
#ifndef ALIKE_KERNEL_STATE_H
#define ALIKE_KERNEL_STATE_H

#include "kernel/kernel.h"
#include "term/program.h"

struct Kernel {
    Program admitted;  /* Well-formed data types and well-typed functions. */
    Map totality;      /* By function. */
    Map tameness;      /* By data type. */
    Functions assumed; /* The promises that the present check has relied on. */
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
void assume_all(Functions *to, const Functions *promises);

#endif
