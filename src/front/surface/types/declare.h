/* declare.h: the types and kinds in declarations. Each function does its work once, and returns the
   fault of the declaration, or null. */
#ifndef ALIKE_FRONT_SURFACE_TYPES_DECLARE_H
#define ALIKE_FRONT_SURFACE_TYPES_DECLARE_H

#include "front/surface/types/ty.h"

/* Fills in a type or a class, and its constructors. A type that it mentions need not be declared
   yet, and a fault of that one is its own. The kinds of a user's declaration are checked. */
const Fault *declare_type(TyCon *type);

/* Fills in an instance. The context of a deriving clause is inferred, as in chapter 11 of the
   report. */
const Fault *declare_instance(ClassInstance *instance);

/* The field of a declared newtype, for all its arguments. With fewer, the field without as many of
   its own last arguments; null if that cannot be, or if `type` is no newtype. */
const Ty *declare_unwrap(const Ty *type);

/* How many arguments a variable of the TY_FORALL `scheme` takes, by its kind. */
unsigned declare_variable_arity(const Ty *scheme, const TyVar *variable);

#endif
