/* problem.h: a sequent made ready for testing, and what a test of it can turn up. */
#ifndef ALIKE_PROVE_REFUTE_PROBLEM_H
#define ALIKE_PROVE_REFUTE_PROBLEM_H

#include "eval/domain.h"
#include "kernel/kernel.h"
#include "term/sequent.h"

typedef struct Problem {
    Machine *machine;
    Domains *domains;
    const Sequent *sequent; /* With a goal of function type applied to new variables. */
    Variables variables;
    size_t own_variables;  /* How many of them come before those new ones. */
    Domain **inputs;       /* By variable. */
    Domain *output;        /* If it is total, so are the arguments of the functions in the sides. */
    const Template *sides; /* Over the variables: a tuple, in the order of sequent.h. */
    /* If the goal's right side is one of two constants, as True is: the other. */
    const Constructor *opposite;
    /* The source promises that nothing loops. If something does, it has no meaning as bottom. */
    bool promised;
    bool bottomless; /* And every variable is total. */
    Kernel *kernel;  /* If `promised`: it may show that the promise is kept. */
} Problem;

/* Null if a variable has no value at all. `promises` is null unless the source promises that
   nothing loops. */
const Problem *problem_new(Domains *domains, const Sequent *sequent, bool total_arguments,
                           Kernel *promises);

/* A step into a value: to a field, or else to the result for an argument. */
typedef struct Turn {
    const Constructor *constructor;
    unsigned field;
    const Sketch *argument;
} Turn;

/* Inputs that seem to be a counterexample, and the place where the sides seem to differ. */
typedef struct Witness {
    const Sketch **inputs;
    VECTOR(Turn) path;
    bool slow[2]; /* By side: it ran out of patience there, and so has to be shown to loop. */
} Witness;

#endif
