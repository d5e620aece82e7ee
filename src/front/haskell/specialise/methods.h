/* methods.h: what a method is at given types. */
#ifndef ALIKE_FRONT_HASKELL_SPECIALISE_METHODS_H
#define ALIKE_FRONT_HASKELL_SPECIALISE_METHODS_H

#include "front/haskell/specialise/job.h"

/* A term for reference_apply. The types are the class's, and then the method's own. */
const Term *method_reference(Frame *frame, Definition *method, TyPairs types);

/* Applies a method of Base that has no type variables but its class's one. */
const Term *method_call(Frame *frame, const char *name, TyPair type, size_t count,
                        const Term *const *arguments);

/* The type whose instance of a class of Base serves for `type`: itself, unless it is a newtype that
   derives the class from what it wraps. */
TyPair method_provider(Frame *frame, const char *type_class, TyPair type);

#endif
