/* goal.h: an open end of a proof under construction.

   A tactic works on a copy of a Goal. To back out, it drops the copy, and resets the draft's moves
   to their earlier count: the next step written to the slot replaces whatever was there. */
#ifndef ALIKE_PROVE_SEARCH_GOAL_H
#define ALIKE_PROVE_SEARCH_GOAL_H

#include "prove/search/prover.h"
#include "prove/steps.h"

/* One proof. */
typedef struct Draft {
    Prover *prover;
    Proof *root;
    size_t anchors;
    Moves moves; /* Of the citations so far. They always make progress. */
} Draft;

typedef struct Hypothesis {
    Fact fact;
    const struct Hypothesis *outer;
} Hypothesis;

typedef struct Goal {
    Draft *draft;
    const Sequent *sequent;
    const Proof **slot; /* Where the proof of this goal goes. */
    Trail trail;
    const Hypothesis *hypotheses; /* The nearest first. */
    Map *blockers;                /* From the last simplification (simplify.h). */
    const Sequent *simplified;    /* What that gave, */
    size_t lemmas;                /* and how many lemmas it had. */
} Goal;

typedef VECTOR(Goal) Goals;

/* The root of a new proof. */
Goal goal_begin(Prover *prover, const Sequent *sequent);

/* The one subgoal of a new proof that starts with `first`. False if that step does not apply. */
bool goal_begin_with(Prover *prover, Proof *first, Goal *goal);

/* Has the kernel check the proof that began at `root`, all of whose goals are closed. */
const Theorem *goal_finish(const Goal *root);

/* A step that does nothing but carry a statement. */
Proof *step_stating(const Sequent *sequent);

/* Takes a step, and adds its subgoals. False if the kernel's rule does not apply, or if the step
   cites `fact` in a cycle with no progress. `fact` is null for a step that cites nothing. */
bool goal_apply(const Goal *goal, Proof *step, const Fact *fact, Goals *subgoals);

/* The same for a step that cites nothing and has one subgoal, which replaces the goal. */
bool goal_advance(Goal *goal, Proof *step);

/* Takes a step, unchecked, and goes on with its first subgoal. It has either no children yet, or
   all but the first. The caller updates the sequent. */
void goal_record(Goal *goal, Proof *step);

/* Closes a goal whose sides are the same. */
bool goal_close_same(const Goal *goal);

/* Makes the goal a hypothesis for all that follows from it. It serves for smaller values of its
   variables, and for those that lower `measure`, a total integer, unless that is null. */
void goal_anchor(Goal *goal, const Term *measure);

/* A step that cites a directed fact under `values`. */
Proof *step_citing(Rule rule, Directed directed, Substitution values);

/* True if `values` binds all the variables of `fact`, total ones to total terms, and for a
   hypothesis makes one of them smaller or changes its measure: the cheap part of what goal_apply
   checks. */
bool goal_may_cite(const Goal *goal, const Fact *fact, const Substitution *values);

/* What the measure of `fact` has to fall below under `values`. Null if it has none, or if a
   variable gets smaller anyhow. */
const Term *goal_bound(const Goal *goal, const Fact *fact, const Substitution *values);

/* What a variable of a hypothesis has been split into by now. */
const Term *goal_current_value(const Goal *goal, const Term *term);

/* True if the goal has all the variables of `term`. */
bool goal_has_variables_of(const Goal *goal, const Term *term);

/* The type of a term over the goal's variables, or null if it has none. */
const Type *goal_type_of(const Goal *goal, const Term *term);

/* A step that cuts on an equation, or null if that is ill typed. */
Proof *step_cutting(const Goal *goal, const Term *left, const Term *right);

#endif
