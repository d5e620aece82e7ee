/* loop.h: proofs that a term is bottom.

   If a call reduces, in one or more head steps, to an instance of itself in some evaluation
   context, then that instance does so too, and so on for ever. The call is found by generalising
   two calls of a run, and then checked by reducing it with its variables left open. */
#ifndef ALIKE_PROVE_REFUTE_LOOP_H
#define ALIKE_PROVE_REFUTE_LOOP_H

#include "base/budget.h"
#include "term/term.h"

/* True only if `term`, which has no loose index, certainly has no head normal form. */
bool term_diverges(const Term *term, Budget *budget);

#endif
