/* derive.h: the methods of derived instances, as GHC 9.0 writes them. */
#ifndef ALIKE_FRONT_HASKELL_DERIVE_DERIVE_H
#define ALIKE_FRONT_HASKELL_DERIVE_DERIVE_H

#include "front/surface/rename/tree.h"

/* An untyped body for `method`, in a declared instance of Eq, Ord, Enum, Bounded, Show, Functor,
   Foldable or Traversable. Null where the class's default serves. For any other class, or a type
   that does not allow it, the body is a call of the primitive _unsupported.

   == has a clause for each constructor, the && of the tests of its fields, so that the prover can
   recognise it. No body is larger than linear in the declaration. */
Tree *derive_method(ClassInstance *instance, const Definition *method);

#endif
