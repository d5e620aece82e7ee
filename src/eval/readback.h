/* readback.h: values as terms. */
#ifndef ALIKE_EVAL_READBACK_H
#define ALIKE_EVAL_READBACK_H

#include "eval/machine.h"

typedef struct Reading {
    const Term *term;
    bool cut;       /* Something lay below the depth. */
    bool exhausted; /* The budget ran out on some part. */
} Reading;

/* Evaluates `value` from left to right, under lambdas too, through `depth` nested constructors and
   lambdas; an integer counts as one. A part that is stuck shows as the application or the case
   expression that it is stuck in. A part that is cut or unfinished shows as an ellipsis. */
Reading value_read(Machine *machine, Value *value, size_t depth, Budget *budget);

/* The same for a term, on a machine of its own. */
Reading term_evaluate(const Term *term, size_t depth, Budget *budget);

/* An ellipsis is a constructor named "...", without fields. It is for display, and has no type. */
bool term_is_ellipsis(const Term *term);

#endif
