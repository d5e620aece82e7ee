/* relations.h: the comparisons in a goal, whose operands a counterexample shows. */
#ifndef ALIKE_FRONT_TIP_RELATIONS_H
#define ALIKE_FRONT_TIP_RELATIONS_H

#include "front/language.h"
#include "front/tip/statement.h"

/* Those that `formula` needs to be true, over the variables of `statement`, which has just
   concluded it without choosing. */
Relations tip_relations(const TipStatement *statement, TipNode *formula);

#endif
