/* lift.h: lambda lifting (Johnsson, 1985), since engines reason best about global functions.

   Each recursive local function becomes an auxiliary global, which takes the variables that it
   captured as its first parameters and is added to `program`. Local values stay as they are, and
   so stay shared. A parameter is monomorphic, so the result may have no type, as when a
   polymorphic local is captured; the input is then kept. */
#ifndef ALIKE_FRONT_COMMON_LIFT_H
#define ALIKE_FRONT_COMMON_LIFT_H

#include "term/program.h"

/* `term` has type `type`, and its variables and functions have types. */
const Term *lift_term(Program *program, const Term *term, const Type *type);

/* Lifts the body of a function. It and those that it calls have types. */
void lift_function(Program *program, Function *function);

#endif
