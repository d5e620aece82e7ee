/* agree.h: when the lazy and the strict semantics give the same values.

   Every strict value is a lazy one. A lazy value is a strict one too if whatever laziness left
   unevaluated could have been evaluated. That is so if each argument of a call has a value, or is
   needed anyway, and can be finished from wherever its evaluation stops. */
#ifndef ALIKE_FRONT_CURRY_ENCODE_AGREE_H
#define ALIKE_FRONT_CURRY_ENCODE_AGREE_H

#include "front/curry/facts.h"
#include "front/curry/program.h"

/* True only if they agree on the operation of a statement, for all finite values of its
   variables, when all of its result is evaluated. */
bool semantics_agree(const CurryProgram *program, Facts *facts, const Operation *operation);

#endif
