/* kind.h: kind inference, as in section 4.6 of the Haskell 2010 report, except that a kind which
   stays open is polymorphic. So what it rejects is wrong with any extension. */
#ifndef ALIKE_FRONT_SURFACE_TYPES_KIND_H
#define ALIKE_FRONT_SURFACE_TYPES_KIND_H

#include "front/surface/rename/world.h"
#include "front/surface/types/ty.h"

/* Infers the kind of a type or a class, once. An error becomes the fault of that entity. */
void kind_declare(TyCon *type);

/* How many arguments the last parameter of a class takes. */
unsigned kind_class_arity(TyCon *type_class);

/* An error, unless `type` is a type of values, or if `is_constraint` a constraint. The library is
   taken on trust until check_unit is asked about it. */
const Fault *kind_check(Unit *unit, Span span, const Ty *type, bool is_constraint);

#endif
