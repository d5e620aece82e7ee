/* subgoal.h: a subgoal of a proof about functions, as a claim that can be pasted into the file. */
#ifndef ALIKE_FRONT_CURRY_SUBGOAL_H
#define ALIKE_FRONT_CURRY_SUBGOAL_H

#include "front/curry/encoder.h"
#include "term/print.h"

/* The text of a law that says what `sequent` does, or else of a property of Test.Prop; null if
   neither can. It defines the `helpers`. */
const char *curry_state_subgoal(Encoder *encoder, Printer *printer, const Sequent *sequent,
                                Functions helpers);

#endif
