/* need.h: call-by-need reduction, on terms that have no heap.

   Equal subterms without a loose index count as one thunk, which is at least the sharing that a
   lazy machine has. A step contracts its redex in every copy, so the copies stay equal, and each
   is a step of term/reduce.h that the kernel can replay. What a thunk cannot express is never
   unfolded: a cyclic let, and a global constant that takes real work. */
#ifndef ALIKE_SUPER_NEED_H
#define ALIKE_SUPER_NEED_H

#include "super/graph.h"

typedef struct Need {
    Budget *budget; /* Is charged, but stops nothing. */
    Map constants;  /* From a function without parameters to the Settlement of its body. */
} Need;

/* For driving `root` and what comes of it. */
Need *need_new(const Term *root, Budget *budget);

typedef struct Contraction {
    const Term *redex; /* Null if there is none. It may be the start of a longer application. */
    unsigned steps;    /* Of term/reduce.h. */
    bool saves;        /* The machine would count it as a reduction. */
} Contraction;

typedef VECTOR(Contraction) Contractions;

/* A term, and how it came to be that. Set `term`, and zero the rest. */
typedef struct Derivation {
    const Term *term;
    Strides strides;
    Contractions contractions;
    size_t saved; /* Reductions that any evaluation of the first term would have made. */
} Derivation;

bool need_has_step(Need *need, const Term *term);

/* Takes the head step. False, with nothing changed, if there is none. */
bool need_step(Need *need, Derivation *derivation);

/* Contracts every copy of a redex, whether or not it is needed. */
void need_contract(Need *need, Derivation *derivation, Contraction contraction);

/* Evaluates every copy of `thunk` until it holds no work. False, with nothing changed, if that is
   stuck or takes long. */
bool need_settle(Need *need, Derivation *derivation, const Term *thunk);

/* True for a head that is never unfolded. */
bool need_is_opaque(Need *need, const Term *head);

/* True for `let x = v in v`, which is what a step makes of each use of a recursive let. */
bool is_unrolled_let(const Term *term);

/* The same, where v is no lambda: a cycle in the heap. */
bool is_knot(const Term *term);

/* True if evaluating `term` to its head normal form may take a reduction. */
bool is_work(const Term *term);

/* The fewest arguments with which the head of an application is work. An uninterpreted function
   is taken to wait for all of them, and a variable for none but the first. */
unsigned arguments_for_work(const Term *head);

/* The head of `call`, applied to its first `count` arguments. */
const Term *call_prefix(const Term *call, unsigned count);

/* True if `term` is `part`, or is an application that starts with the application `part`. */
bool starts_with(const Term *term, const Term *part);

/* The first outermost piece of work in `term` that has no loose index, or null. */
const Term *first_thunk(const Term *term);

bool function_reaches_itself(const Function *function, Budget *budget);

#endif
