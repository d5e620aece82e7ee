/* strict.h: whether terms would finish under call by value. */
#ifndef ALIKE_EVAL_STRICT_H
#define ALIKE_EVAL_STRICT_H

#include "base/budget.h"
#include "term/term.h"

/* True if the closed `terms` have values within the budget, and so has every argument, field and
   let on the way, needed or not. Then none of those is bottom or infinite. One that depends on an
   unspecified function is followed only that far. Requires that no let is recursive. */
bool terms_terminate(const Terms *terms, Budget *budget);

#endif
