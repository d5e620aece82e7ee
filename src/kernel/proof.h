/* proof.h: proofs, as anyone may write them. Only kernel_check says whether one is right.

   A proof is a tree of rules. Each rule turns its goal into subgoals, one for each child, and
   the kernel computes those itself. A node that has a statement can be cited from anywhere, even
   from below itself; one that is cited but is nobody's child is a tree of its own, which is how a
   goal is generalised. docs/soundness.md gives the rules and the condition on cycles. */
#ifndef ALIKE_KERNEL_PROOF_H
#define ALIKE_KERNEL_PROOF_H

#include "term/reduce.h"
#include "term/sequent.h"

typedef struct Proof Proof;
typedef struct Theorem Theorem;

typedef enum Rule {
    /* The two sides are the same. No child. */
    RULE_SAME,
    /* Takes `steps` head steps in the subterm at `place`. One child. */
    RULE_REDUCE,
    /* Both sides start with one constructor. A child for each field. */
    RULE_CONSTRUCTOR,
    /* Applies both sides to the one variable in `fresh`, which is total only in the total
       fragment. One child. */
    RULE_ETA,
    /* Cases on `term` of data type `type`. A child for each constructor, with the term replaced
       everywhere by that constructor over the next variables of `fresh`; then one for bottom,
       unless the term is total. If the term is no variable, each case is also a last premise. An
       integer has one case besides bottom: a total variable. */
    RULE_SPLIT,
    /* The goal is an instance of the cited statement: its left side under `citation.values`, and
       its right side under `citation.right_values` where those bind, else the same. A child for
       each of the right values, to show it equal to the left one; then one for each cited premise.
     */
    RULE_INSTANCE,
    /* Replaces an instance of the cited left side at `place` by that of the right side. A child
       for the result, then one for each cited premise. */
    RULE_REWRITE,
    /* Replaces the left side of `premise` at `place` by its right side. One child. */
    RULE_PREMISE,
    /* Both sides of `premise` are constructors or bottom. No child if they clash; else one, where
       the equations of the fields come last in its stead. */
    RULE_INJECT,
    /* The left side of `premise` is a variable: replaces it everywhere by the right side, which
       does not mention it, and drops the premise. One child. */
    RULE_ELIMINATE,
    /* Forgets `premise`. One child. */
    RULE_DROP,
    /* A child to prove `fact`, then one that has it as its last premise. */
    RULE_CUT,
    /* Replaces an integer at `place` by `term`, or a comparison by the truth value `term`, where
       `deduction` shows that the two cannot differ under the premises. One child. */
    RULE_ARITHMETIC,
    /* A child to prove that the condition for the totality of `term` is True; then one with the
       last premise that it equals the one variable in `fresh`, which may be total. */
    RULE_NAME,
    /* Both sides are one function over total variables. A child to prove that the condition for its
       totality is True, where each recursive call must lower `measure`. A theorem that starts so
       says that the call is total wherever the premises hold: see kernel_rely_on. */
    RULE_TERMINATE,
    /* Takes the statement for granted, which the theorem records. Only as a whole proof. */
    RULE_ASSUME,
} Rule;

/* A multiplier times the product of two constraints, which are given by number (arithmetic.h). */
typedef struct Summand {
    const Term *multiplier; /* A natural number, unless one of the two is an equation. */
    size_t first;
    size_t second;
} Summand;

typedef VECTOR(Summand) Summands;

typedef enum DeductionKind {
    DEDUCTION_SUM,      /* One case: `summands` add up to a new constraint. */
    DEDUCTION_SIGN,     /* `term` is positive, negative or zero. */
    DEDUCTION_UNEQUAL,  /* The polynomial of `constraint`, which is not zero, is positive or
                           negative. */
    DEDUCTION_DIVISION, /* The divisor of `term` is positive, negative or zero. */
} DeductionKind;

/* A proof that constraints on integers have no solution. Each case adds constraints, and goes on.
   Null ends a case: it has an absurd constraint. */
typedef struct Deduction {
    DeductionKind kind;
    Summands summands;
    const Term *term;
    size_t constraint;
    const struct Deduction *cases[3];
} Deduction;

typedef struct Place {
    size_t side; /* As numbered by sequent.h. */
    Path path;
} Place;

/* A use of a node of the same proof, or of a finished theorem: exactly one is set. */
typedef struct Citation {
    const Proof *node;
    const Theorem *theorem;
    Substitution values; /* Binds every variable of the statement; a total one to a total term. */
    Substitution right_values; /* RULE_INSTANCE only. Not for variables of the cited premises. */
    /* Null, or an integer that the measure of the cited node falls below. Then there are two last
       children: that it is not negative, and that the measure is less under `values`. */
    const Term *bound;
} Citation;

/* A rule ignores the fields that its description does not name. Terms may mention only the
   variables of the goal. */
struct Proof {
    Rule rule;
    bool reversed;            /* Swaps the sides of the cited equation, or of the premise, first. */
    const Sequent *statement; /* The goal. Needed at the root and at each cited node. */
    VECTOR(const Proof *) children;
    Place place;
    size_t steps;
    size_t premise;
    const Term *term;
    const Type *type;
    Variables fresh; /* New on this branch. A field is total only if the split term is. */
    Citation citation;
    Equation fact;
    const Deduction *deduction;
    const Term *measure; /* Of a cited node, or for RULE_TERMINATE: null, or a total integer. */
};

#endif
