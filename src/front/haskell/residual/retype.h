/* retype.h: the Haskell types of a native residual.

   The core has one type for all numbers and characters, and knows no classes. So types are inferred
   again, twice: from the exact type of each call that stayed, and then as GHC will, from the
   overloaded types of the same names. Where the second leaves an instance open, GHC would choose by
   default, so the word there gets an annotation. */
#ifndef ALIKE_FRONT_HASKELL_RESIDUAL_RETYPE_H
#define ALIKE_FRONT_HASKELL_RESIDUAL_RETYPE_H

#include "front/haskell/residual/naming.h"
#include "front/haskell/specialise/specialise.h"

/* One occurrence of a literal, or of a name that the residual does not define. */
typedef struct Word {
    const Definition *definition; /* Null for a literal. */
    const Term *literal;
    /* Its exact type, with all its variables quantified; or null for a literal or a comparison at
       whichever type of numbers the code around it has. */
    const Ty *scheme;
    const Ty *type; /* Inferred: the type that it has here. */
    bool is_annotated;
} Word;

/* A function of the residual. */
typedef struct Helper {
    const Function *function;
    const Term *body; /* With a function of `Retyped.words` for each Word. */
    const Ty *type;   /* Inferred, with its context. */
} Helper;

typedef struct Retyped {
    VECTOR(Helper *) helpers; /* The goal is first, and has no function. */
    Map words;
} Retyped;

/* `goal` is closed, and is to have `type`, whose constraints are on opaque types. If it has not, or
   GHC cannot be brought to see that, the naming fails. */
Retyped retype(Specialiser *specialiser, Naming *naming, const Term *goal, const Ty *type);

#endif
