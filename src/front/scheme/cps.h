/* cps.h: the continuation-passing transforms of Idealized Scheme (Griffin, 1990, sections 6 and 7),
   on terms without definitions, and on their types. */
#ifndef ALIKE_FRONT_SCHEME_CPS_H
#define ALIKE_FRONT_SCHEME_CPS_H

#include "front/calculus/operator.h"

typedef enum Transform {
    CPS_BY_VALUE,
    CPS_BY_NAME,
    CPS_COMPACT, /* By value, with no bookkeeping redexes. */
} Transform;

/* An operand of C or A runs with the continuation (lambda (x) (A x)) if `operators` is given and
   the transform is by value, as in the paper. Otherwise it runs with the identity: the result is a
   pure lambda term, and the answer type is that of ⊥. */
const Term *cps_term(Transform transform, const Operators *operators, const Term *term);

/* How types are translated. */
typedef struct CpsTypes {
    Transform transform;
    const Type *answer;
    const Type *falsity; /* The source's ⊥ if it is to become the answer type, or null. */
} CpsTypes;

/* The type of the transform of a term of type `type`: (type* -> o) -> o. */
const Type *cps_computation_type(const CpsTypes *types, const Type *type);

/* The type that a free variable or a numeral has in the transform. */
const Type *cps_variable_type(const CpsTypes *types, const Variable *variable, const Type *type);

#endif
