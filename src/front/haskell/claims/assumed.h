/* assumed.h: the laws that a proof may assume of the instances that a claim leaves open. */
#ifndef ALIKE_FRONT_HASKELL_CLAIMS_ASSUMED_H
#define ALIKE_FRONT_HASKELL_CLAIMS_ASSUMED_H

#include "front/haskell/specialise/specialise.h"

/* A law of a class, at the opaque types of one reading. */
typedef struct ClassLaw {
    const char *name; /* As in "Monad m: left unit". */
    const Sequent *sequent;
    bool is_of_written; /* Its type stands for a variable that the user wrote. */
} ClassLaw;

typedef VECTOR(ClassLaw) ClassLaws;

/* Those of each opaque type for a variable of `definition` whose methods the code relies on. A law
   that is about further instances, as Traversable's are, is there at each of those that is given.
 */
ClassLaws assumed_laws(Specialiser *specialiser, const Definition *definition,
                       const Instantiation *instantiation, const Reliance *reliance);

#endif
