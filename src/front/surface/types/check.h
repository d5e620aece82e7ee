/* check.h: type inference with classes (Jones, "Typing Haskell in Haskell", 1999), and
   bidirectional checking for higher ranks (Peyton Jones, Vytiniotis, Weirich and Shields, 2007),
   with the simple subsumption of GHC 9.0.

   Each function does its work once, resolves what it needs first, and returns a fault or null. The
   definitions are not local. */
#ifndef ALIKE_FRONT_SURFACE_TYPES_CHECK_H
#define ALIKE_FRONT_SURFACE_TYPES_CHECK_H

#include "front/surface/rename/resolve.h"
#include "front/surface/types/ty.h"

/* Gives the definition its type. With a signature, or for a method, a default or an implementation,
   the body is not looked at. Otherwise it checks the group of the definition. If the monomorphism
   restriction leaves that type open, it checks the whole module and then applies the defaults. */
const Fault *check_signature(Definition *definition);

/* That, and types the body and the definitions local to it. Of what the body mentions it needs only
   the types: a fault in a body that has a signature is met by whoever goes there. */
const Fault *check_definition(Definition *definition);

/* Types the question's definition as a function from its variables to (). It is generalised over
   all that stays open in the types of its variables and sides, and over the other constrained
   unknowns that no default settles. A term is defaulted as in GHCi if `defaults`. */
const Fault *check_question(Question *question, bool defaults);

/* The same for a law of the class of a declared instance, at that instance. The first type that the
   law constrains by the class becomes the instance's, whose variables keep their names and are
   the only ones that are not `is_inferred`. No error is
   reported. */
const Fault *check_law(Question *law, const ClassInstance *instance);

/* Checks every declaration of a user's module, for the sake of its errors. */
void check_unit(Unit *unit);

#endif
