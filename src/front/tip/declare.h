/* declare.h: carries out the commands of a TIP problem on its theory. */
#ifndef ALIKE_FRONT_TIP_DECLARE_H
#define ALIKE_FRONT_TIP_DECLARE_H

#include "front/tip/theory.h"

/* False after a diagnostic, or after setting theory->foreign. */
bool tip_declare(TipTheory *theory, const TipFile *file, Diagnostics *diagnostics);

/* Checks a term from the command line, whose unbound names are variables. Its type is `expected`,
   or any if that is null. Null after a diagnostic, or after setting theory->foreign. */
const TipFormula *tip_check_open(TipTheory *theory, TipNode *term, const Type *expected,
                                 Diagnostics *diagnostics);

#endif
