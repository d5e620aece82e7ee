/* search.h: the values of a goal, found by running its compilation. */
#ifndef ALIKE_FRONT_CURRY_ENCODE_SEARCH_H
#define ALIKE_FRONT_CURRY_ENCODE_SEARCH_H

#include "base/budget.h"
#include "front/curry/encode/compile.h"

/* An expression, as the rule of a typed operation whose parameters are its free variables. */
typedef struct Goal {
    const Operation *operation;
    Variables variables;
    const Core *body;
    const Type *type;
} Goal;

/* The HLL term for the list of all that `goal` finds: its values, or, if it has free variables,
   pairs of a value and the list of their bindings. */
const Term *goal_compile(CurryProgram *program, const Goal *goal, Compiler *compiler);

typedef struct Solver Solver;

Solver *solver_new(CurryProgram *program, const Goal *goal, Compiler *compiler);

/* The next answer, as in "{xs = [_a]} True", or null if there is no more or the budget has run
   out. A value comes once for each way of finding it. */
const char *solver_next(Solver *solver, Budget *budget);

/* True if the answers came to an end at a run-time error. */
bool solver_has_crashed(const Solver *solver);

#endif
