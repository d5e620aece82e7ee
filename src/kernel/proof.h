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
    /* Applies both sides to the one variable in `fresh`, which is not total. One child. */
    RULE_ETA,
    /* Cases on `term` of data type `type`. A child for each constructor, with the term replaced
       everywhere by that constructor over the next variables of `fresh`; then one for bottom,
       unless the term is total. If the term is no variable, each case is also a last premise. */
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
} Rule;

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
};

#endif
