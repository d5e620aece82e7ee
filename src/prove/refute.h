/* refute.h: the search for counterexamples. */
#ifndef ALIKE_PROVE_REFUTE_H
#define ALIKE_PROVE_REFUTE_H

#include "base/budget.h"
#include "term/program.h"
#include "term/sequent.h"

/* Inputs that satisfy the premises, and on which the sides show different constructors, or one
   shows a constructor and the other is certainly bottom. It was replayed on the evaluator. */
typedef struct Counterexample {
    Substitution inputs; /* A closed term for each variable of the sequent. */
    Terms arguments;     /* What sides of function type were applied to. */
    const Term *left;    /* The two values, as far as is needed to tell them apart. */
    const Term *right;
    bool total; /* Every input and argument is finite and fully defined. */
} Counterexample;

/* Compiled definitions and other state worth keeping between searches about one claim. */
typedef struct Refuter Refuter;

Refuter *refuter_new(void);

/* Lets values for type variables come from the data types of `program`, which may be null. Call it
   before the first search. */
void refuter_offer_types(Refuter *refuter, const Program *program);

/* Says that the source promises that nothing loops, as any function with `promised_total` does. A
   counterexample then has no loop or infinite value in it. Call it before the first search. */
void refuter_assume_termination(Refuter *refuter);

/* A shrunk counterexample, or null if none turned up within the budget. Total variables get
   total values; the others may get partial ones. */
const Counterexample *refute(Refuter *refuter, const Sequent *sequent, Budget *budget);

/* The same, but functions in the sides are compared on total arguments only. One refuter is asked
   about a sequent in one of the two ways. */
const Counterexample *refute_on_total_arguments(Refuter *refuter, const Sequent *sequent,
                                                Budget *budget);

/* A quick test of a conjecture, to steer a search and never to decide a verdict. True if some
   input seems to falsify it: here, a side that runs far longer than the other counts as bottom. It
   takes about ten thousand steps for each unit of `scale`. */
bool refute_seems_false(Refuter *refuter, const Sequent *sequent, uint64_t scale, Budget *budget);

#endif
