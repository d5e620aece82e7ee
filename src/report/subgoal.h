/* subgoal.h: which of the subgoals that stayed open a verdict shows, and in what words. */
#ifndef ALIKE_REPORT_SUBGOAL_H
#define ALIKE_REPORT_SUBGOAL_H

#include "report/ruling.h"

/* Sets `stuck` and `stuck_variables` of a ruling that has its claim and variables: to the smallest
   subgoal that the user can state, or else to the claim itself. `open` is as in a Verdict. */
void subgoal_show(Ruling *ruling, const Module *module, Sequents open);

#endif
