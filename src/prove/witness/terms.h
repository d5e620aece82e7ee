/* terms.h: the small well-typed terms over the variables and functions of a claim. */
#ifndef ALIKE_PROVE_WITNESS_TERMS_H
#define ALIKE_PROVE_WITNESS_TERMS_H

#include "base/map.h"
#include "term/claim.h"

enum {
    LARGEST_WITNESS = 5
};

typedef struct Typed {
    const Term *term;
    const Type *type;
} Typed;

typedef VECTOR(Typed) Typeds;

typedef struct Grammar {
    Typeds leaves;    /* Their type variables are the claim's. */
    Typeds operators; /* Functions, and constructors under lambdas. Theirs are quantified. */
    Map seen;
} Grammar;

/* Requires an existential claim. */
Grammar grammar_of(const Claim *claim);

void grammar_add_leaf(Grammar *grammar, const Term *term, const Type *type);

/* The terms of `type` with up to `largest` leaves and operators, the smallest first. */
Terms grammar_terms(const Grammar *grammar, const Type *type, unsigned largest);

#endif
