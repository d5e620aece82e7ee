/* typing.h: Hindley-Milner inference for the core language. */
#ifndef ALIKE_FRONT_CURRY_TYPING_H
#define ALIKE_FRONT_CURRY_TYPING_H

#include "base/diagnostic.h"
#include "front/curry/program.h"

/* The standard name of the identity that marks a guard in a file that declares Success. Inference
   puts the operation CURRY_SUCCEEDED in its place if the guard has that type. */
#define CURRY_GUARD "guard'"
#define CURRY_SUCCEEDED "succeeded'"

/* Types the roots, and whatever they need that has no type yet. False after a diagnostic. */
bool curry_infer(const CurryProgram *program, const Operations *roots, Diagnostics *diagnostics);

#endif
