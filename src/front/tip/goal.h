/* goal.h: TIP formulas as sequents. */
#ifndef ALIKE_FRONT_TIP_GOAL_H
#define ALIKE_FRONT_TIP_GOAL_H

#include "front/language.h"
#include "front/tip/theory.h"

/* Sets the sequent of `claim`, or why it has none, for `formula` under the theory's assertions.
   An existential goal gets a fallback, which has the name that the claim has by now. The state of a
   claim with a sequent is its Relations. */
void tip_state(TipTheory *theory, const TipFormula *formula, Claim *claim);

/* Null after a diagnostic. */
const Query *tip_query(TipTheory *theory, const TipFormula *formula, Diagnostics *diagnostics);

#endif
