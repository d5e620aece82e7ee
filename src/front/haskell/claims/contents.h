/* contents.h: what the values of a surface type may hold. */
#ifndef ALIKE_FRONT_HASKELL_CLAIMS_CONTENTS_H
#define ALIKE_FRONT_HASKELL_CLAIMS_CONTENTS_H

#include "front/haskell/claims/claims.h"

/* The types that lie one step inside `type`: its arguments, and the fields of its constructors. */
Tys contents_parts(const Ty *type);

/* `type` and all that lies inside it, once each. Of a type that holds itself at ever larger
   arguments, only the first few are opened. */
Tys contents_closure(const Ty *type);

/* Each pointer is to some such type, or null. */
typedef struct Contents {
    bool functions;
    bool strict_fields;
    bool bounded_integers;
    bool generators;     /* QuickCheck's. */
    const Ty *boxed;     /* A newtype that contains itself. */
    const Ty *hiding;    /* It has an existential or a polymorphic field, or is polymorphic. */
    const Ty *modifier;  /* One of QuickCheck's, such as Positive. */
    const Ty *invariant; /* Any other type that has an instance of Invariant. */
} Contents;

Contents contents_of(const HaskellModule *module, const Ty *type);

/* The same, for what lies strictly inside. */
Contents contents_inside(const HaskellModule *module, const Ty *type);

/* The same, for what the functions inside take and return. */
Contents contents_of_functions(const HaskellModule *module, const Ty *type);

/* True if `type` itself is a modifier that only some values fit. */
bool contents_is_modifier(const HaskellModule *module, const Ty *type);

/* Why == at `type` may not be the identity of its finite values, or null. A missing instance is no
   such reason, unless one may be out of sight. */
const Fault *contents_written_equality(const HaskellModule *module, const Ty *type);

/* True if `type`, or one inside it, surely or possibly has an instance of Eq that is written out.
 */
bool contents_have_own_equality(const HaskellModule *module, const Ty *type);

#endif
