/* claim.h: what a user asks about, in core terms. */
#ifndef ALIKE_TERM_CLAIM_H
#define ALIKE_TERM_CLAIM_H

#include "base/source.h"
#include "term/width.h"

#include <assert.h>

typedef enum Expectation {
    EXPECT_LAW,       /* Proved at the lazy scope. */
    EXPECT_TOTAL_LAW, /* Proved at the total scope. */
    EXPECT_NONLAW,    /* Refuted. */
} Expectation;

/* The kind of reason that stands behind "unknown". */
typedef enum Cause {
    CAUSE_UNSUPPORTED, /* Any that no higher limit would remove, but for the next. */
    CAUSE_GENERATOR,   /* What a property's generator can make is not known well enough. */
    CAUSE_BUDGET,      /* The steps ran out, or the methods did. */
    CAUSE_TIME,
    CAUSE_MEMORY, /* The heap or the stack. */
} Cause;

/* A statement that a proof may take for granted, such as a law of a class or a quantified axiom. It
   is closed: its variables are its own, and say at which scope it holds. */
typedef struct Assumption {
    const char *name;
    const Sequent *statement;
    /* At the total scope it is given only as a claim is proved there: for total values, and with
       functions compared on those alone. */
    bool follows_scope;
} Assumption;

typedef VECTOR(Assumption) Assumptions;

/* The existential quantifiers of a goal. */
typedef struct Existential {
    /* Uninterpreted constants of the sequent. The claim holds if the sequent does with any total
       terms over its variables in their place. */
    Functions unknowns;
    Functions offered;     /* For those terms, besides the functions that the claim reaches. */
    const Term *condition; /* The goal as a truth value, or null. */
    const Term *const *witnesses; /* By unknown, in a rendering that has such terms; else null. */
} Existential;

/* A law that an instance of a class has to keep. */
typedef struct InstanceLaw {
    const char *instance; /* As in "Monad (State s)". */
    const char *title;    /* As in "associativity". */
    const void *state;    /* The front end's own. */
} InstanceLaw;

/* What a claim that a function means the same in two versions has to go by. */
typedef enum Revision {
    REVISION_NONE,      /* It is no such claim. */
    REVISION_CHANGED,   /* Its left side is the old version. */
    REVISION_UNCHANGED, /* So is all that the function reaches. It holds, and has no sequent. */
} Revision;

typedef struct Claim {
    const char *name; /* Null for a claim from the command line. */
    Span span;
    const char *text; /* In the user's own syntax, on one line. */
    Expectation expectation;
    const InstanceLaw *law; /* Null unless the claim is one. Those of an instance are adjacent. */
    const Sequent *sequent; /* No variable is total. Null if the claim is unsupported. */
    /* The claim is about those uninterpreted functions and opaque types of which these hold. The
       verdict names the ones that its proof used. */
    Assumptions assumptions;
    const Existential *existential; /* Or null. */
    /* The definitions in scope, or null. A counterexample takes values for type variables from
       their data types, so that the user can run it. */
    const struct Program *program;
    /* Why the front end cannot express the claim, which makes the verdict "unknown"; or null. */
    const char *unsupported;
    /* The name of the equality at stake, or null for HLL's own. */
    const char *equality;
    /* Why a proof does not show that one side may replace the other in every context; or null. */
    const char *irreplaceable;
    /* If the sequent is from never_claim, the term that it probes; else null. */
    const Term *probed;
    /* A variable of the sequent that the user did not write, through which it looks at the sides;
       or null. A verdict shows it only in a counterexample. */
    const Variable *observer;
    bool total_only;  /* The source language has no lazy scope. */
    bool terminating; /* It promises that nothing loops, so a loop is no counterexample. */
    bool proof_only;  /* A counterexample to the sequent would not refute the user's claim. */
    bool refute_only; /* A proof of the sequent would not prove the user's claim. */
    /* With `proof_only`: the reason to give if the sequent turns out false, in the user's terms; or
       null for one that suits any language. */
    const char *inconclusive;
    /* If the sequent is about a weaker claim, what a proof of it shows; or null. The verdict is
       then "unknown", with this for its reason. */
    const char *partial_result;
    /* If the front end is not sure that a counterexample refutes the user's claim, why; or null.
       Finding one then gives "unknown", with this for its reason. */
    const char *doubt;
    Cause cause;            /* Of an "unknown" by `unsupported`, `partial_result` or `doubt`. */
    const Bounded *bounded; /* Null if no bounded integer has a part in the claim. */
    /* The most steps that this rendering is worth before its fallback is tried; 0 for a share. */
    uint64_t effort;
    /* The steps from the user's claim to the sequent that nothing checks, a line of text each.
       The verdict and the certificate list them. */
    VECTOR(const char *) trusted;
    /* Another rendering of the same claim, tried if this one stays unknown; or null. */
    const struct Claim *fallback;
    /* The types that this rendering takes for an overloaded claim, as in "m = Maybe"; or null. */
    const char *instance;
    /* The claim at another instance, which must hold as well as this rendering; or null. */
    const struct Claim *conjunct;
    /* If the user means only the inputs that some generators make, the claim over those; or null.
       A proof of this rendering or a fallback then settles the claim, and a counterexample does
       not. */
    const struct Claim *generated;
    /* If the variables of the sequent are not the user's: those, each with a term over these. A
       counterexample is shown by their values. */
    Substitution inputs;
    /* Those stand for partial values, and are all that a counterexample shows. A verdict does not
       list them as variables, which are total. */
    bool has_partial_inputs;
    Revision revision;
    /* For a revision: the claims to try as lemmas, in place of those before it, callees first. */
    VECTOR(const struct Claim *) lemmas;
    /* Only inputs that a client of the user's code can build count. The front end then sets
       `generated` and `abstract`. */
    bool for_clients;
    Variables abstract; /* Those whose types have constructors that a client cannot name. */
    const void *state;  /* The front end's own. */
} Claim;

typedef VECTOR(const Claim *) Claims;

/* True if the total scope compares functions on total arguments only. Under an equality other than
   HLL's the sides are encodings, and their arguments are no inputs of the user's. */
static inline bool claim_scopes_arguments(const Claim *claim)
{
    return !claim->equality;
}

/* What a proof at the total scope has to state, but for the scope of its variables: the sequent,
   with sides that are functions applied to variables. Requires a claim with a sequent. */
static inline const Sequent *claim_applied(const Claim *claim)
{
    assert(claim->sequent);
    return claim_scopes_arguments(claim) ? sequent_applied(claim->sequent, false) : claim->sequent;
}

#endif
