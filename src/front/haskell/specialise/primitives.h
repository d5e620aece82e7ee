/* primitives.h: what the library cannot say in Haskell: arithmetic, literals and seq. */
#ifndef ALIKE_FRONT_HASKELL_SPECIALISE_PRIMITIVES_H
#define ALIKE_FRONT_HASKELL_SPECIALISE_PRIMITIVES_H

#include "front/common/match.h"
#include "front/haskell/specialise/job.h"

/* A term for reference_apply. Some primitives take their first argument as it is written, or do not
   look at it: those remove it from `arguments`. */
const Term *primitive_reference(Frame *frame, const Definition *primitive, TyPairs types,
                                Trees *arguments);

const Term *specialise_literal(Frame *frame, const TreeLiteral *literal);
const Pattern *specialise_literal_pattern(Frame *frame, const TreeLiteral *literal);

/* Evaluates a value of `type` to its outermost constructor, and matches it. */
const Pattern *forcing_pattern(Frame *frame, TyPair type);

/* The same as a function to (). */
const Term *forcing_term(Frame *frame, TyPair type);

#endif
