/* simplify.h: the normal form of a goal.

   A call is unfolded only if all its case analysis can be done, so terms keep the shape that the
   user wrote and that lemmas have. Premises, and lemmas that shorten a term, are used as rewrite
   rules. */
#ifndef ALIKE_PROVE_SEARCH_SIMPLIFY_H
#define ALIKE_PROVE_SEARCH_SIMPLIFY_H

#include "prove/search/goal.h"

/* Simplifies both sides and the premises. True if that closes the goal. */
bool simplify(Goal *goal);

/* What must be evaluated before a subterm of a simplified goal can be: a variable, another stuck
   term, or the term itself if it is a call that might unfold for ever. Null if nothing. The
   blocker may come from inside a definition, and so not be a subterm. */
const Term *blocker_of(const Goal *goal, const Term *term);

/* Has simplification use `lemma`, if it shortens terms in one direction. An axiom about all values
   of an uninterpreted function, such as a law of a class, is used as it is written. */
void simplify_with(Prover *prover, const Fact *lemma, bool is_axiom);

static inline bool is_evaluated(const Term *term)
{
    return term->kind == TERM_CONSTRUCTOR || term->kind == TERM_BOTTOM;
}

#endif
