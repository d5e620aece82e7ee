/* methods.h: the primitives of the library, and derived instances, as core terms.

   Each type given here is a surface type with the choices of the instance filled in. Where there
   is no method for it, the instance is spoilt. */
#ifndef ALIKE_FRONT_HASKELL_METHODS_H
#define ALIKE_FRONT_HASKELL_METHODS_H

#include "front/common/match.h"
#include "front/haskell/instance.h"

typedef struct HsPrimitive HsPrimitive;

/* The primitive that the Prelude declares under `name`, or null. */
const HsPrimitive *hs_primitive_named(const Symbol *name);

unsigned hs_primitive_arity(const HsPrimitive *primitive);

/* What it needs to know about the first variable of its type. */
unsigned hs_primitive_needs(const HsPrimitive *primitive);

/* The primitive on as many arguments as it takes. `type` is that of its first variable, if any. */
const Term *hs_apply_primitive(HsInstance *instance, const HsPrimitive *primitive, const Type *type,
                               const Term *const *arguments, Span use);

/* The pattern that forces a value of `type`, and always matches. */
const Pattern *hs_forcing_pattern(HsInstance *instance, const Type *type, Span use);

/* For an HS_INTEGER or an HS_CHARACTER, with the type that inference gave it. */
const Term *hs_literal_term(HsInstance *instance, const HsNode *literal, const Type *type);
const Pattern *hs_literal_pattern(HsInstance *instance, const HsNode *literal, const Type *type);

#endif
