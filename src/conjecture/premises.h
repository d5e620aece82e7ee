/* premises.h: the conditions under which laws are looked for. */
#ifndef ALIKE_CONJECTURE_PREMISES_H
#define ALIKE_CONJECTURE_PREMISES_H

#include "conjecture/expression.h"

/* A predicate gives a fixed answer. */
typedef struct Premise {
    const Expression *question;
    const Expression *answer;
} Premise;

typedef struct Premises {
    unsigned count;
    Premise items[2];
} Premises;

typedef VECTOR(Premises) PremiseSets;

/* A predicate is an operator whose result has two constructors without fields, false and true.
   Each gives the premises `p x y = True` and `p x y = False`. One that takes a single sort gives
   pairs too: `p x, p y`, or `p x y, p y z` and `p x y, p y x`. The pairs come last. */
PremiseSets premises_for(const Signature *signature);

VariableSet premises_variables(const Premises *premises);

#endif
