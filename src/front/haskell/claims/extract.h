/* extract.h: makes a top-level definition of an expression that stands inside another. */
#ifndef ALIKE_FRONT_HASKELL_CLAIMS_EXTRACT_H
#define ALIKE_FRONT_HASKELL_CLAIMS_EXTRACT_H

#include "front/surface/rename/resolve.h"
#include "front/surface/syntax/walk.h"

/* The property `expression`, under the local definitions of `scope` that it needs, and checked. It
   has a fault if the value or the type of the expression may depend on anything else around it.
   No error is reported. */
Definition *extract_property(Unit *unit, const SynExpr *expression, const SynScope *scope);

/* The same for `element` of the written `list`, at the type that all the elements share. */
Definition *extract_element(Unit *unit, const SynExpr *list, const SynExpr *element,
                            const SynScope *scope);

#endif
