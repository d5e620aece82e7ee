/* lift.h: lambda lifting (Johnsson, 1985), since engines reason best about global functions.

   A local function becomes a global one, which takes the variables that it captures as its first
   parameters. Each front end describes its local functions as Closures, and is told what they
   capture. */
#ifndef ALIKE_FRONT_COMMON_LIFT_H
#define ALIKE_FRONT_COMMON_LIFT_H

#include "term/program.h"

typedef struct Closure Closure;

/* One of the two is null. */
typedef struct ClosureMention {
    const Variable *variable;
    Closure *callee;
} ClosureMention;

/* A local function. A zeroed one mentions and binds nothing. Its fields are private. */
struct Closure {
    VECTOR(ClosureMention) mentions;
    Map settled; /* The variables that it binds or is known to capture. */
    Variables captured;
    bool is_solved;
};

void closure_bind(Closure *closure, const Variable *variable);
void closure_use(Closure *closure, const Variable *variable);
void closure_call(Closure *closure, Closure *callee);

/* What it uses or its callees capture, but for what it binds. From then on nothing may be added to
   it, or to any that it can reach. */
const Variables *closure_captured(Closure *closure);

/* `function`, applied to what `closure` captures. */
const Term *closure_apply(Closure *closure, const Function *function);

/* Core terms. Each recursive local function becomes an auxiliary global, and is added to `program`.
   Local values stay as they are, and so stay shared. A parameter is monomorphic, so the result may
   have no type, as when a polymorphic local is captured; the input is then kept. */

/* `term` has type `type`, and its variables and functions have types. */
const Term *lift_term(Program *program, const Term *term, const Type *type);

/* Lifts the body of a function. It and those that it calls have types. */
void lift_function(Program *program, Function *function);

#endif
