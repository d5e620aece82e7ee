/* context.h: the contexts that can tell two functions apart, though each single call gives the same
   partial values.

   An operation may choose or fail before it has all its arguments. Calls that share the partial
   application then share that choice, as those of `not ? id` do and those of `\x -> not x ? x` do
   not; and `seq` sees that failure. */
#ifndef ALIKE_FRONT_CURRY_LOWER_CONTEXT_H
#define ALIKE_FRONT_CURRY_LOWER_CONTEXT_H

#include "front/curry/facts.h"
#include "front/curry/lower/load.h"

typedef struct Context {
    const char *text; /* As a lambda over the function. */
    Cores arguments;  /* Its variables. */
    Sides sides;      /* The two functions in it. */
} Context;

typedef VECTOR(Context) Contexts;

/* Those that are worth trying on two functions of `type`. `arguments` has a variable for each
   argument of that type. */
Contexts contexts_for(CurryProgram *program, Facts *facts, Sides functions, const Type *type,
                      const Cores *arguments);

#endif
