/* instantiate.h: premises for a quantified hypothesis that cannot be an axiom. */
#ifndef ALIKE_FRONT_TIP_INSTANTIATE_H
#define ALIKE_FRONT_TIP_INSTANTIATE_H

#include "front/tip/statement.h"

/* If `hypothesis` is an equation, adds its instances at the terms of the statement as premises. */
void tip_assume_instances(TipStatement *statement, TipHypothesis hypothesis);

#endif
