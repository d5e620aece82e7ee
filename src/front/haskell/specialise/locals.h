/* locals.h: what local variables stand for.

   A local function or polymorphic value becomes an auxiliary global, which takes what it captures
   as its first parameters: one for each of its type instances, if its code depends on those. Any
   other value stays a let, and so stays shared. */
#ifndef ALIKE_FRONT_HASKELL_SPECIALISE_LOCALS_H
#define ALIKE_FRONT_HASKELL_SPECIALISE_LOCALS_H

#include "front/haskell/specialise/job.h"

const Variable *local_bind_variable(Frame *frame, const Definition *definition);

/* The parameter stands for `argument`, a tree of `caller` that is specialised at each use. */
void local_bind_argument(Frame *frame, const Definition *parameter, const Tree *argument,
                         Frame *caller);

/* Brings the definitions of a let into scope. */
void local_open_group(Frame *frame, Definitions group);

/* Binds those of them that are values around `body`. */
const Term *local_close_group(Frame *frame, Definitions group, const Term *body);

const Term *local_reference(Frame *frame, const Definition *definition, TyPairs types);

/* The frame in which a local definition was bound. */
Frame *local_home(Frame *frame, const Definition *definition);

#endif
