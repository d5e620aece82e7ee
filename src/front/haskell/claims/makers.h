/* makers.h: the ways in which a client can build the values of a type. */
#ifndef ALIKE_FRONT_HASKELL_CLAIMS_MAKERS_H
#define ALIKE_FRONT_HASKELL_CLAIMS_MAKERS_H

#include "front/haskell/claims/claims.h"

/* A public constructor, function or method, at the types at which it gives the value. */
typedef struct Maker {
    Entity *entity;
    Tys types; /* One for each variable of its scheme. */
    Tys parameters;
    const Ty *result;
    /* Maybe or Either if `result` has the value inside, as that of a smart constructor has. */
    const TyCon *wrapper;
} Maker;

typedef VECTOR(Maker) Makers;

/* A data type inside `type` that has a constructor which is not public; or null. */
const TyCon *makers_abstract_part(const HaskellModule *module, const Ty *type);

/* For a data type without variables: its public constructors, and if some are not, the public
   functions that return it and the methods such as `pure` and <> that it has. A type variable that
   the result does not settle is Int. */
Makers makers_of(const HaskellModule *module, const Ty *type);

/* The maker applied to a variable for each parameter, as both sides of a checked question. */
const Question *maker_question(const HaskellModule *module, const Maker *maker);

#endif
