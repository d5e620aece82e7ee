/* agenda.h: which statement to work on next: the claim, or a lemma for it.

   A search gives a candidate lemma one brief try, and otherwise leaves it to the agenda.
   Conjectures about the claim's functions join the candidates, as in HipSpec (Claessen, Johansson,
   Rosén and Smallbone, 2013), and supply what no subgoal suggests. The agenda takes small
   statements first, and returns to each with more effort. */
#ifndef ALIKE_PROVE_SEARCH_AGENDA_H
#define ALIKE_PROVE_SEARCH_AGENDA_H

#include "prove/search/prover.h"

typedef struct Agenda Agenda;

Agenda *agenda_new(Prover *prover, const Sequent *claim);

/* For a caller that has explored the claim's functions itself, and supplies the lemmas. */
void agenda_skip_exploration(Agenda *agenda);

/* One brief search, with no testing and no lemmas. It proves most claims. */
const Theorem *agenda_glance(Agenda *agenda, Budget *budget);

/* Works until the claim is proved, or the budget or the agenda runs out. A later call carries on.
 */
const Theorem *agenda_work(Agenda *agenda, Budget *budget);

/* A few unproved statements that would each close a subgoal of the claim and that seem true, the
   smallest first; and last the claim itself. */
Sequents agenda_stuck(const Agenda *agenda);

#endif
