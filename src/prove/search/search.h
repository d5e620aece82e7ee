/* search.h: the depth-first search for a cyclic proof, and the tactics that it is made of.

   A tactic is true if it closed the goal. If it is false, it has left no trace. */
#ifndef ALIKE_PROVE_SEARCH_SEARCH_H
#define ALIKE_PROVE_SEARCH_SEARCH_H

#include "prove/search/generalize.h"
#include "prove/search/goal.h"

/* What a branch may still do. */
typedef struct Allowance {
    Effort effort;
    unsigned tests;       /* Splits that are no induction. */
    unsigned deductions;  /* Those, and other steps, that leave at most one case. */
    unsigned rewrites;    /* By hypotheses. */
    bool used_hypothesis; /* Then the rest is a lemma's business: no further induction here. */
    bool is_condition;    /* It is a premise of something that is being cited. */
    bool is_argument;     /* Its sides were the arguments of an uninterpreted function. */
    bool is_mined;        /* It is a mined premise. */
    bool recursed;        /* It lies in an induction along a function's recursion. */
    unsigned nesting;     /* How many lemmas about integers wait for it, as for a premise. */
    bool saturated;       /* Saturation has failed on an equivalent goal. */
} Allowance;

/* search.c */
bool solve(Goal goal, Allowance allowance);

/* Takes `step`, which may be null, and solves all its subgoals. */
bool solve_after(const Goal *goal, Proof *step, Allowance allowance);

/* Solves the goal if lemmas beyond the first `known` simplify it. */
bool solve_with_new_lemmas(const Goal *goal, size_t known, Allowance allowance);

/* Shows `f a = f b` by `a = b`. */
bool by_congruence(const Goal *goal, Allowance allowance);

/* abstract.c: shows `fmap f m = m` by `f = id`, as the other side is `fmap id m` too. The call is
   on `side`. */
bool by_unit_law(const Goal *goal, size_t side, Allowance allowance);

/* abstract.c: where `side` is `pure (x : xs)` and a hypothesis says `m = pure xs`, takes that under
   the continuation `\y -> pure (x : y)`, then carries on. */
bool by_continuing(const Goal *goal, size_t side, Allowance allowance);

/* abstract.c: closes a goal that reaches nothing abstract, by supercompiling its sides. */
bool by_concrete_lemma(const Goal *goal);

/* hypotheses.c: closes the goal as an instance of a hypothesis or a lemma. */
bool by_instance(const Goal *goal, Allowance allowance);

/* hypotheses.c: rewrites with a hypothesis, then carries on. */
bool by_rewriting(const Goal *goal, Allowance allowance);

/* hypotheses.c: takes the hypotheses for the parts of the split variables as premises, then
   carries on. Simplified with the goal, they can apply where the hypothesis itself does not. */
bool by_assuming(const Goal *goal, Allowance allowance);

/* hypotheses.c: adds an instance of the conclusion of `fact` as the last premise. */
bool assume_instance(Goal *goal, const Fact *fact, Substitution values, Allowance allowance);

/* hypotheses.c: binds the variables of `fact` that `values` leaves open: by the goal's premises,
   else to what they are by now. */
bool complete_values(const Goal *goal, const Fact *fact, Substitution *values);

/* bounds.c: closes the goal by arithmetic on instances of lemmas and hypotheses. */
bool by_bounds(const Goal *goal, Allowance allowance);

/* relations.c: closes the goal by instances of the laws of uninterpreted tests. */
bool by_relation_laws(const Goal *goal);

/* speculate.c: guesses lemmas about calls that wait for each other, and carries on if it has proved
   one that simplifies the goal. */
bool by_speculating(const Goal *goal, Allowance allowance);

/* speculate.c: the guessing alone, for one such composition of calls. */
void speculate_about(Prover *prover, const Term *composition);

/* recursion.c: induction along the recursion of a function that has a measure. */
bool by_recursion(const Goal *goal, Allowance allowance);

/* lookahead.c: learns `sequent` with a further constructor in the calls of a function that examines
   two at a time, if that is true and easy. */
void prove_lookahead_lemma(Prover *prover, const Sequent *sequent);

/* lookahead.c: seeks lemmas about such calls before any induction, and carries on if one that it
   has proved simplifies the goal. */
bool by_looking_ahead(const Goal *goal, Allowance allowance);

/* nested.c: proves the goal first for the lists, or the like, in which its type recurs. */
bool by_nested_induction(const Goal *goal, Allowance allowance);

/* lemmas.c: closes the goal by a lemma: one more general, or the goal itself if `as_it_is`. */
bool by_lemma(const Goal *goal, Allowance allowance, bool as_it_is);

/* lemmas.c: closes the goal by one guess, or else proposes it. */
bool by_guess(const Goal *goal, Guess guess);

/* mine.c: the same for a guess with premises that the goal lacks, and that are proved as well. */
bool by_mining(const Goal *goal, Allowance allowance);

/* mine.c: the same for a guess in which a call becomes a variable, with what a lemma says of all
   such calls as a premise. */
bool by_invariant(const Goal *goal, Allowance allowance);

/* restate.c: uses lemmas to make the goal easier to generalise, then tries by_lemma. */
bool by_restating(const Goal *goal, Allowance allowance);

/* lemmas.c: closes the goal by a lemma that its premises contradict each other. */
bool by_contradiction(const Goal *goal, Allowance allowance);

/* diverge.c: replaces by bottom a call that a side waits for and that plainly loops. True if it
   did. */
bool use_divergence(Goal *goal);

/* equality.c: where a premise says that two terms passed a test for equality, adds that they are
   equal. True if it did. */
bool use_equality_test(Goal *goal, Allowance allowance);

/* equality.c: restates the goal that two terms pass a derived test for equality as the goal that
   they are equal. True if it did. */
bool use_equality_goal(Goal *goal);

/* The allowance at the root of a proof. */
Allowance allowance_for(Effort effort);

#endif
