/* profile.h: how a function behaves when it is unfolded. */
#ifndef ALIKE_PROVE_SEARCH_PROFILE_H
#define ALIKE_PROVE_SEARCH_PROFILE_H

#include "prove/search/prover.h"

typedef struct Profile {
    unsigned arity;
    unsigned examined; /* The parameter that its body starts by examining, or else the arity. */
    bool endless;      /* It calls itself before any case analysis, as `repeat` does. */
    bool recursive;
    bool equations_known;  /* Saturation has its defining equations. */
    bool equality_tried;   /* The prover has asked whether it tests for equality. */
    const Fact *equality;  /* If it does: `f x y = True => x = y`. */
    const Fact *reflexive; /* And then perhaps: `f x x = True`, for a total x. */
    bool descent_tried;
    struct Descent *descent; /* Its measure, if its recursion is not structural (measure.h). */
} Profile;

Profile *profile_of(Prover *prover, const Function *function);

/* The function that `term` calls with all its arguments, if it has a body; or null. */
const Function *called_function(Prover *prover, const Term *term);

/* True if `term` applies a function that has neither a body nor a primitive meaning. */
bool is_uninterpreted_call(const Term *term);

#endif
