/* axioms.h: the assertions of a problem, and its quantified hypotheses, as parts of a claim.

   An axiom is closed, so a declared symbol that one speaks of is an uninterpreted function. The
   other declared symbols stay variables of the claim. */
#ifndef ALIKE_FRONT_TIP_AXIOMS_H
#define ALIKE_FRONT_TIP_AXIOMS_H

#include "front/tip/statement.h"
#include "term/claim.h"

/* Makes each declared sort opaque of whose every value an assertion speaks. That may bound its
   size, so the naturals cannot stand in for it. Call it before anything is translated. */
void tip_hide_quantified_sorts(TipTheory *theory);

/* Sets the sequent and the assumptions of `claim`, from a statement that has its goal and from the
   theory's assertions. A hypothesis that neither can express gives the claim a doubt. */
void tip_finish_claim(TipStatement *statement, Claim *claim);

#endif
